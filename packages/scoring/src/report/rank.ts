import { summarizeCoverage } from '@debtmap/coverage/internal';
import { cohesionByFile, type Detected } from '@debtmap/detectors/internal';
import type { FileFacts, Summary } from '@debtmap/model/internal';
import { compareText } from '@debtmap/support';
import { gatherContexts } from '../context/provider.js';
import { providersFor } from '../context/providers.js';
import { summarizeDeadCode } from '../dead-code.js';
import { rankItems, type DetectedFile, type Ranked } from '../items.js';
import { plan } from '../planning.js';
import { summarize, summarizeCohesion } from '../summary.js';
import { summaryOf } from './history.js';
import type { FullReportInput } from './input.js';

export interface Ranking extends Detected {
  files: FileFacts[];
  detected: DetectedFile[];
  items: Ranked[];
  cohesion: Map<FileFacts, number>;
  summary: Summary;
}

/** From the facts of every file to all of the project's items, before any filter. */
export function rank(input: FullReportInput): Ranking {
  const { config, graph, findings: found, history } = input;
  const { results } = graph;
  const { detections, deadCode, selection } = found;
  // Only parsing shows whether a Vue or Svelte file is JavaScript or TypeScript.
  const files = results.flatMap(({ facts }) =>
    facts && config.languages.enabled.includes(facts.language) ? facts : [],
  );
  const providers = providersFor(input);
  const details = new Map(results.map((result) => [result.facts, result.details]));
  const detected = files.map((facts): DetectedFile => ({
    facts,
    details: details.get(facts),
    detections,
    suppressed: found.suppressed,
    connectionsOf: ({ key }) => graph.connectionsOf(facts.path, key),
    callersOf: ({ key }) => graph.callersOf(facts.path, key),
    contextsOf: (unit, findings) => gatherContexts(providers, facts, unit, findings),
  }));
  const items = rankItems(detected, config);
  const summary: Summary = {
    ...summarize(
      items.map(({ item }) => item),
      files,
      results.filter(({ facts }) => !facts).length,
    ),
    ...(history && { history: summaryOf(history) }),
    planning: plan(items, (id) => selection.rules.find((rule) => rule.id === id)?.fix ?? ''),
  };
  if (config.dead_code.enabled) summary.dead_code = summarizeDeadCode(deadCode, graph.notes());
  const cohesion = cohesionByFile(files, graph);
  if (cohesion.size > 0) summary.cohesion = summarizeCohesion([...cohesion.values()]);
  const coverage = input.coverage && summarizeCoverage(input.coverage, files);
  if (coverage) summary.coverage = coverage;
  const all = [...input.diagnostics, ...results.flatMap(({ diagnostics }) => diagnostics), ...found.diagnostics];
  all.sort((left, right) => compareText(left.file, right.file));
  return { ...found, diagnostics: all, files, detected, items, cohesion, summary };
}
