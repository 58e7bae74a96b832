import type { Module, Node, SymbolNode } from '../graph/node.js';
import type { Value } from '../graph/value.js';
import type { Roots } from '../reach/roots.js';

/** An upper limit on the confidence that something is dead. The reason is empty where there is nothing to explain. */
export interface Doubt {
  confidence: number;
  reason: string;
}

export const doubt = (confidence: number, reason = ''): Doubt => ({ confidence, reason });

/** Each is written as `condition && doubt(…)`, and counts only if that holds. */
export type Doubts = (Doubt | false | null | undefined)[];

/** How a language's modules find each other's names. */
export interface Resolver {
  /** What an import's specifier means. */
  resolve: (from: Module, specifier: string) => Value;
  /** What it could have meant, if it looks local and did not resolve. Null for all other specifiers. */
  unresolved?: (from: Module, specifier: string) => Unresolved | null;
  /** What a name that is not local means in a module or a namespace. */
  lookUp: (namespace: SymbolNode, name: string, isPathStart: boolean) => Value;
  /** What a module, a namespace or a package gives others under a name. Empty when it has no such name. */
  exported: (holder: Node, name: string) => Value;
  /** All the names that it gives. With `isApi`, only those meant for other projects. */
  exportedNames: (holder: Node, isApi: boolean) => Iterable<string>;
  /** What a string, in code or in another file, may keep alive. */
  followText: (text: string, folder: string, namespace: SymbolNode | null) => Node[];
  /** The modules that a name with `*` in it may load. */
  matchModules?: (pattern: string, from: Module) => Module[];
  submodule?: (holder: Node, name: string) => Value;
  submodules?: (holder: Node) => Module[];
}

/** All that linking asks of a language about one project. What holds for every project is in its `Conventions`. */
export interface Ecosystem {
  resolver: Resolver;

  /** The folder of the manifest that a file belongs to. */
  projectOf: (folder: string) => string | undefined;
  /** The names of the libraries that a module's project declares. */
  dependenciesOf?: (module: Module) => Iterable<string>;
  /** Whether the name of a project's folder is part of the names of its modules. */
  isNamedByFolder?: (project: string) => boolean;
  /** Whether a runner would find tests in a file that is not named like a test. `inner` is its path from the test folder. */
  holdsTests?: (module: Module, inner: string) => boolean;
  addRoots: (roots: Roots) => void;
  /** Whether files other than its own can name it. */
  isImportable: (symbol: SymbolNode) => boolean;
  /** How sure one can be that it is dead, given that nothing reaches it. The lowest counts. */
  assess: (symbol: SymbolNode) => Doubts;
}

/** What a resolver says of an import that looks local and did not resolve. */
export interface Unresolved {
  /** The modules or packages that its path could name. */
  likely: readonly Node[];
  /** For an alias, which could lead anywhere: those that it could mean if they have the names that it imports. */
  possible?: readonly Node[];
  /**
   * What it is taken to mean, if it did resolve but another build could resolve it differently. Then `likely` counts only
   * where it has the imported names, `possible` counts only if these lack them, and there is no warning.
   */
  chosen?: readonly Node[];
  /** There is nothing to warn of, as with build output. It still lowers the confidence. */
  isExpected?: boolean;
  /** Where the file or folder should be, if that is known: absolute, with or without an extension. */
  path?: string;
}
