// Moves a region into a new function.
import type { Span } from '@debtmap/model';
import type { Edit } from '../../../steps.js';
import { indentAt, startsLine, tokenBefore } from '../tokens.js';
import { bodyOfStatements, bodyOfValue } from './body.js';
import { callingStatements, callingValue } from './call.js';
import { declarationsOf } from './declarations.js';
import type { Move } from './move.js';
import { placeFunction } from './placement.js';
import { replaceStatements, spanOfStatements } from './seams.js';

/** A body with no braces needs them for more than a call. */
function replaceBody({ subject: { tree }, printer }: Move, span: Span, statements: string[]): Edit {
  const [first = '', more] = statements;
  if (!more && !/^(?:\(|(?:if|var|let|const)\b)/.test(first)) return replaceStatements(printer, span, first, undefined);
  const head = tokenBefore(tree, span.start);
  const start = tree.text.slice(head, span.start).trim() ? span.start : head;
  const depth = indentAt(tree.text, startsLine(tree.text, span.start) ? head : span.start);
  return printer.put({ start, end: span.end }, printer.block(printer.lines(...statements)), depth);
}

export function extract(move: Move): Edit[] {
  const { region } = move.step;
  const { nodes, siblings, parent } = region;
  if (region.form === 'expression') return [callingValue(move), placeFunction(move, bodyOfValue(move))];
  const span = spanOfStatements(move.printer, nodes, parent);
  const declarations = declarationsOf(move);
  const statements = callingStatements(move, declarations);
  const previous = siblings[siblings.findIndex((node) => node === nodes[0]) - 1];
  const call =
    parent.kind === 'block' || parent.kind === 'case'
      ? replaceStatements(move.printer, span, move.printer.lines(...statements), previous)
      : replaceBody(move, span, statements);
  return [...declarations.edits, call, placeFunction(move, bodyOfStatements(move, span))];
}
