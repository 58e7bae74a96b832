import type { SyntaxNode } from '@debtmap/model';
import { calledName } from '@debtmap/parser/internal';
import type { Subject } from '../../subject.js';
import type { Dialect, Tie } from '../language.js';
import { snakeCase } from '../spelling.js';

const tiesOf = ({ parents }: Subject): Tie[] =>
  [...parents.keys()].flatMap((node) =>
    /^(?:locals|eval|exec)$/.test(calledName(node))
      ? { at: node, bindsAll: true, reason: `the function calls \`${calledName(node)}\`` }
      : [],
  );

const isSurelyPresent = (_: Subject, value: SyntaxNode): boolean =>
  value.kind === 'literal' ? value.form !== 'null' : /^(?:collection|template|comprehension)$/.test(value.kind);

export const PYTHON: Dialect = {
  title: 'Python',
  nestsFunctions: true,
  namesCallbacks: false,
  failsOnUnassigned: true,
  moves: ['invert', 'drop_else', 'merge', 'else_if', 'table'],
  waits: ({ tree }, { kind, start }) =>
    (kind === 'loop' || kind === 'with' || kind === 'clause') && tree.text.startsWith('async', start),
  isSurelyPresent,
  tiesOf,
  hazardOf: () => null,
  spell: (words) => `_${snakeCase(words)}`,
  signatureOf: (_, { name, inputs, isAsync }) =>
    `${isAsync ? 'async ' : ''}def ${name}(${inputs.map(({ binding }) => binding.name).join(', ')})`,
};
