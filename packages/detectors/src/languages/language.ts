import type { Config, DeclaredModule, FunctionNode, Language, SourceTree, SyntaxNode } from '@debtmap/model/internal';
import type { BuiltInRule } from '../built-in.js';
import type { Example, RuleContext } from '../rule.js';
import type { Linter } from '../suppression/linter.js';

export type GodObjectLimits = Required<Config['god_object_detection'][Language]>;

/** What decides which imports run when a file is loaded. */
export interface Loading {
  /** Whether importing a name from a file needs its value at once. */
  copiesName?: (name: string, path: string) => boolean;
  /** An import is dropped if its names are used only as types. */
  erasesTypeImports?: boolean;
  /** Matches the condition of an `if` whose body does not run on import. */
  skippedCondition?: RegExp;
  /** Whether a file is loaded before another in any case. */
  isLoadedBefore?: (path: string, other: string) => boolean;
}

/** How code moves out of a file or a class. */
export interface Splitting {
  /** The path of a new file for a topic, from the folder of the file that it leaves. */
  fileFor: (path: string, words: string[]) => string;
  /** How the old file keeps offering the names that left. Absent where a folder's files share their names. */
  reExport?: (file: string) => string;
  /** How a new file names the types that stay, where that is no cycle. */
  typeImport?: string;
  /** What else a move to a new file takes, by the text of the old one. */
  caveat?: (text: string) => string | undefined;
  /** The files, without their extension, that go by the name of their folder. */
  indexFiles?: RegExp;
  /** What a type with fields and methods is called. */
  typeNoun: 'class' | 'struct';
  /** Names for the object or its class that are not parameters. */
  selfNames?: RegExp;
  /** Decorators that mean the same wherever the method is. */
  plainDecorators?: RegExp;
  /** Declarations that belong to their file, and those that a new file simply repeats. */
  fixedNames?: RegExp;
  repeatedNames?: RegExp;
  /** Finds a name's declaration where the parser sees none, as in a macro. */
  hiddenDeclaration?: (name: string) => RegExp;
  /** What ends a block of indented declarations, which may count on each other and so move as one. */
  blockEnd?: string;
  /** What is assigned to these is exported. */
  exportObjects?: RegExp;
  /** Marks a module of tests inside the file. */
  testModule?: RegExp;
  /** Any file can reach a private member, and a property can stand in for a field that has moved. */
  hasOpenMembers?: boolean;
  /** A name that starts with a capital is exported. */
  exportsCapitals?: boolean;
}

/** Patterns that count in the code of every language, whichever of them lists one. */
export interface KnownNames {
  /** Calls that wait for a fixed time, by their full names. */
  sleeps: RegExp;
  /** In the text of a file that fakes or pauses the clock. */
  fakeClock: RegExp;
  constructors?: RegExp;
  /** The members that a promise or a coroutine itself has. */
  awaitableMembers?: RegExp;
  /** Exceptions that are raised to follow a protocol, and so need no cause. */
  protocolErrors?: RegExp;
}

/** A language's own rules, and all that the rules for several languages need to know of it. */
export interface LanguageTraits {
  rules: BuiltInRule[];
  /** A text as the one file of an example. */
  example: (text: string) => Example;
  /** The other linters whose waivers count. */
  linters: Linter[];
  /** Where a waiver that covers a module's declaration also covers the module's file. */
  modulesDeclaredIn?: (tree: SourceTree, path: string) => DeclaredModule[];
  /** What turns the type checker off: a comment, whose first group names it, and a type. */
  typeEscapes?: { comment: RegExp; type?: string };
  godObjectLimits: GodObjectLimits;
  /** The language whose settings stand in for those that this one is not given. */
  dialectOf?: Language;
  splitting: Splitting;
  /** Matches a line that holds only a comment, where comments are not written as in C. */
  commentLine?: RegExp;
  hasDocstrings?: boolean;
  hasKeywordArguments?: boolean;
  /** Its decorators only inform the compiler, and never supply arguments. */
  hasPassiveDecorators?: boolean;
  /** No compiler objects when a promise stands where its result is meant. */
  acceptsUnawaitedValues?: boolean;
  /** What is left open is closed as soon as nothing refers to it. */
  closesUnreferenced?: boolean;
  /** A bare number that is given to a sleep counts seconds, and not milliseconds. */
  sleepsInSeconds?: boolean;
  /** `expect(x)` checks nothing until a matcher is called on it. */
  hasMatchers?: boolean;
  /** Where errors are thrown. `meansAbsence` says whether catching a type only asks "is it there?". */
  exceptions?: { meansAbsence?: (type: SyntaxNode) => boolean };
  /** Where files run as they are imported, so that a cycle matters. */
  loading?: Loading;

  // Calls of the standard library and of well-known packages, by their full names.
  /** They hold their thread until the outside world answers. */
  blockingCalls?: RegExp;
  /** They make a round trip to a disk, a server or a database. */
  roundTrips: RegExp;
  /** They open something that the caller has to close. */
  openingCalls?: RegExp;
  /** They search the list that is their first argument. */
  searchFunctions?: RegExp;
  /** The operators that search the list on their right. */
  searchOperators?: RegExp;
  names: KnownNames;

  /** Whether a runner runs a function as a test. */
  isTestCase: (node: FunctionNode, context: RuleContext) => boolean;
  /** Whether a function beside a test may be its helper, where tests share a file with the product. */
  isAmongTests?: (node: FunctionNode, context: RuleContext) => boolean;
}
