import type { DataFlow, FunctionNode, SourceTree, SyntaxNode } from '@debtmap/model';
import { lineAt, semanticsOf, walk } from '@debtmap/parser';
import { rootOf } from '../effects/origins.js';
import { flowGraphOf } from './build-graph.js';
import { pipelinesIn } from './pipelines.js';
import type { Access, FlowGraph, Variable } from './points.js';
import { livenessOf } from './solve.js';

const namesOf = (variables: Variable[]): string[] => [...new Set(variables.map(({ binding }) => binding.name))].sort();

function deadStoresOf(tree: SourceTree, graph: FlowGraph): DataFlow['dead_stores'] {
  const isLive = livenessOf(graph);
  const isFollowed = ({ binding, kind, accesses }: Variable): boolean =>
    kind !== 'inner' && kind !== 'outer' && !binding.name.startsWith('_') && !accesses.some(({ closure }) => closure);
  const isDead = ({ variable, point, how }: Access): boolean =>
    how === 'assign' && !point.next.some((next) => isLive(variable, next));
  return graph.variables
    .filter(isFollowed)
    .flatMap(({ accesses }) => accesses.filter(isDead))
    .map(({ variable, at }) => ({ name: variable.binding.name, line: lineAt(tree, at) }))
    .sort((left, right) => left.line - right.line);
}

/** The names that a value is, or directly holds. */
function carriedBy(value: SyntaxNode | null | undefined): string[] {
  if (value?.kind === 'identifier') return [value.name];
  if (value?.kind === 'collection') return value.elements.flatMap(carriedBy);
  if (value?.kind === 'call')
    return value.callee.kind === 'identifier' && /^[A-Z]/.test(value.callee.name)
      ? value.arguments.flatMap(carriedBy)
      : [];
  const isWrapper =
    value?.kind === 'property' || value?.kind === 'cast' || (value?.kind === 'unary' && value.operator.startsWith('&'));
  return isWrapper ? carriedBy(value.value) : [];
}

function escapesOf(fn: FunctionNode, variables: Variable[]): DataFlow['escapes'] {
  const locals = new Set(namesOf(variables.filter(({ kind }) => kind === 'local')));
  const found = new Map<string, DataFlow['escapes'][number]['how']>();
  const add = (names: string[], how: 'returned' | 'stored' | 'captured'): void => {
    for (const name of names) if (locals.has(name) && !found.has(name)) found.set(name, how);
  };
  const { body } = fn;
  add(carriedBy(body?.kind === 'block' ? body.body.at(-1) : body), 'returned');
  walk(fn, (node) => {
    if (node.kind === 'return' || node.kind === 'yield') add(carriedBy(node.value), 'returned');
    else if (node.kind === 'assign' && node.target.kind !== 'pattern' && !locals.has(rootOf(node.target) ?? ''))
      add(carriedBy(node.value), 'stored');
    return node === fn || node.kind !== 'function';
  });
  const isCaptured = ({ accesses }: Variable): boolean => accesses.some(({ closure }) => closure);
  add(namesOf(variables.filter(isCaptured)), 'captured');
  return [...found].map(([name, how]) => ({ name, how }));
}

export function dataFlowOf(tree: SourceTree, fn: FunctionNode): DataFlow {
  const graph = flowGraphOf(tree, fn);
  const own = graph.variables.filter(({ kind }) => kind !== 'inner');
  const captures = new Set(semanticsOf(tree).capturesOf(fn));
  const isCaptured = ({ binding }: Variable): boolean => captures.has(binding);
  const isWritten = ({ kind, accesses }: Variable): boolean =>
    accesses.some(({ how }) => how === 'assign' || how === 'update' || (how === 'bind' && kind === 'local'));
  // Other names from outside are mostly functions, types and modules.
  const isData = (variable: Variable): boolean =>
    variable.kind !== 'outer' || isCaptured(variable) || isWritten(variable);
  const readsByName = fn.body && /\b(?:locals|eval)\(/.test(tree.text.slice(fn.body.start, fn.end));
  return {
    reads: namesOf(own.filter(isData).filter(({ accesses }) => accesses.some(({ how }) => how === 'read'))),
    writes: namesOf(own.filter(isWritten)),
    captures: namesOf(own.filter(isCaptured)),
    dead_stores: readsByName ? [] : deadStoresOf(tree, graph),
    escapes: escapesOf(fn, own),
    pipelines: pipelinesIn(tree, fn),
  };
}
