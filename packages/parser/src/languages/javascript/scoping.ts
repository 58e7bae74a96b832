import type { BindingNode, ImportEntry, VariableNode } from '@debtmap/model';
import type { Scoping } from '../../semantics/scoping.js';
import { importEntry } from '../../tree/build.js';

function requiredBy({ target, value }: VariableNode): [BindingNode, ImportEntry][] | undefined {
  if (value?.kind !== 'call' || value.callee.kind !== 'identifier' || value.callee.name !== 'require') return undefined;
  const [source] = value.arguments;
  if (source?.kind !== 'literal') return undefined;
  if (target.kind === 'binding') return [[target, importEntry('module', source.value, { local: target.name })]];
  return (target.kind === 'pattern' ? target.elements : []).flatMap((entry): [BindingNode, ImportEntry][] => {
    if (entry.kind !== 'property' || entry.value?.kind !== 'binding') return [];
    const span = { start: entry.start, end: entry.end };
    return [[entry.value, importEntry('name', source.value, { imported: entry.name, local: entry.value.name, span })]];
  });
}

export const javaScriptScoping: Scoping = {
  blocks: new Set(['block', 'loop', 'switch', 'catch']),
  variablesCover: 'scope',
  // Outside strict mode, a function can be called from outside the block that declares it.
  hoists: ['function'],
  membersVisibleIn: 'nothing',
  typeNames: 'erased',
  // `typeof name`, and the key in `{ [name]: T }`.
  isValueInType: (text, { start, end }) =>
    text.endsWith('typeof ', start) || (text[start - 1] === '[' && /^\]\??[:(]/.test(text.slice(end, end + 3))),
  importsOf: requiredBy,
};
