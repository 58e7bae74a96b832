// Whole reports, for a run whose every input is as it was.
import { deserialize, serialize } from 'node:v8';
import type { Report } from '@debtmap/model/internal';
import { codeKeyOf, historyKeyOf, type Inputs } from '../inputs.js';
import { areUnchanged } from './contents.js';
import { openStore } from './store.js';

/** A larger report would crowd out the facts that it is made from. */
const MAX_ENTRIES = 20_000;

export async function throughReportCache(inputs: Inputs, make: () => Promise<Report>): Promise<Report> {
  const { project } = inputs;
  const store = project.contextProviders.length > 0 ? undefined : openStore(project);
  if (!store) return make();
  const key = codeKeyOf(inputs);
  const bytes = store.load([key]).get(key);
  const [historyKey, cached] = bytes ? (deserialize(bytes) as [string, Report]) : [];
  const isCurrent = cached && historyKey === (await historyKeyOf(inputs));
  inputs.endPhase('look up');
  if (isCurrent) {
    project.monitor.onProgress?.({ done: inputs.files.length, total: inputs.files.length });
    return { ...cached, metadata: { ...cached.metadata, generated_at: new Date().toISOString() } };
  }
  const report = await make();
  const isRepeatable =
    !report.diagnostics.some(({ kind }) => kind === 'internal_error') &&
    areUnchanged(inputs.files, inputs.settingsKey, inputs.contents);
  if (isRepeatable && report.items.length + (report.functions?.length ?? 0) <= MAX_ENTRIES)
    store.save(key, serialize([await historyKeyOf(inputs), report]));
  store.close();
  return report;
}
