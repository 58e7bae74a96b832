import type { Retry } from '../definition/types.js';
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

/** How long to wait after an attempt that failed with this text. Undefined if there is to be no other. */
export function delayAfter(
  retry: Retry | undefined,
  attempt: number,
  error: string,
  elapsed: number,
  random = Math.random,
): number | undefined {
  if (!retry || attempt >= retry.attempts) return undefined;
  if (retry.matchers.length > 0 && !retry.matchers.some((pattern) => compilePattern(pattern).test(error)))
    return undefined;
  const delay = Math.round(
    Math.min(plainDelay(retry, attempt), retry.maxDelay) * (1 + retry.jitter * (2 * random() - 1)),
  );
  return elapsed + delay > (retry.budget ?? Infinity) ? undefined : delay;
}
