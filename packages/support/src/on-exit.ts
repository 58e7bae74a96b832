import { attempt } from './attempt.js';

const pending = new Set<() => void>();

function runPending(): void {
  // The process is ending, and after a failure the others must still get their turn.
  for (const cleanUp of pending) attempt(cleanUp);
}

/** `process.exit` runs no `finally` block, so this cleans up in its place. Returns what cancels that. */
export function onExit(cleanUp: () => void): () => void {
  if (pending.size === 0) process.on('exit', runPending);
  pending.add(cleanUp);
  return () => {
    if (pending.delete(cleanUp) && pending.size === 0) process.off('exit', runPending);
  };
}
