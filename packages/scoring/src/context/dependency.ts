import type { Config, UnitFacts } from '@debtmap/model/internal';
import { counted } from '@debtmap/support';
import { round } from '../factors.js';
import type { Caller } from './critical-path.js';
import type { Gather } from './provider.js';

const FROM_A_CALLER = 0.3;
const MAX_ROUNDS = 10;
const SETTLED = 0.01;
const MAX_LISTED = 10;
const MAX_FOR_INHERITED_RISK = 0.2;

/** By the files that a change could affect: more than so many, and the multiplier. */
const BLAST = [
  [10, 1.3],
  [5, 1.2],
  [2, 1.1],
] as const;

interface Node extends Caller {
  callers: Node[];
  ownRisk: number;
  risk: number;
}

/** Each function takes on a part of the risk of its riskiest caller. A sum over the callers would grow without end in a cycle. */
function propagate(nodes: Node[]): void {
  for (let turn = 0, change = Infinity; turn < MAX_ROUNDS && change >= SETTLED; turn++) {
    change = 0;
    for (const node of nodes) {
      const risk =
        node.ownRisk + FROM_A_CALLER * node.callers.reduce((worst, caller) => Math.max(worst, caller.risk), 0);
      change = Math.max(change, risk - node.risk);
      node.risk = risk;
    }
  }
}

function dependentsOf(starts: Node[], maxDepth: number): { files: Set<string>; depth: number } {
  const depths = new Map(starts.map((start) => [start, 0]));
  const found = { files: new Set<string>(), depth: 0 };
  for (const [node, depth] of depths) {
    found.depth = depth;
    if (node.file !== starts[0]?.file) found.files.add(node.file);
    if (depth < maxDepth) for (const caller of node.callers) if (!depths.has(caller)) depths.set(caller, depth + 1);
  }
  return found;
}

export function dependencyProvider(functions: Caller[], settings: Config['context']['dependency']): Gather {
  const nodes = new Map<UnitFacts, Node>(
    functions
      .filter(({ unit }) => unit.context === 'production')
      .map((caller) => [caller.unit, { ...caller, callers: [], ownRisk: 0, risk: 0 }]),
  );
  for (const node of nodes.values())
    for (const callee of node.callees) if (callee !== node.unit) nodes.get(callee)?.callers.push(node);
  for (const node of nodes.values()) node.ownRisk = node.unit.cognitive * (1 + Math.min(0.5, node.callers.length / 10));
  propagate([...nodes.values()]);
  return ({ unit, facts, function: name }) => {
    const own = (name === null ? facts.functions : [unit]).flatMap((each) => nodes.get(each) ?? []);
    if (own.length === 0) return undefined;
    const { files, depth } = dependentsOf(own, settings.include_transitive ? settings.max_depth : 1);
    const { risk, ownRisk } = own.reduce((worst, next) => (next.risk > worst.risk ? next : worst));
    const forBlast = BLAST.find(([least]) => files.size > least)?.[1] ?? 1;
    return {
      multiplier: forBlast * (1 + Math.min((risk - ownRisk) / 100, MAX_FOR_INHERITED_RISK)),
      reason: `${counted(files.size, 'other file')} may be affected, and it takes on a risk of ${Math.round(risk - ownRisk)} from its callers`,
      details: {
        DependencyChain: {
          depth,
          propagated_risk: round(risk),
          dependents: [...files].slice(0, MAX_LISTED),
          blast_radius: files.size,
        },
      },
    };
  };
}
