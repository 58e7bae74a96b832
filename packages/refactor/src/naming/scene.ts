// Where a cut stands, and all else that the sources of names look at.
import type { CaseNode, CatchNode, IfNode, LoopNode, Span, SyntaxNode } from '@debtmap/model';
import { startsParagraph } from '../cuts/boundaries.js';
import type { Cut, Region } from '../steps.js';
import { lineCount, textOf, unwrapped, type Subject } from '../subject.js';
import { commentAbove, headingOf, type Heading } from './comments.js';
import { deedsOf, type Deed } from './deeds.js';
import { topicsOf } from './nouns.js';
import { actionOf, type Action } from './verbs.js';
import type { Phrase } from './words.js';

/** A possible name. */
export interface Idea extends Action {
  /** What the code does, as a clause: "collects `errors`". */
  does?: string;
}

export interface Scene {
  subject: Subject;
  cut: Cut;
  /** The statement that has most of the region's complexity, if one has. */
  core: SyntaxNode | null;
  /** The statement whose body the region is, or most of it. */
  owner: CaseNode | CatchNode | IfNode | LoopNode | null;
  isWholeBody: boolean;
  heading: Heading | null;
  deeds: Deed[];
  topics: Phrase[];
  /** The first topic as the code spells it. */
  mainName: string;
  /** What the name of the function itself says. */
  host: Action | null;
}

/** The share of a whole that may stand for it. */
const MOST = 0.7;

/** A comment seldom speaks for more lines than this across a blank one. */
const LONG = 30;

const lengthOf = ({ start, end }: Span): number => end - start;

function coreOf({ costs }: Subject, { nodes }: Region): SyntaxNode | null {
  const costOf = (node: SyntaxNode): number => costs.get(node)?.cognitive ?? 0;
  const total = nodes.reduce((sum, node) => sum + costOf(node), 0);
  const core = nodes.find((node) => costOf(node) >= MOST * total);
  return core ? unwrapped(core) : null;
}

function ownerOf({ parents }: Subject, region: Region): Scene['owner'] {
  const { parent, siblings, form } = region;
  const all = { start: siblings[0]?.start ?? 0, end: siblings.at(-1)?.end ?? 0 };
  if (form !== 'statements' || lengthOf(region) < MOST * lengthOf(all)) return null;
  const node = parent.kind === 'block' ? parents.get(parent) : parent;
  return node?.kind === 'case' || node?.kind === 'catch' || node?.kind === 'if' || node?.kind === 'loop' ? node : null;
}

/** The statement whose comment speaks for most of some statements: down to the next comment or, after one that branches, the next paragraph. */
function headedIn(subject: Subject, nodes: SyntaxNode[]): SyntaxNode | undefined {
  const hasComment = (node: SyntaxNode): boolean => !!commentAbove(subject.tree, node.start);
  const [start, end] = [nodes[0]?.start ?? 0, nodes.at(-1)?.end ?? 0];
  const isLong = lineCount(subject, { start, end }) > LONG;
  const stops = nodes.filter((node, index) => {
    const before = nodes[index - 1];
    const mayEnd = !!before && (isLong || !!subject.costs.get(before)?.cognitive);
    return hasComment(node) || (mayEnd && startsParagraph(subject, before, node));
  });
  return stops.find(
    (node, index) => hasComment(node) && (stops[index + 1]?.start ?? end) - node.start >= MOST * (end - start),
  );
}

function headingFor(subject: Subject, region: Region, owner: Scene['owner'], core: SyntaxNode | null): Heading | null {
  const at = (node: SyntaxNode | null | undefined): Heading | null => {
    const comment = node && commentAbove(subject.tree, node.start);
    return comment ? headingOf(textOf(subject, comment)) : null;
  };
  const onlyBody = core?.kind === 'if' && !core.otherwise && core.body.kind === 'block' ? core.body.body : [];
  const isAllOfOwner = owner?.kind !== 'if' || !owner.otherwise;
  return at(headedIn(subject, region.nodes)) ?? at(headedIn(subject, onlyBody)) ?? at(isAllOfOwner ? owner : null);
}

export function sceneOf(subject: Subject, cut: Cut): Scene {
  const { region } = cut;
  const [core, owner] = [coreOf(subject, region), ownerOf(subject, region)];
  const topics = topicsOf(subject, region);
  const isOutside = (node: SyntaxNode): boolean => !region.nodes.includes(node) && unwrapped(node).kind !== 'jump';
  return {
    subject,
    cut,
    core,
    owner,
    isWholeBody: !!owner && !region.siblings.some(isOutside),
    heading: headingFor(subject, region, owner, core),
    deeds: deedsOf(subject, region),
    topics: topics.map(({ words }) => words),
    mainName: topics[0]?.name ?? '',
    host: actionOf(subject.name.split(/\.|::/).at(-1) ?? ''),
  };
}
