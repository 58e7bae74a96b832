import { writeFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { EDITION, InputError } from '@debtmap/model/internal';
import { reasonOf } from '@debtmap/support';
import { CONFIG_FILE_NAME } from './file.js';

const TEMPLATE = `# debtmap settings. Every key is optional; the commented ones show their defaults.
version = 1

[ignore]
# Files to leave out, in .gitignore syntax and relative to this file. What git ignores is left out already.
patterns = []

[languages]
# enabled = ["rust", "python", "javascript", "typescript", "go"]

[thresholds]
# A function is reported above either of these: cyclomatic, then cognitive complexity.
# complexity = 10
# cognitive = 10
# Items that score less are not listed. Medium starts at 20, high at 50 and critical at 100.
# min_score_threshold = 0

[thresholds.validation]
# Rules that a later debtmap adds cannot fail \`debtmap validate\` until you raise this.
edition = ${EDITION}

[rules]
# Any rule can be "off", or have another severity, as in: todo = "off". \`debtmap rules\` lists them.

[dead_code]
# Modules that are loaded in ways that cannot be seen, by path or by dotted name.
# always_reachable_modules = []

[test_detection]
# false ranks tests, examples and benchmarks like any other code.
# context_aware = true
`;

/** Writes a short commented `.debtmap.toml` and returns its path. An existing one is kept unless `force` is set. */
export async function initConfig(options: { folder?: string; force?: boolean } = {}): Promise<string> {
  const { folder = '.', force = false } = options;
  if (typeof folder !== 'string') throw new InputError('Invalid options: folder: expected string');
  const file = resolve(folder, CONFIG_FILE_NAME);
  try {
    await writeFile(file, TEMPLATE, { flag: force ? 'w' : 'wx' });
  } catch (error) {
    const exists = (error as NodeJS.ErrnoException).code === 'EEXIST';
    const message = exists
      ? `${file} already exists; use --force (in the SDK, force) to replace it`
      : `Cannot write ${file}: ${reasonOf(error)}`;
    throw new InputError(message, { cause: error });
  }
  return file;
}
