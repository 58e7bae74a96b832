import { destinationOf } from '@debtmap/metrics/internal';
import { calledName } from '@debtmap/parser/internal';
import { refuse, type Cut, type Refusal, type Reshape } from '../../steps.js';
import { frameOf, holds, type Subject } from '../../subject.js';
import type { Dialect, Tie } from '../language.js';
import { needsPointer } from './copies.js';
import { isPassedOn } from './errors.js';
import { signatureOf } from './signature.js';
import { spell } from './spell.js';

const tiesOf = (subject: Subject): Tie[] =>
  [...subject.parents.keys()]
    .filter((node) => calledName(node) === 'recover')
    .map((node) => ({ at: node, within: frameOf(subject, node), reason: 'it calls `recover`' }));

/** A deferred call runs when its function ends, so it may move only with all that follows it. */
function hazardOf(subject: Subject, step: Cut | Reshape): Refusal | null {
  if (!('region' in step) || step.call === 'returned') return null;
  const { graph, parents } = subject;
  const { region } = step;
  const last = region.nodes.at(-1);
  const after = last && graph.stretches.get(last)?.after;
  if (!after || destinationOf(after) === graph.ends.get(frameOf(subject, last))) return null;
  for (const node of parents.keys())
    if (
      node.kind === 'schedule' &&
      node.form === 'defer' &&
      holds(region, node) &&
      !holds(region, frameOf(subject, node))
    )
      return refuse('its `defer` would run earlier');
  return null;
}

export const GO: Dialect = {
  title: 'Go',
  nestsFunctions: false,
  namesCallbacks: true,
  moves: ['invert', 'drop_else', 'merge', 'else_if', 'switch', 'table'],
  isSurelyPresent: () => true,
  errors: { isPassedOn, isCheckFree: false },
  needsAddress: needsPointer,
  tiesOf,
  hazardOf,
  spell,
  signatureOf,
};
