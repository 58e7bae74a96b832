import type { Diagnostic } from './reports/report.js';

/** The base of every error that the SDK throws on purpose. */
export abstract class DebtmapError extends Error {
  abstract readonly code: 'bad_input' | 'bad_config' | 'file_failed' | 'aborted';
}

/** A path is missing or holds no supported file, or an option is invalid. */
export class InputError extends DebtmapError {
  override readonly name = 'InputError';
  readonly code = 'bad_input';
}

/** The paths hold nothing to analyze. */
export class NoSourceError extends InputError {}

/** One bad setting, and where it was given. */
export interface ConfigProblem {
  /** The config file, the environment variable, or `options`. */
  source: string;
  /** Such as `parallel.batch_size`. Empty when the source as a whole is at fault. */
  key: string;
  message: string;
}

/** Settings that cannot be used. It lists all of their problems. */
export class ConfigError extends DebtmapError {
  override readonly name = 'ConfigError';
  readonly code = 'bad_config';

  constructor(readonly problems: ConfigProblem[]) {
    const lines = problems.map(({ source, key, message }) => `  ${[source, key, message].filter(Boolean).join(': ')}`);
    super(['Invalid configuration', ...lines].join('\n'));
  }
}

/** A file could not be analyzed, and `batch_analysis.fail_fast` is on. */
export class FileError extends DebtmapError {
  override readonly name = 'FileError';
  readonly code = 'file_failed';

  constructor(readonly diagnostic: Diagnostic) {
    const { file, line, message } = diagnostic;
    super(`${file}${line ? `:${line}` : ''}: ${message} (stopped because batch_analysis.fail_fast is on)`);
  }
}

/** The caller's signal was aborted. Its reason is the `cause`. */
export class AbortError extends DebtmapError {
  override readonly name = 'AbortError';
  readonly code = 'aborted';
}
