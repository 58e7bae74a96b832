// Shows how the time to link grows with the references: on real trees, and on made-up ones that double in size.
// usage: npm run bench:link
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { GraphStatistics } from '@debtmap/model';
import { builtCli, printTable, run } from '../support/commands.js';
import { corpus } from '../support/corpora.js';

const RUNS = 3;

function measure(name: string, folder: string): string[] {
  const runs = Array.from({ length: RUNS }, () => {
    const start = performance.now();
    const output = run(process.execPath, [
      builtCli,
      'analyze',
      folder,
      '--call-graph-stats-only',
      '-f',
      'json',
      '-q',
      '--no-cache',
    ]);
    return { ...(JSON.parse(output) as GraphStatistics), seconds: (performance.now() - start) / 1000 };
  });
  const {
    references = NaN,
    link_seconds: link = NaN,
    seconds = NaN,
  } = runs.toSorted((left, right) => left.link_seconds - right.link_seconds)[RUNS >> 1] ?? {};
  return [
    name,
    String(references),
    `${link.toFixed(2)} s`,
    `${((link / references) * 1e6).toFixed(1)} µs`,
    `${Math.round((link / seconds) * 100)}%`,
  ];
}

/** The shapes that tempt a linker into quadratic time: one barrel, one base class, and one method name everywhere. */
function measureMadeUp(files: number): string[] {
  const folder = mkdtempSync(join(tmpdir(), 'debtmap-link-'));
  try {
    const indices = [...Array(files).keys()];
    writeFileSync(join(folder, 'index.ts'), indices.map((index) => `export * from './m${index}';`).join('\n'));
    writeFileSync(join(folder, 'base.ts'), 'export class Base { run(other) {} }');
    for (const index of indices) {
      const next = `C${(index + 1) % files}`;
      const body = `run(other) { other.run(); this.step(new ${next}()); } step(base: Base) { base.run(); }`;
      writeFileSync(
        join(folder, `m${index}.ts`),
        `import { ${next} } from './index'; import { Base } from './base';\nexport class C${index} extends Base { ${body} }`,
      );
    }
    return measure(`made up, ${files} files`, folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

const real = (['tokio', 'django', 'effect', 'go-std'] as const).map((name) => measure(name, corpus(name)));
printTable(
  ['Tree', 'References', 'Linking', 'Per reference', 'Of the run'],
  [...real, ...[2000, 4000, 8000].map(measureMadeUp)],
);
