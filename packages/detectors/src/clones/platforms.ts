/** The source of a pattern for the names of operating systems and processors. */
export const PLATFORMS =
  'aix|android|darwin|dragonfly|\\w*bsd|illumos|ios|js|linux|macos|plan9|posix|solaris|unix|wasi|wasm|win(?:32|dows)?|native|386|amd64|arm(?:64)?|loong64|mips\\w*|ppc64\\w*|riscv64|s390x|x86\\w*';

const NAMES_A_PLATFORM = new RegExp(`(?<=[_./])(?:${PLATFORMS})(?=[_./])`);

/** No two of them are built together, so there may be nowhere to share the code. */
export const arePlatformVariants = (paths: string[]): boolean =>
  new Set(paths).size === paths.length && paths.every((path) => NAMES_A_PLATFORM.test(`/${path}`));
