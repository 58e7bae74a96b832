import type { Language, SourceTree } from '@debtmap/model';
import { TooDeepError, type FrontEnd, type Lowered } from './front-end.js';
import { extensionOf, languagesOf, SUPPORT } from './languages/index.js';
import { findLineStarts, normalizeText } from './text/lines.js';

/** How `parse` is to read a text. */
export interface ParseOptions {
  /** By default, the one that the extension of `path` tells. */
  language?: Language;
  /** Its extension picks the dialect, such as TSX or Vue. It is never opened. */
  path?: string;
}

const frontEnds: Partial<Record<Language, Promise<FrontEnd>>> = {};

/** Lowers source text to the neutral tree. Broken source gives a tree with `problems`, not an exception. */
export async function parse(
  source: string,
  { path = '', language = languagesOf(path)[0] }: ParseOptions,
): Promise<SourceTree> {
  if (typeof source !== 'string') throw new TypeError('The source must be a string');
  if (!language || !Object.hasOwn(SUPPORT, language))
    throw new TypeError(`The language must be one of ${Object.keys(SUPPORT).join(', ')}`);
  const { extensions, scopeSeparator, load } = SUPPORT[language];
  const frontEnd = await (frontEnds[language] ??= load());
  const text = normalizeText(source, !!SUPPORT[language].allowsStrayCr);
  const extension = extensions.find((known) => known === extensionOf(path)) ?? extensions[0];
  const { root, ...lowered } = lowerWithinDepth(() => frontEnd(text, extension), language);
  const status = lowered.problems.length === 0 ? 'complete' : 'partial';
  return {
    ...lowered,
    markup: lowered.markup ?? [],
    text,
    lineStarts: findLineStarts(text),
    scopeSeparator,
    status: root ? status : 'failed',
    root: root ?? { kind: 'module', start: 0, end: text.length, packageName: null, body: [] },
  };
}

function lowerWithinDepth(lower: () => Lowered, language: Language): Lowered {
  try {
    return lower();
  } catch (error) {
    if (!(error instanceof TooDeepError)) throw error;
    const { offset, message } = error;
    return {
      language,
      root: null,
      comments: [],
      problems: [{ kind: 'too_deep', start: offset, end: offset, message }],
    };
  }
}
