// Loads TypeScript's compiler, which is an optional dependency, when a file first needs it.
import { refuse, type Refusal } from '../../steps.js';
import type { Typing } from '../javascript/annotations.js';
import type { RewrittenFile } from '../language.js';

/** Version 7 has no API, and a few of the checker's functions that are used here are not promised to stay. */
const VERSION = '5.9';

async function installedVersion(): Promise<string | undefined> {
  try {
    return (await import('typescript')).default.versionMajorMinor;
  } catch (error) {
    if (error instanceof Error && 'code' in error && error.code === 'ERR_MODULE_NOT_FOUND') return undefined;
    throw error;
  }
}

export async function openTyping(file: RewrittenFile): Promise<Typing | Refusal> {
  if ((await installedVersion()) !== VERSION)
    return refuse(
      `it needs TypeScript ${VERSION} for the types. Install debtmap with its optional dependencies, ` +
        `or run \`npm install typescript@${VERSION}\` where debtmap is installed`,
    );
  const { typingOf } = await import('./compiled.js');
  return typingOf(file);
}

/** For JavaScript under `checkJs` or `// @ts-check`. Other JavaScript, and any without the compiler, goes unchecked. */
export async function typingIfChecked(file: RewrittenFile): Promise<Typing | undefined> {
  const pragma = /^\s*\/\/\s*@ts-(check|nocheck)\b/m.exec(file.text)?.[1];
  if (pragma === 'nocheck' || !(pragma ?? file.absolutePath) || (await installedVersion()) !== VERSION)
    return undefined;
  const { isUnderCheckJs, typingOf } = await import('./compiled.js');
  return pragma || isUnderCheckJs(file) ? typingOf(file) : undefined;
}
