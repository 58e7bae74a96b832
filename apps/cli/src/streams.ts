let needsReader = true;

/** For work that matters more than its output: a job must not be left half done because `head` has seen enough. */
export function continueWithoutReader(): void {
  needsReader = false;
}

export function guardStreams(failureCode: number): void {
  for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code === 'EPIPE') return needsReader ? process.exit() : undefined;
      if (stream === process.stdout) process.stderr.write(`error: Cannot write the output: ${error.message}\n`);
      return process.exit(failureCode);
    });
  }
}
