// What a step leaves for later ones.
import type { Capture, Step } from '../definition/types.js';
import { WorkflowError } from '../errors.js';
import { parseJson } from '../json.js';
import { interpolate, type Variables } from '../text/variables.js';
import { linesOf } from './actions.js';
import type { Context, Place, StepOutcome } from './context.js';

const withoutLineEnd = (text: string): string => {
  let end = text.length;
  while (text[end - 1] === '\n' || text[end - 1] === '\r') end--;
  return text.slice(0, end);
};

const PARSERS: Record<Capture['format'], (text: string, outcome: StepOutcome) => unknown> = {
  string: withoutLineEnd,
  lines: linesOf,
  json: parseJson,
  number: (text) => (text.trim() && Number.isFinite(Number(text)) ? Number(text) : undefined),
  boolean: (text, { failure }) => (/^(?:true|false)$/i.test(text.trim()) ? /t/i.test(text) : !failure),
};

/** A capture that does not parse is an error only if the step succeeded. */
export function recordOutcome(
  { action, id, captures }: Step,
  outcome: StepOutcome,
  seconds: number,
  variables: Variables,
): void {
  const texts = { stdout: outcome.stdout, stderr: outcome.stderr, both: outcome.stdout + outcome.stderr };
  const fields = {
    stdout: withoutLineEnd(texts.stdout),
    stderr: withoutLineEnd(texts.stderr),
    exit_code: outcome.code,
    success: !outcome.failure,
    duration: seconds,
  };
  // What explains a failure is mostly on stderr.
  const output = withoutLineEnd(outcome.failure ? texts.both || outcome.failure.error_message : texts.stdout);
  for (const name of [action.kind, 'last', ...(id ? [id] : [])])
    for (const [key, value] of Object.entries({ ...fields, output })) variables.set(`${name}.${key}`, value);
  for (const { name, format, from } of captures) {
    const value = PARSERS[format](texts[from], outcome);
    if (value === undefined && !outcome.failure)
      throw new WorkflowError(`The output for ${name} is not of the format ${format}`);
    variables.set(name, value ?? withoutLineEnd(texts[from]));
    for (const [key, field] of Object.entries(fields)) {
      const isShadowed = typeof value === 'object' && value !== null && key in value;
      if (isShadowed) variables.delete(`${name}.${key}`);
      else variables.set(`${name}.${key}`, field);
    }
  }
}

/** The files that the step made or changed, or else any that match. */
export async function recordOutputs(
  { id = '', outputs }: Step,
  since: string,
  place: Place,
  { worktree: { git }, variables }: Context,
): Promise<void> {
  for (const [name, template] of Object.entries(outputs)) {
    const pattern = interpolate(template, place);
    const list = async (...args: string[]): Promise<string[]> =>
      (await git.run(place.cwd, [...args, '-z', '--', pattern])).split('\0').filter(Boolean);
    const changed = [
      ...(await list('diff', '--name-only', '--relative', '--diff-filter=d', since)),
      ...(await list('ls-files', '--others', '--exclude-standard')),
    ];
    const files = changed.length > 0 ? changed : await list('ls-files', '--cached', '--others');
    if (files.length === 0) throw new WorkflowError(`No file matches ${pattern}, for the output ${name}`);
    variables.set(`${id}.${name}`, files.join('\n'));
  }
}
