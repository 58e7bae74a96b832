import type { DeadCode, Explanation } from '@debtmap/model';
import { isSymbol, isTestCode, type Node, type SymbolNode } from '../graph/node.js';
import { containerOf } from '../graph/relatives.js';
import { Level, type Reach, type Step } from '../reach/reach.js';
import { locationOf, definitionAround } from './locations.js';

export function statusOf(reach: Reach, node: Node): Explanation['status'] {
  if (!reach.isAlive(node)) return 'unreachable';
  return reach.levelOf(node) === Level.Tests && !isTestCode(node) ? 'test_only' : 'reachable';
}

/** The way by which the flood first got to a node, and the reason for its root. */
function trace(reach: Reach, target: Node): { start: Node; root: string; steps: Step[] } {
  const steps: Step[] = [];
  let arrival = reach.arrivalAt(target);
  for (; arrival && 'edge' in arrival; arrival = reach.arrivalAt(arrival.from)) steps.push(arrival);
  return { start: arrival?.node ?? target, root: arrival?.reason ?? '', steps: steps.reverse() };
}

export function explain(reach: Reach, findings: Map<Node, DeadCode>, symbol: SymbolNode): Explanation {
  const status = statusOf(reach, symbol);
  const finding = [symbol, containerOf(symbol), symbol.module.node]
    .flatMap((node) => (node && findings.get(node)) ?? [])
    .find((found) => found.status === status);
  const explanation: Explanation = { subject: locationOf(symbol), status, path: [], ...(finding && { finding }) };
  if (status === 'unreachable') return explanation;

  const { start, root, steps } = trace(reach, symbol);
  let previous = isSymbol(start) ? definitionAround(start) : null;
  if (previous) explanation.path.push(locationOf(previous));
  // A hub is no place in the code, so it becomes part of the step that goes through it.
  let entering: Step | null = null;
  for (const step of steps) {
    const { to } = step.edge;
    entering ??= step;
    if (!isSymbol(to)) continue;
    const { resolution, line } = entering.edge;
    const through = step.from.kind === 'hub' && previous ? { through: step.from.name } : {};
    if (definitionAround(to) !== previous)
      explanation.path.push({
        ...locationOf(definitionAround(to)),
        ...(previous && { resolution }),
        ...(previous && line > 0 && { at: line }),
        ...through,
      });
    [previous, entering] = [definitionAround(to), null];
  }
  return { ...explanation, root };
}
