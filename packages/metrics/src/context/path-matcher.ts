import { posix } from 'node:path';
import { InputError } from '@debtmap/model';
import ignore, { type Ignore } from 'ignore';

/** .gitignore syntax has no `{a,b}`, but people write it and would get no match and no error. */
function expandBraces(pattern: string): string[] {
  const [, before, choices, after] = /^(.*?)(?<!\\)\{([^{}]*,[^{}]*)\}(.*)$/.exec(pattern) ?? [];
  return choices ? choices.split(',').map((choice) => `${before ?? ''}${choice}${after ?? ''}`) : [pattern];
}

/** No path is longer, and the regular expression for such a rule would not compile. */
const MAX_RULE_LENGTH = 4096;
const MAX_EXPANSIONS = 1000;

export const compileGitignore = (rules: string[]): Ignore =>
  ignore({ ignorecase: false, allowRelativePaths: true }).add(rules.filter(({ length }) => length <= MAX_RULE_LENGTH));

function expand(pattern: string): string[] {
  let choices = [pattern];
  while (choices.length <= MAX_EXPANSIONS && pattern.length <= MAX_RULE_LENGTH) {
    const next = choices.flatMap(expandBraces);
    if (next.length === choices.length) return choices;
    choices = next;
  }
  throw new InputError(
    `The pattern ${pattern.slice(0, 60)} is over ${MAX_RULE_LENGTH} characters long, or stands for over ${MAX_EXPANSIONS} patterns`,
  );
}

/** Tests a path against patterns from the config. A folder's path ends in `/`. */
export function compilePatterns(patterns: string[]): (path: string) => boolean {
  if (patterns.length === 0) return () => false;
  const rules = compileGitignore(patterns.flatMap(expand).map((pattern) => pattern.replace(/^(!?)\.\//, '$1/')));
  return (path) => rules.ignores(path);
}

/** Compiles patterns from the config, for paths that are relative to `folder`, which lies below the config. */
export const pathMatcherIn =
  (folder = '') =>
  (patterns: string[]): ((path: string) => boolean) => {
    const matches = compilePatterns(patterns);
    return (path) => patterns.length > 0 && matches(posix.join(folder, path));
  };
