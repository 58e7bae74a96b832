import { Command } from 'commander';
import { addFilterFlags, addThresholdFlags, type RankingFlags } from '../analyze/ranking-flags.js';
import { addContextFlags } from '../context-flags.js';
import { decimal } from '../flag-values.js';
import { addCoverageFlags, addSettingFlags, type SharedFlags } from '../shared-flags.js';
import type { JobFlags } from '../workflow/flags.js';

export interface StepFlags extends SharedFlags, RankingFlags {
  deadCode?: boolean;
  refactor?: boolean;
  since?: string;
  target?: string;
  targetLocation?: string;
  test?: string;
  setup?: string;
  minImprovement?: number;
}

export interface FixFlags extends StepFlags, Omit<JobFlags, 'format' | 'parallel'> {
  agent?: string;
  maxAttempts?: number;
  timeout?: number;
  dryRun?: boolean;
  printWorkflow?: boolean;
}

/** What every step of a fix has to agree on. */
export const addMeasureFlags = (command: Command): Command =>
  addThresholdFlags(addSettingFlags(command)).option(
    '--min-improvement <percent>',
    'how much of its debt an item must lose (default: 30)',
    decimal,
  );

export const addChoiceFlags = (command: Command): Command =>
  addContextFlags(addFilterFlags(addCoverageFlags(command), '5, and all dead code'));
