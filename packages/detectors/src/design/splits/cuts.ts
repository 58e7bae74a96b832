// What would cross between a part and the rest, and whether the part is worth that.
import type { Split } from '@debtmap/model/internal';
import { wordsOf } from '../terms.js';
import { linesOf, type Outline, type Piece } from './outline.js';
import { neededBy, type Part } from './parts.js';
import { termsOf } from './topics.js';

export interface Cut extends Part {
  kind: NonNullable<Split['kind']>;
  /** The fields that move, and those that it reads and that stay. */
  owned: string[];
  shared: string[];
  /** What the old place has to go on offering: by delegation or re-export, and as properties. */
  offered: Piece[];
  forwarded: string[];
  /** For a class: what sets up or tears down the fields that move. */
  keepers: Piece[];
  /** For a class: the top-level declarations that only the part uses. */
  taken: Piece[];
  /** The top-level declarations that it uses and that stay. */
  needed: Piece[];
  worth: number;
}

export const MIN_LINES = { class: 40, file: 80 };
/** Where files share their names, a new file draws no boundary, and has to be worth it by its size alone. */
const MIN_LINES_IN_PACKAGE = 120;
/** A part has this share of the lines, unless it is large in any case. */
const [MIN_SHARE, LARGE_PART, MAX_SHARE] = [0.05, 200, 0.55];
const MAX_RE_EXPORTS = 40;
/** Where files share their names, a part may call this many of the functions that stay. */
const MAX_CALLS_BACK = 6;
const MIN_CONNECTEDNESS = 0.6;

/** The share of the pieces in the largest set that uses and fields hold together. */
function connectedness({ pieces, core }: Part, owned: string[]): number {
  const isTied = (one: Piece, other: Piece): boolean =>
    one.users.has(other) ||
    other.users.has(one) ||
    owned.some((field) => one.fields.has(field) && other.fields.has(field));
  const left = new Set(pieces);
  let largest = 0;
  for (const start of left) {
    const set = new Set([start]);
    for (const piece of set) {
      left.delete(piece);
      for (const other of left) if (isTied(piece, other)) set.add(other);
    }
    largest = Math.max(largest, [...set].filter((piece) => core.has(piece)).length);
  }
  return largest / core.size;
}

/** By what its pieces use, or as a family whose names start alike. */
export function holdsTogether(part: Part, fields: string[]): boolean {
  const { topic, core } = part;
  const family = [...core].filter(({ name }) => termsOf(name)[0] === topic.words[0]).length;
  // Twins can make the name of a job untrue, as `write_x` does beside `read_x`.
  const doers = topic.pieces.filter((piece) => core.has(piece)).length;
  if (topic.kind === 'job') return doers >= core.size * MIN_CONNECTEDNESS;
  return Math.max(family / core.size, connectedness(part, fields)) >= MIN_CONNECTEDNESS;
}

/** Lines count for more if they hold together, and for less if one function is all their subject. */
export const worthOf = (part: Part, lines: number, owned: string[]): number =>
  lines * (0.5 + connectedness(part, owned)) * (part.topic.kind === 'single' ? 0.7 : 1);

export function isWorthAMove({ pieces, core, topic }: Part, outline: Outline): boolean {
  const [lines, whole] = [linesOf(pieces), linesOf(outline.pieces)];
  const logic = [...pieces].filter(({ hasLogic }) => hasLogic);
  // A part is named for its topic, which has to be much of it.
  if (linesOf(core) < lines * (topic.kind === 'single' ? 0.2 : 0.5)) return false;
  // Moving one huge function only moves the trouble.
  const isOneFunction = logic.some((piece) => piece.kind !== 'type' && piece.lines > lines * 0.75);
  const isSeveral = logic.length >= 3 || logic.some(({ kind }) => kind === 'type');
  const least = Math.max(MIN_LINES[outline.kind], Math.min(LARGE_PART, whole * MIN_SHARE));
  return isSeveral && !isOneFunction && lines >= least && lines <= whole * MAX_SHARE && linesOf(logic) * 2 >= lines;
}

/** One small `ForNode` has no more reason to leave than the other nodes have. */
function isOneOfAFamily({ topic, pieces }: Part, outline: Outline): boolean {
  const kin = outline.pieces.filter(
    (other) => !pieces.has(other) && other.hasLogic && wordsOf(other.name).at(-1) === topic.words.at(-1),
  );
  return topic.kind === 'single' && kin.length >= 3 && linesOf(pieces) < LARGE_PART;
}

export function cutFromFile(part: Part, outline: Outline): Cut | null {
  const [{ pieces }, { splitting }] = [part, outline];
  const isSlight = !splitting.reExport && linesOf(pieces) < MIN_LINES_IN_PACKAGE;
  if (isSlight || isOneOfAFamily(part, outline)) return null;
  const needed = [...new Set([...pieces].flatMap(({ uses, types }) => [...uses, ...types]))].filter(
    (used) => !pieces.has(used),
  );
  const callsBack = neededBy(pieces).filter(
    (used) => !pieces.has(used) && used.kind !== 'type' && used.kind !== 'value',
  );
  if (callsBack.length > MAX_CALLS_BACK || !holdsTogether(part, [])) return null;
  const worth = worthOf(part, linesOf(pieces), []) / (1 + needed.length / 10 + callsBack.length / 3);
  const offered = splitting.reExport ? [...pieces].filter(({ isPublic }) => isPublic) : [];
  if (offered.length > MAX_RE_EXPORTS) return null;
  return {
    ...part,
    kind: 'file',
    owned: [],
    shared: [],
    offered,
    forwarded: [],
    keepers: [],
    taken: [],
    needed,
    worth,
  };
}
