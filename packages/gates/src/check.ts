import { checkGateOptions, pathInRepository } from '@debtmap/engine/internal';
import { InputError, type CheckResult } from '@debtmap/model';
import { version } from '@debtmap/scoring/internal';
import * as z from 'zod';
import { judgeAgainstBaseline, judgeAll } from './against-baseline.js';
import { changedSourceFiles } from './changed-source.js';
import type { CheckOptions } from './check-options.js';
import { underPreCommit } from './pre-commit.js';
import { judgeSince } from './since.js';
import type { GateVerdict } from './verdict.js';

function judge({ since, staged = false, baseline, all = false, to, ...shared }: CheckOptions): Promise<GateVerdict> {
  const oldSides = [since !== undefined || staged, baseline !== undefined, all];
  if (oldSides.filter(Boolean).length !== 1)
    throw new InputError('Invalid options: give either `since` or `staged`, or else `baseline` or `all`');
  if (to !== undefined && (staged || baseline !== undefined))
    throw new InputError('Invalid options: `to` goes with `since` or `all`');
  if (all) return judgeAll(to, shared);
  if (baseline === undefined) return judgeSince(since ?? 'HEAD', staged, { ...shared, to });
  return judgeAgainstBaseline(baseline === true ? undefined : baseline, shared);
}

/**
 * Judges the debt that a change added, by the limits in `[check]`. A failed gate is a result, not an error, and so is
 * a file that cannot be parsed.
 * @throws {DebtmapError} for bad paths, options or settings, and when the old side cannot be had.
 */
export async function check(options: CheckOptions): Promise<CheckResult> {
  const text = z.string().min(1);
  checkGateOptions(options, {
    since: text,
    staged: z.boolean(),
    baseline: z.union([text, z.literal(true)]),
    all: z.boolean(),
    to: text,
    followPreCommit: z.boolean(),
    includeChangedFiles: z.boolean(),
  });
  const { followPreCommit, includeChangedFiles, ...sides } = options;
  const { project, ...verdict } = await judge(followPreCommit ? await underPreCommit(sides) : sides);
  return {
    format_version: 1,
    passed: verdict.failures.length === 0 && verdict.unparsed.every(({ allowed }) => allowed),
    metadata: {
      debtmap_version: version,
      project_root: project.root,
      path_in_repository: pathInRepository(project.root),
    },
    limits: project.config.check,
    ...verdict,
    ...(includeChangedFiles && { changed_files: await changedSourceFiles(project.root, verdict.against) }),
  };
}
