import type { DataFlow, FunctionNode, SourceTree, SyntaxNode } from '@debtmap/model';
import { calledName, lineAt, pathOf, walk } from '@debtmap/parser/internal';

type Stage = DataFlow['pipelines'][number]['stages'][number];

const STAGES: [RegExp, Stage][] = [
  [/^map$/i, 'Map'],
  [/^(?:filter(?:_?map)?|take_?while|skip_?while)$/i, 'Filter'],
  [/^(?:flat_?map|flat|flatten)$/i, 'FlatMap'],
  [/^(?:reduce(?:right)?|fold|sum|product|count|any|all|some|every)$/i, 'Reduce'],
];

/** These pass the values on as they are. */
const CARRIES = /^(?:iter\w*|into_iter|collect|cloned|copied|values|entries|keys|list|sorted|rev|enumerate)$/;

const IS_LINK = new RegExp([CARRIES, ...STAGES.map(([names]) => names)].map(({ source }) => source).join('|'), 'i');

/** From the last step back to the source. `seen` takes each link, so that no part is listed again. */
function follow(node: SyntaxNode, seen: Set<SyntaxNode>): { source: SyntaxNode; stages: Stage[] } {
  let steps: Stage[] = [];
  let before: SyntaxNode | undefined;
  if (node.kind === 'comprehension') {
    const loops = node.clauses.filter(({ form }) => form === 'for');
    before = loops[0]?.value;
    if (loops.length > 1) steps.push('FlatMap');
    if (loops.length < node.clauses.length) steps.push('Filter');
    if (node.element.kind !== 'identifier') steps.push('Map');
  } else if (node.kind === 'call') {
    const name = calledName(node);
    steps = STAGES.filter(([names]) => names.test(name)).map(([, stage]) => stage);
    // A method takes its values from its receiver, and `map(f, values)` or `lo.Map(values, f)` from an argument.
    const values = node.arguments.findLast(({ kind }) => kind !== 'function' && kind !== 'literal');
    const isMethod = node.callee.kind === 'member' && !/^[A-Z]/.test(name);
    if (steps.length > 0 || CARRIES.test(name))
      before = isMethod && node.callee.kind === 'member' ? node.callee.object : values;
  }
  if (!before) return { source: node, stages: [] };
  seen.add(node);
  const { source, stages } = follow(before, seen);
  return { source, stages: [...stages, ...steps] };
}

/** Chains of two or more map, filter and reduce steps. */
export function pipelinesIn(tree: SourceTree, fn: FunctionNode): DataFlow['pipelines'] {
  const found: DataFlow['pipelines'] = [];
  const seen = new Set<SyntaxNode>();
  walk(fn, (node) => {
    const mayBeLink = node.kind === 'comprehension' || (node.kind === 'call' && IS_LINK.test(calledName(node)));
    if (!mayBeLink || seen.has(node)) return;
    const { source, stages } = follow(node, seen);
    const name = pathOf(source.kind === 'call' ? source.callee : source)?.join('.') ?? '';
    if (stages.length > 1) found.push({ line: lineAt(tree, node.start), source: name, stages });
  });
  return found;
}
