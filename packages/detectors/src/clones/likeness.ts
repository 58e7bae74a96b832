// Tells code that was copied from code that only has the same shape, as handlers and wrappers do by design.
import { posix } from 'node:path';
import type { FileFacts, FunctionFacts } from '@debtmap/model/internal';
import type { Copy } from './families.js';

export type KnownCopy = Copy & { facts: FileFacts; words: Int32Array };

/** Of a copy's lines that say something. With fewer in common they are mirror images, or a shared function would be mostly parameters. */
const MIN_SHARE = 0.8;
const MIN_LINES = 6;
/** The lines that pay for a shared function: from all copies together, or from each. */
const WORTH_SHARING = { all: 24, each: 16 };
/** The cognitive complexity of an accessor or a wrapper. */
const THIN = 2;

const SETTINGS_FILE = /\.(?:config|conf)\.\w+$/;

const linesOf = ({ words, line, endLine }: KnownCopy): number[] => [
  ...new Set(words.subarray(line, endLine + 1).filter(Boolean)),
];

/** How many different lines that say something would go if the true copies among these became one. */
function sharedLines(family: KnownCopy[]): number {
  const originals: Set<number>[] = [];
  let total = 0;
  for (const lines of family.map(linesOf)) {
    const inCommon = originals.reduce(
      (most, known) => Math.max(most, lines.filter((each) => known.has(each)).length),
      0,
    );
    if (inCommon >= Math.max(MIN_LINES, MIN_SHARE * lines.length)) total += inCommon;
    else originals.push(new Set(lines));
  }
  return total;
}

/** A row of thin functions, which an interface or a binding asks for. */
function isBoilerplate({ facts, line, endLine }: KnownCopy): boolean {
  const inside = facts.functions.filter((fn) => line <= fn.line && fn.endLine <= endLine);
  return inside.length > 1 && inside.reduce((total, { cognitive }) => total + cognitive, 0) <= THIN * inside.length;
}

export function isWorthSharing(family: KnownCopy[]): boolean {
  if (family.every((copy) => isBoilerplate(copy) || SETTINGS_FILE.test(copy.facts.path))) return false;
  return sharedLines(family) >= Math.min(WORTH_SHARING.all, WORTH_SHARING.each * (family.length - 1));
}

export const functionHolding = ({ facts, line, endLine }: KnownCopy): FunctionFacts | undefined =>
  facts.functions.findLast((fn) => fn.line <= line + 1 && endLine <= fn.endLine);

/** Plugins that sit side by side and each fill in a function of one name follow a template. */
export function templateBehind(family: KnownCopy[]): { folder: string; name: string } | undefined {
  const places = family.map((copy) => ({ folder: posix.dirname(copy.facts.path), name: functionHolding(copy)?.name }));
  const { folder, name } = places[0] ?? {};
  const isOneInEachFile = new Set(family.map(({ facts }) => facts)).size === family.length;
  const areAlike = places.every((place) => place.folder === folder && place.name === name);
  return folder && name && isOneInEachFile && areAlike ? { folder, name } : undefined;
}
