// What to call the case that a condition or a pattern picks out.
import type { CallNode, SyntaxNode } from '@debtmap/model';
import { calledName } from '@debtmap/parser/internal';
import { textOf, type Subject } from '../subject.js';
import { lastName } from './deeds.js';
import { innerValue, nounOf } from './nouns.js';
import { ASKING } from './verbs.js';
import { isTelling, wordsOf, type Phrase } from './words.js';

const WRAPPERS = /^(?:Some|Ok|Ready)$/;

/** The words of a constant, a variant or a type. */
export function labelOf(node: SyntaxNode | null | undefined): Phrase {
  switch (node?.kind) {
    case 'literal':
      return node.form === 'string' && /^[-\w .:]{2,30}$/.test(node.value) ? wordsOf(node.value) : [];
    case 'identifier':
    case 'member':
      return /^(?:None|nil|undefined|_|\w)$/.test(node.name)
        ? []
        : node.name === 'Err'
          ? ['error']
          : wordsOf(node.name);
    case 'pattern':
      return node.type && !WRAPPERS.test(lastName(node.type)) ? labelOf(node.type) : firstLabel(node.elements);
    case 'type':
      return firstLabel(node.parts);
    case 'collection':
      return firstLabel(node.elements);
    case 'unary':
      return labelOf(node.value);
    default:
      return [];
  }
}

export const firstLabel = (nodes: SyntaxNode[]): Phrase => nodes.map(labelOf).find((label) => label.length > 0) ?? [];

/** `isArray` asks for `array`. */
const askedFor = (name: string): Phrase => {
  const [first = '', ...rest] = wordsOf(name);
  return ASKING.has(first) && !/^(?:some|none|ok|empty|err)$/.test(rest[0] ?? '') ? rest : [];
};

function kindAskedBy(call: CallNode): Phrase {
  const name = calledName(call);
  if (/^(?:isinstance|issubclass|hasattr|matches|starts_?with|ends_?with|HasPrefix|HasSuffix)$/i.test(name))
    return labelOf(call.arguments.at(-1));
  const [key, more] = call.arguments;
  const isFixed = key?.kind === 'literal' || /^[A-Z_\d]{3,}$/.test(lastName(key));
  return isFixed && !more ? labelOf(key) : askedFor(name);
}

/** The kind of thing that a condition holds for: `array` for `isArray(x)` and for `x.kind === 'array'`. */
export function kindOf(condition: SyntaxNode): Phrase {
  const node = innerValue(condition);
  if (node.kind === 'logical') return node.operands.map(kindOf).find((kind) => kind.length > 0) ?? [];
  if (node.kind === 'call') return kindAskedBy(node);
  if (node.kind === 'variable') return labelOf(node.target);
  if (node.kind !== 'binary') return askedFor(lastName(node));
  const [left, right] = node.operands;
  if (right?.kind === 'literal' && /^true$/i.test(right.value) && left && node.operator.startsWith('='))
    return kindOf(left);
  if (node.operator === 'in' && left?.kind === 'literal') return labelOf(left);
  const isFixed = right?.kind === 'literal' || right?.kind === 'collection' || /^[A-Z]/.test(lastName(right));
  return /^(?:===?|is|in|instanceof)$/.test(node.operator) && isFixed ? labelOf(right) : [];
}

function isAboutAbsence(node: SyntaxNode): boolean {
  if (node.kind === 'unary')
    return node.operator === '!' && node.value.kind !== 'call' && askedFor(lastName(node.value)).length === 0;
  if (node.kind !== 'binary') return /^is_(?:none|empty)$/.test(calledName(node));
  const right = node.operands[1];
  const isNothing =
    right?.kind === 'literal'
      ? right.form === 'null' || right.value === ''
      : /^(?:nil|undefined)$/.test(lastName(right));
  return /^(?:===?|is)$/.test(node.operator) && isNothing;
}

/** What a condition is about: its kind, or else the value that it tests. */
export function matterOf(subject: Subject, condition: SyntaxNode): Phrase {
  if (/^err(?:or)?\b/.test(textOf(subject, condition))) return [];
  const kind = kindOf(condition);
  if (kind.length > 0) return kind;
  if (condition.kind === 'call' && condition.callee.kind === 'member') return nounOf(subject, condition.callee.object);
  if (condition.kind === 'logical')
    return condition.operands.map((each) => matterOf(subject, each)).find(isTelling) ?? [];
  const noun = nounOf(subject, condition).filter((word, index) => index > 0 || !ASKING.has(word));
  return isTelling(noun) && isAboutAbsence(condition) ? ['missing', ...noun] : noun;
}
