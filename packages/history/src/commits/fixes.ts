const FIX_WORD = /\b(?:fix(?:e[sd]|ing)?|bug|(?:bug|hot)fix(?:es)?)\b/i;
const UPKEEP_TYPE = /^\s*(?:style|chore|docs?|tests?|ci|build)(?:\([^)]*\))?!?:/i;
const UPKEEP_WORD = /\b(?:formatting|lint(?:ing)?|whitespace|typos?)\b/i;

export const isFixSubject = (subject: string): boolean =>
  FIX_WORD.test(subject) && !UPKEEP_TYPE.test(subject) && !UPKEEP_WORD.test(subject);
