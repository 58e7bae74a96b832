import { Option, type Command } from 'commander';
import { commaList, decimal, share, wholeNumber } from '../flag-values.js';

export interface RankingFlags {
  contextAware: boolean;
  godObject: boolean;
  top?: number;
  tail?: number;
  minScore?: number;
  minPriority?: string;
  minSeverity?: string;
  minConfidence?: number;
  filter?: string[];
  filterCategories?: string[];
  debtType?: string[];
  thresholdComplexity?: number;
  thresholdDuplication?: number;
}

export const addThresholdFlags = (command: Command): Command =>
  command
    .option('--no-context-aware', 'weigh tests, examples and benchmarks like the rest')
    .option('--no-god-object', 'do not look for god classes and files')
    .option('--threshold-complexity <n>', 'cyclomatic complexity above this is a finding (default: 10)', wholeNumber(0))
    .option('--threshold-duplication <lines>', 'the fewest lines that count as a clone (default: 10)', wholeNumber(2));

export const addFilterFlags = (command: Command, defaultTop: string): Command =>
  command
    .optionsGroup('Which items:')
    .option('--top <n>', `the n highest items (default: ${defaultTop})`, wholeNumber(0))
    .addOption(new Option('--tail <n>', 'the n lowest items').argParser(wholeNumber(0)).conflicts('top'))
    .option('--min-score <score>', 'only items that score at least this', decimal)
    .option('--min-priority <priority>', 'critical (100+), high (50+), medium (20+) or low')
    .option('--min-severity <severity>', 'only items with a finding this severe: critical, high, medium or low')
    .option('--min-confidence <0-1>', 'only dead code that is at least this sure', share)
    .option(
      '--filter <categories>',
      'any of Architecture, Testing, Performance, CodeQuality, debt types or rules',
      commaList,
    )
    .option('--filter-categories <categories>', 'the same, without rules', commaList)
    .option('--debt-type <types>', 'such as ErrorSwallowing or Duplication; `debtmap rules` lists them', commaList);

export function filterFlagsOf(flags: RankingFlags): Partial<RankingFlags> {
  const { top, tail, minScore, minPriority, minSeverity, minConfidence, filter, filterCategories, debtType } = flags;
  return { top, tail, minScore, minPriority, minSeverity, minConfidence, filter, filterCategories, debtType };
}
