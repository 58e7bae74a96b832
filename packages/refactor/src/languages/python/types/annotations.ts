// A new function's annotations: those that are written down, and where its caller has some, those that follow.
import type { Variable } from '@debtmap/metrics/internal';
import type { Extract } from '../../../steps.js';
import type { Subject } from '../../../subject.js';
import { frameAround, isAt } from '../nodes.js';
import { placementOf } from '../placement.js';
import { givesValue } from '../protocols.js';
import { declaredType, typeOfBinding, typeOfValue, writtenType } from './infer.js';
import { narrowed } from './narrow.js';
import { optional, spellType, tupleOf } from './spell-type.js';
import { withoutNone } from './type-text.js';

const isAnnotated = ({ fn }: Subject): boolean => !!fn.returnType || fn.parameters.some(({ type }) => type);

function typeAt(subject: Subject, { region }: Extract, { binding }: Variable, offset: number): string | null {
  const type = isAnnotated(subject) ? typeOfBinding(subject, binding) : declaredType(subject, binding);
  return type && narrowed(subject, binding, type, region.nodes[0] ?? region.parent, offset);
}

/** One that the region assigns to has to take all that its declaration does. */
function typeOfInput(subject: Subject, step: Extract, input: Variable): string | null {
  const type = typeAt(subject, step, input, step.region.start);
  const isWritten = input.accesses.some((access) => access.how !== 'read' && isAt(step.region, access));
  return isWritten && type !== typeOfBinding(subject, input.binding) ? null : type;
}

function typeOfOutputs(subject: Subject, step: Extract): string | null {
  const types = step.outputs.flatMap((output) => typeAt(subject, step, output, step.region.end) ?? []);
  if (types.length < step.outputs.length) return null;
  return types.length > 1 ? tupleOf(subject, types) : (types[0] ?? 'None');
}

function typeOfResult(subject: Subject, step: Extract): string | null {
  const { call, region, exits, isGenerator } = step;
  const frame = frameAround(subject, step);
  const own = writtenType(subject, frame.returnType);
  const isInGenerator = subject.marks.some((mark) => mark.does === 'yields' && mark.frame === frame);
  const isBare = (call === 'plain' && step.outputs.length === 0) || (call === 'returned' && !exits.some(givesValue));
  if (isGenerator) return isBare && own && /Itera(?:tor|ble)\[|, None\]$/.test(own) ? own : null;
  if (isBare) return 'None';
  if (call === 'flag') return 'bool';
  if (call === 'value') return typeOfValue(subject, region.nodes[0] ?? null);
  const passedOn = isInGenerator ? null : own;
  if (call === 'returned') return passedOn;
  const type = call === 'optional' ? passedOn && withoutNone(passedOn) : typeOfOutputs(subject, step);
  return type && call !== 'plain' ? optional(subject, type) : type;
}

export function annotationsOf(
  subject: Subject,
  step: Extract,
): { ofInputs: (string | null)[]; ofResult: string | null } {
  const spell = (type: string | null): string | null => spellType(subject, placementOf(subject, step), type);
  return {
    ofInputs: step.inputs.map((input) => spell(typeOfInput(subject, step, input))),
    ofResult: isAnnotated(subject) ? spell(typeOfResult(subject, step)) : null,
  };
}
