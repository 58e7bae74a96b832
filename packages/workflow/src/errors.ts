import { messageOf } from '@debtmap/support';

/** Bad input, or a state that does not allow what was asked. A step that fails is a result, not an error. */
export class WorkflowError extends Error {
  override readonly name = 'WorkflowError';
}

export const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code;

export type ErrorType =
  | 'Timeout'
  | 'ValidationFailed'
  | 'WorktreeError'
  | 'MergeConflict'
  | 'ResourceExhausted'
  | 'Unknown'
  | { CommandFailed: { exit_code: number } };

export interface Failure {
  error_type: ErrorType;
  error_message: string;
  step_failed: string;
  /** The end of the step's output. */
  stack_trace?: string;
  json_log_location?: string;
}

export const typeNameOf = (type: ErrorType): string => (typeof type === 'string' ? type : 'CommandFailed');

/** Ends the steps of a phase or an item. */
export class StepFailed extends Error {
  constructor(readonly failure: Failure) {
    super(failure.error_message);
  }
}

export function failureOf(error: unknown, step: string, type: ErrorType = 'Unknown'): Failure {
  if (error instanceof StepFailed) return error.failure;
  const isExhausted = /ENOSPC|ENOMEM|EMFILE|EAGAIN|No space left/.test(messageOf(error));
  return { error_type: isExhausted ? 'ResourceExhausted' : type, error_message: messageOf(error), step_failed: step };
}

/** A step that ran, and whose work is not accepted. */
export const validationFailed = (step: string, message: string, details?: Partial<Failure>): StepFailed =>
  new StepFailed({ error_type: 'ValidationFailed', error_message: message, step_failed: step, ...details });

export const lastOutputOf = ({ stack_trace }: Failure): string | undefined => stack_trace?.trim().split('\n').at(-1);

export const summaryOf = (failure: Failure): string =>
  [failure.error_message, lastOutputOf(failure)].filter(Boolean).join(': ');
