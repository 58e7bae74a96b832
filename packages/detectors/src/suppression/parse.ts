import type { Unit } from '@debtmap/metrics';
import type { FunctionNode, Inspection, SourceTree, Span, Suppression } from '@debtmap/model/internal';
import { lineAt } from '@debtmap/parser';
import { TRAITS } from '../languages/index.js';
import { commentsOf } from './directives.js';

const DIRECTIVE = /(?<=^|[\s/*#!])debtmap: ?ignore(-[\w-]+)?(?!\w)(?: ?\[([^\]\n]*)\])?([^\n]*)/;
const FORMS = 'ignore, ignore-next-line, ignore-start and ignore-end';
const MARKER = /\b(?:TODO|FIXME|HACK)\b/;

interface Directive {
  comment: Span;
  form: string;
  line: number;
  types: string[];
  reason: string | null;
  isMalformed: boolean;
}

function directivesIn(tree: SourceTree): Directive[] {
  return commentsOf(tree).flatMap((comment) => {
    const match = DIRECTIVE.exec(tree.text.slice(comment.start, comment.end));
    if (!match) return [];
    const [, form = '', types, rest = ''] = match;
    const isInProse =
      /\w[ `]$/.test(tree.text.slice(comment.start, comment.start + match.index)) && /^(?:[ `]+\w|`?[.,])/.test(rest);
    if (isInProse) return [];
    const reason = rest
      .replace(/\*\/.*/, '')
      .replace(/^[\s:–—-]+/, '')
      .trim();
    return {
      comment,
      form,
      line: lineAt(tree, comment.start + match.index),
      isMalformed: types === undefined ? rest.trimStart().startsWith('[') : !/[^\s,]/.test(types),
      types: (types ?? '')
        .split(',')
        .map((type) => type.trim())
        .filter(Boolean),
      reason: reason || null,
    };
  });
}

/** The first and the last line of a function's header, decorators included. */
export const headerOf = (tree: SourceTree, node: FunctionNode): [number, number] => [
  lineAt(tree, Math.min(node.start, node.nameStart, node.decorators[0]?.start ?? node.start)),
  lineAt(tree, Math.max(node.nameStart, (node.returnType ?? node.parameters.at(-1))?.end ?? 0)),
];

class Placer {
  private readonly firstCode: number;

  constructor(
    private readonly tree: SourceTree,
    private readonly functions: Unit[],
  ) {
    this.firstCode = tree.root.body[0]?.start ?? tree.text.length;
  }

  private textOfLine(line: number): string {
    return this.tree.text.slice(this.tree.lineStarts[line - 1] ?? this.tree.text.length, this.tree.lineStarts[line]);
  }

  /** JSX wraps a comment in braces. */
  private isAlone({ start, end }: Span): boolean {
    const { text, lineStarts } = this.tree;
    return (
      /^\s*\{?\s*$/.test(text.slice(lineStarts[lineAt(this.tree, start) - 1], start)) &&
      /^\s*\}?\s*$/.test(text.slice(end, lineStarts[lineAt(this.tree, end - 1)]))
    );
  }

  /** The next line. Comment lines that only go on explaining, and documentation, are passed over. */
  private lineAfter({ end }: Span): number {
    const opener = TRAITS[this.tree.language].commentLine ?? /^\s*(?:\/\/|\/\*|\*[\s/])/;
    let line = lineAt(this.tree, end - 1) + 1;
    while (
      opener.test(this.textOfLine(line)) &&
      (!MARKER.test(this.textOfLine(line)) || DIRECTIVE.test(this.textOfLine(line)))
    )
      line++;
    return line;
  }

  /** A line of a function's header, decorators included, stands for the function. */
  private widened(line: number): [number, number] {
    for (const { node } of this.functions) {
      const [first, last] = headerOf(this.tree, node);
      if (first <= line && line <= last) return [first, lineAt(this.tree, node.end - 1)];
    }
    return [line, line];
  }

  place({ comment, form, line, types, reason }: Directive): Suppression {
    const coversNext = form === '-next-line' || this.isAlone(comment);
    const target = coversNext ? this.lineAfter(comment) : line;
    const [from, to] = this.widened(target);
    // Above all the code, and not above a function, it speaks for the file.
    const coversFile = comment.start < this.firstCode && from === to;
    return { line, form: coversNext ? 'next-line' : 'line', from, to, coversFile, types, reason };
  }

  block({ comment, line, types, reason }: Directive, end: number): Suppression {
    const coversFile =
      comment.start < this.firstCode && end >= lineAt(this.tree, this.tree.root.body.at(-1)?.start ?? 0);
    return { line, form: 'block', from: line, to: end, coversFile, types, reason };
  }
}

/** A block that is never closed hides nothing, since it would otherwise hide the rest of the file unnoticed. */
export function findSuppressions(tree: SourceTree, functions: Unit[]): Pick<Inspection, 'suppressions' | 'problems'> {
  const found: Pick<Inspection, 'suppressions' | 'problems'> = { suppressions: [], problems: [] };
  if (!tree.text.includes('debtmap:')) return found;
  const placer = new Placer(tree, functions);
  const complain = (line: number, message: string): unknown =>
    found.problems.push({ kind: 'bad_suppression', line, message });
  const open: Directive[] = [];
  for (const directive of directivesIn(tree)) {
    const { form, line } = directive;
    const start = form === '-end' ? open.pop() : undefined;
    if (directive.isMalformed) complain(line, 'The brackets are empty or not closed, so it hides nothing');
    else if (start) found.suppressions.push(placer.block(start, line));
    else if (form === '-end') complain(line, 'debtmap:ignore-end has no ignore-start');
    else if (form === '-start') open.push(directive);
    else if (form === '' || form === '-next-line') found.suppressions.push(placer.place(directive));
    else complain(line, `There is no debtmap:ignore${form}. There are ${FORMS}`);
  }
  for (const { line } of open) complain(line, 'debtmap:ignore-start is never closed, and so hides nothing');
  found.suppressions.sort((left, right) => left.line - right.line);
  return found;
}
