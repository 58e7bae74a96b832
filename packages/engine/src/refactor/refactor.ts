import { realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import type { Selection } from '@debtmap/detectors/internal';
import { DebtmapError, InputError, type Diagnostic, type RefactorResult } from '@debtmap/model';
import type { ProjectSources } from '@debtmap/refactor/internal';
import { ancestors, findUpwards, isWithin, reasonOf, relativePath, throwIfAborted } from '@debtmap/support';
import * as z from 'zod';
import type { SourceFile } from '../analyze-file.js';
import { checkGateOptions, type GateOptions } from '../options.js';
import { rulesOfProject } from '../rules.js';
import { choose, usualLimit, type Part } from './choose.js';
import { findAll, findTarget, withRealPaths } from './find-files.js';
import { openSource } from './open-source.js';
import { sourcesOf } from './project-sources.js';
import { rewriteSource } from './rewrite-source.js';

/** What `refactor` rewrites, and how far. */
export interface RefactorOptions extends GateOptions {
  /**
   * `FILE:LINE`, a function, a class, a file or the id of an item. A name is looked for in `paths`.
   * Without it, every production function in `paths` that is over the limit is rewritten.
   */
  target?: string;
  /**
   * The cognitive complexity to reach. The default is 15, or `thresholds.cognitive` if that is higher.
   * For one function it is the limit that its advice has.
   */
  limit?: number;
  /** Save the rewritten files. By default nothing is written. */
  write?: boolean;
}

const OWN_OPTIONS = { target: z.string().min(1), limit: z.int().min(1), write: z.boolean() };

/** A diff cannot name a file outside the folder in which it is applied. */
function rootFor(files: SourceFile[], cwd: string): string {
  const holdsAll = (folder: string): boolean => files.every(({ absolute }) => isWithin(folder, absolute));
  if (holdsAll(cwd)) return cwd;
  const common = ancestors(dirname(files[0]?.absolute ?? cwd)).find(holdsAll) ?? cwd;
  return findUpwards(common, '.git') ?? common;
}

interface Job extends Pick<RefactorOptions, 'limit' | 'write'> {
  part: Part | undefined;
  selection: Selection;
  sources: ProjectSources;
}

type Outcome = Partial<Pick<RefactorResult, 'files' | 'suppressed' | 'diagnostics'>>;

const describeProblem = ({ file, line, message }: Diagnostic): string => `${file}${line ? `:${line}` : ''}: ${message}`;

async function refactorFile(file: SourceFile, job: Job): Promise<Outcome> {
  const { part, selection, limit } = job;
  const untouched = { file: file.path, functions: [], diff: '', is_written: false };
  try {
    const source = await openSource(file, selection.config.limits.max_file_bytes);
    if (Array.isArray(source) && part) throw new InputError(source.map(describeProblem).join('\n'));
    if (Array.isArray(source)) return { diagnostics: source };
    const { skipped, suppressed, ...work } = choose(source, part, selection, limit);
    if (skipped) return { files: part ? [{ ...untouched, skipped }] : [] };
    return { suppressed, files: work.functions.length > 0 ? [await rewriteSource(source, work, job)] : [] };
  } catch (error) {
    if (part && error instanceof DebtmapError) throw error;
    return { files: [{ ...untouched, error: `debtmap failed on this file: ${reasonOf(error)}` }] };
  }
}

/**
 * Brings functions under a limit of cognitive complexity without changing what they do, and gives the diffs. Python,
 * JavaScript and TypeScript are rewritten, and for Go and Rust there are only the plans. A file that cannot be
 * rewritten or written has an `error`, and the others are still done.
 * @throws {DebtmapError} for bad paths, options or settings, for a target that is missing or does not parse, and when aborted.
 */
export async function refactor(options: RefactorOptions = {}): Promise<RefactorResult> {
  checkGateOptions(options, OWN_OPTIONS);
  const { target, limit, write, ...shared } = options;
  const { project, part, ...found } = target === undefined ? findAll(shared) : await findTarget(target, shared);
  const files = withRealPaths(found.files);
  const root = rootFor(files, realpathSync(project.cwd));
  const job = { part, selection: rulesOfProject(project), limit, write, sources: sourcesOf(project) };
  const outcomes: Outcome[] = [];
  for (const file of files) {
    // A signal is heard only in a turn of the event loop.
    await setImmediate();
    throwIfAborted(options.signal);
    outcomes.push(await refactorFile({ ...file, path: relativePath(root, file.absolute) }, job));
    options.onProgress?.({ done: outcomes.length, total: files.length });
  }
  const fromRoot = (diagnostic: Diagnostic): Diagnostic => ({
    ...diagnostic,
    file: diagnostic.file && relativePath(root, join(realpathSync(project.root), diagnostic.file)),
  });
  return {
    format_version: 1,
    root,
    limit: limit ?? usualLimit(project.config),
    files: outcomes.flatMap((outcome) => outcome.files ?? []),
    suppressed: outcomes.reduce((total, { suppressed = 0 }) => total + suppressed, 0),
    diagnostics: [
      ...[...project.warnings, ...found.diagnostics].map(fromRoot),
      ...outcomes.flatMap(({ diagnostics = [] }) => diagnostics),
    ],
  };
}
