import type { SourceTree, SymbolFacts } from '@debtmap/model/internal';
import { lineAt } from '@debtmap/parser';

const NOT_DEAD = /\bdebtmap:\s*not-dead\b|\bnoqa:\s*(?:[\w-]+\s*,\s*)*dead-code\b/;
/** Semgrep's way to say what its rule must find. A file with such a comment is that rule's test input. */
const EXPECTED_FINDING = /^[ \t]*(?:\/\/|#) ?(?:todo)?ruleid: ?[\w.-]+/m;

/** Extends each symbol over the comments directly above it, and honours `debtmap: not-dead` there or on its header. */
export function applyComments(tree: SourceTree, symbols: SymbolFacts[]): void {
  const { text, lineStarts } = tree;
  /** For a comment that is alone on its lines: its first line, by its last. */
  const firstLines = new Map<number, number>();
  const markedLines = new Set<number>();
  const hasMarks = NOT_DEAD.test(text);
  for (const { start, end } of tree.comments) {
    const line = lineAt(tree, start);
    const lastLine = lineAt(tree, end - 1);
    const lineStart = lineStarts[line - 1] ?? 0;
    if (start - lineStart < 200 && text.slice(lineStart, start).trim() === '') firstLines.set(lastLine, line);
    if (hasMarks && NOT_DEAD.test(text.slice(start, end))) markedLines.add(lastLine);
  }

  const declared = symbols.slice(1);
  if (text.includes('ruleid:') && EXPECTED_FINDING.test(text))
    for (const symbol of declared) symbol.isMarkedAlive = true;
  const starts = new Set(hasMarks ? declared.map(({ firstLine }) => firstLine) : []);
  for (const symbol of declared) {
    for (let above = firstLines.get(symbol.firstLine - 1); above; above = firstLines.get(above - 1))
      symbol.firstLine = above;
    if (!hasMarks) continue;
    // A comment on the line below the header counts too, unless it stands above the next declaration.
    const below = symbol.line + 1;
    const last = below <= symbol.endLine && firstLines.has(below) && !starts.has(below + 1) ? below : symbol.line;
    for (let line = symbol.firstLine; line <= last; line++) symbol.isMarkedAlive ||= markedLines.has(line);
  }
}

const DEPRECATION =
  /deprecated\b|DeprecationWarning|(?:backwards?[ -]|for )compatib|in a future (?:\w+ )?(?:release|version)/gi;
/** A function warns before it does anything else. */
const NOTICE_LINES = 10;

/** After `applyComments`, since the notice may stand above. For a file it may stand anywhere. */
export function markDeprecated(tree: SourceTree, symbols: SymbolFacts[]): void {
  const lines = new Set([...tree.text.matchAll(DEPRECATION)].map(({ index }) => lineAt(tree, index)));
  for (const symbol of lines.size > 0 ? symbols : []) {
    const last = Math.min(symbol.endLine, symbol.line + NOTICE_LINES);
    symbol.isDeprecated = symbol.kind === 'module';
    for (let line = symbol.firstLine; line <= last; line++) symbol.isDeprecated ||= lines.has(line);
  }
}
