// Python frees an object when its last variable goes. A new function's variables go when it returns.
import { destinationOf, isWrite, type Variable } from '@debtmap/metrics/internal';
import type { SourceTree, SyntaxNode } from '@debtmap/model';
import { calledName } from '@debtmap/parser/internal';
import { oncePer } from '@debtmap/support';
import type { Cut } from '../../steps.js';
import { holds, textOf, type Subject } from '../../subject.js';
import { classesOf, frameAround, functionsOf, isAt, nodesIn } from './nodes.js';
import { lineageOf } from './placement.js';

/** What gives something up when it is freed, while a name, a number or an address may still stand for that. */
const RESOURCE =
  /Temporary|^(?:fd|p|P|url)?open$|^(?:socket|socketpair|mmap|memoryview|create_\w+_buffer|create_task|ensure_future|SharedMemory|PhotoImage|Q[A-Z]\w+)$|Lock$/;
const WEAK_USE = /^(?:ref|proxy|finalize|WeakMethod|addressof|from_address|getrefcount)$/;

/** The file's classes that have `__del__`, and its functions that return one. */
const finalizedIn = oncePer((tree: SourceTree): Set<string | null> => {
  if (!tree.text.includes('__del__')) return new Set();
  const isFinalizer = (member: SyntaxNode): boolean => member.kind === 'function' && member.name === '__del__';
  const classes = classesOf(tree).filter((each) =>
    lineageOf(tree, each).some(({ members }) => members.some(isFinalizer)),
  );
  const names = new Set(classes.map(({ name }) => name));
  const makers = functionsOf(tree).filter((fn) => nodesIn([fn], 'call').some((call) => names.has(calledName(call))));
  return new Set([...names, ...makers.map(({ name }) => name)]);
});

const valuesOf = ({ parents }: Subject, { binding }: Variable): SyntaxNode[] =>
  binding.declarations.flatMap((node) =>
    node.kind === 'variable' && node.value && parents.get(node)?.kind !== 'with' ? node.value : [],
  );

function isWatched(subject: Subject, variable: Variable): boolean {
  const { tree, parents } = subject;
  const made = nodesIn(valuesOf(subject, variable), 'call').map(calledName);
  if (made.some((name) => finalizedIn(tree).has(name))) return true;
  const isResource = valuesOf(subject, variable).some((value) =>
    (value.kind === 'if' ? [value.body, value.otherwise] : [value]).some((each) => RESOURCE.test(calledName(each))),
  );
  const users = variable.binding.references.map(({ node }) => parents.get(node));
  if (isResource)
    return !users.some(
      (user) => user?.kind === 'with' || (user?.kind === 'member' && /^(?:close|cleanup)$/.test(user.name)),
    );
  if (users.some((user) => WEAK_USE.test(calledName(user)))) return true;
  const isObject = made.some((name) => /^_?[A-Z]/.test(name));
  // An object that nothing reads has a variable only to stay alive.
  return isObject && (/\bWeak(?:Set|\w+Dictionary)\(/.test(tree.text) || variable.accesses.every(isWrite));
}

const watchedIn = oncePer((subject: Subject): Variable[] =>
  subject.graph.variables.filter((variable) => variable.kind !== 'outer' && isWatched(subject, variable)),
);

/** Whether the region lets go of an object that the caller would still hold: by `del x`, or by a last `x = None`. */
function releases(subject: Subject, { region }: Cut, variable: Variable): boolean {
  if (!variable.accesses.some((access) => isWrite(access) && !isAt(region, access))) return false;
  const isCleared = (node: SyntaxNode): boolean => {
    const after = subject.graph.stretches.get(subject.parents.get(node) ?? node)?.after;
    const isNone = node.kind === 'variable' && !!node.value && textOf(subject, node.value) === 'None';
    return isNone && holds(region, node) && !!after && !subject.isLive(variable, after);
  };
  const isDeleted = nodesIn(region.nodes, 'unary').some(
    (node) => node.operator === 'delete' && variable.accesses.some((each) => each.how === 'unset' && isAt(node, each)),
  );
  return isDeleted || variable.binding.declarations.some(isCleared);
}

export function lifetimeHazard(subject: Subject, cut: Cut): string | null {
  const { graph } = subject;
  const { region, outputs, call } = cut;
  const after = graph.stretches.get(region.nodes.at(-1) ?? region.parent)?.after;
  const isLast = call === 'returned' || (!!after && destinationOf(after) === graph.ends.get(frameAround(subject, cut)));
  for (const variable of graph.variables) {
    const writes = variable.accesses.filter(isWrite);
    if (
      variable.kind === 'outer' ||
      holds(region, variable.binding.scope) ||
      !writes.some((each) => isAt(region, each))
    )
      continue;
    const isOwn = writes.every((each) => isAt(region, each)) && (isLast || outputs.includes(variable));
    if ((!isOwn && watchedIn(subject).includes(variable)) || releases(subject, cut, variable))
      return `the object in \`${variable.binding.name}\` would be freed at another time`;
  }
  return null;
}
