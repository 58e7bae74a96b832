import type { SyntaxNode } from '@debtmap/model';
import type { Subject } from '../../subject.js';
import type { Dialect, Tie } from '../language.js';
import { camelCase } from '../spelling.js';

const tiesOf = ({ parents }: Subject): Tie[] =>
  [...parents.keys()].flatMap((node) =>
    node.kind === 'identifier' && /^(?:arguments|super|eval)$/.test(node.name)
      ? { at: node, reason: `it uses \`${node.name}\`` }
      : [],
  );

const isSurelyPresent = (_: Subject, value: SyntaxNode): boolean =>
  value.kind === 'literal' ||
  /^(?:collection|template|binary)$/.test(value.kind) ||
  (value.kind === 'call' && value.form === 'new');

export const JAVASCRIPT: Dialect = {
  title: 'JavaScript',
  nestsFunctions: true,
  namesCallbacks: true,
  hoistsFunctions: true,
  moves: ['invert', 'drop_else', 'merge', 'else_if', 'switch', 'table'],
  isImplicitReceiver: (_, node) => node.kind === 'identifier' && node.name === 'this',
  waits: ({ tree }, { kind, start }) => kind === 'loop' && /^for\s+await\b/.test(tree.text.slice(start, start + 20)),
  isSurelyPresent,
  tiesOf,
  hazardOf: () => null,
  spell: camelCase,
  signatureOf: (_, { name, inputs, isAsync }) =>
    `${isAsync ? 'async ' : ''}function ${name}(${inputs.map(({ binding }) => binding.name).join(', ')})`,
};

export const TYPESCRIPT: Dialect = { ...JAVASCRIPT, title: 'TypeScript' };
