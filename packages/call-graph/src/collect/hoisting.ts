// Reserves the local names of a scope before its code is walked, so that a use above a declaration finds it.
import type { ClassNode, SyntaxNode } from '@debtmap/model';
import { forEachChild } from '@debtmap/parser';
import type { Collector } from './collector.js';
import { forEachBinding } from './patterns.js';
import type { Scope } from './scope.js';

const HOLDS_STATEMENTS = new Set<SyntaxNode['kind']>([
  'block',
  'if',
  'loop',
  'switch',
  'case',
  'try',
  'catch',
  'with',
  'labeled',
  'group',
]);

/** A local TypeScript type does not hide a value of the same name. */
export const isOnlyAType = ({ dialect }: Collector, { form }: ClassNode): boolean =>
  dialect.naming === 'dynamic' && (form === 'interface' || form === 'alias');

function reserve(scope: Scope, name: string | null, isItem = false): void {
  if (name !== null && !scope.own(name)) scope.add(name, isItem);
}

/** The names that belong to a whole function, however deep in its blocks they are declared. */
export function hoistToFunction(collector: Collector, body: SyntaxNode): void {
  const { scope } = collector.at;
  const { naming, runsDefinitions } = collector.dialect;
  const reserveHoisted = (name: string, isHoisted: boolean): void => {
    if (isHoisted) reserve(scope, name);
  };
  const visit = (node: SyntaxNode): void => {
    if (node.kind === 'outer') {
      for (const name of node.names)
        scope.set(name, (node.form === 'nonlocal' && scope.outer?.find(name, false, true)) || 'global');
    } else if (node.kind === 'variable') forEachBinding(node.target, reserveHoisted);
    else if (node.kind === 'binding' || node.kind === 'pattern') forEachBinding(node, reserveHoisted);
    else if (node.kind === 'import') for (const { local } of node.entries) reserve(scope, local);
    else if ((node.kind === 'function' && node.form === 'declaration') || (node.kind === 'class' && runsDefinitions))
      reserve(scope, node.name);
    else if (HOLDS_STATEMENTS.has(node.kind)) forEachChild(node, visit);
  };
  if (naming === 'dynamic') visit(body);
}

/** The names that belong to one block. */
export function hoistToBlock(collector: Collector, statements: SyntaxNode[]): void {
  const { scope } = collector.at;
  const isDynamic = collector.dialect.naming === 'dynamic';
  if (collector.dialect.runsDefinitions) return;
  for (const node of statements) {
    if (node.kind === 'class' && node.form !== 'impl' && !isOnlyAType(collector, node)) reserve(scope, node.name, true);
    else if (node.kind === 'function' && node.form === 'declaration' && !isDynamic) reserve(scope, node.name, true);
    else if (node.kind === 'import' && !isDynamic)
      scope.imports = [...(scope.imports ?? []), ...node.entries.map(({ local }) => local ?? '*')];
    else if (node.kind === 'namespace' && !isDynamic) reserve(scope, node.name, true);
    else if (node.kind === 'variable' && isDynamic) {
      forEachBinding(node.target, (name, isHoisted) => {
        if (!isHoisted) reserve(scope, name);
      });
    }
  }
}
