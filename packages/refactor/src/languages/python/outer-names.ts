// The `global` and `nonlocal` statements that go with moved code.
import { isWrite, type Access } from '@debtmap/metrics/internal';
import type { OuterNode } from '@debtmap/model';
import type { Cut, Edit } from '../../steps.js';
import { frameOf, holds, type Subject } from '../../subject.js';
import { layoutOf } from './layout.js';
import { isAt, nodesIn } from './nodes.js';

const usesOf = ({ graph }: Subject, name: string): Access[] =>
  graph.accesses.filter(({ variable }) => variable.kind === 'outer' && variable.binding.name === name);

const inForce = (subject: Subject, { region }: Cut): OuterNode[] =>
  nodesIn([subject.fn], 'outer').filter((node) => !holds(region, node) && holds(frameOf(subject, node), region));

/** A global that is only read needs the statement too where a function around it could have such a variable. */
function movingNames(subject: Subject, { region }: Cut, { form, names }: OuterNode): string[] {
  const isNested = form === 'global' && subject.ancestors.some(({ kind }) => kind === 'function');
  return names.filter((name) => usesOf(subject, name).some((use) => isAt(region, use) && (isNested || isWrite(use))));
}

export function declarationsFor(subject: Subject, cut: Cut): string[] {
  const lines = inForce(subject, cut).flatMap((node) => {
    const names = movingNames(subject, cut, node);
    return names.length > 0 ? `${node.form} ${names.join(', ')}` : [];
  });
  return [...new Set(lines)];
}

/** Takes the names that only the moved code used out of the caller's statements. */
export function withoutMovedNames(subject: Subject, cut: Cut): Edit[] {
  const layout = layoutOf(subject.tree);
  return inForce(subject, cut).flatMap((node) => {
    const gone = movingNames(subject, cut, node).filter((name) =>
      usesOf(subject, name).every((use) => isAt(cut.region, use)),
    );
    const kept = node.names.filter((name) => !gone.includes(name));
    if (gone.length === 0) return [];
    if (kept.length > 0) return { start: node.start, end: node.end, text: `${node.form} ${kept.join(', ')}` };
    const line = layout.lineAt(node.start);
    const isBare = layout.standsAlone(node) && !layout.commentOf(line) && layout.startWithComments(line) === line.start;
    const blank = /^\n+/.exec(layout.text.slice(line.end))?.[0].length ?? 0;
    const isInBody = subject.parents.get(node) === subject.fn.body;
    return isBare && isInBody ? { start: line.start, end: line.end + blank, text: '' } : [];
  });
}
