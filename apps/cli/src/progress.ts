import type { Progress } from '@debtmap/core';

/** A run that ends sooner needs no reassurance. */
const QUIET_START_MS = 700;

export interface ProgressDisplay {
  update: (progress: Progress) => void;
  clear: () => void;
}

/** Redraws one line on a terminal. Elsewhere, such as in a CI log, it adds a line now and then. */
export function createProgress(
  flags: { quiet?: boolean; plain?: boolean; progress?: boolean },
  stream: Pick<NodeJS.WriteStream, 'isTTY' | 'write'> = process.stderr,
  now: () => number = () => performance.now(),
): ProgressDisplay {
  const redraws = stream.isTTY && !flags.plain && process.env.TERM !== 'dumb';
  const interval = redraws ? 100 : 5000;
  let due = flags.progress ? 0 : now() + Math.max(QUIET_START_MS, interval);
  let isDrawn = false;
  return {
    update: ({ done, total }) => {
      if (flags.quiet || now() < due) return;
      due = now() + interval;
      const text = `Analyzing: ${done} of ${total} files`;
      stream.write(redraws ? `\r${text}\u001b[K` : `${text}\n`);
      isDrawn = redraws;
    },
    clear: () => {
      if (isDrawn) stream.write('\r\u001b[K');
    },
  };
}
