// A new function's header.
import type { Extract } from '../../steps.js';
import type { Subject } from '../../subject.js';
import { annotationsOf } from './types/annotations.js';
import { receiverOf } from './placement.js';

export interface Header {
  /** All before the parameters. */
  opening: string;
  parameters: string[];
  /** With its arrow, or empty. */
  result: string;
}

export function headerOf(subject: Subject, step: Extract): Header {
  const { name, inputs, isAsync, usesReceiver } = step;
  const { ofInputs, ofResult } = annotationsOf(subject, step);
  const parameters = inputs.map(({ binding }, index) => binding.name + (ofInputs[index] ? `: ${ofInputs[index]}` : ''));
  return {
    opening: `${isAsync ? 'async ' : ''}def ${name}`,
    parameters: usesReceiver ? [receiverOf(subject) ?? 'self', ...parameters] : parameters,
    result: ofResult ? ` -> ${ofResult}` : '',
  };
}

export function signatureOf(subject: Subject, step: Extract): string {
  const { opening, parameters, result } = headerOf(subject, step);
  return `${opening}(${parameters.join(', ')})${result}`;
}
