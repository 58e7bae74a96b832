import { describeIssue, MEBIBYTE, readInputFile, type Table } from '@debtmap/engine/internal';
import { InputError, REPORT_FORMAT_VERSION, reportSchema, type Report } from '@debtmap/model/internal';
import { isNestedTooDeeply, MAX_DATA_DEPTH } from '@debtmap/parser/internal';
import { isTable, reasonOf } from '@debtmap/support';
import type * as z from 'zod';

export interface StoredFormat<Value> {
  name: string;
  version: string | number;
  schema: z.ZodType<Value>;
}

/** A string holds little more. */
const MAX_STORED_BYTES = 500 * MEBIBYTE;
const ENTRIES_PER_CHECK = 1000;

/** Long lists are checked a part at a time, since a check keeps every issue and a copy of all that it passes. */
function firstIssueIn(value: Table, schema: z.ZodType): z.core.$ZodIssue | undefined {
  const lists = Object.entries(value).filter((entry): entry is [string, unknown[]] => Array.isArray(entry[1]));
  const longest = lists.reduce((most, [, list]) => Math.max(most, list.length), 1);
  for (let start = 0; start < longest; start += ENTRIES_PER_CHECK) {
    const parts = Object.fromEntries(lists.map(([key, list]) => [key, list.slice(start, start + ENTRIES_PER_CHECK)]));
    const [issue] = schema.safeParse({ ...value, ...parts }, { reportInput: true }).error?.issues ?? [];
    if (issue)
      return {
        ...issue,
        path: issue.path.map((part, at) => (at === 1 && typeof part === 'number' ? start + part : part)),
      };
  }
  return undefined;
}

function whyNotJson(text: string, error: unknown): string {
  if (text.trim() === '') return 'it is empty';
  if (/^<{7} /m.test(text)) return 'it has a merge conflict';
  if (/^\W*Debt in /.test(text)) return 'it is terminal text. Write it with --format json';
  return `it is not valid JSON (${reasonOf(error)})`;
}

/** `source` names the value in errors. */
export function checkStored<Value>(
  value: unknown,
  source: string,
  { name, version, schema }: StoredFormat<Value>,
): Value {
  const problem = (cause: string): InputError => new InputError(`${source} is not a debtmap ${name}: ${cause}`);
  if (isNestedTooDeeply(value)) throw problem(`it is nested over ${MAX_DATA_DEPTH} levels deep`);
  const found = isTable(value) ? value.format_version : undefined;
  if (isTable(value) && ('passed' in value || 'project_health' in value))
    throw problem('it is the result of a gate or a comparison');
  if (typeof found !== typeof version) throw problem(`it does not have format_version ${JSON.stringify(version)}`);
  if (found !== version)
    throw new InputError(
      `${source} has format version ${JSON.stringify(found)}, and this debtmap reads ${version}. Upgrade debtmap`,
    );
  const issue = firstIssueIn(value as Table, schema);
  if (!issue) return value as Value;
  const { key, message } = describeIssue(issue);
  throw problem(`${key}: ${issue.input === undefined ? 'it is missing' : message.replace('a table', 'an object')}`);
}

export function readStored<Value>(file: string, cwd: string | undefined, format: StoredFormat<Value>): Value {
  const text = readInputFile(file, cwd, MAX_STORED_BYTES);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw new InputError(`${file} is not a debtmap ${format.name}: ${whyNotJson(text, error)}`, { cause: error });
  }
  return checkStored(value, file, format);
}

export const REPORT: StoredFormat<Report> = { name: 'report', version: REPORT_FORMAT_VERSION, schema: reportSchema };

/**
 * Reads a JSON report, in UTF-8 or UTF-16.
 * @throws {InputError} when the file cannot be read or is not a report.
 */
export const readReport = (file: string): Report => readStored(file, undefined, REPORT);
