import { checkGateOptions, pathInRepository, type GateOptions } from '@debtmap/engine/internal';
import { InputError, type CheckResult } from '@debtmap/model';
import { version } from '@debtmap/scoring/internal';
import * as z from 'zod';
import { judgeAgainstBaseline, judgeAll } from './against-baseline.js';
import type { Judgement } from './judgement.js';
import { judgeSince } from './since.js';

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
}

function judge({ since, staged = false, baseline, all = false, to, ...shared }: CheckOptions): Promise<Judgement> {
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
  });
  const { project, ...judgement } = await judge(options);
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
