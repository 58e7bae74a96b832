// The ways out of a region, and how its caller can take them.
import { destinationOf, type Jump, type Variable } from '@debtmap/metrics/internal';
import type { Binding, SyntaxNode } from '@debtmap/model';
import { walk } from '@debtmap/parser';
import { DIALECTS } from '../languages/index.js';
import { refuse, type Protocol, type Refusal } from '../steps.js';
import { frameOf, type Subject } from '../subject.js';
import type { Extent } from './extent.js';
import type { Ports } from './ports.js';

export interface Ways {
  exits: Jump[];
  shortcuts: Jump[];
  fallsThrough: boolean;
  /** Nothing runs after it, and its caller's result is its own. */
  endsFunction: boolean;
}

const LEAVES_AND_SETS = refuse(
  'it both leaves early and sets variables',
  'Keep those variables in one object, or move the checks that leave in front of it',
);

const MAY_RETURN_NOTHING = refuse(
  'it returns early, with a value that may be empty',
  'If that value is never empty, a new function can return nothing where the code now goes on',
);

const isReturn = ({ node }: Jump): boolean => node.kind !== 'jump';

const valueOf = ({ node }: Jump): SyntaxNode | null =>
  node.kind === 'return' || node.kind === 'jump' ? node.value : node;

/** Whether all that it does is go somewhere. A return of a constant goes to a point that stands for that constant. */
const isBare = ({ graph }: Subject, jump: Jump): boolean => !valueOf(jump) || graph.constantReturns.has(jump.to);

export function waysOutOf(subject: Subject, { region, after, has }: Extent): Ways | Refusal {
  const { graph, reachable, tree } = subject;
  if (graph.jumps.some(({ from, to }) => !has(from) && has(to))) return refuse('a `goto` jumps into it');
  const leaving = graph.jumps.filter(({ from, to }) => has(from) && !has(to));
  const [fallsThrough, destination] = [reachable.has(after), destinationOf(after)];
  if (region.form !== 'statements') return { exits: leaving, shortcuts: [], fallsThrough, endsFunction: false };
  const frame = frameOf(subject, region.nodes[0] ?? region.parent);
  const isLast = destination === graph.ends.get(frame);
  const givesValue =
    leaving.some(valueOf) || (isLast && !!DIALECTS[tree.language].hasImplicitReturn && !!frame.returnType);
  if (leaving.every(isReturn) && ((isLast && givesValue) || (!fallsThrough && leaving.length > 0)))
    return { exits: leaving, shortcuts: [], fallsThrough, endsFunction: true };
  const isShortcut = (jump: Jump): boolean => isBare(subject, jump) && destinationOf(jump.to) === destination;
  return {
    exits: leaving.filter((jump) => !isShortcut(jump)),
    shortcuts: leaving.filter(isShortcut),
    fallsThrough,
    endsFunction: false,
  };
}

/** Whether the caller can tell the region's one output from "no result". */
function isAlwaysPresent(subject: Subject, { region, has }: Extent, output: Variable): boolean {
  const writes = output.accesses.filter(({ point, how }) => has(point) && how !== 'read' && how !== 'declare');
  let present = 0;
  for (const root of region.nodes)
    walk(root, (node) => {
      if ((node.kind !== 'variable' && node.kind !== 'assign') || !node.value) return;
      const isWhole =
        node.target.kind !== 'pattern' && writes.some(({ at, how }) => at === node.target.start && how === 'assign');
      if (isWhole && DIALECTS[subject.tree.language].isSurelyPresent(subject, node.value)) present++;
    });
  return present === writes.length;
}

function protocolForOneWay(
  subject: Subject,
  extent: Extent,
  { shortcuts }: Ways,
  { outputs, inputs }: Ports,
): Protocol | Refusal {
  const [output] = outputs;
  if (!output) return 'flag';
  const canTell =
    !!DIALECTS[subject.tree.language].errors ||
    (!inputs.includes(output) && (outputs.length > 1 || isAlwaysPresent(subject, extent, output)));
  return canTell && shortcuts.length === 0 ? 'required' : LEAVES_AND_SETS;
}

/** Whether the region gives a variable a value that its caller never gets. */
const isStale = ({ written, outputs }: Ports, binding: Binding): boolean =>
  written.some((variable) => variable.binding === binding && !outputs.includes(variable));

export function protocolOf(subject: Subject, extent: Extent, ways: Ways, ports: Ports): Protocol | Refusal {
  const { errors, isSurelyPresent } = DIALECTS[subject.tree.language];
  const { exits, shortcuts, fallsThrough, endsFunction } = ways;
  const isValue = extent.region.form !== 'statements';
  if (endsFunction) return 'returned';
  if (exits.length === 0) return isValue ? 'value' : 'plain';
  if (!fallsThrough && shortcuts.length === 0) return refuse('it always jumps, and not always out of the function');
  const callerHas = (binding: Binding): boolean => !isStale(ports, binding);
  if (exits.every(({ node }) => errors?.isPassedOn(subject, node, callerHas))) return 'checked';
  if (isValue) return refuse('it jumps out of the middle of an expression');
  if (exits.some(({ to }) => ports.written.some((variable) => subject.isLive(variable, to)))) return LEAVES_AND_SETS;
  const ends = new Set(exits.map((jump) => (isBare(subject, jump) ? destinationOf(jump.to) : null)));
  if (ends.size === 1 && !ends.has(null)) return protocolForOneWay(subject, extent, ways, ports);
  if (!exits.every(isReturn)) return refuse('it has several different ways out');
  if (ports.outputs.length > 0) return LEAVES_AND_SETS;
  const isPresent = (value: SyntaxNode | null): boolean => !!value && isSurelyPresent(subject, value);
  return exits.map(valueOf).every(isPresent) ? 'optional' : MAY_RETURN_NOTHING;
}
