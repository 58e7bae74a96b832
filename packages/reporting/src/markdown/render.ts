import type { CheckResult, Comparison, Report } from '@debtmap/model';
import { isCheck } from '../ci/annotations.js';
import { headlineOf, healthRowsOf, sectionsOf } from '../comparison-outline.js';
import { checkAsMarkdown } from './check.js';
import { reportAsMarkdown } from './report.js';
import { code, documentOf, prose, section, table } from './text.js';

const comparisonAsMarkdown = (comparison: Comparison): string =>
  documentOf([
    `## Technical debt: ${headlineOf(comparison)}`,
    table(['', 'Before', 'After', 'Change'], healthRowsOf(comparison)),
    ...sectionsOf(comparison).map(({ heading, lines }) =>
      section(heading, lines, ({ location, text }) => `${code(location)}: ${prose(text)}`),
    ),
    section('Warnings', comparison.warnings, prose),
  ]);

/** For a pull-request comment or a coding agent's prompt. */
export function renderMarkdown(result: Report | CheckResult | Comparison): Iterable<string> {
  if ('project_health' in result) return [comparisonAsMarkdown(result)];
  return isCheck(result) ? [checkAsMarkdown(result)] : reportAsMarkdown(result);
}
