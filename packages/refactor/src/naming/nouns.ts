// What to call a value, from the names around it.
import type { Binding, LoopNode, Span, SyntaxNode } from '@debtmap/model';
import { calledName } from '@debtmap/parser/internal';
import { holds, type Subject } from '../subject.js';
import { actionOf, ASKING } from './verbs.js';
import { headOf, isTelling, singular, telling, wordSet, wordsOf, type Phrase } from './words.js';

/** Calls that give their receiver or their argument back in another form. */
const SEE_THROUGH = wordSet(`
  iter iter_mut into_iter enumerate items values keys entries rev reversed sorted zip chain range len list set tuple
  clone cloned copy copied unwrap expect as_ref as_mut as_str as_slice as_deref to_string to_owned into take borrow
  filter map slice flat flatten drain get pop shift next Some Ok str String lock from peekable trim strip lower
  toLowerCase toString splitlines split Split collect Len
`);

const COUNTING = wordSet('num n count len length max total all');
const PLAIN_ELEMENTS = wordSet('key name value item entry index element');

/** How many declarations are followed from a name such as `x`. */
const MAX_HOPS = 2;

/** The part of a node that has its value. */
export function innerValue(node: SyntaxNode): SyntaxNode {
  const isWrapper =
    node.kind === 'await' || node.kind === 'propagate' || node.kind === 'cast' || node.kind === 'spread';
  return isWrapper ? innerValue(node.value) : node.kind === 'statement' ? innerValue(node.expression) : node;
}

function nounOfCall(subject: Subject, call: SyntaxNode & { kind: 'call' }, hops: number): Phrase {
  const name = calledName(call);
  const receiver = call.callee.kind === 'member' ? nounOf(subject, call.callee.object, hops) : [];
  const argument = nounOf(subject, call.arguments[0], hops);
  if (SEE_THROUGH.has(name)) return telling(receiver, argument);
  const action = call.form === 'call' ? actionOf(name) : null;
  return action
    ? telling(headOf(action.object), action.verb === 'create' ? receiver : [])
    : telling(headOf(wordsOf(name)), receiver);
}

function partsOf(node: SyntaxNode): SyntaxNode[] {
  if (node.kind === 'binary' || node.kind === 'logical') return node.operands;
  if (node.kind === 'type' || node.kind === 'group') return node.parts.toReversed();
  if (node.kind === 'pattern') return node.elements.toReversed();
  if (node.kind === 'collection') return node.type ? [node.type] : [];
  return (node.kind === 'unary' || node.kind === 'variable') && node.value ? [node.value] : [];
}

/** Empty where no name nearby tells anything. */
export function nounOf(subject: Subject, value: SyntaxNode | null | undefined, hops = MAX_HOPS): Phrase {
  if (!value) return [];
  const node = innerValue(value);
  switch (node.kind) {
    case 'identifier':
    case 'binding': {
      const binding = subject.semantics.bindingOf(node);
      if (binding?.kind === 'import') return [];
      return binding ? nounOfBinding(subject, binding, hops) : telling(wordsOf(node.name));
    }
    case 'member':
      return telling(wordsOf(node.name), nounOf(subject, node.object, hops));
    case 'index': {
      const [key] = node.indices;
      const named = key?.kind === 'literal' && key.form === 'string' ? wordsOf(key.value) : [];
      return telling(named, singular(nounOf(subject, node.object, hops)));
    }
    case 'call':
      return nounOfCall(subject, node, hops);
    default:
      return telling(...partsOf(node).map((part) => nounOf(subject, part, hops)));
  }
}

export function nounOfBinding(subject: Subject, { name, declarations: [node] }: Binding, hops = MAX_HOPS): Phrase {
  const own = wordsOf(name);
  if (isTelling(own)) return own.filter((word) => word.length > 1);
  if (hops === 0 || !node) return [];
  if (node.kind === 'loop') return singular(nounOf(subject, node.iterable, hops - 1));
  const sources =
    node.kind === 'variable'
      ? [node.type, node.value]
      : node.kind === 'parameter' && node.form !== 'receiver'
        ? [node.type]
        : [];
  return telling(...sources.map((source) => nounOf(subject, source, hops - 1)));
}

/** What a loop goes through, also where it counts: `items` in `i < items.length`. */
export function walkedBy({ iterable, condition }: LoopNode): SyntaxNode | null {
  if (iterable) return iterable;
  if (condition?.kind === 'variable') return condition.value;
  return condition?.kind === 'binary' && condition.operator.startsWith('<') ? (condition.operands[1] ?? null) : null;
}

/** One of the things that a loop goes through. */
export function elementOf(subject: Subject, loop: LoopNode): Phrase {
  const target = loop.target ?? (loop.condition?.kind === 'variable' ? loop.condition.target : null);
  const walked = nounOf(subject, walkedBy(loop)).filter((word) => !COUNTING.has(word));
  const [own, ofWalked] = [nounOf(subject, target, 0), singular(walked)];
  const isPlain = target?.kind === 'pattern' || own.join().length < 4 || PLAIN_ELEMENTS.has(own.join());
  return telling(
    isPlain && walked.join() !== ofWalked.join() ? ofWalked : own,
    own,
    takenFirst(subject, loop),
    ofWalked,
  );
}

/** What a loop with no target of its own takes at the start of each turn. */
function takenFirst(subject: Subject, { target, body }: LoopNode): Phrase {
  const first = body.kind === 'block' ? body.body[0] : undefined;
  return !target && first?.kind === 'variable' && first.value?.kind !== 'literal'
    ? nounOf(subject, first.target, 0)
    : [];
}

export interface Topic {
  name: string;
  words: Phrase;
}

/** The name of a value. That of a module, or of what is called, is none. */
function valueName({ parents, semantics }: Subject, node: SyntaxNode): string | null {
  if (node.kind !== 'identifier' && node.kind !== 'member' && node.kind !== 'binding') return null;
  const parent = parents.get(node);
  const isModule = /^(?:import|free|type|namespace)$/.test(semantics.bindingOf(node)?.kind ?? '');
  return isModule || (parent?.kind === 'call' && parent.callee === node) ? null : node.name;
}

/** The names that say most about some code, best first: it uses them often, and the rest of the function seldom. */
export function topicsOf(subject: Subject, span: Span): Topic[] {
  const counts = new Map<string, { inside: number; all: number }>();
  for (const node of subject.parents.keys()) {
    const name = valueName(subject, node);
    if (!name || name === name.toUpperCase()) continue;
    const { inside = 0, all = 0 } = counts.get(name) ?? {};
    counts.set(name, { inside: inside + Number(holds(span, node)), all: all + 1 });
  }
  return [...counts]
    .map(([name, { inside, all }]) => ({ name, words: wordsOf(name), weight: inside ** 2 / all }))
    .filter(({ words, weight }) => weight > 0 && isTelling(words) && !ASKING.has(words[0] ?? ''))
    .sort((left, right) => right.weight - left.weight);
}
