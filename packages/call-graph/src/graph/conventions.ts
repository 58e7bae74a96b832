import type { Evidence, Language, Visibility } from '@debtmap/model/internal';

/** Something that a framework finds and uses by itself. Every condition that is given must hold. */
export interface Hook {
  /** Tested on the path from the project's manifest. With no other condition, all that the file exports is used. */
  file?: RegExp;
  kind?: 'function' | 'class' | 'method';
  name?: RegExp;
  /** Tested on each decorator as written, with its arguments: `allow(dead_code)`. */
  decorator?: RegExp;
  /** Tested on the names of all the bases of the class, or of the method's class. */
  base?: RegExp;
  /** It is used only if what it is written in is. */
  isDependent?: true;
}

export interface Framework {
  name: string;
  /** Tested on the project's dependencies and imports. A framework with none is always on. */
  enabledBy?: RegExp;

  hooks: Hook[];
}

/** How to read the files of an ecosystem that are not analyzed. Every language is asked about every file. */
export interface FileFormats {
  /** The names of the manifests that start a project, and of the others. */
  projectManifests: RegExp;
  otherManifests?: RegExp;
  /** Whether a file of any name is a manifest for the compiler, whose lists of files use none of them. */
  isCompilerConfig?: (path: string, text: string) => boolean;
  /** The keys of a manifest that name files without using them, or that the ecosystem follows with more care. */
  unusedKeys?: string[];
  /** The folders that a manifest makes parts of its workspace, as patterns. */
  workspaceMembersOf: (manifest: Evidence) => string[];
  /** Source that debtmap does not parse, such as stubs, grammars and assembly. */
  otherSources: RegExp;
  /** The first line of a script in this language. */
  shebang?: RegExp;
  /** What shows that a page or a template imports modules of this language, and so may call their functions. */
  embeddedImport?: RegExp;
  /** The specifiers of the imports in a text that is not parsed. */
  importsIn?: (text: string) => string[];
  /** In a JSON file, the entries of a tool's report or baseline. They use nothing. */
  reportEntry?: { hint: string; pattern: RegExp };
}

/** The part of an `Ecosystem` that is the same in every project. */
export interface Conventions {
  /** Languages whose files can import each other are one family, and share their conventions. */
  family: Language;
  /** For messages. */
  name: string;
  formats: FileFormats;
  /** The frameworks that run the product, and those that only build or test it. */
  frameworks?: Framework[];
  tools: Framework[];

  // Files
  /** With `formats.otherSources`, the files that may use any name of this language. */
  sources: RegExp;
  /** The paths of the templates that are compiled, and so can call functions as well as methods. */
  compiledTemplates?: RegExp;
  /** The strings that are not followed as names of modules, among those in files that are not analyzed. */
  skipsReferencesIn?: 'source' | 'settings';
  /** Tests that are compiled and never run, so that what they declare is the test. */
  typeTests?: RegExp;
  /** Among the tests, the paths that hold input even where that looks like a test itself. */
  testInput?: RegExp;
  /** Files that only declare, and may import anything. */
  declarationFiles?: RegExp;
  /** Files that have a default export without saying so. */
  defaultExportFiles?: RegExp;

  // Modules
  /** A module can be passed around, and then any of its exports may be used. */
  hasModuleValues?: boolean;
  /** The files of a folder share their names, and are imported together. */
  hasFolderPackages?: boolean;
  /** An import is a path such as `a::b` to a symbol, and a file is a module only where another declares it. */
  importsSymbols?: boolean;
  /** Code in other languages imports a module by a dotted name. */
  hasDottedImports?: boolean;
  /** Bundlers and loaders find a file by its path or by its folder, and may read it as text. */
  loadsByPath?: boolean;
  /** It is common for a framework to load a module only so that its decorators run. */
  discoversModules?: boolean;
  /** The reason given for a file that nothing loads, where "Nothing imports it" would not fit. */
  unloadedFileReason?: string;

  // Types and calls
  /** Functions and methods that are called by their name alone, as constructors and operators are. */
  implicitFunctions?: RegExp;
  implicitMethods?: RegExp;
  /** The methods that run when a class is called. Its callers count as callers of the first. */
  constructors?: [string, ...string[]];
  /** The members that give all of a module's names or a type's subtypes, see each new subtype, or supply missing names. */
  reflection?: Record<'allExports' | 'subtypes' | 'onSubtype' | 'fallback', string>;
  /** A decorator is a function that takes what it decorates, so its body tells whether it registers that. */
  hasFunctionDecorators?: boolean;
  /** Decorators that do not register what they decorate. */
  inertDecorators?: RegExp;
  /** Bases that call no method of a subclass, apart from the implicit ones. */
  inertBases?: RegExp;
  /** A method of a subtype can replace one that is called through the base. */
  isVirtual?: boolean;
  /** The visibilities of the methods that can replace one of a base that is not seen. */
  overridable: Visibility[];
  /** A type has to say which interfaces it implements, and their methods can be called only where those are imported. */
  hasTraits?: boolean;
  /** `type A B` makes a type that can have methods. */
  hasNamedTypes?: boolean;
  /** A function can change its caller's values only through a parameter that is declared mutable. */
  hasExplicitMutation?: boolean;
  /** Libraries that call only the implicit methods of what they are given. */
  passiveLibraries?: RegExp;
  /** A method that the project does not declare is a library's. */
  hasNoBuiltInMethods?: boolean;
}
