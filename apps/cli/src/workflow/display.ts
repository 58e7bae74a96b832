// A job as it runs, and how it ended.
import { stripVTControlCharacters } from 'node:util';
import { printable } from '@debtmap/support';
import type { RunOptions, Session, WorkflowEvent } from '@debtmap/workflow';
import type { JobFlags } from './flags.js';

/** Text from commands and items, which may hold anything. */
export const safe = (text: string): string =>
  stripVTControlCharacters(text)
    .split(/\r?\n/)
    .map((line) => line.split('\t').map(printable).join('\t'))
    .join('\n');

/** An event's fields, of which each kind has its own. */
type Fields = Record<
  | 'message'
  | 'job_id'
  | 'workflow'
  | 'phase'
  | 'pending_items'
  | 'done'
  | 'total'
  | 'item_id'
  | 'status'
  | 'delay_ms'
  | 'timeout_ms'
  | 'worktree_path'
  | 'error'
  | 'step'
  | 'attempt'
  | 'output',
  string
>;

const nameOf = ({ item_id, title }: Fields & { title?: unknown }): string =>
  typeof title === 'string' ? `${item_id}  ${title.slice(0, 100)}` : item_id;

const PROGRESS: Partial<Record<string, (event: Fields) => string>> = {
  warning: ({ message }) => `warning: ${message}`,
  job_started: ({ job_id, workflow }) => `Started ${workflow} as ${job_id}`,
  job_resumed: ({ job_id, phase }) => `Resumed ${job_id} in its ${phase} phase`,
  map_started: ({ pending_items }) => `Items to do: ${pending_items}`,
  agent_completed: (event) => `[${event.done}/${event.total}] done    ${nameOf(event)}`,
  agent_failed: (event) => `[${event.done}/${event.total}] ${event.status.padEnd(7)} ${nameOf(event)}`,
  agent_retrying: ({ item_id, delay_ms }) => `${item_id} failed, and is tried again in ${delay_ms} ms`,
  circuit_open: ({ timeout_ms }) => `Too many failures in a row: waiting ${timeout_ms} ms`,
  worktree_orphaned: ({ worktree_path, error }) => `warning: Cannot remove ${worktree_path}: ${error}`,
};

const STEPS: typeof PROGRESS = {
  step_started: ({ step }) => `> ${step}`,
  step_skipped: ({ step }) => `Skipped ${step}`,
  step_retrying: ({ attempt, delay_ms }) => `Attempt ${attempt} follows in ${delay_ms} ms`,
  step_failed: ({ error }) => error,
};

function linesFor(event: WorkflowEvent, { verbose, quiet }: JobFlags): string[] {
  const fields = event as unknown as Fields;
  if (event.event_type === 'errors_reported')
    return (event.errors as Fields[]).map(
      ({ item_id, error, output }) => `error: ${item_id}: ${[error, output].filter(Boolean).join(': ')}`,
    );
  const ofStep = (verbose || !fields.item_id) && STEPS[event.event_type]?.(fields);
  const line = ofStep
    ? `${fields.item_id ? `[${fields.item_id}] ` : ''}${ofStep}`
    : PROGRESS[event.event_type]?.(fields);
  return line && !quiet ? [line] : [];
}

/** `flush` writes what is left of lines that never ended. */
export function displayFor(flags: JobFlags): Pick<RunOptions, 'onEvent' | 'onOutput'> & { flush: () => void } {
  const unfinished = new Map<string, { text: string; write: (text: string) => void }>();
  const flush = (itemId = ''): void => {
    for (const key of ['stdout', 'stderr'].map((stream) => `${stream} ${itemId}`)) {
      const { text, write } = unfinished.get(key) ?? {};
      if (text) write?.(text);
      unfinished.delete(key);
    }
  };
  return {
    flush,
    onEvent(event) {
      if (/^(?:step|agent)_/.test(event.event_type)) flush((event as unknown as Fields).item_id);
      for (const line of linesFor(event, flags)) process.stderr.write(`${safe(line)}\n`);
    },
    onOutput({ stream, text, itemId = '' }) {
      if (flags.quiet || (itemId && !flags.verbose)) return;
      const target = flags.format === 'json' ? process.stderr : process[stream];
      const write = (lines: string): void =>
        void target.write(`${safe(lines).replace(/^/gm, itemId && `[${itemId}] `)}\n`);
      const all = (unfinished.get(`${stream} ${itemId}`)?.text ?? '') + text;
      const end = text.includes('\n') ? all.lastIndexOf('\n') : -1;
      if (end >= 0) write(all.slice(0, end).replace(/\r$/, ''));
      unfinished.set(`${stream} ${itemId}`, { text: all.slice(end + 1), write });
    },
  };
}

export function describeEnding({ job_id, status, reason, branch, target_branch, metrics }: Session): string {
  const resume = `debtmap workflow resume ${job_id}`;
  const endings: Partial<Record<Session['status'], string>> = {
    Completed: `Job ${job_id} is complete.`,
    AwaitingMerge: `Job ${job_id} is done, and its work is on the branch ${branch}.\n${reason ?? `To merge it into ${target_branch ?? ''}: ${resume} --yes`}`,
    Paused: `Job ${job_id} is paused. To go on: ${resume}`,
  };
  const lines = [
    metrics &&
      `Items: ${metrics.successful} done, ${metrics.failed} failed, ${metrics.skipped} skipped, of ${metrics.total_items}.`,
    ...(metrics?.failure_patterns ?? []).map(
      ({ pattern_type, frequency, suggested_action }) => `${frequency} times ${pattern_type}. ${suggested_action}.`,
    ),
    metrics?.failed && `To see the failures: debtmap workflow dlq show ${job_id}`,
    endings[status] ??
      `Job ${job_id} failed: ${reason ?? ''}\nIts work is on the branch ${branch}. To go on: ${resume}`,
  ];
  return `${safe(lines.filter(Boolean).join('\n'))}\n`;
}
