import { projectRule } from '../../built-in.js';
import { runtimeImportsOf } from '../../cycles/runtime-imports.js';
import { cycleToCut, tanglesIn, type Edges } from '../../cycles/tangles.js';
import { counted } from '../../wording.js';

/** A package is loaded before its modules whatever they import. */
const isOwnPackage = (from: string, to: string): boolean =>
  /(?:^|\/)__init__\.py$/.test(to) && from.startsWith(to.slice(0, -'__init__.py'.length));

export const importCycle = projectRule({
  id: 'import-cycle',
  summary: 'Files that import each other when they load',
  reason: 'What each sees of the others depends on which is loaded first, and none can be used or tested alone.',
  fix: 'Cut the import that is named: move what it needs into a third file, or pass it in',
  exemptions: [
    'Imports for types alone, and those inside functions',
    'A Python package and the modules that it gathers in `__init__.py`',
    'Rust, where cycles between modules are harmless, and Go, which forbids them',
  ],
  languages: ['python', 'javascript', 'typescript'],
  debtType: 'Dependency',
  category: 'Architecture',
  examples: {
    firing: [
      {
        'a.ts': 'import { b } from "./b";\nexport const a = () => b();',
        'b.ts': 'import { a } from "./a";\nexport const b = () => a();',
      },
      { 'a.py': 'import b', 'b.py': 'from a import run' },
    ],
    silent: [
      {
        'a.ts': 'import { B } from "./b";\nexport const a = (b: B) => b;',
        'b.ts': 'import { a } from "./a";\nexport class B { run = a; }',
      },
      { 'a.py': 'if TYPE_CHECKING:\n    import b\ndef run():\n    import b', 'b.py': 'from a import run' },
    ],
  },
  note: ({ tree }) => runtimeImportsOf(tree),
  conclude({ files, graph, isSuppressed, report }) {
    const edges: Edges = new Map();
    const lines = new Map<string, number>();
    for (const { facts, notes } of files) {
      const targets = new Map<string, number>();
      edges.set(facts.path, targets);
      for (const { specifier, name, line } of notes) {
        for (const target of graph
          .filesLoadedBy(facts.path, specifier, name)
          .filter((path) => path !== facts.path && !isOwnPackage(facts.path, path))) {
          targets.set(target, (targets.get(target) ?? 0) + 1);
          if (!lines.has(`${facts.path}\0${target}`)) lines.set(`${facts.path}\0${target}`, line);
        }
      }
    }
    const byPath = new Map(files.map(({ facts }) => [facts.path, facts]));
    const lineOf = (from: string, to: string): number => lines.get(`${from}\0${to}`) ?? 1;
    // An import that is suppressed is accepted, and what is left may be no cycle at all.
    for (const tangle of tanglesIn(edges)) {
      const members = new Set(tangle);
      for (const facts of tangle.flatMap((path) => byPath.get(path) ?? [])) {
        const targets = edges.get(facts.path);
        for (const to of targets?.keys() ?? [])
          if (members.has(to) && isSuppressed(facts, lineOf(facts.path, to))) targets?.delete(to);
      }
    }
    for (const tangle of tanglesIn(edges)) {
      const cycle = cycleToCut(edges, tangle);
      const [from = '', to = ''] = cycle;
      const facts = byPath.get(from);
      if (!facts) continue;
      const others = tangle.length - (cycle.length - 1);
      const message = `Import cycle: ${cycle.join(' -> ')}${others > 0 ? `, tangled with ${counted(others, 'more file')}` : ''}`;
      report(facts, {
        line: lineOf(from, to),
        unit: facts.topLevel ?? undefined,
        severity: tangle.length >= 10 ? 'high' : 'medium',
        message,
        figures: { files: tangle.length },
        recommendation: {
          why: message,
          action: `Cut the import of ${to} at line ${lineOf(from, to)}: move what it needs into a third file, or pass it in`,
        },
        details: { related: tangle.filter((file) => file !== from).map((file) => ({ file, line: 1 })) },
      });
    }
  },
});
