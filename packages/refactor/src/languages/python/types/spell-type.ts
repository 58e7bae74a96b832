// A signature's annotations are evaluated when its function is defined, so one that might fail there is quoted.
import type { SourceTree, SyntaxNode } from '@debtmap/model';
import { oncePer } from '@debtmap/support';
import { holds, textOf, type Subject } from '../../../subject.js';
import { classAround, functionsOf, typeParametersOf } from '../nodes.js';
import type { Placement } from '../placement.js';
import { alternativesOf, namesIn } from './type-text.js';

const BUILT_IN =
  /^(?:None|int|float|complex|str|bytes|bytearray|bool|object|type|list|tuple|dict|set|frozenset|Exception)$/;

const isPostponed = oncePer(({ text }: SourceTree) => /^from __future__ import [\s\w,(]*\bannotations\b/m.test(text));

/** The annotations that the file evaluates, without their strings. */
const evaluatedIn = oncePer((tree: SourceTree): string =>
  functionsOf(tree)
    .filter((fn) => !tree.root.body.some((statement) => statement.kind === 'if' && holds(statement, fn)))
    .flatMap(({ parameters, returnType }) => [...parameters.map(({ type }) => type), returnType])
    .map((type) => (type ? textOf({ tree }, type).replace(/(["']).*?\1/g, '') : ''))
    .join('\n'),
);

const hasMember = (subject: Subject, name: string): boolean =>
  subject.semantics.scopes.some(
    ({ node, bindings }) => node === classAround(subject) && bindings.some((each) => each.name === name),
  );

function isDefinedAbove(subject: Subject, name: string): boolean {
  const { semantics, tree, home } = subject;
  const binding = semantics.lookUp(name, home.start);
  if (hasMember(subject, name)) return false;
  if (!binding || binding.kind === 'free') return BUILT_IN.test(name);
  const isAbove = (node: SyntaxNode): boolean =>
    node.end <= home.start && tree.text[node.start - 1] !== ' ' && tree.text[node.start - 1] !== '\t';
  return binding.scope.kind === 'module' && binding.declarations.every(isAbove);
}

/** Not every class takes a subscript at run time, and not every version of Python takes `|`. */
function canBeEvaluated(subject: Subject, type: string): boolean {
  const evaluated = evaluatedIn(subject.tree);
  const isGeneric = (base: string): boolean =>
    new RegExp(`(?<![\\w.])${base}\\[`).test(evaluated) ||
    subject.semantics.lookUp(base.replace(/\..*/, ''), subject.home.start)?.imported?.source === 'typing';
  const isSeen = (name: string): boolean => evaluated.includes(name);
  return (
    namesIn(type).every((name) => isDefinedAbove(subject, name)) &&
    (type.match(/[\w.]+(?=\[)/g) ?? []).every(isGeneric) &&
    (type.match(/\w+(?:\.\w+)+/g) ?? []).every(isSeen) &&
    (!type.includes('|') || (evaluated.includes('|') && !/["']/.test(type)))
  );
}

function isOutOfReach(subject: Subject, placement: Placement, name: string): boolean {
  const binding = subject.semantics.lookUp(name, subject.fn.body?.start ?? 0);
  if (typeParametersOf(subject).includes(name)) return true;
  if (binding && binding.scope.kind !== 'module' && holds(subject.fn, binding.scope)) return true;
  return placement === 'function' && (name === 'Self' || (hasMember(subject, name) && !BUILT_IN.test(name)));
}

/** Null if the new function cannot name it. */
export function spellType(subject: Subject, placement: Placement, type: string | null): string | null {
  if (!type || namesIn(type).some((name) => isOutOfReach(subject, placement, name))) return null;
  if (isPostponed(subject.tree) || canBeEvaluated(subject, type)) return type;
  const { text } = subject.tree;
  const quotes = text.split("'").length > text.replaceAll('"""', '').split('"').length ? ["'", '"'] : ['"', "'"];
  const quote = quotes.find((each) => !type.includes(each));
  return quote ? quote + type + quote : null;
}

/** In the way that the file writes it. */
export function optional(subject: Subject, type: string): string {
  if (alternativesOf(type).includes('None')) return type;
  return subject.semantics.lookUp('Optional', subject.home.start)?.imported ? `Optional[${type}]` : `${type} | None`;
}

export function tupleOf(subject: Subject, types: string[]): string {
  const isOld = !!subject.semantics.lookUp('Tuple', subject.home.start)?.imported;
  return `${isOld ? 'Tuple' : 'tuple'}[${types.join(', ')}]`;
}
