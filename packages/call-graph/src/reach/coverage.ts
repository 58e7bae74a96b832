import type { Module, Node } from '../graph/node.js';
import type { Root } from './roots.js';

/** What coverage shows to have run, with the classes and functions around it. */
export function rootsThatRan({ facts, node: file, nodes }: Module): Root[] {
  const ran = new Set<string | null>(facts.functions.filter(({ coverage }) => coverage?.share).map(({ key }) => key));
  const found = new Set<Node>(facts.topLevel?.coverage?.covered ? [file] : []);
  for (const node of ran.size > 0 ? nodes.filter((each) => ran.has(each.facts.key)) : [])
    for (let around: Node | null = node; around && !found.has(around); around = around.owner ?? around.holder)
      found.add(around);
  return [...found].map((node) => ({ node, reason: 'it ran, as the coverage report shows', kind: 'other' }));
}
