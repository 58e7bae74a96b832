// The habits of a file that new code keeps to.
import type { Subject } from '../../subject.js';
import { layoutOf, type Layout } from './layout.js';

export interface Style {
  /** One level of indentation. */
  unit: string;
  width: number;
}

const WIDTHS = [79, 88, 100, 120];

/** A few long lines, such as those with a URL, say nothing about a project's limit. */
function widthOf(text: string): number {
  const lengths = text.split('\n').map(({ length }) => length);
  return WIDTHS.find((width) => lengths.filter((length) => length > width).length <= lengths.length / 200) ?? 120;
}

export function styleOf({ tree, fn }: Subject): Style {
  const layout = layoutOf(tree);
  const [head, ...rest] = [...layout.linesIn(fn), ...layout.lines].map(({ indent }) => indent);
  const deeper = rest.find((indent) => indent.length > (head?.length ?? 0));
  return { unit: deeper?.slice(head?.length) ?? '    ', width: widthOf(tree.text) };
}

/** The line ends that usually stand between definitions at this indentation. */
export function gapAt(layout: Layout, indent: string): string {
  const counts = new Map<number, number>();
  layout.lines.forEach((line, index) => {
    const before = layout.lines[index - 1];
    if (line.indent !== indent || !before || before.indent.length <= indent.length) return;
    if (!/^(?:@|(?:async|def|class)\s)/.test(layout.slice(line.code))) return;
    const ends = /\n*$/.exec(layout.text.slice(before.end, layout.startWithComments(line)))?.[0].length ?? 0;
    counts.set(ends, (counts.get(ends) ?? 0) + 1);
  });
  const [usual] = [...counts].sort(([, left], [, right]) => right - left);
  return '\n'.repeat(Math.min(Math.max(usual?.[0] ?? (indent ? 2 : 3), 2), 3));
}

/** A list in parentheses, on one line if it fits. `indent` is that of its line, and `taken` is what else is on it. */
export function parenthesized({ unit, width }: Style, items: string[], indent: string, taken: number): string {
  const joined = items.join(', ');
  if (items.length === 0 || taken + joined.length + 2 <= width) return `(${joined})`;
  const lines = (indent + unit + joined).length <= width ? [joined] : items.map((item) => `${item},`);
  return `(\n${lines.map((line) => `${indent}${unit}${line}\n`).join('')}${indent})`;
}
