import { InputError, type SourceTree } from '@debtmap/model';
import { semanticsOf } from '@debtmap/parser';
import { importedNamesIn, type EditedFile, type ImportedName } from '../../removal/import-statements.js';
import type { RemovalTraits } from '../language.js';

/** Packages that register a format, a hash, a handler or a database driver. */
const REGISTERS =
  /^(?:image\/(?:png|jpeg|gif)|crypto\/(?:md5|sha\d+)|expvar|net\/http\/pprof)$|^golang\.org\/x\/image\/|\..*\/(?:[^/]*sql[^/]*|pq|stdlib|[^/]*driver[^/]*)(?:\/v\d+)?$/;

/** The names that a file uses and that no local variable or parameter accounts for. */
function outerNamesIn(tree: SourceTree): Set<string> {
  const { freeNames, scopes } = semanticsOf(tree);
  const used = [...freeNames, ...(scopes[0]?.bindings ?? [])].filter(({ references }) => references.length > 0);
  return new Set(used.map(({ name }) => name));
}

/** An unused import does not compile, so this has to be exact. */
function findUnusedImports({ path, before, after, meaningOf }: EditedFile): (name: ImportedName) => boolean {
  const [was, is] = [outerNamesIn(before), outerNamesIn(after)];
  const lost = [...was].filter((name) => !is.has(name));
  if (importedNamesIn(after).some(({ isGlob }) => isGlob) && lost.some((name) => /^\p{Lu}/u.test(name)))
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

/** The packages that a directive needs, though no code names them. */
const DIRECTIVES = new Map([
  ['embed', '//go:embed'],
  ['unsafe', '//go:linkname'],
]);

export const goRemoval: RemovalTraits = {
  fileComments: /go:(?:generate|build)/,
  importedFolders: /(?<=\/)[^/"\n]+(?=")/g,
  unusedImport: 'rejected',
  findUnusedImports,
  effectOnLoad: (node) => (node.kind === 'function' && node.name === 'init' ? 'sure' : undefined),
  isLoadedOnPurpose({ text }, _, { source = '' }) {
    const directive = DIRECTIVES.get(source);
    return directive ? text.includes(directive) : REGISTERS.test(source);
  },
  // Whatever stands before the quoted path is its name.
  toBareImport: (_, __, { span, source = '' }) => span && { ...span, end: span.end - source.length - 2, text: '_ ' },
};
