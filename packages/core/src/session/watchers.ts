import { watch, type FSWatcher } from 'node:fs';
import { basename } from 'node:path';

/** An editor saves in several steps. */
const SETTLE_MS = 20;
/** For when the system has no more watches to give. */
const POLL_MS = 2000;

/** One watch a folder. A recursive one would also go through node_modules and all that is ignored. */
export class Watchers {
  private readonly watchers = new Map<string, FSWatcher>();
  private isDirty = false;
  private isIncomplete = false;
  private wake: (() => void) | undefined;

  private readonly notice = (): void => {
    this.isDirty = true;
    this.wake?.();
  };

  follow(folders: Set<string>): void {
    for (const folder of this.watchers.keys()) if (!folders.has(folder)) this.drop(folder);
    for (const folder of folders) if (!this.watchers.has(folder)) this.add(folder);
  }

  /** Until something may have changed, or the signal is aborted. */
  async next(signal: AbortSignal | undefined): Promise<void> {
    const timer = this.isIncomplete ? setTimeout(this.notice, POLL_MS) : undefined;
    signal?.addEventListener('abort', this.notice);
    if (!this.isDirty && !signal?.aborted) await new Promise<void>((resolve) => (this.wake = resolve));
    signal?.removeEventListener('abort', this.notice);
    clearTimeout(timer);
    await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
    this.isDirty = false;
  }

  private add(folder: string): void {
    try {
      const watcher = watch(folder, (event, name) => {
        // The folder itself went. Another of its name needs a watch of its own.
        if (event === 'rename' && name === basename(folder)) this.drop(folder);
        this.notice();
      });
      this.watchers.set(
        folder,
        watcher.on('error', () => this.drop(folder)),
      );
      // It may have changed between being read and being watched.
      this.isDirty = true;
    } catch (error) {
      this.isIncomplete ||= (error as NodeJS.ErrnoException).code !== 'ENOENT';
    }
  }

  private drop(folder: string): void {
    this.watchers.get(folder)?.close();
    this.watchers.delete(folder);
  }
}
