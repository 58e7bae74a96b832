import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import type { FixVerdict } from '@debtmap/model';
import { judgeFix, type CurrentEntry } from '@debtmap/scoring/internal';
import * as z from 'zod';
import { InputError } from '../errors.js';
import { entriesOf, withSides } from '../gates/change.js';
import { splitLocation } from '../gates/compare.js';
import type { GateOptions } from '../gates/side.js';
import { checkGateOptions } from '../options.js';
import { relativePath } from '../paths.js';
import { forbiddenChangesIn } from './files.js';

/** Which fix `validateImprovement` judges. */
export interface ImprovementOptions extends GateOptions {
  /** An item's id, or its `file:function:line` before the change, of which the last two may be left out. */
  target: string;
  /** A git ref from before the change. The default is HEAD. */
  since?: string;
  /** A shell command, which is run if nothing else is wrong. The files that it names may not change. */
  test?: string;
}

const OUTPUT_KEPT = 3000;
const PROBLEMS_TOLD = 20;

function findTarget(entries: CurrentEntry[], target: string): CurrentEntry | undefined {
  const indebted = entries.filter(({ findings }) => findings.length > 0);
  const byId = indebted.find(({ id }) => id === target);
  if (byId) return byId;
  const { file, name, line } = splitLocation(target);
  const named = indebted.filter(
    ({ location }) =>
      location.file === file &&
      (name
        ? [location.function, location.qualified_name].includes(name)
        : location.line === line || (!line && !location.function)),
  );
  const found = named.length > 1 ? named.find(({ location }) => location.line === line) : named[0];
  if (!found && named.length > 1) throw new InputError(`Several items are named ${target}. Add the line`);
  return found;
}

async function failureOfTests(command: string, { cwd, signal }: GateOptions): Promise<FixVerdict['problems']> {
  const child = spawn(command, { shell: true, cwd, signal, stdio: ['ignore', 'pipe', 'pipe'] });
  let output = '';
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding('utf8').on('data', (text: string) => (output = (output + text).slice(-2 * OUTPUT_KEPT)));
  const [code] = (await once(child, 'close')) as [number | null];
  // From the start of a line, so that a secret is whole and can be masked.
  const end = output.length > OUTPUT_KEPT ? output.slice(-OUTPUT_KEPT).replace(/^.*\n?/, '') : output;
  return code === 0 ? [] : [{ kind: 'tests_failed', message: `The tests fail: ${command}\n${end}`.trim() }];
}

/**
 * Judges whether the work tree has fixed one item. A refusal is a result, not an error.
 * @throws {DebtmapError} as `check` does, and when the old side has no such item.
 */
export async function validateImprovement(options: ImprovementOptions): Promise<FixVerdict> {
  const text = z.string().min(1);
  checkGateOptions(options, { target: text, since: text, test: text });
  const { target: name, since = 'HEAD', test, ...shared } = options;
  if (!name) throw new InputError('Invalid options: `target` is required');
  const { target, problems, needed } = await withSides(since, false, shared, async (sides) => {
    const { project, changed } = sides;
    const [before = [], after = []] = entriesOf(sides);
    const entry = findTarget(before, name);
    const words = [shared.configFile ?? false, ...(test?.split(/[\s'";&|=<>()]+/) ?? [])];
    const named = words.flatMap((word) => (word ? relativePath(project.root, resolve(shared.cwd ?? '.', word)) : []));
    const forbidden = await forbiddenChangesIn(
      sides,
      named.filter((file) => file !== entry?.location.file),
    );
    // Today's settings judge both sides, so a change to them can hide the item.
    if (!entry && !forbidden.some(({ kind }) => kind === 'settings'))
      throw new InputError(`At ${since}, no item is named ${name}`);
    const verdict = entry
      ? judgeFix(entry, { before, after, changed }, project.config)
      : { target: null, problems: [] };
    return { ...verdict, problems: [...forbidden, ...verdict.problems], needed: project.config.fix.min_improvement };
  });
  if (test && problems.length === 0) problems.push(...(await failureOfTests(test, shared)));
  const isHonest = problems.every(({ kind }) => kind === 'not_improved');
  return {
    format_version: 1,
    passed: problems.length === 0,
    completion_percentage:
      isHonest && target ? Math.min(Math.floor((100 * target.improvement_percentage) / needed), 100) : 0,
    target,
    problems,
    gaps: problems
      .slice(0, PROBLEMS_TOLD)
      .map(({ message }) => message)
      .join('\n'),
  };
}
