// A new function's header. A type that the file does not tell is left as `_`.
import type { Variable } from '@debtmap/metrics/internal';
import type { Extract } from '../../steps.js';
import { frameOf, textOf, type Subject } from '../../subject.js';
import { needsPointer } from './copies.js';
import { resultsOf, typeInCase, typeOfBinding, typeOfValue } from './types.js';

const UNKNOWN = '_';

const typeOf = (subject: Subject, { binding }: Variable): string => typeOfBinding(subject, binding) ?? UNKNOWN;

function resultsOfStep(subject: Subject, { call, outputs, region }: Extract): string[] {
  const own = outputs.map((output) => typeOf(subject, output));
  const passedOn = resultsOf(subject, frameOf(subject, region.nodes[0] ?? region.parent));
  if (call === 'returned') return passedOn;
  if (call === 'optional') return [...passedOn, 'bool'];
  if (call === 'value') return [typeOfValue(subject, region.nodes[0]) ?? UNKNOWN];
  if (call === 'checked') return [...own.filter((type) => type !== 'error'), 'error'];
  return call === 'plain' ? own : [...own, 'bool'];
}

/** A receiver that is a copy has to become a pointer, if the caller goes on with what the region changes in it. */
function receiverOf(subject: Subject, { call, region }: Extract): string {
  const variable = subject.graph.variables.find(({ kind }) => kind === 'receiver');
  if (!variable) return '';
  const isChanged = call !== 'returned' && needsPointer(subject, variable, region.nodes);
  return `(${variable.binding.name} ${isChanged ? '*' : ''}${typeOf(subject, variable)}) `;
}

export function signatureOf(subject: Subject, step: Extract): string {
  const { name, inputs, byReference, region } = step;
  const [callback] = region.nodes;
  const oneLine = (text: string): string => text.replace(/\s+/g, ' ').trim();
  if (callback?.kind === 'function')
    return oneLine(
      `${name} := ${textOf(subject, { start: callback.start, end: callback.body?.start ?? callback.end })}`,
    );
  const receiver = step.usesReceiver ? receiverOf(subject, step) : '';
  const parameters = inputs.map(
    (input) =>
      `${input.binding.name} ${byReference.includes(input) ? '*' : ''}${typeInCase(subject, input.binding, region) ?? typeOf(subject, input)}`,
  );
  const results = resultsOfStep(subject, step);
  return oneLine(
    `func ${receiver}${name}(${parameters.join(', ')}) ${results.length > 1 ? `(${results.join(', ')})` : results.join('')}`,
  );
}
