// Grows a topic into a set of pieces that needs nothing from what stays.
import { linesOf, type Outline, type Piece } from './outline.js';
import type { Topic } from './topics.js';
import { isLifeCycle } from './twins.js';

export interface Part {
  topic: Topic;
  /** The pieces of the topic with their twins, and those with all that only helps them. */
  core: Set<Piece>;
  pieces: Set<Piece>;
}

/** With less of a topic than this, a reader would have to look for it in two places. */
const MIN_TOPIC_SHARE = 0.75;

/** A type of this many lines is a subject of its own, and no helper. */
const LARGE_TYPE = 80;

export const neededBy = (pieces: Iterable<Piece>): Piece[] => [
  ...new Set([...pieces].flatMap(({ uses }) => [...uses])),
];

/** Adds what nothing else uses, among the pieces that pass a test. */
export function withHelpers(
  core: Set<Piece>,
  mayMove: (piece: Piece) => boolean,
  twins?: Map<Piece, Piece[]>,
): Set<Piece> {
  const all = new Set(core);
  for (const { uses, types } of all) for (const used of [...uses, ...types].filter(mayMove)) all.add(used);
  const isShared = (piece: Piece): boolean =>
    !core.has(piece) && [...piece.users, ...(twins?.get(piece) ?? [])].some((other) => !all.has(other));
  for (let shared = [...all].filter(isShared); shared.length > 0; shared = [...all].filter(isShared))
    for (const piece of shared) all.delete(piece);
  return all;
}

function isMovable(piece: Piece, { kind }: Outline, leavesFile: boolean): boolean {
  if (piece.isFixed || (leavesFile && piece.importsCycle)) return false;
  if (kind === 'file') return true;
  const needsFile = [...piece.uses].some((used) => used.kind !== 'method' && (used.isPublic || used.isFixed));
  return piece.passes !== 'object' && piece.inherited.size === 0 && !isLifeCycle(piece) && !(leavesFile && needsFile);
}

/** Whether a piece would have to reach back into what stays. Files that share their names may. */
function reachesBack(piece: Piece, inside: Set<Piece>, { kind, splitting }: Outline): boolean {
  if (kind === 'class') return [...piece.uses].some((used) => used.kind === 'method' && !inside.has(used));
  const isAssignedApart = [...piece.users].some((user) => user.assigns.has(piece) && !inside.has(user));
  const isReadApart =
    [...inside].some(({ assigns }) => assigns.has(piece)) &&
    (piece.isPublic || [...piece.users].some((user) => !inside.has(user)));
  return !!splitting.reExport && (isAssignedApart || isReadApart || [...piece.uses].some((used) => !inside.has(used)));
}

export function withTwins(pieces: Piece[], twins: Map<Piece, Piece[]>): Set<Piece> {
  const all = new Set(pieces);
  for (const piece of all) for (const twin of twins.get(piece) ?? []) all.add(twin);
  return all;
}

/** What other code knows by name is more than a helper. */
function mayBeHelper({ name, isPublic, kind, lines }: Piece, outline: Outline): boolean {
  if (outline.kind === 'class') return kind === 'method' && !isPublic;
  if (outline.splitting.reExport) return !isPublic || !outline.isUsedElsewhere(name);
  return !isPublic && !outline.isUsedElsewhere(name) && (kind !== 'type' || lines < LARGE_TYPE);
}

/** A helper that cannot leave holds back those that use it. */
function withUsers(stuck: Piece[], core: Set<Piece>): Piece[] {
  const all = new Set(stuck);
  for (const piece of all) for (const user of core.has(piece) ? [] : piece.users) all.add(user);
  return [...all];
}

/** Null if too little of the topic can leave. Methods can leave their class without leaving their file. */
export function partFor(topic: Topic, outline: Outline, twins: Map<Piece, Piece[]>, leavesFile: boolean): Part | null {
  const whole = withTwins(topic.pieces, twins);
  const mayMove = (piece: Piece): boolean => isMovable(piece, outline, leavesFile);
  const shrink = (core: Set<Piece>): Part | null => {
    if (core.size < whole.size * MIN_TOPIC_SHARE || linesOf(core) < linesOf(whole) * MIN_TOPIC_SHARE) return null;
    const pieces = withHelpers(core, (piece) => mayMove(piece) && mayBeHelper(piece, outline), twins);
    const stuck = [...pieces].filter((piece) => !mayMove(piece) || reachesBack(piece, pieces, outline));
    if (stuck.length === 0) return { topic, core, pieces };
    const staying = withTwins(withUsers(stuck, core), twins);
    const rest = [...core].filter((piece) => !staying.has(piece));
    return rest.length < core.size ? shrink(new Set(rest)) : null;
  };
  return shrink(whole);
}
