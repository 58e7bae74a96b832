// Whether a region can become a function, and with what interface.
import type { Point } from '@debtmap/metrics/internal';
import { DIALECTS } from '../languages/index.js';
import type { Tie } from '../languages/language.js';
import { isRefusal, refuse, type Cut, type Refusal, type Region } from '../steps.js';
import { holds, type Subject } from '../subject.js';
import { endsConstant } from './constants.js';
import { protocolOf, waysOutOf, type Ways } from './exits.js';
import { extentOf, type Extent } from './extent.js';
import { portsOf, refuseUnset, type Ports } from './ports.js';

const MAX_INPUTS = 8;
const MAX_OUTPUTS = 3;
const GROUP = 'Group the values that belong together in one object first';

const ties = new WeakMap<Subject, Tie[]>();

function tieIn(subject: Subject, region: Region): Tie | undefined {
  const all = ties.get(subject) ?? DIALECTS[subject.tree.language].tiesOf(subject);
  ties.set(subject, all);
  return all.find(
    ({ at, within, bindsAll }) =>
      !!bindsAll || (region.form !== 'callback' && holds(region, at) && !(within && holds(region, within))),
  );
}

/** It stays in its scope, so nothing crosses its edge. */
const namedCallback = (region: Region): Cut => ({
  region,
  call: 'value',
  ...{ inputs: [], outputs: [], locals: [], byReference: [], exits: [], shortcuts: [] },
  ...{ fallsThrough: true, usesReceiver: false, isAsync: false, isGenerator: false },
});

function objectionTo(subject: Subject, extent: Extent, ways: Ways, { inputs, outputs }: Ports): Refusal | null {
  const { region, after } = extent;
  if (inputs.length > MAX_INPUTS) return refuse(`it would take ${inputs.length} parameters`, GROUP);
  if (outputs.length > MAX_OUTPUTS) return refuse(`it would return ${outputs.length} values`, GROUP);
  if (region.form === 'expression' && outputs.length > 0) return refuse('it sets a variable inside an expression');
  const constant = ways.shortcuts.length === 0 && outputs.find((output) => endsConstant(extent, output));
  if (constant) return refuse(`it would always return the same value for \`${constant.binding.name}\``);
  if (!DIALECTS[subject.tree.language].failsOnUnassigned) return null;
  const ends: Point[] = [after, ...ways.shortcuts.map(({ from }) => from)];
  const unset = outputs.find((output) => ends.some((end) => !subject.isAssigned(output, end)));
  return unset ? refuseUnset(unset, 'after') : null;
}

export function cutOf(subject: Subject, region: Region): Cut | Refusal {
  const tie = tieIn(subject, region);
  if (tie) return refuse(tie.reason);
  if (region.form === 'callback') return namedCallback(region);
  const extent = extentOf(subject, region);
  if (!extent || !subject.reachable.has(extent.first)) return refuse('it never runs');
  const ways = waysOutOf(subject, extent);
  if (isRefusal(ways)) return ways;
  const ports = portsOf(subject, extent, ways.endsFunction ? null : extent.after);
  if (isRefusal(ports)) return ports;
  const call = protocolOf(subject, extent, ways, ports);
  if (typeof call !== 'string') return call;
  const objection = objectionTo(subject, extent, ways, ports);
  if (objection) return objection;
  const does = new Set(
    subject.marks.flatMap((mark) => (holds(region, mark.node) && !holds(region, mark.frame) ? mark.does : [])),
  );
  const { written, usesReceiver, ...variables } = ports;
  return {
    region,
    call,
    ...variables,
    exits: ways.exits.map(({ node }) => node),
    shortcuts: ways.shortcuts.map(({ node }) => node),
    fallsThrough: ways.fallsThrough,
    usesReceiver: usesReceiver || does.has('uses-receiver'),
    isAsync: does.has('waits'),
    isGenerator: does.has('yields'),
  };
}
