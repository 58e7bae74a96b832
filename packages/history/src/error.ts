export class HistoryError extends Error {
  override name = 'HistoryError';

  /** Messages quote paths and git's own words, and must stay one line of plain text. */
  constructor(message: string) {
    super(message.replace(/\p{Cc}+/gu, ' ').trim());
  }
}

export class NoRepositoryError extends HistoryError {}
export class NoCommitError extends HistoryError {}

/** A failure of the operating system, as opposed to a bug. */
export const isSystemError = (error: unknown): error is NodeJS.ErrnoException =>
  error instanceof Error && 'syscall' in error;
