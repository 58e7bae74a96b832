import type { CodeContext, FileImport, Finding, ItemLocation } from '@debtmap/model/internal';
import type { Fingerprint } from './fingerprint.js';

/** A function or a file, as one side of a comparison knows it. */
export interface Entry {
  location: ItemLocation;
  context: CodeContext;
  /** The base score. Code with no finding has the one that it would have, where that is known. */
  score: number;
  /** A baseline knows only their rules. */
  findings: (Pick<Finding, 'rule'> & Partial<Finding>)[];
  /** The rules whose findings are hidden in it. */
  suppressed: string[];
  fingerprint?: Fingerprint;
  /** A report lists no clean function, but may name one here. */
  callers?: string[];
  /** Its lines from `location.line` on, with those of nested functions left empty. */
  text?: string[];
  /** Of a file. A baseline knows none. */
  imports?: FileImport[];
  /** The same for all files of one import cycle. Baselines of the first release do not tell cycles apart. */
  cycle?: string;
}

export const isFile = ({ location }: Entry): boolean => location.qualified_name === null;

export const CYCLE_RULE = 'import-cycle';

export const isInCycle = ({ findings }: Entry): boolean => findings.some(({ rule }) => rule === CYCLE_RULE);

export const describeLocation = ({ location: { file, function: name, line } }: Entry): string =>
  `${file}:${name ?? ''}:${line}`;

/** Beyond this, a run of words is an idiom and leads nowhere. */
const MAX_HOLDERS = 40;

/** Returns what finds the entries that share some words with a given one, without trying every pair. */
export function indexByTokens<Known extends Entry>(entries: Iterable<Known>): (entry: Entry) => Set<Known> {
  const holders = new Map<number, Known[]>();
  for (const entry of entries)
    for (const value of entry.fingerprint?.sample ?? [])
      if (!holders.get(value)?.push(entry)) holders.set(value, [entry]);
  return ({ fingerprint }) =>
    new Set(
      fingerprint?.sample.flatMap((value) => {
        const found = holders.get(value) ?? [];
        return found.length > MAX_HOLDERS ? [] : found;
      }),
    );
}

export interface CurrentEntry extends Entry {
  id: string;
  findings: Finding[];
  /** The score that it would have without some of its findings. */
  scoreWithout: (findings: Finding[]) => number;
}
