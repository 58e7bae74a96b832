export class HistoryError extends Error {
  override name = 'HistoryError';

  /** Messages quote paths and git's own words, and must stay one line of plain text. */
  constructor(message: string) {
    super(message.replace(/\p{Cc}+/gu, ' ').trim());
  }
}

export class NoRepositoryError extends HistoryError {}
export class NoCommitError extends HistoryError {}
