/** A report cannot be read. The message is the cause alone. */
export class CoverageError extends Error {
  override readonly name = 'CoverageError';

  constructor(
    message: string,
    readonly line?: number,
  ) {
    super(message);
  }
}

export const excerpt = (text: string): string => JSON.stringify(text.length > 50 ? `${text.slice(0, 47)}...` : text);
