import { constants } from 'node:os';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Left to itself, Node dies of a signal without an `exit` event, which is what removes temporary files and ends git.
 * A command that listens for a signal itself, to wind down, decides when to end.
 */
export function cleanUpOnSignals(): void {
  for (const signal of SIGNALS) {
    const end = (): void => {
      if (process.listenerCount(signal) > 1) return;
      // It then dies of the signal after all, since only that makes a shell stop the script or loop around it.
      process.once('exit', () => {
        process.off(signal, end);
        if (process.platform !== 'win32') process.kill(process.pid, signal);
      });
      process.exit(128 + constants.signals[signal]);
    };
    process.on(signal, end);
  }
}
