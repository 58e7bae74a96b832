import { AbortError } from '@debtmap/model';

export function throwIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw new AbortError('The analysis was aborted', { cause: signal.reason });
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** A system error's reason without its code and path: "permission denied". */
export function reasonOf(error: unknown): string {
  return /^E[A-Z]+: ([^,]+),/.exec(messageOf(error))?.[1] ?? messageOf(error);
}
