// What the fix workflow works on.
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { DebtItem, FixTask } from '@debtmap/model';
import { printable, renderPrompt } from '@debtmap/reporting/internal';
import { analyze } from '../analyze.js';
import { InputError } from '../errors.js';
import type { AnalyzeOptions } from '../options.js';
import { isWithin } from '../paths.js';
import { removalsIn } from './removals.js';

/** Which tasks `listFixes` gives. */
export interface FixOptions extends AnalyzeOptions {
  /** Removals of dead code, and not tasks for an agent. */
  deadCode?: boolean;
}

/** A gate sees no coverage, so it could not tell that such an item is fixed. */
const isProvable = ({ findings }: DebtItem): boolean => findings.some(({ debt_type }) => debt_type !== 'TestingGap');

function taskOf(item: DebtItem): FixTask {
  const { file, qualified_name: name } = item.location;
  const rules = [...new Set(item.findings.flatMap(({ rule, debt_type }) => (debt_type === 'TestingGap' ? [] : rule)))];
  return {
    id: item.id,
    title: printable(`Fix ${rules.slice(0, 2).join(' and ')} in ${name === null ? file : `${name} (${file})`}`),
    group: file,
    prompt: renderPrompt(item),
  };
}

/**
 * The tasks of a fix, most urgent first. All of `cwd` is analyzed, so that no debt can leave unseen, and `paths` only choose among its items.
 * @throws {DebtmapError} as `analyze` does.
 */
export async function listFixes({ deadCode, paths = ['.'], filters = {}, ...options }: FixOptions = {}): Promise<
  FixTask[]
> {
  const { top, tail, ...rest } = filters;
  const root = resolve(options.cwd ?? '.');
  const folders = paths.map((path) => resolve(root, path));
  const stray = folders.find((folder) => !existsSync(folder) || !isWithin(root, folder));
  if (stray) throw new InputError(`${stray} does not exist, or is not in ${root}`);
  const isChosen = (file: string): boolean => folders.some((folder) => isWithin(folder, join(root, file)));
  const report = await analyze({
    ...options,
    filters: deadCode ? { ...rest, top: 0 } : rest,
    includeModules: deadCode,
  });
  const tasks = deadCode
    ? removalsIn(report).filter(({ remove = [] }) => remove.every(({ file }) => isChosen(file)))
    : report.items.filter((item) => isChosen(item.location.file) && isProvable(item)).map(taskOf);
  return tail === undefined ? tasks.slice(0, top) : tasks.slice(Math.max(tasks.length - tail, 0));
}
