import type { CodeContext, SourceTree } from '@debtmap/model';
import { contextOfNode } from './markers.js';

const HEADER_LINES = 10;

const HEADER_CHARACTERS = 6000;

/** A statement about the file itself, which starts a line. Prose about generated things is not one. */
const GENERATED_NOTICES = [
  /^@generated\b/,
  /^(?:warning\W+|note\W+)?this (?:\w+ )?(?:file|code|module) (?:is|was|has been) (?:\w+[ -])?(?:auto)?generated\b/i,
  /^(?:Code g|File g|G)enerated (?:by|with|using|automatically)\b/,
  /^(?:code |file )?(?:auto-?|automatically |machine[ -])generated(?: (?:by|from|with|using|file|code)\b|\W*$)/i,
];

/** Shouted, or a sentence of its own, and not quoted. It counts in a header that also says "generated". */
const HANDS_OFF =
  /^[^"`]*(?:DO NOT (?:EDIT|MODIFY)|(?:^|[.;,-] )(?:[Pp]lease )?[Dd]o not (?:edit|modify)(?: this file| by hand| manually| directly|\W*$))/;

function headerLines({ text, root, comments, lineStarts }: SourceTree): string[] {
  const firstCode = root.body.find(({ kind }) => kind !== 'import')?.start ?? text.length;
  const firstImport = root.body[0]?.start ?? text.length;
  const headerEnd = Math.max(firstImport, Math.min(firstCode, lineStarts[HEADER_LINES] ?? text.length));
  return (
    comments
      // Below the imports, a doc comment is about the declaration after it.
      .filter(({ start, isDoc }) => start < Math.min(isDoc ? firstImport : headerEnd, HEADER_CHARACTERS))
      .flatMap(({ start, end }) => text.slice(start, Math.min(end, HEADER_CHARACTERS)).split('\n'))
      .map((line) => line.slice(0, 300).replace(/^[^\w@]+/, ''))
  );
}

function isGenerated(tree: SourceTree): boolean {
  if (tree.text.startsWith('//# sourceMappingURL=', tree.comments.at(-1)?.start ?? tree.text.length)) return true;
  const lines = headerLines(tree);
  const says = (pattern: RegExp): boolean => lines.some((line) => pattern.test(line));
  return says(/generated/i) && (says(HANDS_OFF) || GENERATED_NOTICES.some(says));
}

const RELEASE_LINES = 1000;

/** A long script under a `/*! Name 1.2.3` banner is what a library ships, and not what its authors edit. */
const isLibraryRelease = (tree: SourceTree): boolean =>
  tree.language === 'javascript' &&
  tree.lineStarts.length > RELEASE_LINES &&
  /^\/\*![\s*]*[\w .-]+ v?\d+\.\d+\.\d+/m.test(tree.text.slice(0, HEADER_CHARACTERS));

const LONG_LINE = 500;

/** Mostly long lines that are dense with statements. A long string, regex or table of data is not that. */
function isMinified({ text, lineStarts }: SourceTree): boolean {
  let packed = '';
  for (let index = 0; index < lineStarts.length; index++) {
    const start = lineStarts[index] ?? 0;
    const end = lineStarts[index + 1] ?? text.length;
    if (end - start > LONG_LINE) packed += text.slice(start, end);
  }
  if (packed.length * 2 <= text.length) return false;
  const sample = packed.slice(0, 50_000);
  const share = (pattern: RegExp): number => (sample.match(pattern)?.length ?? 0) / sample.length;
  return share(/ /g) < 0.1 && share(/[{};]/g) > 0.015 && share(/\b(?:function|return|var)\b|=>/g) > 0.002;
}

/** What a file's content says that it is, given what its path says. */
export function contextOfContent(tree: SourceTree, byPath: CodeContext): CodeContext {
  if (byPath === 'vendored' || byPath === 'minified' || byPath === 'generated') return byPath;
  if (isGenerated(tree)) return 'generated';
  if (isMinified(tree)) return 'minified';
  if (isLibraryRelease(tree)) return 'vendored';
  return byPath === 'production' ? contextOfNode(tree.root, tree.language, true) : byPath;
}
