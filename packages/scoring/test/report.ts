import { collectSymbols, linkProject } from '@debtmap/call-graph';
import { applyCoverage, matchCoverage, readCoverage } from '@debtmap/coverage';
import { detect, inspectFile, selectRules } from '@debtmap/detectors';
import { measureFile } from '@debtmap/metrics';
import { parse } from '@debtmap/parser';
import { buildReport } from '../src/index.js';

/** Takes texts by their paths through the stages. */
export async function reportOn(sources, { config, lcov, history, ...contents } = {}) {
  const rules = selectRules({ config });
  const files = [];
  for (const [path, text] of Object.entries(sources)) {
    const tree = await parse(text, { path });
    files.push(inspectFile(tree, collectSymbols(tree, measureFile(tree, { path })), rules));
  }
  const coverage = lcov && matchCoverage(await readCoverage([Buffer.from(lcov)]), Object.keys(sources));
  const graph = linkProject(coverage ? applyCoverage(files, coverage) : files, { config });
  const textOf = (path) => sources[path];
  return buildReport({ graph, findings: detect(graph, rules), coverage, history, textOf }, contents);
}
