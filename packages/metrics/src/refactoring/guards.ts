// The conditions that can become guard clauses, and so take a level of nesting off what follows.
import type { GuardClause, IfNode, SyntaxNode } from '@debtmap/model';
import { lineAt } from '@debtmap/parser';
import { quote, unwrapped, whatFollows, type Sequence, type Subject } from './runs.js';

const MAX_GUARDS = 3;
const MIN_SAVING = 2;

const bodyOf = (node: SyntaxNode | null): SyntaxNode[] => (node?.kind === 'block' ? node.body : []);

function closerOf(node: SyntaxNode | null): GuardClause['exit'] | null {
  const last = unwrapped(bodyOf(node).at(-1));
  if (last?.kind === 'jump') return last.form === 'break' || last.form === 'continue' ? last.form : null;
  return last?.kind === 'return' || last?.kind === 'throw' ? last.kind : null;
}

type Option = Pick<GuardClause, 'change' | 'exit'> & { saving: number };

/** `natural` is how the end of the `if` can be reached early, if nothing that matters follows it. */
function optionsFor({ costs }: Subject, node: IfNode, natural: GuardClause['exit'] | null): Option[] {
  const structuresIn = (block: SyntaxNode | null): number =>
    bodyOf(block).reduce((total, statement) => total + (costs.get(statement)?.structures ?? 0), 0);
  const { body, otherwise, condition, setup } = node;
  // What an `if` declares would have to move out with its body.
  if (setup || (otherwise && otherwise.kind !== 'block')) return [];
  const leavesElse = (otherwise && closerOf(otherwise)) ?? natural;
  const leavesBody = otherwise && condition.kind !== 'variable' ? (closerOf(body) ?? natural) : null;
  const options: Option[] = [];
  if (leavesElse)
    options.push({ change: 'invert', exit: leavesElse, saving: structuresIn(body) + (otherwise ? 1 : 0) });
  if (leavesBody) options.push({ change: 'drop_else', exit: leavesBody, saving: structuresIn(otherwise) + 1 });
  return options;
}

export function guardClausesOf(subject: Subject, sequences: Sequence[], cognitive: number): GuardClause[] {
  const found = sequences.flatMap(({ statements, ancestors }) =>
    statements.flatMap((statement, index) => {
      const node = unwrapped(statement);
      if (node?.kind !== 'if' || node.form !== 'if') return [];
      const next = statements[index + 1];
      const isBeforeReturn = next?.kind === 'return' && subject.costs.get(next)?.cyclomatic === 0 && !node.otherwise;
      const follows = next ? 'code' : whatFollows(ancestors);
      const natural = isBeforeReturn || follows === 'function' ? 'return' : follows === 'loop' ? 'continue' : null;
      const [best] = optionsFor(subject, node, natural).sort((left, right) => right.saving - left.saving);
      return best && best.saving >= MIN_SAVING ? { ...best, node } : [];
    }),
  );
  return found
    .sort((left, right) => right.saving - left.saving)
    .slice(0, MAX_GUARDS)
    .map(({ node, change, exit, saving }) => ({
      line: lineAt(subject.tree, node.start),
      condition: quote(subject.tree, node.condition).slice(1, -1),
      change,
      exit,
      cognitive_after: cognitive - saving,
    }));
}
