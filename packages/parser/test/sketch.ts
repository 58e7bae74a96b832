import { expect } from 'vitest';
import { forEachChild, languagesOf, parse } from '../src/index.js';

export const parseAs = (path, source) => parse(source, { language: languagesOf(path)[0], path });

const QUIET_FORMS = ['plain', 'call', 'dot', 'if', 'declaration', 'import'];

function sketchNode(node) {
  if (node.kind === 'identifier') return node.name;
  if (node.kind === 'binding') return `$${node.name}`;
  if (node.kind === 'literal') return node.form === 'string' ? JSON.stringify(node.value) : node.value;
  const words = [node.kind, !QUIET_FORMS.includes(node.form) && node.form, node.operator, node.label, node.name];
  if (node.kind === 'import')
    words.push(...node.entries.map((e) => [e.form, e.source, e.imported, e.local].filter(Boolean).join(':')));
  forEachChild(node, (child) => words.push(sketchNode(child)));
  return `(${words.filter(Boolean).join(' ')})`;
}

/** The neutral tree of a valid snippet, in brief. A binding is `$name`. */
export async function sketch(path, source) {
  const tree = await parseAs(path, source);
  expect(tree.problems).toEqual([]);
  return tree.root.body.map(sketchNode).join(' ');
}
