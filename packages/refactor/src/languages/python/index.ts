import type { SyntaxNode } from '@debtmap/model';
import type { Subject } from '../../subject.js';
import type { Dialect } from '../language.js';
import { snakeCase } from '../spelling.js';
import { hazardOf } from './hazards.js';
import { callsBuiltIn } from './nodes.js';
import { needsClass } from './placement.js';
import { openRewriter } from './rewriter.js';
import { signatureOf } from './signature.js';
import { tiesOf } from './ties.js';

const NEVER_NONE = /^(?:str|repr|int|float|bool|bytes|len|list|tuple|set|frozenset|dict|sorted|isinstance|any|all)$/;

function isSurelyPresent(subject: Subject, value: SyntaxNode): boolean {
  if (value.kind === 'literal') return value.form !== 'null';
  if (value.kind === 'unary') return value.operator === '!' || value.value.kind === 'literal';
  if (value.kind === 'if') return [value.body, value.otherwise].every((each) => each && isSurelyPresent(subject, each));
  return /^(?:collection|template|comprehension)$/.test(value.kind) || callsBuiltIn(subject, value, NEVER_NONE);
}

export const PYTHON: Dialect = {
  title: 'Python',
  nestsFunctions: true,
  namesCallbacks: false,
  failsOnUnassigned: true,
  // No `table`: a dictionary fails on a key that has no hash, where `==` does not.
  moves: ['invert', 'drop_else', 'merge', 'else_if'],
  isImplicitReceiver: needsClass,
  waits: ({ tree }, { kind, start }) =>
    (kind === 'loop' || kind === 'with' || kind === 'clause') && tree.text.startsWith('async', start),
  isSurelyPresent,
  tiesOf,
  hazardOf,
  spell: (words) => `_${snakeCase(words)}`,
  signatureOf,
  openRewriter,
};
