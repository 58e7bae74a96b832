import type { Dialect } from '../language.js';
import { snakeCase } from '../spelling.js';
import { hazardOf } from './hazards.js';
import { needsClass } from './placement.js';
import { isSurelyPresent } from './presence.js';
import { openRewriter } from './rewriter.js';
import { signatureOf } from './signature.js';
import { tiesOf } from './ties.js';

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
