import { appendFileSync, closeSync, fstatSync, mkdirSync, openSync, readSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { namesIn, now, recordsIn, VERSION } from './files.js';
import { findSession, layoutOf, type HomeOptions } from './jobs.js';

/** One line of a job's log. */
export interface WorkflowEvent {
  version: 1;
  timestamp: string;
  /** Such as `agent_completed`. */
  event_type: string;
  /** The same, as `AgentCompleted`. */
  type: string;
  job_id: string;
  [field: string]: unknown;
}

const POLL_MS = 100;
const CHUNK_BYTES = 1 << 20;

/** Each run has a file of its own, so a line that a crash tore stays the last of its file. */
export function eventWriter(
  folder: string,
  jobId: string,
): (name: string, fields: Record<string, unknown>) => WorkflowEvent {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const path = join(folder, `events-${now().replace(/\D/g, '')}.jsonl`);
  return (name, fields) => {
    const type = name.replace(/(?:^|_)(.)/g, (_, letter: string) => letter.toUpperCase());
    const event = { version: VERSION, timestamp: now(), event_type: name, type, job_id: jobId, ...fields } as const;
    appendFileSync(path, `${JSON.stringify(event)}\n`);
    return event;
  };
}

/** The whole lines from an offset on, which it moves past them. */
function* readOn(path: string, offsets: Map<string, number>): Generator<WorkflowEvent> {
  const descriptor = openSync(path, 'r');
  try {
    for (let size = CHUNK_BYTES, start = offsets.get(path) ?? 0; ;) {
      const buffer = Buffer.alloc(Math.min(size, Math.max(fstatSync(descriptor).size - start, 0)));
      const end = buffer.subarray(0, readSync(descriptor, buffer, 0, buffer.length, start)).lastIndexOf('\n') + 1;
      if (end === 0 && buffer.length < size) return;
      if (end === 0) size *= 2;
      offsets.set(path, (start += end));
      yield* recordsIn(path, buffer.toString('utf8', 0, end)) as WorkflowEvent[];
    }
  } finally {
    closeSync(descriptor);
  }
}

/** Oldest first. With `follow` it goes on for as long as the job runs. */
export async function* readEvents(
  id: string,
  options: HomeOptions & { follow?: boolean; signal?: AbortSignal } = {},
): AsyncGenerator<WorkflowEvent> {
  const folder = layoutOf(options, findSession(id, options)).events;
  const offsets = new Map<string, number>();
  for (;;) {
    const isLast = !options.follow || options.signal?.aborted || findSession(id, options).status !== 'Running';
    for (const name of namesIn(folder).filter((each) => each.endsWith('.jsonl')))
      yield* readOn(join(folder, name), offsets);
    if (isLast) return;
    await setTimeout(POLL_MS);
  }
}
