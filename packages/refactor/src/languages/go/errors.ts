// Which returns only pass an error on, so that the caller of a new function can do the same.
import type { Binding, SyntaxNode } from '@debtmap/model';
import { isLocal, walk } from '@debtmap/parser/internal';
import { enclosing, frameOf, holds, textOf, type Subject } from '../../subject.js';

const ZERO = /^(?:nil|0|""|false|[\w.]+\{\})$/;
const NEW_ERROR = /^(?:&?[\w.]+\{|(?:\w+\.)*(?:\w*Errorf|[nN]ew\w*|[\w]+Error)\()/;
const SENTINEL = /^(?:\w+\.)?(?:[eE]rr[A-Z]\w*|E[A-Z]+)$/;

/** The names that the conditions around a node have found not to be nil. */
function checkedAround(subject: Subject, node: SyntaxNode): string[] {
  const conjuncts = (condition: SyntaxNode): SyntaxNode[] =>
    condition.kind === 'logical' && condition.operator === 'and' ? condition.operands.flatMap(conjuncts) : [condition];
  return [...enclosing(subject, node)]
    .flatMap((each) => (each.kind === 'if' && holds(each.body, node) ? conjuncts(each.condition) : []))
    .flatMap((condition) => /^([\w.]+) != nil$/.exec(textOf(subject, condition))?.[1] ?? []);
}

/** An error that may be nil would not stop the caller. */
function isSurelyError(subject: Subject, error: SyntaxNode): boolean {
  const [text, binding] = [textOf(subject, error), subject.semantics.bindingOf(error)];
  if (NEW_ERROR.test(text) || (SENTINEL.test(text) && !(binding && binding.kind !== 'free' && isLocal(binding))))
    return true;
  const checked = checkedAround(subject, error);
  let isChecked = false;
  walk(error, (node) => void (isChecked ||= checked.includes(textOf(subject, node))));
  return isChecked;
}

export function isPassedOn(subject: Subject, jump: SyntaxNode, callerHas: (binding: Binding) => boolean): boolean {
  if (jump.kind !== 'return' || !jump.value) return false;
  const values = jump.value.kind === 'collection' && jump.value.form === 'tuple' ? jump.value.elements : [jump.value];
  const error = values.at(-1);
  const { returnType } = frameOf(subject, jump);
  if (!error || !returnType || !/\berror\)?$/.test(textOf(subject, returnType))) return false;
  const isKnown = (value: SyntaxNode): boolean => {
    const binding = subject.semantics.bindingOf(value);
    return ZERO.test(textOf(subject, value)) || (!!binding && callerHas(binding));
  };
  return isSurelyError(subject, error) && values.slice(0, -1).every(isKnown);
}
