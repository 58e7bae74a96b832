// Compiles a project with one file's text replaced. Its other files are parsed once for all that are rewritten.
import { posix, sep } from 'node:path';
import ts from 'typescript';
import type { RewrittenFile } from '../../language.js';
import { isJavaScript } from '../syntax.js';
import { configOf, defaultConfigOf, readIfAllowed, type Config } from './config.js';

export interface Compiled {
  program: ts.Program;
  checker: ts.TypeChecker;
  source: ts.SourceFile;
}

export interface ProjectFile {
  path: string;
  compile: (text: string) => Compiled;
  /** The project's other files see this text from now on, until the file changes on disk. */
  keep: (text: string) => void;
}

interface Text {
  text: string;
  version: string;
}

/** A project holds hundreds of megabytes, and files come folder by folder. */
const MAX_PROJECTS = 2;

const FORCED: ts.CompilerOptions = { noEmit: true, noCheck: false, plugins: [] };

const registry = ts.createDocumentRegistry(
  ts.sys.useCaseSensitiveFileNames,
  '/',
  ts.JSDocParsingMode.ParseForTypeErrors,
);

let versions = 0;

const stampOf = (path: string): string => `disk ${ts.sys.getModifiedTime?.(path)?.getTime() ?? 0}`;

class Project {
  /** The compiler asks for every file each time that one changes. */
  private readonly saved = new Map<string, Text | undefined>();
  private readonly kept = new Map<string, Text & { stamp: string }>();
  private current: Text & { path: string } = { path: '', text: '', version: '' };
  readonly service: ts.LanguageService;

  constructor(private config: Config) {
    this.service = ts.createLanguageService(this.host(), registry);
  }

  /** Looks at the disk again. */
  refresh(config: Config): void {
    this.config = config;
    this.saved.clear();
    this.current = { path: '', text: '', version: '' };
    for (const [path, { stamp }] of this.kept) if (stamp !== stampOf(path)) this.kept.delete(path);
  }

  compile(path: string, text: string): Compiled {
    if (path !== this.current.path || text !== this.current.text)
      this.current = { path, text, version: String(++versions) };
    const program = this.service.getProgram();
    const source = program?.getSourceFile(path);
    if (!program || !source) throw new Error(`TypeScript did not load ${path}`);
    return { program, source, checker: program.getTypeChecker() };
  }

  keep(path: string, text: string): void {
    this.kept.set(path, { text, version: String(++versions), stamp: stampOf(path) });
  }

  private textOf(path: string): Text | undefined {
    const unsaved = path === this.current.path ? this.current : this.kept.get(path);
    if (unsaved) return unsaved;
    if (!this.saved.has(path)) {
      const [version, text] = [stampOf(path), readIfAllowed(path, this.config.mayRead)];
      this.saved.set(path, text === undefined ? undefined : { text, version });
    }
    return this.saved.get(path);
  }

  private host(): ts.LanguageServiceHost & Pick<ts.WatchCompilerHost<never>, 'useSourceOfProjectReferenceRedirect'> {
    const readFile = (path: string): string | undefined => this.textOf(path)?.text;
    return {
      jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
      getProjectVersion: () => this.current.version,
      getCompilationSettings: () => ({ ...this.config.options, ...FORCED }),
      getProjectReferences: () => this.config.projectReferences,
      // So that a project that it refers to need not have been built.
      useSourceOfProjectReferenceRedirect: () => true,
      getScriptFileNames: () => [...new Set([...this.config.fileNames, this.current.path])],
      getScriptVersion: (path) => this.textOf(path)?.version ?? '',
      getScriptSnapshot: (path) => {
        const text = readFile(path);
        return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
      },
      getCurrentDirectory: () => posix.dirname(this.config.path),
      getDefaultLibFileName: ts.getDefaultLibFilePath,
      useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
      readFile,
      fileExists: (path) => path === this.current.path || ts.sys.fileExists(path),
      directoryExists: (path) => ts.sys.directoryExists(path),
      getDirectories: (path) => ts.sys.getDirectories(path),
      readDirectory: (...search) => ts.sys.readDirectory(...search),
      realpath: (path) => ts.sys.realpath?.(path) ?? path,
    };
  }
}

/** The one that was used last comes last. */
const projects = new Map<string, Project>();

function projectOf(config: Config): Project {
  const project = projects.get(config.path) ?? new Project(config);
  projects.delete(config.path);
  projects.set(config.path, project);
  for (const [path, { service }] of [...projects].slice(0, -MAX_PROJECTS)) {
    service.cleanupSemanticCache();
    projects.delete(path);
  }
  project.refresh(config);
  return project;
}

const withSlashes = (path: string): string => path.replaceAll(sep, '/');

export function openFile({ path: given, absolutePath, project: sources }: RewrittenFile): ProjectFile {
  const known = absolutePath
    ? withSlashes(absolutePath)
    : posix.join('/debtmap-text', posix.basename(withSlashes(given)));
  // The compiler goes by the extension, and the language may have been named instead.
  const path = /\.[cm]?[jt]sx?$/.test(known) ? known : `${known}.ts`;
  const mayRead = sources?.mayRead;
  const config = { ...(absolutePath ? configOf(path, mayRead) : defaultConfigOf(path)), mayRead };
  const project = projectOf(isJavaScript(path) ? { ...config, options: { ...config.options, allowJs: true } } : config);
  return {
    path,
    compile: (text) => project.compile(path, text),
    keep: (text) => absolutePath && project.keep(path, text),
  };
}

export function isUnderCheckJs({ absolutePath = '', project }: RewrittenFile): boolean {
  const path = withSlashes(absolutePath);
  const { options, fileNames } = configOf(path, project?.mayRead);
  return !!options.checkJs && fileNames.includes(path);
}
