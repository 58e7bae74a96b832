import type { Scoping } from '../../semantics/scoping.js';

export const goScoping: Scoping = {
  blocks: new Set(['block', 'if', 'loop', 'switch', 'case']),
  variablesCover: 'rest',
  membersVisibleIn: 'nothing',
  typeNames: 'shared',
};
