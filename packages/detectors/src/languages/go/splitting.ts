import { posix } from 'node:path';
import type { Splitting } from '../language.js';

/** The end of a file's name that decides when it is built. */
const BUILD_SUFFIX =
  /(?:_(?:aix|android|darwin|dragonfly|freebsd|illumos|ios|js|linux|netbsd|openbsd|plan9|solaris|wasip1|windows|zos|386|amd64|arm|arm64|loong64|mips\w*|ppc64\w*|riscv64|s390x|wasm|test))*$/;

export const SPLITTING: Splitting = {
  fileFor(path, words) {
    const stem = posix.basename(path, '.go');
    const suffix = BUILD_SUFFIX.exec(stem)?.[0] ?? '';
    const own = stem.slice(0, stem.length - suffix.length);
    const name = words.length > 1 ? words.join('_') : `${own}_${words.join('')}`;
    return `${BUILD_SUFFIX.exec(name)?.[0] ? name.replaceAll('_', '') : name}${suffix}.go`;
  },
  caveat: (text) =>
    /^(?:\/\/go:build |import\s+\x22C\x22)/m.test(text)
      ? 'Give it the same build constraint and cgo preamble, if any'
      : undefined,
  typeNoun: 'struct',
  fixedNames: /^(?:init|main|_)$/,
  blockEnd: '\n)',
  exportsCapitals: true,
};
