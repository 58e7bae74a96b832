// What the caller declares once a region has moved.
import { isWrite, type Variable } from '@debtmap/metrics/internal';
import type { Span, SyntaxNode, VariableNode } from '@debtmap/model';
import type { Edit } from '../../../steps.js';
import { holds, textOf } from '../../../subject.js';
import { isDeclaredIn } from '../hazards.js';
import { statementsOf } from '../syntax.js';
import { endOf, hasLaterDeclarator, isLaterDeclarator, lineStart, startOf, startsLine } from '../tokens.js';
import type { Move } from './move.js';

export interface Declarations {
  /** What the outputs are declared with at the call. Empty where they are only assigned. */
  keyword: string;
  /** The `var`s that only the region declared, and that the caller still names. */
  orphans: Variable[];
  /** They take away the declarations that are left with nothing to do. */
  edits: Edit[];
}

const outside = (span: Span, { accesses }: Variable): Variable['accesses'] =>
  accesses.filter(({ at }) => at < span.start || at >= span.end);

/** Its one declaration, if that gives no value and stands in a list before the region. */
function emptyDeclarationOf({ subject, step }: Move, { binding }: Variable): VariableNode | null {
  const [node, other] = binding.declarations;
  if (node?.kind !== 'variable' || node.value || other || node.end > step.region.start) return null;
  return statementsOf(subject.parents.get(node)).includes(node) ? node : null;
}

/** All the declarators of the declaration that one is in. */
function declaratorsAround({ subject: { tree, parents } }: Move, node: SyntaxNode): SyntaxNode[] {
  const siblings = statementsOf(parents.get(node));
  const index = siblings.indexOf(node);
  const from = siblings.findLastIndex((each, at) => at <= index && !isLaterDeclarator(tree, each));
  return siblings.slice(from, siblings.findIndex((each, at) => at >= index && !hasLaterDeclarator(tree, each)) + 1);
}

function wholeLine({ subject: { tree } }: Move, first: SyntaxNode, last: SyntaxNode): Span | null {
  const { text } = tree;
  const [start, end] = [startOf(tree, first), endOf(tree, last)];
  const from = lineStart(text, start);
  const isCommented = /(?:\/\/.*|\*\/)\s*$/.test(text.slice(lineStart(text, from - 1), from));
  if (!startsLine(text, start) || text[end] !== '\n' || isCommented || /^\s*[([`]/.test(text.slice(end, end + 80)))
    return null;
  const leavesTwoBlanks = text[end + 1] === '\n' && /[\n{]\n$/.test(text.slice(from - 2, from));
  return { start: from, end: end + 1 + Number(leavesTwoBlanks) };
}

/** Null if that would disturb a comment, or a line with other code on it. */
function removalOf(move: Move, all: SyntaxNode[], unwanted: Set<SyntaxNode>): Span[] | null {
  const [first, last, lastKept] = [all[0], all.at(-1), all.findLast((node) => !unwanted.has(node))];
  if (!first || !last || /\/[/*]/.test(textOf(move.subject, { start: first.start, end: last.end }))) return null;
  if (!lastKept) return [wholeLine(move, first, last)].flatMap((span) => span ?? []);
  const before = all.flatMap((node, index) =>
    unwanted.has(node) && node.start < lastKept.start
      ? { start: node.start, end: all[index + 1]?.start ?? node.end }
      : [],
  );
  return lastKept === last ? before : [...before, { start: lastKept.end, end: last.end }];
}

/** Null unless all of them can go. */
function removals(move: Move, variables: Variable[]): Edit[] | null {
  const unwanted = new Set<SyntaxNode>(variables.flatMap((variable) => emptyDeclarationOf(move, variable) ?? []));
  const groups = new Map([...unwanted].map((node) => declaratorsAround(move, node)).map((all) => [all[0], all]));
  const spans = [...groups.values()].map((all) => removalOf(move, all, unwanted));
  if (unwanted.size < variables.length || spans.some((each) => !each?.length)) return null;
  return spans.flatMap((each) => each ?? []).map((span) => ({ ...span, text: '' }));
}

/** Whether the call can declare an output that was declared with no value further up. */
function canDeclareLater(move: Move, output: Variable): boolean {
  const { region, locals } = move.step;
  const node = emptyDeclarationOf(move, output);
  if (!node || !locals.includes(output) || !region.siblings.includes(node) || region.parent.kind !== 'block')
    return false;
  const rest = { start: region.start, end: region.parent.end };
  return output.binding.references.every((reference) => holds(rest, reference.node));
}

function keywordFor({ step: { region, outputs }, printer }: Move): string {
  if (!printer.style.isModern || outputs.some(({ isHoisted }) => isHoisted)) return 'var';
  const isChanged = (output: Variable): boolean =>
    outside(region, output).some((access) => isWrite(access) && access.how !== 'declare');
  return outputs.some(isChanged) ? 'let' : 'const';
}

export function declarationsOf(move: Move): Declarations {
  const { region, inputs, outputs, locals } = move.step;
  const isOnlyInside = ({ binding }: Variable): boolean => binding.references.every(({ node }) => holds(region, node));
  const unused = locals.filter((local) => !outputs.includes(local) && isOnlyInside(local) && removals(move, [local]));
  const movesDown = outputs.length > 0 && outputs.every((output) => canDeclareLater(move, output));
  const merged = movesDown ? removals(move, [...unused, ...outputs]) : null;
  const isLost = ({ binding }: Variable): boolean => binding.declarations.every((node) => holds(region, node));
  const declares = !!merged || outputs.some((output) => isDeclaredIn(region, output) && isLost(output));
  const orphans = move.subject.graph.variables.filter(
    (variable) =>
      variable.isHoisted &&
      isLost(variable) &&
      !outputs.includes(variable) &&
      (inputs.includes(variable) || !isOnlyInside(variable)),
  );
  return { keyword: declares ? keywordFor(move) : '', orphans, edits: merged ?? removals(move, unused) ?? [] };
}
