import type { FixSummary } from '@debtmap/model/internal';
import { counted } from '../wording.js';
import { documentOf, prose, section, table } from './text.js';

const MAX_ERROR = 300;

/** The description of a pull request. */
export function renderFixSummary({ items, score_change, findings }: FixSummary): string {
  const having = (outcome: string): FixSummary['items'] => items.filter((item) => item.outcome === outcome);
  const fixed = having('fixed');
  const rows = fixed.map(({ title, before_score, after_score }) => [
    prose(title).replace(/(?<!\\)\|/g, '\\|'),
    before_score ?? '',
    after_score ?? '',
  ]);
  const untested = fixed.filter(({ tests }) => tests?.reach === 'no').length;
  return documentOf(
    [
      `## Technical debt: ${fixed.length} of ${counted(items.length, 'item')} fixed`,
      fixed.length > 0 &&
        `The tests pass with each fix, and with all of them together. The project's base score changes by ${score_change}, and its findings go from ${findings.before} to ${findings.after}.`,
      untested > 0 &&
        `**No test reaches the code of ${untested} of them**, so their passing says nothing about its behaviour.`,
      fixed.some(({ before_score }) => before_score !== undefined) &&
        table(['Commit', 'Score before', 'Score after'], rows),
      ...(fixed.every(({ before_score }) => before_score === undefined)
        ? section(
            'Commits',
            fixed.map(({ title }) => prose(title)),
          )
        : []),
      ...section(
        'What the tests reach',
        fixed.flatMap(({ title, tests }) => (tests ? `${prose(title)}: ${prose(tests.message)}` : [])),
      ),
      ...section(
        'For the review',
        fixed.flatMap(({ title, warnings = [] }) => warnings.map((warning) => `${prose(title)}: ${prose(warning)}`)),
      ),
      ...section(
        'Gone before their turn',
        having('gone').map(({ title }) => prose(title)),
      ),
      ...section(
        'Not fixed',
        having('failed').map(
          ({ title, error = '' }) => `${prose(title)}: ${prose((error.split('\n')[0] ?? '').slice(0, MAX_ERROR))}`,
        ),
      ),
    ].filter((block) => block !== false),
  );
}
