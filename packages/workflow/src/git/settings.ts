// What the workflow's own git commands take instead of the user's config, so that a job ends the same for everybody.
// Identity, signing, remotes, filters and line ends stay the user's.

const FIXED = [
  // No hook runs, and nothing goes on in the background.
  'core.hooksPath=/dev/null',
  'core.fsmonitor=',
  'gc.auto=0',
  'maintenance.auto=false',
  // Every edit is seen and can be added.
  'core.ignoreStat=false',
  'core.safecrlf=false',
  'add.ignoreErrors=false',
  // A merge is a plain three-way merge, whose conflicts are reported.
  'merge.autoStash=false',
  'merge.default=text',
  'merge.directoryRenames=conflict',
  'merge.ff=true',
  'merge.log=false',
  'merge.renames=true',
  'merge.stat=false',
  'merge.verbosity=2',
  'merge.verifySignatures=false',
  'rerere.enabled=false',
  // Output can be read back.
  'color.ui=false',
  'diff.orderFile=/dev/null',
  'i18n.commitEncoding=UTF-8',
  'i18n.logOutputEncoding=UTF-8',
  'log.showSignature=false',
  // Only the named commits travel, and a job's work trees have no submodules.
  'fetch.recurseSubmodules=false',
  'push.followTags=false',
  'push.gpgSign=false',
  'push.recurseSubmodules=no',
  'submodule.recurse=false',
];

/** For keys that hold a name of the user's choosing, or whose default differs between versions of git. */
const REPLACEMENTS: [key: RegExp, setting: string][] = [
  [/^branch\.(.+)\.mergeoptions$/, 'branch.$1.mergeoptions='],
  [/^hook\.(.+)\.command$/, 'hook.$1.enabled=false'],
  [/^pull\.twohead$/, 'pull.twohead=recursive'],
];

/** Arguments for git, given the keys that the user's config sets. */
export const settingsOver = (keys: string[]): string[] =>
  [
    ...FIXED,
    ...REPLACEMENTS.flatMap(([pattern, setting]) =>
      keys.filter((key) => pattern.test(key)).map((key) => key.replace(pattern, setting)),
    ),
  ].flatMap((setting) => ['-c', setting]);

/** The same, for the variables that change what a command does. */
export const NEUTRAL_VARIABLES = {
  LC_ALL: 'C',
  GIT_TERMINAL_PROMPT: '0',
  GIT_CONFIG: undefined,
  GIT_GLOB_PATHSPECS: undefined,
  GIT_ICASE_PATHSPECS: undefined,
  GIT_LITERAL_PATHSPECS: undefined,
  GIT_MERGE_VERBOSITY: undefined,
  GIT_NOGLOB_PATHSPECS: undefined,
};
