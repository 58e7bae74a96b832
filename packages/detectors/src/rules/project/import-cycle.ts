import { counted } from '@debtmap/support';
import { rule, type ProjectContext } from '../../built-in.js';
import { languagesWith, TRAITS } from '../../languages/index.js';
import { runtimeImportsOf, type RuntimeImport } from '../../cycles/runtime-imports.js';
import { cycleToCut, tanglesIn } from '../../cycles/tangles.js';
import { traceImports } from '../../cycles/trace-imports.js';

/** Tools keep cycles there on purpose, to try themselves on. */
const IS_A_SPECIMEN = /^playgrounds?\/.*\/|(?:^|[/_-])circular[\w-]*\//;

/** Fewer files are in effect one module, which does no harm while the order of loading does not matter. */
const LARGE_TANGLE = 5;

function dependsOnLoadOrder(tangle: string[], { files, graph }: ProjectContext<RuntimeImport[]>): boolean {
  return files
    .filter(({ facts }) => tangle.includes(facts.path))
    .some(({ facts: { path, language }, notes }) =>
      notes.some(({ specifier, name, isUsedOnLoad }) =>
        graph
          .filesLoadedBy(path, specifier, name)
          .filter((to) => to !== path && tangle.includes(to))
          .some((to) => isUsedOnLoad || (!!name && TRAITS[language].loading?.copiesName?.(name, to))),
      ),
    );
}

export const importCycle = rule({
  id: 'import-cycle',
  summary: 'Files that import each other when they load',
  reason: 'What each sees of the others depends on which is loaded first, and none can be used or tested alone.',
  fix: 'Cut the import that is named: move what it needs into a third file, or pass it in',
  exemptions: [
    'Imports for types alone, and those inside functions',
    'A Python package and the modules that it gathers in `__init__.py`',
    'A cycle that lies in a folder under a top-level `playground`, or in one named `circular`',
    'Rust, where cycles between modules are harmless, and Go, which forbids them',
  ],
  languages: languagesWith('loading'),
  debtType: 'Dependency',
  category: 'Architecture',
  grouping: 'minor',
  examples: {
    firing: [
      {
        'a.ts': 'import { b } from "./b";\nexport const a = () => b();',
        'b.ts': 'import { a } from "./a";\nexport const b = () => a();',
      },
      { 'a.py': 'import b', 'b.py': 'from a import run' },
    ],
    silent: [
      { 'playground/reload/a.js': 'import "./b.js";', 'playground/reload/b.js': 'import "./a.js";' },
      {
        'shop/__init__.py': '',
        'shop/fields.py': 'import types\nregister()',
        'shop/types.py': 'from .fields import x',
      },
      {
        'a.ts': 'import { B } from "./b";\nexport const a = (b: B) => b;',
        'b.ts': 'import { a } from "./a";\nexport class B { run = a; }',
      },
      { 'a.py': 'if TYPE_CHECKING:\n    import b\ndef run():\n    import b', 'b.py': 'from a import run' },
    ],
  },
  note: ({ tree }) => runtimeImportsOf(tree),
  conclude(project) {
    const { files, imports, report } = project;
    const edges = traceImports(project);
    const byPath = new Map(files.map(({ facts }) => [facts.path, facts]));
    const lineOf = (from: string, to: string): number => imports.get(from)?.find((each) => each.to === to)?.line ?? 1;
    for (const tangle of tanglesIn(edges)) {
      const cycle = cycleToCut(edges, tangle);
      const [from = '', to = ''] = cycle;
      const facts = byPath.get(from);
      if (!facts || tangle.every((path) => IS_A_SPECIMEN.test(path))) continue;
      const others = tangle.length - (cycle.length - 1);
      const message = `Import cycle: ${cycle.join(' -> ')}${others > 0 ? `, tangled with ${counted(others, 'more file')}` : ''}`;
      report(facts, {
        line: lineOf(from, to),
        fn: facts.topLevel ?? undefined,
        severity: tangle.length >= 10 ? 'high' : 'medium',
        isNotable: tangle.length >= LARGE_TANGLE || dependsOnLoadOrder(tangle, project),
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
