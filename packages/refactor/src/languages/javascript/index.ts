import { refuse } from '../../steps.js';
import type { Dialect } from '../language.js';
import { typingIfChecked } from '../typescript/typing.js';
import { hazardOf } from './hazards.js';
import { createRewriter } from './rewrite/rewriter.js';
import { signatureOf, spell } from './signature.js';
import { isDefined } from './syntax.js';
import { isImplicitReceiver, tiesOf } from './ties.js';

export const JAVASCRIPT: Dialect = {
  title: 'JavaScript',
  nestsFunctions: true,
  namesCallbacks: true,
  hoistsFunctions: true,
  // An object as a table would turn its keys into strings, and find those of its prototype.
  moves: ['invert', 'drop_else', 'merge', 'else_if', 'switch'],
  isImplicitReceiver,
  waits: ({ tree }, { kind, start }) =>
    (kind === 'loop' || kind === 'with') && /^(?:for\s+)?await\b/.test(tree.text.slice(start, start + 20)),
  isSurelyPresent: (_, value) => isDefined(value),
  tiesOf,
  hazardOf,
  spell,
  signatureOf,
  async openRewriter(file) {
    if (/^[ \t/*]*@flow\b/m.test(file.text)) return refuse('debtmap does not write Flow types');
    return createRewriter(file, await typingIfChecked(file));
  },
};
