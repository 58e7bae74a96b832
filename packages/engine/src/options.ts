import type { Rule } from '@debtmap/detectors';
import {
  filtersSchema,
  InputError,
  LANGUAGES,
  PARSE_ONCE,
  type ConfigInput,
  type Language,
} from '@debtmap/model/internal';
import type { ContextProvider, ReportContents } from '@debtmap/scoring';
import * as z from 'zod';
import type { Environment } from './config/environment.js';
import { describeIssue } from './config/validate.js';

/** How far an analysis is. */
export interface Progress {
  /** Files that are done, whether or not they could be analyzed. */
  done: number;
  total: number;
}

/** How a caller follows a run, and stops it. */
export type Monitor = Pick<AnalyzeOptions, 'signal' | 'onProgress' | 'onPhase'>;

/** What a report holds, and the settings and rules behind it. */
export interface ReportOptions extends ReportContents {
  /** Settings as in `.debtmap.toml`. They win over the file and the environment. */
  config?: ConfigInput;
  /** Rules of your own, from `defineRule` or `loadPlugin`. Only those from `loadPlugin` run in workers and are cached. */
  rules?: readonly Rule[];
}

/** What to analyze, and how. */
export interface AnalyzeOptions extends ReportOptions {
  /** Folders and files. The default is `['.']`. */
  paths?: readonly string[];
  /** What relative paths start from. The default is the process's folder. */
  cwd?: string;
  /** The config file, or false for none. The default is the nearest `.debtmap.toml` from the paths upwards. */
  configFile?: string | false;
  /** Where to read `DEBTMAP_*` settings, such as `process.env`. By default they are not read. */
  env?: Environment;
  /** Coverage reports or globs, or false for none. The default is `[coverage]`, or else those in the usual places. */
  coverage?: readonly string[] | false;
  /** Your own, which run beside those that `[analysis]` chooses. */
  contextProviders?: readonly ContextProvider[];
  /** Adds `rewrite`, the diff that `refactor` would make, to the first ten items that have a plan. */
  includeDiffs?: boolean;
  /** Where to keep what is costly to work out, or false for nowhere. The default is the user's cache folder. */
  cacheDir?: string | false;
  /** Read no source, config or coverage outside the analyzed folder, even if the project is larger. */
  confined?: boolean;
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
  /** Called as each step ends. The names are for people, and may change. */
  onPhase?: (phase: { name: string; milliseconds: number }) => void;
}

/** The options that every gate takes. A gate makes no report. */
export type GateOptions = Omit<AnalyzeOptions, keyof ReportContents | 'coverage' | 'contextProviders' | 'includeDiffs'>;

/** What `analyzeSource` needs beside the text. */
export interface SourceOptions extends ReportOptions {
  /** Names the text in the report, and gives its language and context. It is never opened. */
  path?: string;
  /** Needed when `path` does not tell. */
  language?: Language;
}

// The settings and the rules have their own, fuller checks.
const settingsOptions = { config: z.unknown(), rules: z.array(z.unknown()) };

const reportOptions = {
  ...settingsOptions,
  filters: z.strictObject(filtersSchema.shape),
  includeFunctions: z.boolean(),
  includeFiles: z.boolean(),
  includeModules: z.boolean(),
  includeSource: z.boolean(),
  includeOversized: z.boolean(),
};

export const coverageOption = z.union(
  [z.array(z.string().min(1)).min(1), z.literal(false)],
  'Invalid input: expected a list of paths, or false',
);

const pathOrFalse = z.union([z.string().min(1), z.literal(false)]);

const gateOptions = {
  ...settingsOptions,
  paths: z.array(z.string().min(1)).min(1),
  cwd: z.string(),
  configFile: pathOrFalse,
  env: z.custom(
    (value) =>
      typeof value === 'object' &&
      value !== null &&
      Object.values(value).every((entry) => entry === undefined || typeof entry === 'string'),
    'expected an object of strings',
  ),
  cacheDir: pathOrFalse,
  confined: z.boolean(),
  signal: z.instanceof(AbortSignal),
  onProgress: z.instanceof(Function),
  onPhase: z.instanceof(Function),
};

const contextProviders = z.array(z.object({ name: z.string().min(1), gather: z.instanceof(Function) }));

export function checkOptions(schema: z.ZodType, options: unknown): void {
  const problems = schema.safeParse(options, PARSE_ONCE).error?.issues.map((issue) => {
    if (issue.code === 'unrecognized_keys') return issue.message;
    const { key, message } = describeIssue(issue);
    return key ? `${key}: ${message}` : message.replace('a table', 'an object');
  });
  if (problems) throw new InputError(`Invalid options: ${problems.join('; ')}`);
}

const checkShape = (options: unknown, shape: z.ZodRawShape): void =>
  checkOptions(z.strictObject(shape).partial(), options);

// These are for callers without a type checker.
export const checkAnalyzeOptions = (options: unknown): void =>
  checkShape(options, {
    ...reportOptions,
    ...gateOptions,
    coverage: coverageOption,
    contextProviders,
    includeDiffs: z.boolean(),
  });
export const checkSourceOptions = (options: unknown): void =>
  checkShape(options, { ...reportOptions, path: z.string(), language: z.enum(LANGUAGES) });
export const checkGateOptions = (options: unknown, own: z.ZodRawShape): void =>
  checkShape(options, { ...gateOptions, ...own });
