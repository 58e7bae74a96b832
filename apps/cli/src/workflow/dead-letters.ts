import { csvLine } from '@debtmap/support';
import {
  analyzeDeadLetters,
  listDeadLetters,
  removeDeadLetters,
  retryDeadLetters,
  type DeadLetter,
  type DeadLetterOptions,
} from '@debtmap/workflow';
import { toJson, writeOutput } from '../output.js';
import { refuseFlags, UsageError } from '../usage-error.js';
import { safe } from './display.js';
import { oneJobOf, type JobFlags } from './flags.js';
import { ask, follow } from './jobs.js';
import { writeCount, writeList } from './table.js';

interface Flags extends JobFlags, Pick<DeadLetterOptions, 'jobId' | 'eligible' | 'filter' | 'olderThanDays'> {
  workflowId?: string;
  limit?: number;
  export?: string;
  maxRetries?: number;
  force?: boolean;
  dryRun?: boolean;
}

const NONE = 'No failed items';
const TRACE_LINES = 10;

function optionsOf(job: string | undefined, flags: Flags): DeadLetterOptions {
  const { eligible, filter, olderThanDays } = flags;
  return { jobId: oneJobOf(job, flags.jobId, flags.workflowId), eligible, filter, olderThanDays };
}

export const list = (job: string | undefined, flags: Flags): Promise<void> =>
  writeList(listDeadLetters(optionsOf(job, flags)).slice(0, flags.limit), flags.format, NONE, (letter) => [
    letter.job_id,
    letter.item_id,
    `${letter.failure_count}x`,
    letter.failure_reason.split('\n')[0] ?? '',
  ]);

function describe({ item_id, item_data, failure_history, worktree_artifacts }: DeadLetter): string {
  const attempts = failure_history.flatMap(({ attempt_number, error_message, stack_trace = '', json_log_location }) => [
    `  Attempt ${attempt_number}: ${error_message}`,
    ...stack_trace
      .split('\n')
      .filter(Boolean)
      .slice(-TRACE_LINES)
      .map((line) => `    ${line}`),
    ...(json_log_location ? [`    Log: ${json_log_location}`] : []),
  ]);
  const branch = worktree_artifacts ? [`  Its work is on the branch ${worktree_artifacts.branch_name}`] : [];
  return `${safe([`${item_id}  ${JSON.stringify(item_data).slice(0, 200)}`, ...attempts, ...branch].join('\n'))}\n`;
}

function lettersNamed(job: string | undefined, itemId: string | undefined, flags: Flags): DeadLetter[] {
  const letters = listDeadLetters({ ...optionsOf(job, flags), itemId });
  if (itemId !== undefined && letters.length === 0) throw new UsageError(`There is no failed item ${itemId}`);
  return letters;
}

export function show(job: string | undefined, itemId: string | undefined, flags: Flags): Promise<void> {
  const letters = lettersNamed(job, itemId, flags);
  if (flags.format === 'json') return writeOutput([toJson(itemId === undefined ? letters : letters[0])]);
  return writeOutput(letters.length > 0 ? letters.map(describe) : [`${NONE}\n`]);
}

export function inspect(itemId: string, flags: Flags): Promise<void> {
  const letters = lettersNamed(undefined, itemId, flags);
  if (letters.length > 1)
    throw new UsageError(
      `Several jobs have an item ${itemId}. Choose one with --job-id: ${letters.map(({ job_id }) => job_id).join(', ')}`,
    );
  return writeOutput([toJson(letters[0])]);
}

export function analyze(job: string | undefined, flags: Flags): Promise<void> {
  if (flags.format === 'terminal') refuseFlags({ export: flags.export }, 'writes JSON only');
  const analysis = analyzeDeadLetters(listDeadLetters(optionsOf(job, flags)));
  if (flags.format === 'json' || flags.export) return writeOutput([toJson(analysis)], flags.export);
  const counts = (heading: string, entries: [string, number][]): string[] =>
    entries.length > 0 ? [heading, ...entries.map(([key, count]) => `  ${count}  ${key}`)] : [];
  const lines = [
    `Failed items: ${analysis.total_items}, of which ${analysis.eligible_for_retry} may be retried and ${analysis.manual_review_required} need review. Attempts each: ${analysis.average_failure_count}`,
    ...counts('By type', Object.entries(analysis.error_distribution)),
    ...counts(
      'By error',
      analysis.pattern_groups.map(({ error_signature, count }) => [error_signature, count]),
    ),
    ...counts('By hour', Object.entries(analysis.temporal_distribution)),
  ];
  return writeOutput([`${safe(lines.join('\n'))}\n`]);
}

const COLUMNS = [
  'job_id',
  'item_id',
  'failure_count',
  'first_attempt',
  'last_attempt',
  'error_signature',
  'failure_reason',
] as const;

export async function save(file: string, flags: Flags): Promise<void> {
  const letters = listDeadLetters(optionsOf(undefined, flags));
  const rows = [
    [...COLUMNS, 'item_data'],
    ...letters.map((letter) => [...COLUMNS.map((key) => letter[key]), JSON.stringify(letter.item_data)]),
  ];
  await writeOutput(
    (flags.format ?? /\.(\w+)$/.exec(file)?.[1]?.toLowerCase()) === 'csv' ? rows.map(csvLine) : [toJson(letters)],
    file,
  );
  await writeCount('Wrote', letters, 'item');
}

async function remove(options: DeadLetterOptions, flags: Flags): Promise<void> {
  const { length } = listDeadLetters(options);
  if (length > 0 && !flags.yes && !(await ask(`Remove ${length} from the dead-letter queue?`)))
    throw new UsageError('Nothing was removed. --yes does it without asking');
  await writeCount('Removed', removeDeadLetters(options), 'item');
}

export function clear(job: string | undefined, flags: Flags): Promise<void> {
  const options = optionsOf(job, flags);
  if (options.jobId === undefined) throw new UsageError('clear needs a job. "debtmap workflow dlq list" shows them');
  return remove(options, flags);
}

export const purge = (flags: Flags): Promise<void> => remove(optionsOf(undefined, flags), flags);

export function retry(job: string, flags: Flags): Promise<unknown> {
  const { filter, force, maxRetries, parallel, maxParallel = Number(parallel) || undefined } = flags;
  const chosen = { ...flags, eligible: !force };
  const isIdle = flags.format !== 'json' && listDeadLetters(optionsOf(job, chosen)).length === 0;
  if (flags.dryRun || isIdle) return list(job, chosen);
  return follow({ ...flags, maxParallel }, (options) =>
    retryDeadLetters(job, { ...options, filter, force, maxAttempts: maxRetries }),
  );
}
