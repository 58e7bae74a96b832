// The compiler tells a variable's narrowed type only where it is used, so uses are put in at the edges of the region.
import type { Variable } from '@debtmap/metrics/internal';
import type { Span } from '@debtmap/model';
import ts from 'typescript';
import type { Extract } from '../../../steps.js';
import type { Compiled, ProjectFile } from '../project/project.js';
import { pathTo } from '../syntax.js';

export interface Probed extends Compiled {
  /** The text without the uses. */
  plain: ts.SourceFile;
  /** The region's statements, or its expression. */
  nodes: ts.Node[];
  /** The use of each input before the region. */
  atStart: Map<Variable, ts.Node>;
  /** The uses of each output, wherever the region ends. */
  atEnds: Map<Variable, ts.Node[]>;
  /** The nodes around a stretch of the plain text, outermost first. */
  around: (span: Span) => ts.Node[];
  /** Where an offset is in the plain text. */
  plainOffset: (offset: number) => number;
}

interface Insertion {
  at: number;
  text: string;
  uses?: { variable: Variable; isStart: boolean };
}

/** The neutral tree's span may lack a keyword or a semicolon. */
const statementAt = (source: ts.SourceFile, { start, end }: Span): ts.Node =>
  pathTo(source, start, end).findLast(ts.isStatement) ?? source;

const innermost = (source: ts.SourceFile, { start, end }: Span): ts.Node => pathTo(source, start, end).at(-1) ?? source;

function usesAt(at: number, variables: Variable[], isStart: boolean, separator: string): Insertion[] {
  return variables.map((variable) => ({ at, text: variable.binding.name + separator, uses: { variable, isStart } }));
}

function forStatements(plain: ts.SourceFile, nodes: ts.Node[], { inputs, outputs, shortcuts }: Extract): Insertion[] {
  const [first = plain, last = first] = [nodes[0], nodes.at(-1)];
  // A JSDoc comment has to stay with its statement.
  const start = first.getStart(plain, true);
  const isListed = 'statements' in first.parent;
  const jumps = outputs.length > 0 ? shortcuts.map((jump) => statementAt(plain, jump)) : [];
  return [
    { at: start, text: isListed ? ';' : '{' },
    ...usesAt(start, inputs, true, ';'),
    ...jumps.flatMap((jump) => [
      { at: jump.getStart(), text: '{' },
      ...usesAt(jump.getStart(), outputs, false, ';'),
      { at: jump.end, text: '}' },
    ]),
    { at: last.end, text: ';' },
    ...usesAt(last.end, outputs, false, ';'),
    { at: last.end, text: isListed ? '' : '}' },
  ];
}

function forValue(node: ts.Node, { inputs }: Extract): Insertion[] {
  if (inputs.length === 0) return [];
  const isChild = ts.isJsxElement(node.parent) || ts.isJsxFragment(node.parent);
  // At the start of a statement, a parenthesis could continue the line before.
  const startsStatement = ts.findAncestor(node, ts.isStatement)?.getStart() === node.getStart();
  return [
    { at: node.getStart(), text: isChild ? '{(' : startsStatement ? 'void (' : '(' },
    ...usesAt(node.getStart(), inputs, true, ','),
    { at: node.end, text: isChild ? ')}' : ')' },
  ];
}

export function probe(file: ProjectFile, text: string, step: Extract): Probed {
  const plain = ts.createSourceFile(file.path, text, ts.ScriptTarget.Latest, true);
  const { form, nodes: given } = step.region;
  const nodes = [...new Set(given.map((node) => (form === 'statements' ? statementAt : innermost)(plain, node)))];
  const insertions = form === 'statements' ? forStatements(plain, nodes, step) : forValue(nodes[0] ?? plain, step);
  let [probed, copied] = ['', 0];
  const placed = insertions
    .toSorted((left, right) => left.at - right.at)
    .map((insertion) => {
      probed += text.slice(copied, insertion.at) + insertion.text;
      copied = insertion.at;
      return { ...insertion, start: probed.length - insertion.text.length };
    });
  const compiled = file.compile(probed + text.slice(copied));
  const growth = (list: Insertion[]): number => list.reduce((sum, each) => sum + each.text.length, 0);
  const around = ({ start, end }: Span): ts.Node[] =>
    pathTo(
      compiled.source,
      start + growth(placed.filter(({ at }) => at <= start)),
      end + growth(placed.filter(({ at }) => at < end)),
    );
  const [atStart, atEnds] = [new Map<Variable, ts.Node>(), new Map<Variable, ts.Node[]>()];
  for (const { uses, start } of placed) {
    const use = innermost(compiled.source, { start, end: start + 1 });
    if (uses?.isStart) atStart.set(uses.variable, use);
    else if (uses) atEnds.set(uses.variable, [...(atEnds.get(uses.variable) ?? []), use]);
  }
  return {
    ...compiled,
    plain,
    nodes: nodes.flatMap(
      (node) => around({ start: node.getStart(), end: node.end }).findLast(({ kind }) => kind === node.kind) ?? [],
    ),
    atStart,
    atEnds,
    around,
    plainOffset: (offset) => offset - growth(placed.filter(({ start }) => start < offset)),
  };
}
