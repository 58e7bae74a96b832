import { CATEGORIES, LANGUAGES, PRIORITIES, type AnalyzeOptions, type Filters } from '@debtmap/core';
import { isDecimal } from '../flag-values.js';
import { UsageError } from '../usage-error.js';
import type { AnalyzeFlags } from './command.js';

const DEFAULT_TOP = 10;

const ALIASES = new Map([
  ['moderate', 'medium'],
  ['rs', 'rust'],
  ['py', 'python'],
  ['js', 'javascript'],
  ['ts', 'typescript'],
  ['golang', 'go'],
]);

const fold = (name: string): string => name.toLowerCase().replace(/[-_ ]/g, '');

function choose<Choice extends string>(flag: string, text: string, choices: readonly Choice[]): Choice {
  const wanted = ALIASES.get(fold(text)) ?? fold(text);
  const choice = choices.find((candidate) => fold(candidate) === wanted);
  if (!choice) throw new UsageError(`${flag} does not know "${text}". Choose from: ${choices.join(', ')}`);
  return choice;
}

function toFilters(flags: AnalyzeFlags, isTerminal: boolean): Filters {
  const { minPriority, minScore, top, tail } = flags;
  // The Rust debtmap also takes a score for --min-priority.
  const isScore = minPriority !== undefined && isDecimal(minPriority);
  return {
    min_score: isScore ? Math.max(Number(minPriority), minScore ?? 0) : minScore,
    min_priority: minPriority === undefined || isScore ? undefined : choose('--min-priority', minPriority, PRIORITIES),
    categories: flags.filter?.map((name) => choose('--filter', name, CATEGORIES)),
    top: top ?? (isTerminal && tail === undefined && !flags.summary ? DEFAULT_TOP : undefined),
    tail,
  };
}

/** A flag that was not given stays undefined, so that the environment and the config file can speak. */
export function toSdkOptions(paths: string[], flags: AnalyzeFlags, isTerminal: boolean): AnalyzeOptions {
  const wantsThreads = flags.jobs === undefined ? undefined : true;
  return {
    paths: paths.length > 0 ? paths : undefined,
    configFile: flags.config,
    env: process.env,
    config: {
      languages: { enabled: flags.languages?.map((name) => choose('--languages', name, LANGUAGES)) },
      test_detection: { context_aware: flags.contextAware ? undefined : false },
      parallel: { enabled: flags.parallel && wantsThreads, max_concurrency: flags.jobs, batch_size: flags.batchSize },
    },
    filters: toFilters(flags, isTerminal),
    includeFunctions: flags.functions,
    includeFiles: flags.files,
  };
}
