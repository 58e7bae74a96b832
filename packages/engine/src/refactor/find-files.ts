// The files that a target or the paths mean.
import { realpathSync, statSync, type Stats } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { compilePatterns, contextOfPath } from '@debtmap/metrics/internal';
import { FOREIGN_CONTEXTS, InputError, NoSourceError, type Diagnostic } from '@debtmap/model/internal';
import { languagesOf } from '@debtmap/parser';
import { attempt, isReallyWithin, isWithin, relativePath } from '@debtmap/support';
import type { SourceFile } from '../analyze-file.js';
import { NoSuchNameError, subjectNamed } from '../analyze-graph.js';
import { runPipeline } from '../analyze.js';
import { discover } from '../discovery/discover.js';
import { resolveTargets } from '../discovery/targets.js';
import type { Subject } from '../explain.js';
import type { GateOptions } from '../options.js';
import { openProject, type Project } from '../project.js';
import type { Part } from './choose.js';

export interface Found {
  project: Project;
  files: SourceFile[];
  /** Their paths are from the project's root. */
  diagnostics: Diagnostic[];
  part?: Part;
}

/** An analysis takes a vendored folder that is named for the user's own code. That is too little to rewrite it on. */
function withForeignContext(file: SourceFile, { home, cwd }: Project): SourceFile {
  const context = [home, cwd]
    .filter((folder) => isWithin(folder, file.absolute))
    .map((folder) => contextOfPath(relativePath(folder, file.absolute)))
    .find((each) => FOREIGN_CONTEXTS.has(each));
  return context ? { ...file, context } : file;
}

/** `[ignore]` holds for named files too, since a shell's glob names all that there is. */
export function findAll(options: GateOptions): Found {
  const project = openProject(options);
  const { files, diagnostics } = discover(project, new Map());
  const matches = compilePatterns(project.config.ignore.patterns);
  const isIgnored = ({ absolute }: SourceFile): boolean => matches(relativePath(project.home, absolute));
  const ignored = files
    .filter(isIgnored)
    .map(({ path }): Diagnostic => ({ file: path, kind: 'unsupported', message: 'Left out by [ignore] patterns' }));
  return {
    project,
    files: files.filter((file) => !isIgnored(file)).map((file) => withForeignContext(file, project)),
    diagnostics: [...diagnostics, ...ignored],
  };
}

function inFile(path: string, part: Part, options: GateOptions): Found {
  const project = openProject(options.paths || options.confined ? options : { ...options, paths: [path] });
  if (project.isConfined && !isReallyWithin(project.root, resolve(project.cwd, path)))
    throw new InputError(`${path} is not in the project, ${project.root}`);
  // A shell's glob would otherwise have all but its first file passed over in silence.
  if (options.paths && !project.targets.some(({ absolute }) => isReallyWithin(absolute, resolve(project.cwd, path))))
    throw new InputError(`${path} is not in the paths that follow it. --all takes several files`);
  const { files } = discover({ ...project, targets: resolveTargets([path], project.cwd).targets }, new Map());
  return { project, files: files.map((file) => withForeignContext(file, project)), diagnostics: [], part };
}

const statOf = (path: string, { cwd = '.' }: GateOptions): Stats | undefined =>
  attempt(() => statSync(resolve(cwd, path)));

/** For `FILE:NAME`, that file is all that is analyzed. */
async function findByName(target: string, options: GateOptions): Promise<Found> {
  const [, holder = '', member = ''] = /^(.+):([^:]+)$/s.exec(target) ?? [];
  const isInOneFile = !options.confined && statOf(holder, options)?.isFile();
  const [name, paths] = isInOneFile ? [`${basename(holder)}:${member}`, [holder]] : [target, options.paths];
  const config = { ...options.config, analysis: { ...options.config?.analysis, enable_context: false } };
  const finished = await runPipeline({ ...options, paths, config, coverage: false, filters: { top: 0 } });
  return inFile(...placeOf(subjectNamed(name, finished, options.cwd ?? '.'), finished.analysis.root), options);
}

function placeOf({ file, unit, group }: Subject, root: string): [string, Part] {
  const path = join(root, file.facts.path);
  const methods = group?.members.flatMap(({ functions }) => functions);
  if (methods) return [path, { methodLines: methods.map(({ facts }) => facts.line) }];
  return [path, unit === file.facts.topLevel ? {} : { line: unit.line }];
}

/** Only a name or an item's id needs an analysis of the project. */
export async function findTarget(target: string, options: GateOptions): Promise<Found> {
  const [, path = '', line] = /^(.*?)(?::(\d+)(?::\d+)?)?$/s.exec(target) ?? [];
  const entry = statOf(path, options);
  // A plain word may name both a script and a function.
  if (entry?.isFile() && /[.:/\\]/.test(target)) return inFile(path, line ? { line: Number(line) } : {}, options);
  return findByName(target, options).catch((error: unknown) => {
    if (!(error instanceof NoSuchNameError || error instanceof NoSourceError)) throw error;
    if (entry?.isDirectory()) throw new InputError(`${path} is a folder. --all does every function in it`);
    throw languagesOf(path).length > 0 ? new InputError(`${path} does not exist`) : error;
  });
}

/** With links followed, since neither `git apply` nor `patch` writes through one. Each file is there once. */
export const withRealPaths = (files: SourceFile[]): SourceFile[] => [
  ...new Map(
    files
      .map((file) => ({ ...file, absolute: attempt(() => realpathSync(file.absolute)) ?? file.absolute }))
      .map((file) => [file.absolute, file]),
  ).values(),
];
