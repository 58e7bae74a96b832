import type { CallNode, SourceTree, SyntaxNode } from '@debtmap/model';
import { pathOf } from './names.js';
import { walk } from './traverse.js';

const origins = new WeakMap<SourceTree, Map<string, string>>();

function originsIn(tree: SourceTree): Map<string, string> {
  const found = new Map<string, string>();
  const moduleName = (source: string): string => source.replace(/^node:/, '').replace(/::|\//g, '.');
  walk(tree.root, (node) => {
    if (node.kind === 'import') {
      for (const { source, imported, local } of node.entries) {
        if (local) found.set(local, [moduleName(source), imported !== 'default' && imported].filter(Boolean).join('.'));
      }
    } else if (
      node.kind === 'variable' &&
      node.value?.kind === 'call' &&
      pathOf(node.value.callee)?.join() === 'require'
    ) {
      const [source] = node.value.arguments;
      const module = source?.kind === 'literal' ? moduleName(source.value) : '';
      if (node.target.kind === 'binding') found.set(node.target.name, module);
      for (const entry of node.target.kind === 'pattern' ? node.target.elements : []) {
        if (entry.kind === 'property' && entry.value?.kind === 'binding')
          found.set(entry.value.name, `${module}.${entry.name ?? ''}`);
      }
    }
    return node.kind === 'module' || node.kind === 'namespace' || node.kind === 'group';
  });
  return found;
}

function nameWith(known: Map<string, string>, node: SyntaxNode | undefined): string {
  if (node?.kind === 'identifier') return known.get(node.name) ?? node.name;
  if (node?.kind === 'type')
    return node.form === 'generic' || node.form === 'pointer' ? nameWith(known, node.parts[0]) : '';
  if (node?.kind !== 'member') return '';
  const owner = nameWith(known, node.object);
  return owner && `${owner}.${node.name}`;
}

/** What is called, with the file's imports undone: `time.sleep` for `sleep(1)`. Empty when it is not just a name. */
export function fullNameOf(tree: SourceTree, { callee }: CallNode): string {
  let known = origins.get(tree);
  if (!known) origins.set(tree, (known = originsIn(tree)));
  return nameWith(known, callee);
}
