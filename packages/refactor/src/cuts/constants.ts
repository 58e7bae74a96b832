// Nobody writes a function to get a constant back from it.
import type { Variable } from '@debtmap/metrics/internal';
import type { SyntaxNode } from '@debtmap/model';
import { holds, unwrapped } from '../subject.js';
import { statementsOf } from './chains.js';
import type { Extent } from './extent.js';

/** The literal that a statement gives to the name at an offset. */
function literalSetAt(statement: SyntaxNode, at: number): Extract<SyntaxNode, { kind: 'literal' }> | null {
  const node = unwrapped(statement);
  const isSetting = node.kind === 'variable' || (node.kind === 'assign' && node.operator === '=');
  return isSetting && node.target.start === at && node.value?.kind === 'literal' ? node.value : null;
}

/** As in `if x is not None: …; x = None`, which leaves `x` empty either way. */
function clearsIfSet(statement: SyntaxNode, { binding }: Variable, at: number): boolean {
  const node = unwrapped(statement);
  if (node.kind !== 'if' || node.otherwise) return false;
  const { condition } = node;
  const isAboutIt =
    condition.kind === 'identifier' ||
    (condition.kind === 'binary' && condition.operands.some((each) => each.kind === 'literal' && each.form === 'null'));
  return (
    isAboutIt &&
    binding.references.some((use) => holds(condition, use.node)) &&
    statementsOf(node.body).some((each) => literalSetAt(each, at)?.form === 'null')
  );
}

/** Whether an output has the same value whenever the region reaches its end. */
export function endsConstant({ region, has }: Extent, output: Variable): boolean {
  const last = output.accesses.findLast(({ point }) => has(point));
  return !!last && region.nodes.some((node) => !!literalSetAt(node, last.at) || clearsIfSet(node, output, last.at));
}
