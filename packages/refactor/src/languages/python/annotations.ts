import type { Extract } from '../../steps.js';
import type { Subject } from '../../subject.js';

export const annotationsOf = (
  _: Subject,
  { inputs }: Extract,
): { ofInputs: (string | null)[]; ofResult: string | null } => ({
  ofInputs: inputs.map(() => null),
  ofResult: null,
});
