// What a type checker knows of a variable at some place, beyond its declared type.
import type { Binding, SyntaxNode } from '@debtmap/model';
import { calledName, pathOf } from '@debtmap/parser/internal';
import { enclosing, holds, textOf, unwrapped, type Subject } from '../../../subject.js';
import { nodesIn } from '../nodes.js';
import { alternativesOf, withoutNone } from './type-text.js';

/** A condition, and whether it holds. */
type Fact = [condition: SyntaxNode, isTrue: boolean];

function atomsOf([node, isTrue]: Fact): Fact[] {
  if (node.kind === 'unary' && node.operator === '!') return atomsOf([node.value, !isTrue]);
  const isEach = node.kind === 'logical' && (node.operator === 'and') === isTrue;
  return isEach ? node.operands.flatMap((operand) => atomsOf([operand, isTrue])) : [[node, isTrue]];
}

/** What holds after an `assert`, and after an `if` that leaves or that gives the variable another value. */
function factsAfter(statement: SyntaxNode, binding: Binding): Fact[] {
  const node = unwrapped(statement);
  if (node.kind === 'call' && node.form === 'keyword' && node.arguments[0]) return [[node.arguments[0], true]];
  if (node.kind !== 'if' || node.body.kind !== 'block') return [];
  const isSettled = node.body.body
    .map(unwrapped)
    .some((each) => /^(?:return|throw|jump)$/.test(each.kind) || binding.declarations.includes(each));
  return isSettled ? [[node.condition, false]] : [];
}

function factsAt(subject: Subject, binding: Binding, node: SyntaxNode, offset: number): Fact[] {
  return [...enclosing(subject, node)]
    .flatMap((parent): Fact[] => {
      if (parent.kind === 'block' || parent.kind === 'case')
        return parent.body.filter(({ end }) => end <= offset).flatMap((each) => factsAfter(each, binding));
      const isTested =
        (parent.kind === 'if' || parent.kind === 'loop') && parent.condition && !holds(parent.condition, node);
      return isTested && parent.condition ? [[parent.condition, holds(parent.body, node)]] : [];
    })
    .flatMap(atomsOf);
}

/** The type at an offset in or after a node. Null where a checker may know more than can be told here. */
export function narrowed(
  subject: Subject,
  binding: Binding,
  type: string,
  node: SyntaxNode,
  offset: number,
): string | null {
  const { name, declarations } = binding;
  const isCheck = (each: SyntaxNode): boolean =>
    each.kind === 'call' && calledName(each) === 'isinstance' && pathOf(each.arguments[0])?.join() === name;
  const facts = factsAt(subject, binding, node, offset);
  const [check] = facts.find(([condition, isTrue]) => isTrue && isCheck(condition)) ?? [];
  const isUnion = alternativesOf(type).length > 1;
  if (check?.kind === 'call') return isUnion ? (pathOf(check.arguments[1])?.join('.') ?? null) : null;
  if (!isUnion) return type;
  if (nodesIn([subject.fn], 'call').some((call) => isCheck(call) && call.start < offset)) return null;
  const isPresent = ([condition, isTrue]: Fact): boolean =>
    (isTrue ? [name, `${name} is not None`] : [`${name} is None`]).includes(textOf(subject, condition));
  const assignments = declarations.slice(1).filter(({ end }) => end <= offset).length;
  if (facts.some(isPresent)) return assignments > 1 ? null : withoutNone(type);
  return assignments > 0 ? null : type;
}
