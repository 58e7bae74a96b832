// For each way of going on after a call: what the new function returns, and what its caller does with that.
import { destinationOf } from '@debtmap/metrics/internal';
import type { SyntaxNode } from '@debtmap/model';
import type { Extract } from '../../steps.js';
import { textOf, type Subject } from '../../subject.js';
import { frameAround } from './nodes.js';

/** Writes the call, with what stands before and after it on its line. */
export type Call = (before: string, after?: string) => string;

export interface Convention {
  /** What the jumps become. Null leaves them as they are. */
  onExit: string | null;
  onShortcut: string | null;
  /** The new function's last statement, if it needs one. */
  closing: string | null;
  /** The lines that replace the region, without its indentation. */
  caller: string[];
}

export const givesValue = (jump: SyntaxNode): boolean => jump.kind === 'return' && !!jump.value;

function freeName(subject: Subject): string {
  const words = new Set(textOf(subject, subject.fn).match(/\w+/g));
  let name = ['result', 'outcome', 'found'].find((each) => !words.has(each));
  for (let count = 2; !name || words.has(name); count++) name = `result_${count}`;
  return name;
}

function returned(subject: Subject, step: Extract, call: Call): string[] {
  if (step.exits.some(givesValue)) return [call('return ')];
  const after = subject.graph.stretches.get(step.region.nodes.at(-1) ?? step.region.parent)?.after;
  const isLast = !!after && destinationOf(after) === subject.graph.ends.get(frameAround(subject, step));
  return isLast ? [call('')] : [call(''), 'return'];
}

export function conventionOf(subject: Subject, step: Extract, call: Call, unit: string): Convention {
  const names = step.outputs.map(({ binding }) => binding.name).join(', ');
  const exit = step.exits[0] ? unit + textOf(subject, step.exits[0]) : '';
  const result = freeName(subject);
  const goingOn = (value: string): Pick<Convention, 'onShortcut' | 'closing'> => ({
    onShortcut: `return ${value}`,
    closing: `return ${value}`,
  });
  switch (step.call) {
    case 'returned':
      return { onExit: null, onShortcut: null, closing: null, caller: returned(subject, step, call) };
    case 'flag':
      return exit.endsWith('return False')
        ? { onExit: null, ...goingOn('True'), caller: [call('if not ', ':'), exit] }
        : { onExit: 'return True', ...goingOn('False'), caller: [call('if ', ':'), exit] };
    case 'optional':
      return {
        onExit: null,
        ...goingOn('None'),
        caller: [call(`${result} = `), `if ${result} is not None:`, `${unit}return ${result}`],
      };
    case 'required': {
      const [held, ...rest] = step.outputs.length > 1 ? [result, `${names} = ${result}`] : [names];
      return {
        onExit: 'return None',
        ...goingOn(names),
        caller: [call(`${held} = `), `if ${held} is None:`, exit, ...rest],
      };
    }
    default:
      return names
        ? { onExit: null, ...goingOn(names), caller: [call(`${names} = `)] }
        : { onExit: null, onShortcut: 'return', closing: null, caller: [call('')] };
  }
}
