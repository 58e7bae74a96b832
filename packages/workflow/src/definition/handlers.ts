// What a step does about failure and about incomplete work.
import { commandsIn, plainStep, type ReadSteps } from './actions.js';
import type { Field } from './field.js';
import type { FailureHandler, Step, Validation } from './types.js';

const DEBUG_ATTEMPTS = 3;

function readHandler(field: Field, step: Field, steps: Step[], readSteps: ReadSteps): FailureHandler {
  const strategy = field.get('strategy').choice(['recovery', 'fallback', 'cleanup', 'custom']);
  const attempts = field.get('max_attempts', 'max_retries').count(0) ?? step.get('max_attempts').count(0);
  // An agent alone is there to debug: it fixes, commits, and the step is tried again.
  const isDebugging = field.isTable && !field.has('commands') && !field.has('shell') && steps.length > 0 && !strategy;
  const wantsRerun =
    field.get('retry_original').flag() ?? (isDebugging || strategy === 'recovery' || (attempts ?? 1) > 1);
  const capture = field.get('capture');
  return {
    steps,
    reruns: wantsRerun ? (attempts ?? (isDebugging ? DEBUG_ATTEMPTS : 1)) : 0,
    needsCommit: field.get('commit_required').flag() ?? (isDebugging && attempts === undefined),
    isFallback: strategy === 'fallback',
    failsWorkflow: field.get('fail_workflow').flag() ?? step.get('fail_workflow').flag() ?? false,
    isFatal: field.get('handler_failure_fatal').flag() ?? false,
    timeout: field.get('timeout').duration(),
    captures: capture.isTable ? Object.keys(capture.record((each) => each.text())) : capture.texts(),
    onSuccess: readSteps(field.get('on_success')),
  };
}

export function readFailureHandler(field: Field, step: Field, readSteps: ReadSteps): FailureHandler | undefined {
  if (!field.isSet || field.value === false) return undefined;
  if (field.isTable) return field.table(() => readHandler(field, step, commandsIn(field, readSteps), readSteps));
  return readHandler(field, step, field.value === true ? [] : readSteps(field), readSteps);
}

function readRemedy(field: Field, readSteps: ReadSteps): Pick<Validation, 'onIncomplete'> & Partial<Validation> {
  if (!field.isTable) return { onIncomplete: readSteps(field) };
  return field.table(() => ({
    onIncomplete: [
      {
        ...plainStep({ kind: 'sequence', steps: commandsIn(field, readSteps) }),
        commitRequired: field.get('commit_required').flag() ?? false,
      },
    ],
    attempts: field.get('max_attempts').count(0),
    failsWorkflow: field.get('fail_workflow').flag(),
  }));
}

export function readValidation(field: Field, readSteps: ReadSteps): Validation | undefined {
  if (!field.isSet) return undefined;
  if (!field.isTable)
    return { steps: readSteps(field), threshold: 100, onIncomplete: [], attempts: 0, failsWorkflow: true };
  return field.table(() => {
    const timeout = field.get('timeout').duration();
    const steps = [...readSteps(field.get('command')), ...commandsIn(field, readSteps)].map((step) => ({
      ...step,
      timeout: step.timeout ?? timeout,
    }));
    if (steps.length === 0) field.fail('validate needs a command');
    const { onIncomplete, attempts, failsWorkflow } = readRemedy(field.get('on_incomplete'), readSteps);
    return {
      steps,
      resultFile: field.get('result_file').text(),
      usesCleanCheckout: field.get('clean_checkout').flag(),
      threshold: field.get('threshold').number(0, 100) ?? 100,
      onIncomplete,
      attempts: onIncomplete.length > 0 ? (attempts ?? field.get('max_attempts').count(0) ?? 2) : 0,
      failsWorkflow: failsWorkflow ?? field.get('fail_workflow').flag() ?? true,
    };
  });
}
