// The compiler's answers for one file. This module and those that it imports are loaded on demand.
import { isRefusal, refuse, type Refusal } from '../../steps.js';
import type { Annotations, Typing } from '../javascript/annotations.js';
import type { RewrittenFile } from '../language.js';
import { annotate } from './annotate/annotate.js';
import { checkerOf } from './check/check.js';
import { openFile, type ProjectFile } from './project/project.js';

/** A plan that is made again repeats many of its steps, on a new reading of the same text. */
function annotatorOf(file: ProjectFile): Typing['annotate'] {
  const known = new Map<string, Annotations | Refusal>();
  return (subject, step, host) => {
    const key = [step.region.start, step.region.end, host.kind, subject.fn.start, subject.tree.text].join();
    const types = known.get(key) ?? annotate(file, subject, step, host);
    known.set(key, types);
    if (isRefusal(types)) return types;
    const again = (map: Annotations['variables']): Annotations['variables'] =>
      new Map([...map].map(([variable, text]) => [subject.graph.variables[variable.index] ?? variable, text]));
    return { ...types, variables: again(types.variables), outputs: again(types.outputs) };
  };
}

/** The compiler can fail, as on a type that is too deep for the stack. That costs one step, and not the whole run. */
function guarded<Given extends unknown[], Answer>(
  ask: (...given: Given) => Answer,
): (...given: Given) => Answer | Refusal {
  return (...given) => {
    try {
      return ask(...given);
    } catch (error) {
      return refuse(`TypeScript's compiler failed on it (${String(error).split('\n')[0] ?? ''})`);
    }
  };
}

export function typingOf(given: RewrittenFile): Typing {
  const file = openFile(given);
  return { annotate: guarded(annotatorOf(file)), check: guarded(checkerOf(file, given.text)) };
}

export { isUnderCheckJs } from './project/project.js';
