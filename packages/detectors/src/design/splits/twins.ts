// Names that a reader expects to find side by side.
import { groupBy } from '@debtmap/support';
import { wordsOf } from '../terms.js';
import type { Piece } from './outline.js';

const LIFE_CYCLE =
  'start stop restart shutdown open close begin end finish init initialize setup teardown cleanup dispose destroy pause resume connect disconnect';

/** Names are twins if they differ only in words of one of these lists. */
const COUNTERPARTS = [
  LIFE_CYCLE,
  'get set has delete del',
  'add remove insert delete',
  'create destroy delete update drop',
  'read write',
  'load save store dump',
  'encode decode',
  'encoder decoder',
  'reader writer',
  'serialize deserialize',
  'marshal unmarshal',
  'push pop',
  'enter exit leave',
  'acquire release',
  'enable disable',
  'show hide',
  'send receive recv',
  'attach detach',
  'increment decrement',
  'to from',
  'min max',
].map((words) => new Set(words.split(' ')));

/** They make a variant of a function, and not another one. */
const VARIANTS = /^(?:async|sync|try|must|mut|unchecked|locked|context|ctx)$/;

const lifeCycleWords = new Set(LIFE_CYCLE.split(' '));

/** `close` or `start_async`, which speak of the whole object. */
export function isLifeCycle({ name }: Piece): boolean {
  const words = wordsOf(name).filter((word) => !VARIANTS.test(word));
  return words.length === 1 && words.every((word) => lifeCycleWords.has(word) || /^(?:reset|clear)$/.test(word));
}

function keysOf({ name }: Piece, all: Set<string>): string[] {
  // `aget` is the asynchronous `get`, and `unlock` undoes `lock`.
  const base = [name.replace(/^(_*)a/, '$1'), name.replace(/^(_*)un/, '$1')].find(
    (each) => each !== name && all.has(each),
  );
  const words = wordsOf((base ?? name).replace(/(?<=[a-z])(?:With(?![a-z])|_with(?![a-z])).*/, '')).filter(
    (word) => !VARIANTS.test(word),
  );
  const swapped = COUNTERPARTS.flatMap((list, index) =>
    words.some((word) => list.has(word)) ? words.map((word) => (list.has(word) ? index : word)).join(' ') : [],
  );
  return words.length > 0 ? [words.join(' '), ...swapped] : [];
}

export function twinsAmong(pieces: Piece[]): Map<Piece, Piece[]> {
  const named = pieces.filter(({ kind }) => kind !== 'statement' && kind !== 'value');
  const all = new Set(named.map(({ name }) => name));
  const entries = named.flatMap((piece) => keysOf(piece, all).map((key) => ({ key, piece })));
  const twins = new Map<Piece, Piece[]>();
  for (const alike of groupBy(entries, ({ key }) => key).values())
    for (const { piece } of alike)
      twins.set(piece, [
        ...(twins.get(piece) ?? []),
        ...alike.flatMap((other) => (other.piece === piece ? [] : other.piece)),
      ]);
  return twins;
}
