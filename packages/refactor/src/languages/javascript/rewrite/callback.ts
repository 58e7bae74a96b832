// Gives a callback a name, just above the statement that uses it.
import { refuse, type Edit, type Extract, type Refusal } from '../../../steps.js';
import { enclosing, frameOf, type Subject } from '../../../subject.js';
import type { Annotations } from '../annotations.js';
import { isArrow, statementsOf } from '../syntax.js';
import { spanOfValue } from './call.js';
import { insertBefore, wholeStatement } from './placement.js';
import type { Printer } from './printer.js';

export function nameCallback(
  subject: Subject,
  { name, region }: Extract,
  printer: Printer,
  types: Annotations | null,
): Edit[] | Refusal {
  const { parents, tree } = subject;
  const [callback] = region.nodes;
  const statement =
    callback && [...enclosing(subject, callback)].find((node) => statementsOf(parents.get(node)).includes(node));
  if (callback?.kind !== 'function' || !statement) return refuse('it stands in no statement');
  const list = parents.get(statement);
  const code = printer.take(callback, types?.header);
  const isDeclaration = !isArrow(tree, callback) && !types?.callback && list === frameOf(subject, statement).body;
  const target = `${printer.style.isModern ? 'const' : 'var'} ${name}${types?.callback ? `: ${types.callback}` : ''}`;
  const text = isDeclaration
    ? code.replace(/^(.*?function(?:\s*\*)?)\s*/, (_, head: string) => `${head} ${name}${printer.style.afterName}`)
    : printer.statement(`${target} = ${code}`);
  const doc = tree.comments.find(
    ({ start, end }) =>
      end <= callback.start && tree.text.startsWith('/**', start) && !tree.text.slice(end, callback.start).trim(),
  );
  const [first] = wholeStatement(subject, statementsOf(list), statement);
  const above = insertBefore(printer, first, doc ? `${printer.take(doc)}\n${text}` : text);
  // The edit reaches into the statement, so that a step that moves the statement takes the new one along.
  const span = doc ? { start: doc.start, end: callback.end } : spanOfValue(tree, region);
  const end = Math.min(first.start + 1, span.start);
  const space = /[\w$]/.test(tree.text.charAt(span.start - 1)) ? ' ' : '';
  return [
    { start: above.start, end, text: above.text + tree.text.slice(above.start, end) },
    { start: span.start, end: span.end, text: space + name },
  ];
}
