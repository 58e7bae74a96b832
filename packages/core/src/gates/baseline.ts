// A file of accepted debt, and the gate against it.
import { existsSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import {
  BASELINE_FORMAT_VERSION,
  baselineSchema,
  type BaselineEntry,
  type Diagnostic,
  type UnitFacts,
} from '@debtmap/model/internal';
import {
  fromBaselineEntry,
  judgeChange,
  pruneBaseline,
  surveyEntries,
  toBaselineEntry,
  type CurrentEntry,
} from '@debtmap/scoring/internal';
import { languagesOf } from '@debtmap/parser';
import * as z from 'zod';
import { InputError } from '../errors.js';
import { checkGateOptions } from '../options.js';
import { compareText, isWithin, relativePath } from '../paths.js';
import { openProject, type Project } from '../project.js';
import { replaceFile } from '../write-file.js';
import type { Judgement } from './check.js';
import { analyzeSide, withAdvice, type GateOptions, type Side } from './side.js';
import { readStored } from './stored.js';

const FORMAT = { name: 'baseline', version: BASELINE_FORMAT_VERSION, schema: baselineSchema };

/** Where `writeBaseline` writes, and whether it may accept new debt. */
export interface BaselineOptions extends GateOptions {
  /** The default is `.debtmap-baseline.json` beside the config, or else at the top of the repository. */
  file?: string;
  /** Only drop and lower entries, and accept nothing new. */
  prune?: boolean;
}

class BaselineFile {
  readonly path: string;

  constructor(
    private readonly project: Project,
    named: string | undefined,
    cwd = '.',
  ) {
    this.path = named === undefined ? join(project.home, '.debtmap-baseline.json') : resolve(cwd, named);
  }

  /** With paths from the root. `beyond` has the entries on which this analysis has nothing to say. */
  read(side: Side): { within: BaselineEntry[]; beyond: BaselineEntry[] } {
    const { root, targets, config } = this.project;
    const unread = new Set(side.analysis.results.flatMap(({ diagnostics }) => diagnostics.map(({ file }) => file)));
    const entries = readStored(this.path, undefined, FORMAT).entries.map((entry) => ({
      ...entry,
      file: relativePath(root, resolve(dirname(this.path), entry.file)),
    }));
    const isCovered = ({ file }: BaselineEntry): boolean =>
      !unread.has(file) &&
      languagesOf(file).some((language) => config.languages.enabled.includes(language)) &&
      targets.some(({ absolute }) => isWithin(absolute, join(root, file)));
    return { within: entries.filter(isCovered), beyond: entries.filter((entry) => !isCovered(entry)) };
  }

  /** What changes in an entry lies between two lines that do not, so that git merges changes to neighbours. */
  async write(entries: BaselineEntry[]): Promise<void> {
    const lines = entries
      .map((entry) => ({ ...entry, file: relativePath(dirname(this.path), join(this.project.root, entry.file)) }))
      .sort(
        (left, right) => compareText(left.file, right.file) || compareText(left.function ?? '', right.function ?? ''),
      )
      .map(({ file, function: name, ...debt }) => {
        const [head = '', body = ''] = [{ file, function: name }, debt].map((part) =>
          JSON.stringify(part).slice(1, -1),
        );
        return `\n{${head},\n  ${body}\n}`;
      });
    await replaceFile(this.path, [
      `{"format_version":${BASELINE_FORMAT_VERSION},"entries":[`,
      lines.join(','),
      '\n]}\n',
    ]);
  }

  requireIt(): void {
    if (statSync(this.path, { throwIfNoEntry: false })?.isDirectory())
      throw new InputError(`The baseline ${this.path} is a folder. The paths to check go before --baseline`);
    if (!existsSync(this.path))
      throw new InputError(`There is no baseline at ${this.path}. "debtmap baseline" writes one`);
  }
}

function entriesOf({ analysis, ranking }: Side): CurrentEntry[] {
  const isNoted = (unit: UnitFacts | null): boolean =>
    !!unit && (ranking.detections.has(unit) || ranking.suppressed.has(unit));
  const related = [...ranking.detections.values()].flat().flatMap(({ finding }) => finding.related ?? []);
  const withDebt = new Set([
    ...ranking.files
      .filter(({ topLevel, functions }) => isNoted(topLevel) || functions.some(isNoted))
      .map(({ path }) => path),
    ...related.map(({ file }) => file),
  ]);
  return surveyEntries(ranking, analysis.config, (file) =>
    withDebt.has(file) ? analysis.readLines(file) : undefined,
  ).filter(({ findings, suppressed }) => findings.length + suppressed.length > 0);
}

export async function judgeAgainstBaseline(named: string | undefined, options: GateOptions): Promise<Judgement> {
  const project = openProject(options);
  const baseline = new BaselineFile(project, named, options.cwd);
  baseline.requireIt();
  const side = await analyzeSide(project, options);
  const { within, beyond } = baseline.read(side);
  const verdict = judgeChange([...within, ...beyond].map(fromBaselineEntry), entriesOf(side), project.config.check);
  const unknown = new Set(beyond.map(({ file }) => file));
  return {
    project,
    against: { kind: 'baseline', file: relativePath(project.root, baseline.path) },
    ...(await withAdvice(verdict, side)),
    improvements: verdict.improvements.filter(({ file }) => !unknown.has(file)),
    suppressed: verdict.suppressed,
    warnings: [],
    diagnostics: side.ranking.diagnostics,
  };
}

/**
 * Accepts today's debt, for `check` to ratchet against. Entries for other paths than the analyzed ones stay.
 * @throws {DebtmapError} for bad paths, options or settings, and when the file is there and is no baseline.
 */
export async function writeBaseline(
  options: BaselineOptions = {},
): Promise<{ file: string; entries: number; previousEntries: number; diagnostics: Diagnostic[] }> {
  checkGateOptions(options, { file: z.string().min(1), prune: z.boolean() });
  const project = openProject(options);
  const baseline = new BaselineFile(project, options.file, options.cwd);
  if (options.prune) baseline.requireIt();
  const side = await analyzeSide(project, options);
  const { within, beyond } = existsSync(baseline.path) ? baseline.read(side) : { within: [], beyond: [] };
  const kept = new Set(beyond.map(({ file }) => file));
  const current = entriesOf(side).filter(({ findings, location }) => findings.length > 0 && !kept.has(location.file));
  const entries = [...beyond, ...(options.prune ? pruneBaseline(within, current) : current.map(toBaselineEntry))];
  await baseline.write(entries);
  const previousEntries = within.length + beyond.length;
  return { file: baseline.path, entries: entries.length, previousEntries, diagnostics: side.ranking.diagnostics };
}
