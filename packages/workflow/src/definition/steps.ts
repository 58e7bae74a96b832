import { WorkflowError } from '../errors.js';
import { parseExpression } from '../text/expression.js';
import type { Scope } from '../text/variables.js';
import { ACTION_KEYS, actionOfText, plainStep, readAction } from './actions.js';
import { describeNote, Field, type Note } from './field.js';
import { readFailureHandler, readValidation } from './handlers.js';
import { NO_VALUES } from './numbers.js';
import { readRetry } from './retry.js';
import type { Capture, Step } from './types.js';

export const CAPTURE_FORMATS = ['string', 'number', 'json', 'lines', 'boolean'] as const;

/** The streams, the exit code and the duration are always there as `${name.stderr}` and so on. This picks `${name}`. */
function readStream(field: Field): Capture['from'] {
  if (!field.isTable) return field.choice(['stdout', 'stderr', 'both']) ?? 'stdout';
  const [stdout, stderr] = field.table(() =>
    ['stdout', 'stderr', 'exit_code', 'success', 'duration'].map((key) => field.get(key).flag()),
  );
  return stdout === false && stderr ? 'stderr' : 'stdout';
}

function readCaptures(field: Field, kind: string): Capture[] {
  const format = field.get('capture_format').choice(CAPTURE_FORMATS) ?? 'string';
  const from = readStream(field.get('capture_streams'));
  const wanted = [field.get('capture'), field.get('capture_output')].filter(
    (each) => each.isSet && each.value !== false,
  );
  if (wanted.length === 0)
    for (const key of ['capture_format', 'capture_streams']) field.get(key).warnUnused('without capture');
  return wanted.flatMap((each) => {
    const names = each.value === true ? [`${kind}.output`, 'CAPTURED_OUTPUT'] : [each.requiredText()];
    return names.map((name) => ({ name, format, from }));
  });
}

function readOptions(field: Field, step: Step): Step {
  // A step's environment never outlives it.
  field.get('temporary').flag();
  const [retry, outputs] = [field.get('retry_config', 'retry'), field.get('outputs')];
  if (outputs.isSet && !field.has('id')) outputs.fail('a step with outputs needs an id');
  if (retry.get('on_failure').has('fallback') && field.has('on_failure'))
    field.get('on_failure').fail('a step has either this, or a fallback in its retry_config');
  return {
    ...step,
    label: field.get('name').text() ?? step.label,
    id: field.get('id').text(),
    when: field.get('when').checked(parseExpression),
    timeout: field.get('timeout').duration(),
    workingDir: field.get('working_dir', 'cwd').text(),
    env: field.get('env').record((each) => each.text() ?? ''),
    clearEnv: field.get('clear_env').flag() ?? false,
    captures: readCaptures(field, step.action.kind),
    outputs: outputs.record((each) => each.table(() => each.get('file_pattern').requiredText())),
    commitRequired: field.get('commit_required').flag() ?? false,
    isScratch: field.get('commit').flag() === false,
    autoCommit: field.get('auto_commit').flag() ?? false,
    allowFailure:
      field.get('allow_failure', ...(step.action.kind === 'foreach' ? [] : ['continue_on_error'])).flag() ?? false,
    onSuccess: readSteps(field.get('on_success')),
    onExitCode: field
      .get('on_exit_code')
      .record((each, code) =>
        /^\d+$/.test(code) ? readSteps(each) : (each.fail<Step[]>('the key must be an exit code') ?? []),
      ),
    onFailure: step.onFailure ?? readFailureHandler(field.get('on_failure'), field, readSteps),
    retry: retry.isSet ? readRetry(retry, readSteps) : undefined,
    validation: readValidation(field.get('validate'), readSteps),
  };
}

function readCommand(field: Field, key: string): Step {
  const test = field.get(key);
  if (key !== 'test' || !test.isTable) return plainStep(readAction(field, key, readSteps));
  return test.table(() => ({
    ...plainStep(readAction(test, 'command', readSteps)),
    onFailure: readFailureHandler(test.get('on_failure'), test, readSteps),
  }));
}

function readStep(written: Field, isDue = false): Step {
  if (!written.isTable) return plainStep(actionOfText(written.requiredText()));
  const field = written.withOwnReading(isDue);
  const step = field.table(() => {
    for (const key of ACTION_KEYS) field.get(key);
    const steps = ACTION_KEYS.filter((key) => field.has(key)).map((key) => readCommand(field, key));
    if (steps.length === 0 && !field.has('validate'))
      field.fail('a step needs one of shell, claude, agent, write_file, foreach or validate');
    return readOptions(field, steps.length === 1 && steps[0] ? steps[0] : plainStep({ kind: 'sequence', steps }));
  });
  return field.reading.hasLateNumbers ? { ...step, source: field.value } : step;
}

/** Reads a step's `source` again, now that it is about to run. */
export function withNumbers(step: Step, scope: Scope): Step {
  const notes: Note[] = [];
  const fresh = readStep(
    new Field(step.source, { ...NO_VALUES, scope, notes, isDue: true, hasLateNumbers: false }),
    true,
  );
  const errors = notes.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new WorkflowError(`${step.label}: ${errors.map(describeNote).join('; ')}`);
  // These two can also come from the keys around a step.
  return { ...fresh, captures: step.captures, timeout: fresh.timeout ?? step.timeout };
}

export const readSteps = (field: Field): Step[] => field.list().map((each) => readStep(each));
