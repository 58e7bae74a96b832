import type { Comment, Language, ModuleNode, ParseProblem, Span } from '@debtmap/model';

/** What a language's front end makes of a text. */
export interface Lowered {
  language: Language;
  /** Null when nothing could be parsed. */
  root: ModuleNode | null;
  comments: Comment[];
  markup?: Span[];
  problems: ParseProblem[];
}

/** `extension` has no dot. It picks the dialect of a language that has several. */
export type FrontEnd = (text: string, extension: string) => Lowered;

/** Every walk of a tree recurses. This keeps each within the stack, with the same verdict on every thread. */
export const MAX_DEPTH = 600;

export class TooDeepError extends Error {
  constructor(readonly offset: number) {
    super(`Syntax is nested more than ${MAX_DEPTH} levels deep`);
  }
}
