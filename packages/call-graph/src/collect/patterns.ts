import type { ExpressionId, SyntaxNode } from '@debtmap/model/internal';
import { Op, UNKNOWN, Use } from '../encoding.js';
import type { Collector, Declaration } from './collector.js';

export interface PatternOptions extends Declaration {
  /** `const { a } = require(…)` is an import, so taking `a` is not yet a use of it. */
  isImport?: boolean;
}

/** Gives the names in a pattern their parts of a value. */
export function bindPattern(
  collector: Collector,
  target: SyntaxNode | null,
  value: ExpressionId,
  options: PatternOptions = {},
): void {
  if (!target) return;
  if (target.kind === 'binding') collector.declare(target.name, value, target, options);
  else if (target.kind === 'property') bindProperty(collector, target, value, options);
  else if (target.kind !== 'pattern') {
    // In a dynamic language a bare name is assigned to. In Rust it is a constant or a variant to compare with.
    if (target.kind === 'identifier' && collector.dialect.typing === 'dynamic')
      collector.assign(target.name, value, target);
    else {
      collector.read(target);
      collector.use(Use.Read, value, target);
    }
  } else if (target.form === 'default') {
    bindPattern(collector, target.elements[0] ?? null, UNKNOWN, options);
    collector.use(Use.Read, value, target);
    collector.read(target.elements[1]);
  } else {
    collector.read(target.type);
    if (target.form !== 'record') collector.use(Use.Read, value, target);
    target.elements.forEach((element, index) => {
      const isKnown = target.form === 'record' || (index === 0 && collector.dialect.hasResultLists);
      bindPattern(collector, element, isKnown ? value : UNKNOWN, options);
    });
  }
}

function bindProperty(
  collector: Collector,
  target: SyntaxNode & { kind: 'property' },
  value: ExpressionId,
  options: PatternOptions,
): void {
  collector.read(target.computedKey);
  if (target.name === null) {
    collector.use(Use.Read, value, target);
    return bindPattern(collector, target.value, UNKNOWN, options);
  }
  const member = collector.table.named(options.isImport ? Op.Imported : Op.Member, value, target.name);
  if (!options.isImport && collector.dialect.typing === 'dynamic') collector.use(Use.Refer, member, target);
  bindPattern(collector, target.value, member, options);
}

export function forEachBinding(target: SyntaxNode | null, visit: (name: string) => void): void {
  if (target?.kind === 'binding') visit(target.name);
  else if (target?.kind === 'property') forEachBinding(target.value, visit);
  else if (target?.kind === 'pattern') for (const element of target.elements) forEachBinding(element, visit);
}
