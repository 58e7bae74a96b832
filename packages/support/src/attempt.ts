/** A failure of the operating system, as opposed to a bug. */
export const isSystemError = (error: unknown): error is NodeJS.ErrnoException =>
  error instanceof Error && 'syscall' in error;

/** Undefined if the action fails in a way that is expected, which by default is any. */
export function attempt<Result>(action: () => Result, isExpected?: (error: unknown) => boolean): Result | undefined {
  try {
    return action();
  } catch (error) {
    if (isExpected && !isExpected(error)) throw error;
    return undefined;
  }
}

/** For work that only saves time, as a cache does: a failing disk is a miss, and a bug is still an error. */
export const unlessDiskFails = <Result>(action: () => Result): Result | undefined => attempt(action, isSystemError);
