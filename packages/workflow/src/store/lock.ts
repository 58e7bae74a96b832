// One process at a time works on a job.
import { createHash, randomUUID } from 'node:crypto';
import { linkSync, mkdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { dirname } from 'node:path';
import { isTable } from '@debtmap/support';
import { codeOf, WorkflowError } from '../errors.js';
import { readProc, send } from '../process/leftovers.js';
import { parseJson } from '../json.js';
import { now, textIn, VERSION } from './files.js';

/** Taking a stale lock over is instant, so an older claim to do so is a dead process's. */
const CLAIM_LIFE_MS = 2000;

/** With its id, this tells a process from a later one. Empty where there is no /proc. */
function stateOf(pid: number): { isZombie: boolean; started: string } {
  const fields = readProc(pid, 'stat')
    .replace(/^.*\) /s, '')
    .split(' ');
  return { isZombie: fields[0] === 'Z', started: fields[19] ?? '' };
}

function holderOf(text: string | undefined): string | undefined {
  const record = parseJson(text ?? '');
  if (!isTable(record)) return undefined;
  const { process_id: pid, hostname: host, acquired_at: time, process_start: start } = record;
  if (typeof pid !== 'number' || pid <= 0) return undefined;
  const { isZombie, started } = stateOf(pid);
  const isAlive = (started !== '' || send(pid, 0)) && !isZombie && (start ?? started) === started;
  return host !== hostname() || isAlive ? `PID ${pid} on ${String(host)} (acquired ${String(time)})` : undefined;
}

export const isLocked = (path: string): boolean => holderOf(textIn(path)) !== undefined;

function tryToLink(draft: string, path: string): boolean {
  try {
    linkSync(draft, path);
    return true;
  } catch (error) {
    if (codeOf(error) === 'EEXIST') return false;
    throw error;
  }
}

export class Lock {
  private readonly text: string;

  constructor(
    private readonly path: string,
    private readonly jobId: string,
  ) {
    const holder = { process_id: process.pid, process_start: stateOf(process.pid).started, hostname: hostname() };
    this.text = JSON.stringify({ version: VERSION, job_id: jobId, ...holder, acquired_at: now(), token: randomUUID() });
  }

  acquire(force: boolean): void {
    mkdirSync(dirname(this.path), { recursive: true, mode: 0o700 });
    const draft = `${this.path}.${randomUUID()}`;
    writeFileSync(draft, this.text);
    try {
      if (!tryToLink(draft, this.path)) this.takeOver(draft, force);
    } finally {
      rmSync(draft, { force: true });
    }
  }

  /** A holder whose lock was forced must not write again. */
  get isHeld(): boolean {
    return textIn(this.path) === this.text;
  }

  release(): void {
    if (this.isHeld) rmSync(this.path);
  }

  private takeOver(draft: string, force: boolean): void {
    const old = textIn(this.path) ?? '';
    const holder = holderOf(old);
    const refuse = (who: string): WorkflowError =>
      new WorkflowError(
        `Job ${this.jobId} is already in progress. The lock is held by ${who}. Wait for it, or use --force`,
      );
    if (holder && !force) throw refuse(holder);
    // Of several that find the same stale lock, one gets to replace it.
    const claim = `${this.path}.${createHash('sha256').update(old).digest('hex').slice(0, 16)}`;
    if (Date.now() - (statSync(claim, { throwIfNoEntry: false })?.mtimeMs ?? Infinity) > CLAIM_LIFE_MS)
      rmSync(claim, { force: true });
    if (!tryToLink(draft, claim)) throw refuse('another process');
    try {
      if ((textIn(this.path) ?? '') !== old) throw refuse('another process');
      renameSync(draft, this.path);
    } finally {
      rmSync(claim, { force: true });
    }
  }
}
