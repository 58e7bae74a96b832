// What Python code says about the import path: the arguments of `setup()`, and changes to `sys.path`.
import type { CallNode, SyntaxNode } from '@debtmap/model/internal';
import { pathOf, walk } from '@debtmap/parser/internal';
import type { Collector } from '../../collect/collector.js';
import { stringOf } from '../../collect/string-patterns.js';

const PATH_ADDERS = new Set(['insert', 'append', 'extend', 'addsitedir', 'syspath_prepend']);
const ADDS_TO_PATH = /(?:^|\.)(?:path\.(?:insert|append|extend)|addsitedir|syspath_prepend)$/;

/** How many top-level variables are followed, as in `sys.path.append(LIB)`. */
const MAX_HOPS = 3;

function valueOf({ tree }: Collector, node: SyntaxNode | null): SyntaxNode | null {
  if (node?.kind !== 'identifier') return node;
  for (const statement of tree.root.body) {
    if (statement.kind === 'variable' && statement.target.kind === 'binding' && statement.target.name === node.name)
      return statement.value;
  }
  return null;
}

function stringsOf(collector: Collector, root: SyntaxNode | null, hopsLeft = MAX_HOPS): string[] {
  const strings: string[] = [];
  if (!root) return strings;
  walk(root, (node) => {
    if (node.kind === 'identifier' && hopsLeft > 0)
      strings.push(...stringsOf(collector, valueOf(collector, node), hopsLeft - 1));
    else if (stringOf(node) !== null) strings.push(stringOf(node) ?? '');
  });
  return strings;
}

function partsOf(node: SyntaxNode | null): SyntaxNode[] {
  return node?.kind === 'collection' ? node.elements : node?.kind === 'call' ? node.arguments : [];
}

/** `{"a": b}` and `dict(a=b)` alike. */
function entriesOf(collector: Collector, node: SyntaxNode | null): [string, SyntaxNode | null][] {
  return partsOf(valueOf(collector, node)).flatMap((entry): [string, SyntaxNode | null][] =>
    entry.kind === 'property' ? [[entry.name ?? stringOf(entry.computedKey) ?? '*', entry.value]] : [],
  );
}

function noteSetup(collector: Collector, node: CallNode): void {
  const { table } = collector;
  const spread = node.arguments.flatMap((part) => (part.kind === 'spread' ? entriesOf(collector, part.value) : []));
  for (const [key, value] of [...entriesOf(collector, node), ...spread]) {
    if (key === 'package_dir') {
      for (const [name, folder] of entriesOf(collector, value))
        table.note('package folder', `${name}=${stringsOf(collector, folder).join('/')}`);
    } else if (key === 'py_modules' || (key === 'packages' && valueOf(collector, value)?.kind === 'collection'))
      for (const name of stringsOf(collector, value)) table.note('shipped module', name);
  }
}

export function notePathSettings(collector: Collector, node: CallNode, name: string): void {
  if (name === 'setup') noteSetup(collector, node);
  else if (PATH_ADDERS.has(name) && ADDS_TO_PATH.test(pathOf(node.callee)?.join('.') ?? '')) {
    const added = node.arguments.at(-1) ?? null;
    for (const folder of added?.kind === 'collection' ? added.elements : [added])
      collector.table.note('import path', stringsOf(collector, folder).join('/'));
  }
}
