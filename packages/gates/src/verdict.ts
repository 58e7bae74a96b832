import type { Project } from '@debtmap/engine/internal';
import type { CheckResult } from '@debtmap/model';

/** What a gate concluded, before `check` adds the metadata and says whether it passed. */
export type GateVerdict = Omit<
  Required<CheckResult>,
  'format_version' | 'passed' | 'metadata' | 'limits' | 'changed_files'
> & {
  project: Project;
};
