import type { FixSummary } from '@debtmap/model/internal';
import { amount } from '../figures.js';
import { documentOf, prose, section, table } from './text.js';

const MAX_ERROR = 300;

const firstLineOf = (error: string): string => (error.split('\n')[0] ?? '').slice(0, MAX_ERROR);
const titleOf = ({ title }: { title: string }): string => prose(title);
const noteOf = ({ title, text }: { title: string; text: string }): string => `${prose(title)}: ${prose(text)}`;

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
  const hasScores = fixed.some(({ before_score }) => before_score !== undefined);
  const reached = fixed.flatMap(({ title, tests }) => (tests ? { title, text: tests.message } : []));
  const warned = fixed.flatMap(({ title, warnings = [] }) => warnings.map((text) => ({ title, text })));
  const failed = having('failed').map(({ title, error = '' }) => ({ title, text: firstLineOf(error) }));
  return documentOf([
    `## Technical debt: ${fixed.length} of ${amount(items.length, 'item')} fixed`,
    fixed.length > 0 &&
      `The tests pass with each fix, and with all of them together. The project's base score changes by ${score_change}, and its findings go from ${findings.before} to ${findings.after}.`,
    untested > 0 &&
      `**No test reaches the code of ${untested} of them**, so their passing says nothing about its behaviour.`,
    hasScores ? table(['Commit', 'Score before', 'Score after'], rows) : section('Commits', fixed, titleOf),
    section('What the tests reach', reached, noteOf),
    section('For the review', warned, noteOf),
    section('Gone before their turn', having('gone'), titleOf),
    section('Not fixed', failed, noteOf),
  ]);
}
