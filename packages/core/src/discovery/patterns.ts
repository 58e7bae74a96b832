import ignore, { type Ignore } from 'ignore';

/** .gitignore syntax has no `{a,b}`, but people write it and would get no match and no error. */
function expandBraces(pattern: string): string[] {
  const [, before, choices, after] = /^(.*?)(?<!\\)\{([^{}]*,[^{}]*)\}(.*)$/.exec(pattern) ?? [];
  return choices
    ? choices.split(',').flatMap((choice) => expandBraces(`${before ?? ''}${choice}${after ?? ''}`))
    : [pattern];
}

export const compileGitignore = (rules: string | string[]): Ignore =>
  ignore({ ignorecase: false, allowRelativePaths: true }).add(rules);

/** Tests a path against patterns from the config. A folder's path ends in `/`. */
export function compilePatterns(patterns: string[]): (path: string) => boolean {
  if (patterns.length === 0) return () => false;
  const rules = compileGitignore(patterns.flatMap(expandBraces).map((pattern) => pattern.replace(/^(!?)\.\//, '$1/')));
  return (path) => rules.ignores(path);
}
