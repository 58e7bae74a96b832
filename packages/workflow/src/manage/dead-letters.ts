import { messageOf, typeNameOf, WorkflowError } from '../errors.js';
import { DeadLetters, type DeadLetter } from '../store/dead-letters.js';
import { homeOf, layoutOf, sessionsFor, type HomeOptions, type Session } from '../store/jobs.js';
import { filterFor } from '../text/conditions.js';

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
  new DeadLetters(layoutOf(homeOf(options), session).deadLetters, session.job_id);

function readFilter(condition: string): (item: unknown) => boolean {
  try {
    return filterFor(condition, { variables: new Map(), env: {}, declared: new Set() });
  } catch (error) {
    throw new WorkflowError(`Cannot read the filter "${condition}": ${messageOf(error)}`, { cause: error });
  }
}

function chosenIn(
  queue: DeadLetters,
  { itemId, eligible, filter, olderThanDays = 0 }: DeadLetterOptions,
): DeadLetter[] {
  const passes = filter === undefined ? () => true : readFilter(filter);
  return queue
    .all()
    .filter(
      (letter) =>
        (itemId ?? letter.item_id) === letter.item_id &&
        (!eligible || (letter.reprocess_eligible && !letter.manual_review_required)) &&
        (olderThanDays === 0 || Date.now() - Date.parse(letter.last_attempt) >= olderThanDays * 86_400_000) &&
        passes(letter.item_data),
    );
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
  const idsBy = (keyOf: (letter: DeadLetter) => string): [string, string[]][] => {
    const groups = new Map<string, string[]>();
    for (const letter of letters)
      if (!groups.get(keyOf(letter))?.push(letter.item_id)) groups.set(keyOf(letter), [letter.item_id]);
    return [...groups].sort(([, left], [, right]) => right.length - left.length);
  };
  const countsBy = (keyOf: (letter: DeadLetter) => string): Record<string, number> =>
    Object.fromEntries(idsBy(keyOf).map(([key, ids]) => [key, ids.length]));
  const failures = letters.reduce((total, { failure_count }) => total + failure_count, 0);
  return {
    total_items: letters.length,
    eligible_for_retry: letters.filter((letter) => letter.reprocess_eligible && !letter.manual_review_required).length,
    manual_review_required: letters.filter((letter) => letter.manual_review_required).length,
    average_failure_count: Math.round((failures / Math.max(letters.length, 1)) * 100) / 100,
    error_distribution: countsBy(({ failure_history }) => typeNameOf(failure_history.at(-1)?.error_type ?? 'Unknown')),
    temporal_distribution: countsBy(({ last_attempt }) => `${last_attempt.slice(0, 13)}:00Z`),
    pattern_groups: idsBy(({ error_signature }) => error_signature).map(([error_signature, item_ids]) => ({
      error_signature,
      count: item_ids.length,
      item_ids,
    })),
  };
}
