import { importedNamesIn, type ImportedName } from '../../removal/import-statements.js';
import type { RemovalTraits } from '../language.js';

/** A `use` may start from what another one imports, as `use fmt::Write` and `use super::Map` do. */
function importsNamedBy({ source = '', imported }: ImportedName): string[] {
  const path = [...source.split('::'), imported ?? ''].filter(Boolean);
  const start = path.findIndex((part) => !/^(?:self|super|crate)$/.test(part));
  return source === '' ? [] : path.slice(start, start + 1);
}

/** Other code may need a trait in scope without naming it. A library's is told by how the removed code used it. */
function mayBeTrait(name: string, removedText: string, code: string): boolean {
  const asBound = String.raw`(?:\b(?:dyn|impl|as)\s+|\bimpl<[^{]*>\s*|\+\s*|(?:\b[A-Z]\w*|>)\s*:\s+)${name}\b|\b${name}\b[^{;\n]*\sfor\s`;
  const methods = [...removedText.matchAll(new RegExp(String.raw`\b${name}::([a-z_]\w*)`, 'g'))];
  return (
    /^[A-Z]/.test(name) &&
    (new RegExp(asBound).test(removedText) ||
      methods.some(([, method = '']) => method !== 'new' && new RegExp(String.raw`(?:\.|::)${method}\b`).test(code)))
  );
}

export const moduleNameOf = (path: string): string[] => /(\w+)(?:\/mod)?\.rs$/.exec(path)?.slice(1) ?? [];

export const rustRemoval: RemovalTraits = {
  fileComments: /^\/\/!/,
  extensionHeader: /^\s*impl\b/,
  moduleNamesOf: (path) => [...moduleNameOf(path), 'super', 'crate'],
  isUsedUnnamed({ local, source }, { after, removedText }, code) {
    const others = importedNamesIn(after).filter((other) => other.local !== local || other.source !== source);
    return others.flatMap(importsNamedBy).includes(local) || mayBeTrait(local, removedText, code);
  },
  importsRunNothing: true,
};
