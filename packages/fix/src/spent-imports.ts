// Decides which imports of a file a removal leaves without a purpose.
import type { ImportMeaning } from '@debtmap/call-graph/internal';
import { InputError, type SourceTree } from '@debtmap/model';
import { semanticsOf } from '@debtmap/parser';
import { isRegisteringPackage } from './import-effects.js';
import { listingsIn, namesListedIn, type ListedName, type Listing } from './listings.js';
import { wordsIn } from './removals.js';

export interface EditedFile {
  path: string;
  /** The file as it was, and with its definitions taken out. */
  before: SourceTree;
  after: SourceTree;
  removedText: string;
  /** The names that other files may take from it. */
  takenByOthers: Set<string>;
  meaningOf: (name: ListedName) => ImportMeaning;
}

/** Strings count, for annotations, and so do the doc comments that can name a type or be a test. */
function codeOf(tree: SourceTree): string {
  const { text, language, comments } = tree;
  const isSilent = ({ isDoc, start, end }: (typeof comments)[number]): boolean =>
    language === 'python'
      ? !/>>>|^# type:/.test(text.slice(start, end))
      : !isDoc && !text.slice(start, end).includes('@jsx');
  const silent = [
    ...listingsIn(tree)
      .map(({ node }) => node)
      .filter(({ kind }) => kind !== 'export'),
    ...comments.filter(isSilent),
  ];
  let [code, position] = ['', 0];
  for (const { start, end } of silent.sort((left, right) => left.start - right.start))
    [code, position] = [`${code}${text.slice(position, start)} `, Math.max(position, end)];
  return code + text.slice(position);
}

/** A Rust `use` may start from what another one imports, as `use fmt::Write` and `use super::Map` do. */
function importsNamedBy({ source = '', imported }: ListedName): string[] {
  const path = [...source.split('::'), imported ?? ''].filter(Boolean);
  const start = path.findIndex((part) => !/^(?:self|super|crate)$/.test(part));
  return source === '' ? [] : path.slice(start, start + 1);
}

function wordsInUse(code: string): Set<string> {
  // JSX calls its factory without naming it.
  return wordsIn(`${code.replace(/(?<=[\w)\]])\.[\w$]+/g, '')} ${/<\/|\/>/.test(code) ? 'React h' : ''}`);
}

/** Other code may need a Rust trait in scope without naming it. A library's is told by how the removed code used it. */
function mayBeTrait(name: string, removedText: string, code: string): boolean {
  const asBound = String.raw`(?:\b(?:dyn|impl|as)\s+|\bimpl<[^{]*>\s*|\+\s*|(?:\b[A-Z]\w*|>)\s*:\s+)${name}\b|\b${name}\b[^{;\n]*\sfor\s`;
  const methods = [...removedText.matchAll(new RegExp(String.raw`\b${name}::([a-z_]\w*)`, 'g'))];
  return (
    /^[A-Z]/.test(name) &&
    (new RegExp(asBound).test(removedText) ||
      methods.some(([, method = '']) => method !== 'new' && new RegExp(String.raw`(?:\.|::)${method}\b`).test(code)))
  );
}

/** The names that a file uses and that no local variable or parameter accounts for. */
function outerNamesIn(tree: SourceTree): Set<string> {
  const { freeNames, scopes } = semanticsOf(tree);
  const used = [...freeNames, ...(scopes[0]?.bindings ?? [])].filter(({ references }) => references.length > 0);
  return new Set(used.map(({ name }) => name));
}

/** An unused import does not compile in Go, so this has to be exact. */
function spentInGo({ path, before, after, meaningOf }: EditedFile): (name: ListedName) => boolean {
  const [was, is] = [outerNamesIn(before), outerNamesIn(after)];
  const lost = [...was].filter((name) => !is.has(name));
  if (namesListedIn(after).some(({ isGlob }) => isGlob) && lost.some((name) => /^\p{Lu}/u.test(name)))
    throw new InputError(`The dot import of ${path} may no longer be used`);
  return (name) => {
    const { local, source = '' } = name;
    if (source === 'C' || name.isGlob || local === '_') return false;
    const known = local || meaningOf(name).packageName;
    if (known) return lost.includes(known);
    // A library's package is mostly named after the end of its path, and else after some part of it.
    const likely = [/(?:go-)?([^/]+?)(?:[.-]go)?(?:[./]v\d+)?$/.exec(source)?.[1] ?? '', source.replace(/.*\//, '')];
    const letters = source.toLowerCase().replace(/[^a-z\d]/g, '');
    const own =
      likely.find((word) => was.has(word)) ??
      [...was]
        .filter((word) => letters.includes(word) && before.text.includes(`${word}.`))
        .sort((left, right) => right.length - left.length)[0];
    return !!own && lost.includes(own);
  };
}

/** Some libraries do their work when they are loaded, and are written or known to. */
export function loadsLibraryOnPurpose({ text, language }: SourceTree, { node }: Listing, source = ''): boolean {
  if (language === 'go')
    return source === 'embed'
      ? text.includes('//go:embed')
      : source === 'unsafe'
        ? text.includes('//go:linkname')
        : isRegisteringPackage(source);
  return (
    language === 'python' &&
    /#\s*noqa(?!:)|F401|unused-import/.test(text.slice(node.start, text.indexOf('\n', node.end) >>> 0))
  );
}

export function spentImportsOf(file: EditedFile): (listing: Listing, name: ListedName) => boolean {
  const { path, after, removedText, takenByOthers, meaningOf } = file;
  if (after.language === 'go') {
    const isSpent = spentInGo(file);
    return (_, name) => isSpent(name);
  }
  const code = codeOf(after);
  const [used, orphaned] = [wordsInUse(code), wordsIn(removedText)];
  return ({ passesOn }, name) => {
    const { local } = name;
    const { isRemoved, isTrait } = meaningOf(name);
    if (isRemoved && !name.isGlob) return true;
    if (passesOn || path.endsWith('__init__.py') || isTrait) return false;
    if (!orphaned.has(local) || used.has(local) || takenByOthers.has(local)) return false;
    if (after.language !== 'rust') return true;
    const others = namesListedIn(after).filter((other) => other.local !== local || other.source !== name.source);
    return !others.flatMap(importsNamedBy).includes(local) && !mayBeTrait(local, removedText, code);
  };
}
