// From a map's input to its items.
import { createHash } from 'node:crypto';
import { statSync } from 'node:fs';
import { join, posix, resolve } from 'node:path';
import { getHeapStatistics } from 'node:v8';
import { messageOf } from '@debtmap/support';
import { query } from 'jsonpath-rfc9535';
import type { MapPhase, SortKey } from '../definition/types.js';
import type { Secrets } from '../environment/secrets.js';
import { WorkflowError } from '../errors.js';
import { linesOf } from '../steps/actions.js';
import { outputOf } from '../steps/commands.js';
import type { Context } from '../steps/context.js';
import { placeOf } from '../steps/run-steps.js';
import { isNestedTooDeeply, MAX_DEPTH, parseExactly, parseJson } from '../json.js';
import { MEBIBYTE, readText } from '../read-text.js';
import { filterFor, itemFieldOf } from '../text/conditions.js';
import { compare } from '../text/expression.js';
import { fieldOf, interpolate, textOf, type Scope } from '../text/variables.js';

export interface Item {
  /** Fit for a file name and a branch name. */
  id: string;
  index: number;
  data: unknown;
}

const MAX_ID = 60;

/** Small records take about sixteen times their size once they are items. */
const maxInputBytes = (): number => Math.min(256 * MEBIBYTE, getHeapStatistics().heap_size_limit / 16);

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function parseRecords(text: string, source: string, mustBeJson: boolean): unknown {
  try {
    return parseExactly(text);
  } catch (error) {
    const lines = linesOf(text);
    const records = lines.map(parseJson);
    if (lines.length > 1 && records.every((record) => typeof record === 'object')) return records;
    if (mustBeJson) throw new WorkflowError(`${source} is not valid JSON: ${messageOf(error)}`);
    return lines;
  }
}

function parseInput(text: string, source: string, mustBeJson: boolean): unknown {
  const input = parseRecords(text, source, mustBeJson);
  if (isNestedTooDeeply(input)) throw new WorkflowError(`${source} is nested over ${MAX_DEPTH} levels deep`);
  return input;
}

/** In the job's work tree, or else in the user's, where it may be untracked. A script is a command. */
export function findInput(input: string, scope: Scope, folders: string[]): string | undefined {
  const name = interpolate(input, scope);
  const file = folders.map((folder) => resolve(folder, name)).find(isFile);
  const isData = /\.(?:jsonl?|ndjson|txt)$/i.test(name);
  if (!file && isData && !/\s/.test(name)) throw new WorkflowError(`The input ${name} does not exist`);
  return file && (isData || (statSync(file).mode & 0o111) === 0) ? file : undefined;
}

export const parseFile = (file: string): unknown =>
  parseInput(readText(file, maxInputBytes()), file, /\.json$/i.test(file));

export async function readInput({ input, jsonPath }: MapPhase, context: Context): Promise<unknown> {
  const { worktree } = context;
  const { top, prefix } = worktree.repository;
  const place = await placeOf(context);
  const file = findInput(input, place, [worktree.cwd, join(top, prefix)]);
  if (!file)
    return parseInput(
      await worktree.asScratch(() => outputOf(input, place, context)),
      `The output of "${input}"`,
      jsonPath !== undefined,
    );
  // The list of the work is no part of the work, unless git tracks it.
  const path = posix.relative(worktree.path, file);
  if (!path.startsWith('../') && !(await worktree.run(['--literal-pathspecs', 'ls-files', '--', path])))
    worktree.scratch.add(path);
  return parseFile(file);
}

function order(left: unknown, right: unknown, { path, isDescending, nullsFirst }: SortKey): number {
  const [first = null, second = null] = [left, right].map((item) => itemFieldOf(item, path));
  if (first === null || second === null)
    return (Number(first === null) - Number(second === null)) * (nullsFirst ? -1 : 1);
  return (compare(first, second) || compare(textOf(first), textOf(second))) * (isDescending ? -1 : 1);
}

function idOf(data: unknown, index: number, taken: Set<string>, secrets: Secrets): string {
  const own = fieldOf(data, 'id');
  const wanted =
    ['string', 'number'].includes(typeof own) && own !== '' && secrets.mask(textOf(own)) === textOf(own)
      ? textOf(own)
      : `item-${index + 1}`;
  const safe = wanted
    .replace(/[^\w-]+/g, '_')
    .replace(/^-/, '_')
    .slice(0, MAX_ID);
  let id = safe === wanted ? safe : `${safe}-${createHash('sha256').update(wanted).digest('hex').slice(0, 6)}`;
  // Some file systems ignore case.
  while (taken.has(id.toLowerCase())) id += `-${index + 1}`;
  taken.add(id.toLowerCase());
  return id;
}

export function selectItems(
  input: unknown,
  { jsonPath, filter, sortBy, distinct, offset, maxItems = Infinity }: MapPhase,
  scope: Scope,
  secrets: Secrets,
): Item[] {
  const found = jsonPath === undefined ? [input] : query(input as Parameters<typeof query>[0], jsonPath);
  // A path to one list means its entries.
  let all: unknown[] = found.length === 1 && Array.isArray(found[0]) && !/[*?]/.test(jsonPath ?? '') ? found[0] : found;
  if (filter) all = all.filter(filterFor(filter, scope));
  all = all.toSorted((left, right) => sortBy.reduce((result, key) => result || order(left, right, key), 0));
  const seen = new Set<string>();
  const isFirst = (key: unknown): boolean => key === undefined || seen.size < seen.add(JSON.stringify(key)).size;
  if (distinct) all = all.filter((item) => isFirst(itemFieldOf(item, distinct)));
  const taken = new Set<string>();
  return all
    .slice(offset, offset + maxItems)
    .map((data, index) => ({ id: idOf(data, index, taken, secrets), index, data }));
}
