// What fixing knows about a language. A pattern marked "any language" is tried on the files of all of them.
import type { BlockNode, SourceTree, Span, SyntaxNode } from '@debtmap/model';
import type { ParsedFile } from '../proof/code.js';
import type { Site } from '../proof/sites.js';
import type { EditedFile, ImportedName, ImportStatement } from '../removal/import-statements.js';

/** A statement that is there for its effect is `sure`. A value that is computed, or a subclass, `may` register itself. */
export type LoadEffect = 'sure' | 'may' | null;

export interface Edit extends Span {
  text: string;
}

/** For the removal of dead code. */
export interface RemovalTraits {
  /** Comments that are about the whole file, and stay when the code below them goes. Any language. */
  fileComments?: RegExp;
  /** Where blocks are made by indentation and may not be empty, the statement that does nothing. */
  emptyStatement?: string;
  /** Whether two statements would be read as one, with nothing between them. */
  wouldJoin?: (tree: SourceTree, previous: SyntaxNode, next: SyntaxNode) => boolean;
  /** A statement that a file needs once it has lost its last import and export. */
  moduleMarkerFor?: (path: string) => string | undefined;
  /** The first line of a block that adds to a type, and goes with it. */
  extensionHeader?: RegExp;
  /** Where the files of a folder are one package, this finds the names of the folders that a text imports. */
  importedFolders?: RegExp;
  /** The name of the file that runs when any module of its folder is imported. Its imports are for others to use. */
  packageInitializer?: string;
  /** Where one module can use what another imports, the names by which others refer to a file. */
  moduleNamesOf?: (path: string) => string[];

  /** What becomes of an unused import. By default the compiler may drop it. */
  unusedImport?: 'runs' | 'rejected';
  /** Replaces the search for an imported name among the words of the file. */
  findUnusedImports?: (file: EditedFile) => (name: ImportedName) => boolean;
  /** Whether a comment can use an import. By default, a doc comment can. */
  usesImports?: (comment: string, isDoc: boolean) => boolean;
  /** Whether an import is needed though `code`, the file without its imports, does not name it. */
  isUsedUnnamed?: (name: ImportedName, file: EditedFile, code: string) => boolean;

  /** An import only brings names into scope. */
  importsRunNothing?: true;
  /** An imported name may be a module of its own. */
  importsSubmodules?: true;
  /** What a node does when its file is loaded, or undefined where it does what it would in any language. */
  effectOnLoad?: (node: SyntaxNode, tree: SourceTree) => LoadEffect | undefined;
  /** The names of decorators that register nothing. Any language. */
  inertDecorators?: RegExp;
  /** The paths of the objects that hold a module's exports. */
  exportsObject?: RegExp;
  /** Whether a library does its work when it is loaded, and is marked or known to. */
  isLoadedOnPurpose?: (tree: SourceTree, statement: ImportStatement, name: ImportedName) => boolean;
  /** The edit after which an import loads its module and takes no name from it. */
  toBareImport?: (tree: SourceTree, statement: ImportStatement, name: ImportedName) => Edit | undefined;
}

/** For the proof of a fix. */
export interface ProofTraits {
  /** Whether a name needs no declaration. Undefined where that cannot be told. */
  isBuiltIn?: (name: string) => boolean | undefined;
  /** The names that are surely not built in, by the way a file uses them. */
  namesToDeclare?: (file: ParsedFile) => string[];
  /** The last expression of a function is its result. */
  hasImplicitReturn?: true;
  /** Callers may pass arguments by name. */
  hasNamedArguments?: true;
  /** A declared type is part of the call, and no mere annotation. */
  hasCompiledTypes?: true;
  /** Any parameter may be optional, since there is no way to mark one. */
  mayOmitArguments?: true;
  /** In `f(g())`, the results of `g` are the arguments of `f`. */
  spreadsResults?: true;
  /** A plain function gets its `this` from the call. */
  bindsThisAtCall?: true;
  /** A script's top-level variables are public names, though nothing imports them. */
  exportsScriptVariables?: true;
  /** Mistakes that compile, each with what is said after its place. */
  mistakes?: { find: (block: Site<BlockNode>) => Site[]; message: string }[];
  /** A comment that switches a check of the compiler off, with what is said of a new one. */
  silencingComment?: { pattern: RegExp; message: string };

  // The rest are patterns for any language.
  /** The names of files that decide what is built, or which tests run. */
  settingsFiles?: RegExp;
  /** The folders that setup or the tests may leave. */
  installedFolders?: RegExp;
  /** The name of a file where the source includes it without quotes. */
  embeddedFile?: RegExp;
  /** The end of the path of a file that stands for its folder, without the extension. */
  folderModule?: RegExp;
  /** The paths of the functions that run a string as code. */
  evaluators?: RegExp;
  /** The keywords that branch in a macro. */
  macroBranches?: RegExp;
  /** The decorators that speak to a linter or the compiler, or say how a function is called. */
  removableDecorators?: RegExp;
  /** What skips a test, and what switches all other tests off. */
  skippedTest?: RegExp;
  focusedTest?: RegExp;
  /** The names that a runner calls or reads, and that decide what all tests do, or those beside them. */
  runnerHooks?: RegExp;
  suiteHooks?: RegExp;
  /** The paths that a runner loads in place of another module. */
  automaticMocks?: RegExp;
  /** A line that decides whether its file is compiled. */
  buildConstraint?: RegExp;
  /** A line of a doc comment that runs as a test. */
  docTest?: RegExp;
}

export interface LanguageTraits {
  removal: RemovalTraits;
  proof: ProofTraits;
}
