// The nodes that have no value worth following.
import type * as Model from '@debtmap/model';
import type { SyntaxNode } from '@debtmap/model';
import { forEachChild } from '@debtmap/parser';
import { Op, UNKNOWN, Use } from '../encoding.js';
import { declareField, declareNamespace } from './classes.js';
import type { Collector } from './collector.js';
import { collectExport } from './exports.js';
import { bindPattern } from './patterns.js';
import { patternOf, stringOf } from './string-patterns.js';
import { addSymbol, describeDecorators } from './symbols.js';

function block(collector: Collector, node: SyntaxNode): void {
  const { at, read } = collector;
  const { holder } = at;
  if (!collector.dialect.runsDefinitions) at.holder = -1;
  if (node.kind === 'loop') {
    [node.setup, node.iterable].forEach(read);
    bindPattern(collector, node.target, UNKNOWN);
    [node.condition, node.update, node.body, node.otherwise].forEach(read);
  } else forEachChild(node, read);
  at.holder = holder;
}

/** In Go, a value that is returned as a library's interface has the methods which that asks for. */
function returnedAsResult(collector: Collector, value: SyntaxNode): void {
  const { table, at } = collector;
  const [first, ...rest] = value.kind === 'collection' && value.form === 'tuple' ? value.elements : [value];
  const result = table.symbols[at.from]?.returns ?? UNKNOWN;
  collector.use(Use.Refer, table.pair(Op.PassedToLibrary, result, collector.value(first, Use.Read)), value);
  rest.forEach(collector.read);
}

function returned(collector: Collector, { value }: Model.ReturnNode): void {
  if (value && collector.dialect.hasResultLists) return returnedAsResult(collector, value);
  // A decorator that returns its argument, or its wrapper, has not stored it.
  const local = value?.kind === 'identifier' && collector.dialect.runsDefinitions ? collector.localAt(value) : null;
  collector.value(value, local?.firstParameterOf || local?.isDefinition ? Use.Refer : Use.Read);
}

function macro(collector: Collector, node: Model.MacroNode): void {
  const [from, symbol] = addSymbol(collector, node, { name: node.name, kind: 'macro' });
  symbol.decorators = describeDecorators(collector, node.decorators);
  // Its names are resolved wherever it is invoked, so each may mean anything of that name.
  const mentionAll = (inner: SyntaxNode): void => {
    if (inner.kind === 'identifier' || inner.kind === 'member') collector.mention(Use.AnyNamed, inner.name, inner);
    else if (inner.kind === 'literal') collector.read(inner);
    forEachChild(inner, mentionAll);
  };
  collector.within({ from }, () => node.body.forEach(mentionAll));
}

export function collectStatement(collector: Collector, node: SyntaxNode): void {
  switch (node.kind) {
    case 'block':
    case 'loop':
    case 'case':
      return block(collector, node);
    case 'clause':
      collector.read(node.value);
      return bindPattern(collector, node.target, UNKNOWN);
    case 'statement':
      collector.value(node.expression, Use.Refer);
      return;
    case 'return':
      return returned(collector, node);
    case 'field':
      return declareField(collector, node);
    case 'namespace':
      return declareNamespace(collector, node);
    case 'import':
      return collector.dialect.imports(collector, node);
    case 'export':
      return collectExport(collector, node);
    case 'decorator':
      describeDecorators(collector, [node]);
      return;
    case 'macro':
      return macro(collector, node);
    case 'pattern':
    case 'binding':
      return bindPattern(collector, node, UNKNOWN);
    case 'template':
    case 'binary':
      if (collector.dialect.typing === 'dynamic') joinedText(collector, node);
      return forEachChild(node, collector.read);
    default:
      forEachChild(node, collector.read);
  }
}

function joinedText(collector: Collector, node: Model.TemplateNode | Model.BinaryNode): void {
  const parts = node.kind === 'template' ? node.parts : node.operands;
  if (parts.length < 8 && parts.some((part) => stringOf(part)))
    collector.dialect.text?.(collector, patternOf(node), node);
}
