import type { CheckResult } from '@debtmap/model';
import * as z from 'zod';
import { InputError } from '../errors.js';
import { checkGateOptions } from '../options.js';
import type { Project } from '../project.js';
import { pathInRepository } from '../report-metadata.js';
import { version } from '../version.js';
import { judgeAgainstBaseline } from './baseline.js';
import type { GateOptions } from './side.js';
import { judgeSince } from './since.js';

/** What `check` compares with. */
export interface CheckOptions extends GateOptions {
  /** A git ref. The old side is its merge base with HEAD, and the new side the work tree. */
  since?: string;
  /** The new side is the index. `since` is then HEAD by default. */
  staged?: boolean;
  /** A baseline file, or true for the usual one. */
  baseline?: string | true;
}

export type Judgement = Omit<Required<CheckResult>, 'format_version' | 'passed' | 'metadata' | 'limits'> & {
  project: Project;
};

/**
 * Judges the debt that a change added, by the limits in `[check]`. A failed gate is a result, not an error, and so is
 * a file that cannot be parsed.
 * @throws {DebtmapError} for bad paths, options or settings, and when the old side cannot be had.
 */
export async function check(options: CheckOptions): Promise<CheckResult> {
  const text = z.string().min(1);
  checkGateOptions(options, { since: text, staged: z.boolean(), baseline: z.union([text, z.literal(true)]) });
  const { since, staged = false, baseline, ...shared } = options;
  if ((baseline === undefined) === (since === undefined && !staged))
    throw new InputError('Invalid options: give either `since` or `staged`, or else `baseline`');
  const { project, ...judgement } = await (baseline === undefined
    ? judgeSince(since ?? 'HEAD', staged, shared)
    : judgeAgainstBaseline(baseline === true ? undefined : baseline, shared));
  return {
    format_version: 1,
    passed: judgement.failures.length === 0 && judgement.unparsed.every(({ allowed }) => allowed),
    metadata: {
      debtmap_version: version,
      project_root: project.root,
      path_in_repository: pathInRepository(project.root),
    },
    limits: project.config.check,
    ...judgement,
  };
}
