import { checkGateOptions, coverageOption } from '@debtmap/engine/internal';
import { withSides } from '@debtmap/gates/internal';
import { InputError, type FixVerdict } from '@debtmap/model';
import * as z from 'zod';
import { judgeSides } from './judge.js';
import { failureOf, reachOfTests, type CoverageOptions } from './run-tests.js';

/** Which fix `validateImprovement` judges. */
export interface ImprovementOptions extends CoverageOptions {
  /** An item's id, or its `file:function:line` before the change, of which the last two may be left out. */
  target: string;
  /** A git ref from before the change. The default is HEAD. */
  since?: string;
  /** A shell command, which is run if nothing else is wrong. The files that it names may not change. */
  test?: string;
  /** A shell command that is run before `test`, and after the code is judged. */
  setup?: string;
}

const MAX_PROBLEMS_IN_GAPS = 20;

/**
 * Judges whether the work tree has fixed one item. A refusal is a result, not an error.
 * @throws {DebtmapError} as `check` does, and when the old side has no such item.
 */
export async function validateImprovement(options: ImprovementOptions): Promise<FixVerdict> {
  const text = z.string().min(1);
  checkGateOptions(options, { target: text, since: text, test: text, setup: text, coverage: coverageOption });
  const { target: name, since = 'HEAD', test, setup, coverage, ...shared } = options;
  if (!name) throw new InputError('Invalid options: `target` is required');
  const { target, problems, warnings, proof, project } = await withSides(since, false, shared, async (sides) => ({
    ...(await judgeSides(sides, { name, since, test: [setup, test].join(' ') }, shared)),
    project: sides.project,
  }));
  const started = test ? Date.now() : undefined;
  if (setup && problems.length === 0) problems.push(...(await failureOf(setup, 'The setup fails', shared)));
  if (test && problems.length === 0) problems.push(...(await failureOf(test, 'The tests fail', shared)));
  const passed = problems.length === 0;
  const isOnlyUnfinished = problems.every(({ kind }) => kind === 'not_improved');
  const needed = project.config.fix.min_improvement;
  return {
    format_version: 1,
    passed,
    completion_percentage:
      isOnlyUnfinished && target ? Math.min(Math.floor((100 * target.improvement_percentage) / needed), 100) : 0,
    target,
    problems,
    warnings: [...warnings, ...(passed && !test ? ['No tests were run'] : [])],
    ...(passed && proof && { tests: await reachOfTests(proof, project, { ...shared, coverage }, started) }),
    gaps: problems
      .slice(0, MAX_PROBLEMS_IN_GAPS)
      .map(({ message }) => message)
      .join('\n'),
  };
}
