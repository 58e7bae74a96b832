import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { reportSchema, REPORT_FORMAT_VERSION, type Report } from '@debtmap/model';
import { decodeText } from '@debtmap/parser';
import type * as z from 'zod';
import { describeIssue, isTable } from '../config/validate.js';
import { InputError, reasonOf } from '../errors.js';

export interface StoredFormat<Value> {
  name: string;
  version: string | number;
  schema: z.ZodType<Value>;
}

export function readText(file: string, cwd = '.'): string {
  let text: string | null;
  try {
    text = decodeText(readFileSync(resolve(cwd, file)));
  } catch (error) {
    throw new InputError(`Cannot read ${file}: ${reasonOf(error)}`, { cause: error });
  }
  if (text === null) throw new InputError(`${file} is not a text file`);
  return text;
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
  const found = isTable(value) ? value.format_version : undefined;
  if (isTable(value) && ('passed' in value || 'project_health' in value))
    throw problem('it is the result of a gate or a comparison');
  if (typeof found !== typeof version) throw problem(`it does not have format_version ${JSON.stringify(version)}`);
  if (found !== version)
    throw new InputError(
      `${source} has format version ${JSON.stringify(found)}, and this debtmap reads ${version}. Upgrade debtmap`,
    );
  const [issue] = schema.safeParse(value, { reportInput: true }).error?.issues ?? [];
  if (!issue) return value as Value;
  const { key, message } = describeIssue(issue);
  throw problem(`${key}: ${issue.input === undefined ? 'it is missing' : message.replace('a table', 'an object')}`);
}

export function readStored<Value>(file: string, cwd: string | undefined, format: StoredFormat<Value>): Value {
  const text = readText(file, cwd);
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
