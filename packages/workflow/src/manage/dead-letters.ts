import { groupBy, messageOf } from '@debtmap/support';
import { typeNameOf, WorkflowError } from '../errors.js';
import { DeadLetters, type DeadLetter } from '../store/dead-letters.js';
import { layoutOf, sessionsFor, type HomeOptions, type Session } from '../store/jobs.js';
import { filterFor } from '../text/conditions.js';
import { scopeOf } from '../text/variables.js';

/** Which dead letters are meant. */
export interface DeadLetterOptions extends HomeOptions {
  /** By default, those of every job. */
  jobId?: string;
  itemId?: string;
  /** Only those that may be retried without force. */
  eligible?: boolean;
  /** A condition on the item, as in `map.filter`. */
  filter?: string;
  /** Since the last attempt. */
  olderThanDays?: number;
}

/** What `analyzeDeadLetters` gives. */
export interface DeadLetterAnalysis {
  total_items: number;
  eligible_for_retry: number;
  manual_review_required: number;
  average_failure_count: number;
  error_distribution: Record<string, number>;
  /** By the hour of the last attempt. */
  temporal_distribution: Record<string, number>;
  /** Most frequent first. */
  pattern_groups: { error_signature: string; count: number; item_ids: string[] }[];
}

const queueOf = (session: Session, options: HomeOptions): DeadLetters =>
  new DeadLetters(layoutOf(options, session).deadLetters, session.job_id);

const isEligible = (letter: DeadLetter): boolean => letter.reprocess_eligible && !letter.manual_review_required;

function readFilter(condition: string): (item: unknown) => boolean {
  try {
    return filterFor(condition, scopeOf());
  } catch (error) {
    throw new WorkflowError(`Cannot read the filter "${condition}": ${messageOf(error)}`, { cause: error });
  }
}

function chosenIn(queue: DeadLetters, options: DeadLetterOptions): DeadLetter[] {
  const { itemId, eligible, filter, olderThanDays = 0 } = options;
  const passes = filter === undefined ? () => true : readFilter(filter);
  const isChosen = (letter: DeadLetter): boolean =>
    (itemId ?? letter.item_id) === letter.item_id &&
    (!eligible || isEligible(letter)) &&
    (olderThanDays === 0 || Date.now() - Date.parse(letter.last_attempt) >= olderThanDays * 86_400_000) &&
    passes(letter.item_data);
  return queue.all().filter(isChosen);
}

/** The items that failed every attempt. */
export const listDeadLetters = (options: DeadLetterOptions = {}): DeadLetter[] =>
  sessionsFor(options).flatMap((session) => chosenIn(queueOf(session, options), options));

/** Returns what it removed. Their branches stay. */
export function removeDeadLetters(options: DeadLetterOptions): DeadLetter[] {
  return sessionsFor(options).flatMap((session) => {
    if (session.status === 'Running' && options.jobId !== undefined)
      throw new WorkflowError(`Job ${session.job_id} is running`);
    const queue = queueOf(session, options);
    const letters = session.status === 'Running' ? [] : chosenIn(queue, options);
    for (const { item_id } of letters) queue.delete(item_id);
    if (letters.length > 0) queue.writeSummaries();
    return letters;
  });
}

/** Groups dead letters by their errors, types and hours. */
export function analyzeDeadLetters(letters: DeadLetter[]): DeadLetterAnalysis {
  const largestFirst = (keyOf: (letter: DeadLetter) => string): [string, DeadLetter[]][] =>
    [...groupBy(letters, keyOf)].sort(([, left], [, right]) => right.length - left.length);
  const countsBy = (keyOf: (letter: DeadLetter) => string): Record<string, number> =>
    Object.fromEntries(largestFirst(keyOf).map(([key, group]) => [key, group.length]));
  const failures = letters.reduce((total, { failure_count }) => total + failure_count, 0);
  return {
    total_items: letters.length,
    eligible_for_retry: letters.filter(isEligible).length,
    manual_review_required: letters.filter((letter) => letter.manual_review_required).length,
    average_failure_count: Math.round((failures / Math.max(letters.length, 1)) * 100) / 100,
    error_distribution: countsBy(({ failure_history }) => typeNameOf(failure_history.at(-1)?.error_type ?? 'Unknown')),
    temporal_distribution: countsBy(({ last_attempt }) => `${last_attempt.slice(0, 13)}:00Z`),
    pattern_groups: largestFirst(({ error_signature }) => error_signature).map(([error_signature, group]) => ({
      error_signature,
      count: group.length,
      item_ids: group.map(({ item_id }) => item_id),
    })),
  };
}
