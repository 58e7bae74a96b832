import type { ModuleEntry, Report } from '@debtmap/model';
import { printable } from '@debtmap/support';

/** Graphviz also reads escapes and HTML entities in a label. */
const quoted = (text: string): string => `"${printable(text).replace(/["\\]/g, '\\$&').replaceAll('&', '&amp;')}"`;

const NODE_STYLES: Record<ModuleEntry['status'], string> = {
  reachable: '',
  test_only: ' [style=filled, fillcolor="#fdf0c2", tooltip="used only by tests"]',
  unreachable: ' [style=filled, fillcolor="#f8d0cc", tooltip="unreachable"]',
};

const EDGE_STYLES = { static: '', types: ' [style=dashed]', dynamic: ' [style=dotted]' };

/**
 * The module graph for Graphviz.
 * @throws {TypeError} when the report was made without `includeModules`.
 */
export function* renderDot({ modules }: Report): Generator<string> {
  if (!modules) throw new TypeError('The report has no module graph: analyze with includeModules');
  yield 'digraph modules {\n  rankdir=LR;\n  node [shape=box];\n';
  for (const { file, status, imports } of modules) {
    const edges = imports.map(
      (imported) => `  ${quoted(file)} -> ${quoted(imported.file)}${EDGE_STYLES[imported.kind]};\n`,
    );
    yield `  ${quoted(file)}${NODE_STYLES[status]};\n${edges.join('')}`;
  }
  yield '}\n';
}
