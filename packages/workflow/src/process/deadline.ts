import { setMaxListeners } from 'node:events';
import { StepFailed } from '../errors.js';

/** Gives `work` a signal that also ends it after a time, as a failure of the kind Timeout. */
export async function withDeadline<Result>(
  outer: AbortSignal,
  milliseconds: number | undefined,
  label: string,
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  if (!milliseconds) return work(outer);
  outer.throwIfAborted();
  const controller = new AbortController();
  setMaxListeners(0, controller.signal);
  const pass = (): void => controller.abort(outer.reason);
  const failure = new StepFailed({
    error_type: 'Timeout',
    error_message: `${label} timed out after ${milliseconds / 1000} s`,
    step_failed: label,
  });
  const timer = setTimeout(() => controller.abort(failure), milliseconds);
  outer.addEventListener('abort', pass);
  try {
    return await work(controller.signal);
  } catch (error) {
    throw controller.signal.aborted ? controller.signal.reason : error;
  } finally {
    clearTimeout(timer);
    outer.removeEventListener('abort', pass);
  }
}
