import { posix } from 'node:path';
import { checkOptions, MEBIBYTE, readInputFile } from '@debtmap/engine/internal';
import { InputError, type Comparison, type Report } from '@debtmap/model';
import { compareReports, type Target } from '@debtmap/scoring';
import * as z from 'zod';
import { checkStored, readStored, REPORT } from './stored.js';

/** What `compare` follows, and what it calls a regression. */
export interface CompareOptions {
  /** `file:function:line`, of which the last two may be left out. */
  targetLocation?: string;
  /** A Markdown file that names the target after `**Location**:`. */
  plan?: string;
  /** The base score from which a new item is a regression. The default is 60. */
  regressionThreshold?: number;
  /** What relative file names start from. */
  cwd?: string;
}

const text = z.string().min(1);
const optionsSchema = z
  .strictObject({ targetLocation: text, plan: text, regressionThreshold: z.number().min(0), cwd: z.string() })
  .partial();

function locationIn(plan: string, cwd: string | undefined): string {
  const [, location] =
    /^[ \t>*-]*(?:Target )?Location\**:\**[ \t]*(\S(?:.*\S)?)/im.exec(readInputFile(plan, cwd, 8 * MEBIBYTE)) ?? [];
  if (!location)
    throw new InputError(`${plan} names no target. It needs a line such as **Location**: src/a.rs:parse:42`);
  return /^`(.+?)`/.exec(location)?.[1] ?? location;
}

export function splitLocation(location: string): Target {
  // The name may hold `::`, and the path a drive.
  const [, written, name, line] = /^((?:[a-z]:[\\/])?[^:]+)(?::(?!\d+$)(.*?))?(?::(\d+))?$/is.exec(location) ?? [];
  if (!written) throw new InputError(`The target ${location} is not of the form file:function:line`);
  return {
    text: location,
    file: posix.normalize(written.replaceAll('\\', '/')),
    name: name === '' ? undefined : name,
    line: line ? Number(line) : undefined,
  };
}

function parseTarget(location: string, reports: Report[]): Target {
  const { file: path, ...rest } = splitLocation(location);
  const known = new Set(reports.flatMap(({ items }) => items.map((item) => item.location.file)));
  // It may be written from a folder above the root, as the terminal shows it.
  const tails = path.split('/').map((_, index, parts) => parts.slice(index).join('/'));
  const roots = reports.map(({ metadata }) => `/${metadata.project_root.replaceAll('\\', '/')}`);
  const file = tails.find((tail) => known.has(tail) && roots.some((root) => `${root}/${tail}`.endsWith(`/${path}`)));
  return { ...rest, file: file ?? path };
}

/**
 * Compares two reports, each an object or the name of a JSON file.
 * @throws {InputError} for bad options, and for what is not a report.
 */
export function compare(before: Report | string, after: Report | string, options: CompareOptions = {}): Comparison {
  checkOptions(optionsSchema, options);
  const { plan, targetLocation, regressionThreshold = 60, cwd } = options;
  if (plan && targetLocation) throw new InputError('Name the target by a plan or by its location, not both');
  const open = (source: Report | string, side: string): Report =>
    typeof source === 'string' ? readStored(source, cwd, REPORT) : checkStored(source, side, REPORT);
  const [old, current] = [open(before, '`before`'), open(after, '`after`')];
  const location = plan ? locationIn(plan, cwd) : targetLocation;
  return {
    format_version: 1,
    metadata: {
      comparison_date: new Date().toISOString(),
      before_file: typeof before === 'string' ? before : null,
      after_file: typeof after === 'string' ? after : null,
      target_location: location ?? null,
      regression_threshold: regressionThreshold,
    },
    ...compareReports(old, current, {
      threshold: regressionThreshold,
      target: location ? parseTarget(location, [old, current]) : undefined,
    }),
  };
}
