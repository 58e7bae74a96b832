import type { Project } from '@debtmap/engine/internal';
import type { CheckResult } from '@debtmap/model';

export type Judgement = Omit<
  Required<CheckResult>,
  'format_version' | 'passed' | 'metadata' | 'limits' | 'changed_files'
> & {
  project: Project;
};
