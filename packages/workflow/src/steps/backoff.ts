import type { Retry } from '../definition/types.js';
import type { Failure } from '../errors.js';
import { compilePattern } from '../text/expression.js';

function fibonacci(position: number): number {
  let [current, next] = [1, 1];
  for (let step = 1; step < position; step++) [current, next] = [next, current + next];
  return current;
}

function plainDelay({ backoff, initialDelay, maxDelay }: Retry, attempt: number): number {
  switch (backoff.kind) {
    case 'fixed':
      return initialDelay;
    case 'linear':
      return initialDelay + backoff.increment * (attempt - 1);
    case 'exponential':
      return initialDelay && initialDelay * backoff.base ** (attempt - 1);
    case 'fibonacci':
      return initialDelay && initialDelay * fibonacci(attempt);
    case 'custom':
      return backoff.delays[attempt - 1] ?? maxDelay;
  }
}

/** Not the message of a command that failed, since that quotes the command. */
const textToMatch = ({ error_type, error_message }: Failure, output: string): string =>
  `${typeof error_type === 'string' ? error_message : ''}\n${output}`;

/** How long to wait after an attempt that failed with this output. Undefined if there is to be no other. */
export function delayAfter(
  failure: Failure,
  output: string,
  retry: Retry | undefined,
  attempt: number,
  start: number,
): number | undefined {
  if (!retry || attempt >= retry.attempts) return undefined;
  const text = textToMatch(failure, output);
  if (retry.matchers.length > 0 && !retry.matchers.some((pattern) => compilePattern(pattern).test(text)))
    return undefined;
  const jitter = 1 + retry.jitter * (2 * Math.random() - 1);
  const delay = Math.round(Math.min(plainDelay(retry, attempt), retry.maxDelay) * jitter);
  return Date.now() - start + delay > (retry.budget ?? Infinity) ? undefined : delay;
}
