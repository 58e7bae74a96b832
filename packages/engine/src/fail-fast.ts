import { FileError, NoSourceError, type Config, type Diagnostic, type FileResult } from '@debtmap/model/internal';
import { compareText } from '@debtmap/support';

/** These tell of a choice that was made, not of source that was lost. */
const NOTICES = new Set<Diagnostic['kind']>([
  'config_warning',
  'bad_manifest',
  'unresolved_import',
  'symlink_skipped',
  'unsupported',
  'coverage_warning',
  'history_warning',
]);

/** Stops a run that has nothing left to rank, or that `fail_fast` ends. `diagnostics` are those of no one file. */
export function stopIfFailed(results: FileResult[], diagnostics: Diagnostic[], config: Config): void {
  const all = config.batch_analysis.fail_fast
    ? [...diagnostics, ...results.flatMap((result) => result.diagnostics)]
    : [];
  const [fatal] = all
    .filter(({ kind }) => !NOTICES.has(kind))
    .sort((left, right) => compareText(left.file, right.file));
  if (fatal) throw new FileError(fatal);
  if (results.every(({ facts }) => facts && !config.languages.enabled.includes(facts.language)))
    throw new NoSourceError('Every file is left out by the choice of languages');
}
