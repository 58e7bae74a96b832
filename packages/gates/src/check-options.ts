import type { GateOptions } from '@debtmap/engine/internal';

/** What `check` compares with. */
export interface CheckOptions extends GateOptions {
  /** A git ref. The old side is its merge base with HEAD, and the new side the work tree. */
  since?: string;
  /** The new side is the index. `since` is then HEAD by default. */
  staged?: boolean;
  /** A baseline file, or true for the usual one. */
  baseline?: string | true;
  /** Judges every file: against the usual baseline if there is one, and else with all debt as new. */
  all?: boolean;
  /** With `since` or `all`, the new side is this commit, whatever the work tree holds. */
  to?: string;
  /** Where `env` shows that the pre-commit framework is running, `staged` stands for the change that it asks about. */
  followPreCommit?: boolean;
  /** Adds `changed_files` to the result. */
  includeChangedFiles?: boolean;
}
