// Why nothing can leave: the part that comes nearest, and what holds it back.
import { counted } from '@debtmap/support';
import { MAX_SHARED_FIELDS, setsUp } from './class-cuts.js';
import { holdsTogether, isWorthAMove } from './cuts.js';
import { linesOf, namesOf, type Outline, type Piece } from './outline.js';
import { neededBy, withHelpers, withTwins, type Part } from './parts.js';
import { termsOf, topicsOf } from './topics.js';
import { twinsAmong } from './twins.js';
import { listed } from './wording.js';

/** A part that more things hold back is not near. */
const MAX_OBSTACLES = { class: 5, file: 8 };

interface Obstacle {
  names: string[];
  /** What the part does, given the list of names. */
  says: (list: string) => string;
}

const fieldsOf = (pieces: Iterable<Piece>): string[] => [...new Set([...pieces].flatMap(({ fields }) => [...fields]))];

const fieldsNamedFor = ({ topic, pieces }: Part): string[] =>
  fieldsOf(pieces).filter((field) => termsOf(field).some((term) => topic.words.includes(term)));

function obstaclesInClass({ pieces }: Part, outline: Outline): Obstacle[] {
  const all = [...pieces];
  const rest = [...outline.pieces, ...outline.surroundings].filter((piece) => !pieces.has(piece) && !setsUp(piece));
  const staying = neededBy(pieces).filter((used) => used.kind === 'method' && !pieces.has(used));
  const shared = fieldsOf(pieces).filter((field) => rest.some(({ memberNames }) => memberNames.has(field)));
  const isChanged = (field: string): boolean => all.some(({ changes }) => changes.has(field));
  const read = shared.filter((field) => !isChanged(field));
  return [
    {
      names: [...new Set([...namesOf(staying), ...all.flatMap(({ inherited }) => [...inherited])])],
      says: (list) => `calls ${list}`,
    },
    { names: shared.filter(isChanged), says: (list) => `changes the shared ${list}` },
    { names: read.length > MAX_SHARED_FIELDS ? read : [], says: (list) => `reads the shared ${list}` },
  ];
}

/** Whether some pieces, with all that they need, are a small base that has no need of a part. */
function isSmallBase(start: Piece[], part: Set<Piece>, outline: Outline): boolean {
  const base = new Set(start);
  for (const { uses } of base) for (const used of uses) base.add(used);
  return [...base].every((piece) => !piece.isFixed && !part.has(piece)) && linesOf(base) < linesOf(outline.pieces) / 4;
}

function obstaclesInFile({ pieces }: Part, outline: Outline): Obstacle[] {
  const staying = neededBy(pieces).filter((used) => !pieces.has(used) && used.name);
  const way = isSmallBase(staying, pieces, outline)
    ? '. It could leave once what it needs has moved to a third file'
    : '';
  const outcome = outline.splitting.reExport ? `, so the two files would import each other${way}` : '';
  return [{ names: namesOf(staying), says: (list) => `needs ${list} from the rest${outcome}` }];
}

function nearestPartOf(outline: Outline): string | undefined {
  const twins = twinsAmong(outline.pieces);
  const own = new Set(outline.pieces.filter(({ isFixed }) => !isFixed));
  const [nearest] = topicsOf(outline)
    .filter(({ kind }) => kind === 'job' || kind === 'subject')
    .map((topic) => {
      const core = withTwins(topic.pieces, twins);
      return { topic, core, pieces: withHelpers(core, (piece) => own.has(piece), twins) };
    })
    .filter(
      (part) =>
        [...part.pieces].every((piece) => own.has(piece) && piece.passes !== 'object') &&
        isWorthAMove(part, outline) &&
        holdsTogether(part, fieldsNamedFor(part)),
    )
    .map((part) => {
      const obstacles = (outline.kind === 'class' ? obstaclesInClass : obstaclesInFile)(part, outline);
      const count = obstacles.flatMap(({ names }) => names).length;
      return { part, obstacles, count, nearness: linesOf(part.pieces) / (count + 2) };
    })
    .filter(({ count }) => count > 0 && count <= MAX_OBSTACLES[outline.kind])
    .sort((left, right) => right.nearness - left.nearness);
  if (!nearest) return undefined;
  const { topic, pieces } = nearest.part;
  const largest = namesOf([...pieces].sort((left, right) => right.lines - left.lines));
  const faults = nearest.obstacles.flatMap(({ names, says }) => (names.length > 0 ? says(listed(names, 3)) : []));
  return `The nearest is the code for "${topic.words.join(' ')}" (${listed(largest, 3)}), but it ${faults.join('; it ')}`;
}

/** The three fields that most methods use, if half of them do. */
function commonFieldsOf({ pieces }: Outline): string | undefined {
  const usersOf = (fields: string[]): number =>
    pieces.filter((piece) => fields.some((field) => piece.fields.has(field))).length;
  const common = fieldsOf(pieces)
    .filter((field) => usersOf([field]) > 2)
    .sort((left, right) => usersOf([right]) - usersOf([left]))
    .slice(0, 3);
  const list = listed(common).replace(/, (?=[^,]*$)/, ' or ');
  return usersOf(common) * 2 > pieces.length
    ? `${usersOf(common)} of its ${counted(pieces.length, 'method')} use ${list}`
    : undefined;
}

export function whyNoSplit(outline: Outline): string {
  const [common, nearest] = [commonFieldsOf(outline), nearestPartOf(outline)];
  if (!common && !nearest)
    return 'No part was found that is large enough, and separate enough from the rest, to be worth moving';
  return `No part comes out cleanly${common ? `: ${common}` : ''}${nearest ? `. ${nearest}` : ''}`;
}
