import type { Scoping } from '../../semantics/scoping.js';

export const pythonScoping: Scoping = {
  blocks: new Set(['comprehension']),
  variablesCover: 'scope',
  membersVisibleIn: 'body',
  runsSignatures: true,
  typeNames: 'shared',
};
