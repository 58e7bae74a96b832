import type { DecoratorFacts } from '@debtmap/model/internal';
import { isCallable, isNode, isSymbol, type Referent, type Node } from '../graph/node.js';
import type { Program } from './program.js';

/** Whether a decorator of the project only calls or returns what it is given. A factory is judged by what it makes. */
function onlyWraps(referent: Referent, { arguments: given }: DecoratorFacts): boolean {
  if (
    !isNode(referent) ||
    !isSymbol(referent) ||
    referent.kind !== 'function' ||
    !referent.module.conventions.hasFunctionDecorators
  )
    return false;
  if (given === null) return !referent.facts.keepsArgument;
  const made = (referent.children ?? []).filter(isCallable);
  return made.length > 0 && made.every(({ facts }) => !facts?.keepsArgument);
}

/** What a symbol's decorators do with it: hand it to someone who will use it, only wrap it, or nothing of note. */
export function registrationOf({ conventions, evaluator }: Program, symbol: Node): 'registers' | 'wraps' | null {
  if (!isSymbol(symbol) || symbol.facts.decorators.length === 0) return null;
  const active = symbol.facts.decorators.filter(({ name }) => !conventions.inertDecorators?.test(name));
  if (active.length === 0) return null;
  const isWrapped = active.every((decorator) => {
    const value = evaluator.evaluate(symbol.module, decorator.value);
    return value.length > 0 && value.every((referent) => onlyWraps(referent, decorator));
  });
  // On a Rust type, an attribute that is not known mostly configures a derive.
  return isWrapped || (symbol.kind === 'class' && conventions.hasTraits) ? 'wraps' : 'registers';
}
