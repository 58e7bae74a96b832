import type { Filters, Report } from '@debtmap/model';
import { counted } from '../wording.js';
import { unrankedFiles } from './totals.js';

export function describeFilters({
  min_score,
  min_priority,
  min_cyclomatic,
  min_cognitive,
  categories,
  debt_types,
  rules,
  min_confidence,
  layers,
  top,
  tail,
}: Filters): string {
  return [
    min_score && `minimum score ${min_score}`,
    min_priority && `minimum priority ${min_priority}`,
    min_cyclomatic && `minimum cyclomatic complexity ${min_cyclomatic}`,
    min_cognitive && `minimum cognitive complexity ${min_cognitive}`,
    categories && `categories ${categories.join(', ')}`,
    debt_types && `debt types ${debt_types.join(', ')}`,
    rules && `rules ${rules.join(', ')}`,
    min_confidence && `minimum confidence ${min_confidence}`,
    layers && `layers ${layers.join(', ')}`,
    top !== undefined && `top ${top}`,
    tail !== undefined && `tail ${tail}`,
  ]
    .filter(Boolean)
    .join('; ');
}

/** Why a report lists nothing. */
export function explainEmpty(report: Report): string {
  const { summary, metadata } = report;
  if (summary.total_items > 0) {
    const hidden = counted(summary.total_items, 'item');
    return `No item passes the filters (${describeFilters(metadata.filters)}). They hide the ${hidden} found.`;
  }
  if (summary.files_analyzed === 0) return 'Nothing was ranked, because no file could be analyzed.';
  if (unrankedFiles(report) === summary.files_analyzed)
    return 'Nothing was ranked, because every file is generated, vendored or minified.';
  const { cyclomatic, cognitive } = metadata.thresholds;
  const scope = report.diagnostics.some(({ kind }) => kind === 'parse_error') ? ' in the code that parsed' : '';
  return `No debt found${scope}: no rule fires, and no function is above cyclomatic complexity ${cyclomatic} or cognitive complexity ${cognitive}.`;
}
