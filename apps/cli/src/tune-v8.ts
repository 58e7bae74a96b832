import { setFlagsFromString } from 'node:v8';

/**
 * V8 is tuned for programs that run long, and a run is over in seconds. These flags hold for the whole process, which
 * is why the SDK leaves them alone.
 */
export function tuneV8(): void {
  // Inlining the recursive walks makes each take so long to compile that most of the run is spent waiting for it.
  setFlagsFromString('--no-turbo-inlining');
  // A tree outlives one collection and then dies, which tempts V8 into allocating all later trees as old.
  setFlagsFromString('--no-allocation-site-pretenuring');
  // Code that is only warm does not repay being optimized. Later versions lack the flag, and would print an error.
  if (process.versions.v8.startsWith('11.')) setFlagsFromString('--interrupt-budget=400000');
  // The young generation starts too small to hold one tree, and each step of its growth copies the tree again.
  setFlagsFromString('--semi-space-growth-factor=16');
  // Nearly all code that runs at all runs often.
  setFlagsFromString('--always-sparkplug');
  // Helper threads take more from the compiler and the workers than they save.
  setFlagsFromString('--no-parallel-scavenge');
}
