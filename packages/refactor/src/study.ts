// Works out what planning needs to know of a function.
import {
  assignmentOf,
  costsIn,
  flowGraphOf,
  livenessOf,
  measureComplexity,
  reachablePoints,
  type Unit,
} from '@debtmap/metrics/internal';
import type { FunctionNode, SourceTree, SyntaxNode } from '@debtmap/model';
import { forEachChild, semanticsOf } from '@debtmap/parser';
import { DIALECTS } from './languages/index.js';
import { refuse, type Refusal } from './steps.js';
import { frameOf, holds, type Subject } from './subject.js';

/** Points times variables. Each fact about them takes that many bits. */
const MAX_GRAPH = 1e8;

const VALUES = new Set(['logical', 'if', 'switch', 'comprehension', 'call', 'collection', 'template', 'function']);

function ancestorsOf({ root }: SourceTree, fn: FunctionNode): SyntaxNode[] {
  const path: SyntaxNode[] = [];
  let found: SyntaxNode[] | undefined;
  const visit = (node: SyntaxNode): void => {
    if (node === fn) found = [...path];
    if (found || (node !== root && (node.end <= fn.start || node.start >= fn.end))) return;
    path.push(node);
    forEachChild(node, visit);
    path.pop();
  };
  visit(root);
  return found ?? [root];
}

function homeOf(fn: FunctionNode, ancestors: SyntaxNode[], nestsFunctions: boolean): SyntaxNode {
  const isInClass = (index: number): boolean =>
    ancestors.slice(0, index).findLast(({ kind }) => kind === 'class' || kind === 'function')?.kind === 'class';
  const isList = (node: SyntaxNode, index: number): boolean =>
    node.kind === 'module' ||
    node.kind === 'namespace' ||
    (nestsFunctions && (node.kind === 'block' || node.kind === 'case') && !isInClass(index));
  return ancestors[ancestors.findLastIndex(isList) + 1] ?? fn;
}

function parentsIn(fn: FunctionNode): Map<SyntaxNode, SyntaxNode> {
  const parents = new Map<SyntaxNode, SyntaxNode>();
  const visit = (parent: SyntaxNode): void =>
    forEachChild(parent, (child) => {
      parents.set(child, parent);
      visit(child);
    });
  visit(fn);
  return parents;
}

function marksOf(subject: Subject): Subject['marks'] {
  const { waits, isImplicitReceiver } = DIALECTS[subject.tree.language];
  const marks: Subject['marks'] = [];
  for (const node of subject.parents.keys()) {
    if (node.kind === 'await' || waits?.(subject, node))
      marks.push({ does: 'waits', node, frame: frameOf(subject, node) });
    if (node.kind === 'yield') marks.push({ does: 'yields', node, frame: frameOf(subject, node) });
    if (isImplicitReceiver?.(subject, node)) marks.push({ does: 'uses-receiver', node, frame: subject.fn });
  }
  return marks;
}

/** `units` is all the functions of the file. */
export function study(tree: SourceTree, { node: fn, qualifiedName }: Unit, units: Unit[]): Subject | Refusal {
  const measuredAlone = new Set<SyntaxNode>(units.flatMap(({ node }) => (holds(fn, node) ? node : [])));
  const costs = costsIn(fn, measuredAlone);
  const graph = flowGraphOf(tree, fn, (node) => VALUES.has(node.kind) && costs.has(node));
  if (graph.points.length * graph.variables.length > MAX_GRAPH)
    return refuse('it is too large to follow its variables');
  const ancestors = ancestorsOf(tree, fn);
  const subject: Subject = {
    tree,
    semantics: semanticsOf(tree),
    fn,
    name: qualifiedName,
    ancestors,
    home: homeOf(fn, ancestors, DIALECTS[tree.language].nestsFunctions),
    parents: parentsIn(fn),
    measuredAlone,
    costs,
    cognitive: measureComplexity(tree, fn, measuredAlone).cognitive,
    graph,
    isLive: livenessOf(graph),
    isAssigned: assignmentOf(graph),
    reachable: reachablePoints(graph),
    marks: [],
  };
  return { ...subject, marks: marksOf(subject) };
}
