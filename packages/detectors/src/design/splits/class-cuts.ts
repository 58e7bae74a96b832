// What would cross between some methods and the class that they leave.
import { isConstructor } from '../cohesion.js';
import { holdsTogether, MIN_LINES, worthOf, type Cut } from './cuts.js';
import { linesOf, type Outline, type Piece } from './outline.js';
import { neededBy, withHelpers, type Part } from './parts.js';
import { isLifeCycle } from './twins.js';

export const MAX_SHARED_FIELDS = 3;
const MAX_FORWARDED_FIELDS = 2;
const MAX_DELEGATES = 5;
/** What a method that only delegates costs a reader, in lines. */
const DELEGATE_LINES = 5;

type Fields = Pick<Cut, 'owned' | 'shared' | 'forwarded' | 'keepers'>;
type Home = Pick<Cut, 'kind' | 'taken' | 'needed'>;

export const setsUp = (piece: Piece): boolean =>
  isConstructor(piece) || isLifeCycle(piece) || (piece.kind === 'function' && /^new/i.test(piece.name));

/** Null if it changes a field that has to stay, or reads too many. */
function divideFields({ pieces }: Part, outline: Outline): Fields | null {
  const { ownFields, splitting, isUsedElsewhere } = outline;
  const rest = [...outline.pieces, ...outline.surroundings].filter((piece) => !pieces.has(piece));
  const fields = [...new Set([...pieces].flatMap((piece) => [...piece.fields]))];
  const isVisible = (field: string): boolean => !!ownFields.get(field)?.isPublic || isUsedElsewhere(field);
  const isChanged = (field: string): boolean => [...pieces].some(({ changes }) => changes.has(field));
  const owned = fields.filter(
    (field) =>
      ownFields.has(field) &&
      rest.every((piece) => !piece.memberNames.has(field) || setsUp(piece)) &&
      (!isVisible(field) || (!!splitting.hasOpenMembers && isChanged(field))),
  );
  const shared = fields.filter((field) => !owned.includes(field));
  const forwarded = owned.filter(isVisible);
  if (shared.length > MAX_SHARED_FIELDS || shared.some(isChanged) || forwarded.length > MAX_FORWARDED_FIELDS)
    return null;
  const keepers = rest.filter(({ memberNames }) => owned.some((field) => memberNames.has(field)));
  return { owned, shared, forwarded, keepers };
}

/** The top-level declarations that only the part uses, and those that it shares with the rest of the file. */
function surroundingsOf({ pieces }: Part, { name, splitting }: Outline): Omit<Home, 'kind'> {
  if (!splitting.reExport) return { taken: [], needed: [] };
  const all = withHelpers(
    pieces,
    (piece) => piece.kind !== 'method' && !piece.isFixed && !piece.isPublic && piece.name !== name,
  );
  return {
    taken: [...all].filter((piece) => !pieces.has(piece)),
    needed: neededBy(all).filter((used) => !all.has(used)),
  };
}

/** A new class has state of its own. It can stay in the file, and so needs no import. */
function asClass(part: Part, outline: Outline): Home | null {
  const methods = [...part.pieces];
  const { needed } = surroundingsOf(part, outline);
  const needsOldClass = methods.some(({ passes }) => passes) || needed.some(({ name }) => name === outline.name);
  return methods.some(({ changes }) => changes.size > 0) && !needsOldClass
    ? { kind: 'class', taken: [], needed }
    : null;
}

/** Functions that take the object's fields one by one are no better than its methods. */
function asFunctions(part: Part, { shared }: Fields, outline: Outline): Home | null {
  const { taken, needed } = surroundingsOf(part, outline);
  const isLoose = shared.length <= (outline.splitting.hasOpenMembers ? 2 : 0) && needed.length === 0;
  const canLeave = [...part.pieces, ...taken].every(({ file, importsCycle }) => file === outline.path && !importsCycle);
  return isLoose && canLeave ? { kind: 'functions', taken, needed } : null;
}

/** Whether something may call a method other than through the object's own methods. */
function isOffered(method: Piece, { pieces, surroundings, isUsedElsewhere }: Outline): boolean {
  const { name, isPublic, users } = method;
  const callsIt = (other: Piece): boolean => other !== method && other.memberNames.has(name) && !users.has(other);
  return isPublic || users.size === 0 || [...pieces, ...surroundings].some(callsIt) || isUsedElsewhere(name);
}

export function cutFromClass(part: Part, outline: Outline): Cut | null {
  const fields = divideFields(part, outline);
  if (!fields || !holdsTogether(part, fields.owned)) return null;
  const isClass = fields.owned.length > 0;
  const home = isClass ? asClass(part, outline) : asFunctions(part, fields, outline);
  const offered = [...part.pieces].filter((method) => isOffered(method, outline));
  const saved = linesOf(part.pieces) - offered.length * DELEGATE_LINES;
  if (!home || saved < Math.max(MIN_LINES.class, linesOf(part.pieces) * 0.6) || offered.length > MAX_DELEGATES)
    return null;
  const worth = (worthOf(part, saved, fields.owned) * (isClass ? 1.5 : 1)) / (1 + fields.shared.length / 4);
  return { ...part, ...fields, ...home, offered, worth };
}
