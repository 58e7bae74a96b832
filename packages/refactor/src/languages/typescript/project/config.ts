// Finds the compiler options and the files of the project that a file belongs to. Only JSON is read.
import { posix } from 'node:path';
import ts from 'typescript';

export interface Config extends Pick<ts.ParsedCommandLine, 'options' | 'fileNames' | 'projectReferences'> {
  /** Where there is no config file, where one could be. */
  path: string;
  /** By default, any file. */
  mayRead?: MayRead;
}

type MayRead = (path: string) => boolean;

/** The compiler's own declarations are no part of any project. */
export const readIfAllowed = (path: string, mayRead: MayRead | undefined): string | undefined =>
  (mayRead?.(path) ?? true) || posix.dirname(path) === posix.dirname(ts.getDefaultLibFilePath({}))
    ? ts.sys.readFile(path)
    : undefined;

const MODERN: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
};

export const defaultConfigOf = (file: string): Config => ({
  path: posix.join(file, '../tsconfig.json'),
  fileNames: [],
  options: {
    ...MODERN,
    jsx: ts.JsxEmit.Preserve,
    allowImportingTsExtensions: true,
    noImplicitReturns: true,
    noUnusedLocals: true,
    noUnusedParameters: true,
  },
});

const UNKNOWN_VALUE = 6046;

const exists = (path: string): boolean => ts.sys.fileExists(path);

/** From version 6 on, a config that says nothing is strict. */
function hasModernDefaults(folder: string, mayRead?: MayRead): boolean {
  const manifest = ts.findConfigFile(folder, exists, 'node_modules/typescript/package.json');
  return Number(/"version":\s*"(\d+)/.exec((manifest && readIfAllowed(manifest, mayRead)) ?? '')?.[1]) >= 6;
}

function readConfig(path: string, mayRead?: MayRead): Config | undefined {
  const readFile = (file: string): string | undefined => readIfAllowed(file, mayRead);
  const host = { ...ts.sys, readFile, onUnRecoverableConfigFileDiagnostic: () => undefined };
  const parsed = ts.getParsedCommandLineOfConfigFile(path, undefined, host);
  if (!parsed) return undefined;
  const options = { ...(hasModernDefaults(posix.dirname(path), mayRead) && MODERN), ...parsed.options };
  // A `target` or a `lib` that is newer than this compiler.
  if (parsed.errors.some(({ code }) => code === UNKNOWN_VALUE)) {
    options.target ??= ts.ScriptTarget.ESNext;
    options.lib &&= [...options.lib.filter(Boolean), 'lib.esnext.d.ts'];
  }
  return { path, options, fileNames: parsed.fileNames, projectReferences: parsed.projectReferences };
}

function* withReferences(path: string, seen: Set<string>, mayRead?: MayRead): Generator<Config> {
  const config = seen.has(path) ? undefined : readConfig(path, mayRead);
  seen.add(path);
  if (!config) return;
  yield config;
  for (const reference of config.projectReferences ?? [])
    yield* withReferences(ts.resolveProjectReferencePath(reference), seen, mayRead);
}

/** Nearest first. */
function* configsAbove(path: string, mayRead?: MayRead): Generator<Config> {
  const seen = new Set<string>();
  for (let folder = posix.dirname(path), last = path; folder !== last && folder !== '.';) {
    const usual = ['tsconfig.json', 'jsconfig.json'].map((name) => posix.join(folder, name)).filter(exists);
    const others = usual.length > 0 ? ts.sys.readDirectory(folder, ['.json'], [], ['tsconfig.*.json'], 1) : [];
    for (const each of [...usual, ...others]) yield* withReferences(each, seen, mayRead);
    [folder, last] = [posix.dirname(folder), folder];
  }
}

/** A file that no config lists may still be imported, so it gets the options of the nearest one that lists any. */
export function configOf(path: string, mayRead?: MayRead): Config {
  let nearest: Config | undefined;
  for (const config of configsAbove(path, mayRead)) {
    if (config.fileNames.includes(path)) return config;
    if (config.fileNames.length > 0) nearest ??= config;
  }
  return nearest ?? defaultConfigOf(path);
}
