import { query } from 'jsonpath-rfc9535';
import { parseExpression } from '../text/expression.js';
import { readEnvironment } from './environment.js';
import type { Field } from './field.js';
import { readPolicy } from './policy.js';
import { CAPTURE_FORMATS, readSteps } from './steps.js';
import type { MapPhase, Phase, Retention, SortKey, Step, Workflow } from './types.js';

const DAY = 86_400_000;

function addSetupCaptures(field: Field, steps: Step[]): void {
  field.record((each, name) => {
    const [index, format] = each.isTable
      ? each.table(() => [each.get('command_index'), each.get('format').choice(CAPTURE_FORMATS)] as const)
      : [each];
    const position = index.count(0);
    if (index.isSet && position === undefined) return;
    const step = steps[position ?? -1];
    if (!step) index.fail(`expected the index of a setup command, from 0 to ${steps.length - 1}`);
    for (const key of [name, `setup.${name}`])
      step?.captures.push({ name: key, format: format ?? 'string', from: 'stdout' });
  });
}

/** A list of steps, or a mapping with `commands`. `readMore` takes that mapping's other keys. */
function readPhase(field: Field, readMore?: (steps: Step[]) => void): Phase {
  if (!field.has('commands')) return { steps: readSteps(field) };
  return field.table(() => {
    const steps = readSteps(field.get('commands'));
    readMore?.(steps);
    return { steps, timeout: field.get('timeout', 'timeout_secs').duration() };
  });
}

const readSortKeys = (field: Field): SortKey[] =>
  field.list().flatMap((each) =>
    each
      .requiredText()
      .split(',')
      .map((text) => {
        const [, path = '', direction = '', nulls = ''] =
          /^\s*(\S+)(?:\s+(ASC|DESC))?(?:\s+NULLS\s+(FIRST|LAST))?\s*$/i.exec(text) ?? [];
        if (!path) each.fail('expected keys such as "item.score DESC NULLS LAST, item.name"');
        return { path, isDescending: /desc/i.test(direction), nullsFirst: /first/i.test(nulls) };
      }),
  );

function checkJsonPath(path: string): void {
  try {
    query({}, path);
  } catch {
    throw new Error('expected a JSONPath, such as $.items[*]');
  }
}

function readMap(field: Field, top: Field): MapPhase {
  const template = field.get('agent_template');
  const { steps, timeout } = readPhase(template);
  if (steps.length === 0) template.fail('the steps for each item are required');
  const jsonPath = field.get('json_path');
  if (field.has('agent_timeout_secs')) template.get('timeout', 'timeout_secs').warnUnused('beside agent_timeout_secs');
  return {
    steps,
    timeout:
      field.get('agent_timeout_secs').duration() ??
      top.get('timeout_config').table((config) => config.get('agent_timeout_secs').duration()) ??
      timeout,
    input: field.get('input').requiredText(),
    jsonPath: jsonPath.value === '' ? undefined : jsonPath.checked(checkJsonPath),
    filter: field.get('filter').checked(parseExpression),
    sortBy: readSortKeys(field.get('sort_by')),
    distinct: field.get('distinct').text(),
    offset: field.get('offset').count(0) ?? 0,
    maxItems: field.get('max_items').count(0),
    maxParallel: field.get('max_parallel').count(1) ?? 10,
    exclusiveBy: field.get('exclusive_by').text(),
    squash: field.get('squash').flag() ?? false,
    commitMessage: field.get('commit_message').text() ?? 'Work on ${item_id}',
  };
}

const readRetention = (field: Field): Retention => ({
  intervalItems: field.get('interval_items').count(1) ?? 100,
  intervalDuration: field.get('interval_duration').duration() ?? 300_000,
  maxCheckpoints: field.get('max_checkpoints').count(1) ?? 10,
  maxAge: field.get('max_age').duration(Infinity) ?? 7 * DAY,
});

function readParts(top: Field, name: string, commands: Field): Workflow {
  const [setup, map, reduce] = [top.get('setup'), top.get('map'), top.get('reduce')];
  const mode = top.get('mode');
  const chosen = mode.choice(['standard', 'mapreduce']);
  if (chosen && (chosen === 'mapreduce') !== map.isSet)
    mode.fail(`this mode ${map.isSet ? 'takes no' : 'needs a'} map`);
  if (commands.isSet && (map.isSet || reduce.isSet)) commands.fail('a workflow has either commands, or map and reduce');
  if (!commands.isSet && !map.isSet) top.fail('a workflow needs a list of steps, commands, or a map');
  top.get('description').text();
  let afterRetry = false;
  const last = commands.isSet
    ? readPhase(commands)
    : readPhase(reduce, () => (afterRetry = reduce.get('after_retry').flag() ?? false));
  return {
    name: top.get('name').text() ?? name,
    setup: readPhase(setup, (steps) => addSetupCaptures(setup.get('capture_outputs'), steps)),
    ...map.table(() => ({ policy: readPolicy(top, map), map: map.isSet ? readMap(map, top) : undefined })),
    reduce: { ...last, afterRetry },
    merge: readPhase(top.get('merge')),
    environment: readEnvironment(top),
    agents: { command: top.get('agent_command').text(), claudeArgs: top.get('claude_args').texts() },
    retention: top.get('checkpoint').table(readRetention),
  };
}

export const readWorkflow = (top: Field, name: string): Workflow =>
  Array.isArray(top.value) ? readParts(top, name, top) : top.table(() => readParts(top, name, top.get('commands')));
