// The layout of a SymbolTable's integer tables. They are flat so that they cross threads and fill a cache cheaply.
import type { Visibility } from '@debtmap/model';

/** An expression is three cells: one of these, then `a` and `b`. */
export const Op = {
  /** Could be anything. */
  Unknown: 0,
  /** Is nothing that has members, such as `null`. */
  Nothing: 1,
  /** Symbol `a` of this file. */
  Symbol: 2,
  /** Name `b`, looked up from namespace symbol `a`. */
  Name: 3,
  /** The same for the first part of a Rust `use` path, which never means that `use` itself. */
  PathStart: 4,
  /** The module with the specifier `b`. */
  Module: 5,
  /** Name `b`, imported from module expression `a`. */
  Imported: 6,
  /** `a.b` */
  Member: 7,
  /** `a::b` */
  Path: 8,
  /** What calling `a` returns. */
  CallResult: 9,
  /** A value of type `a`. */
  Instance: 10,
  /** The bases of class symbol `a`. */
  Super: 11,
  /** `a` or `b`: a local variable. */
  Either: 12,
  /** The methods that `a`, if it is a library's, may call on the value `b` that it is given. */
  PassedToLibrary: 13,
  /** A module whose name is computed, so that a member of it may be anything of that name. */
  ComputedModule: 14,
} as const;
export type Op = (typeof Op)[keyof typeof Op];

/** Whether `b` is a name. */
export const isByName = (op: Op): boolean =>
  op === Op.Name || op === Op.PathStart || op === Op.Imported || op === Op.Member || op === Op.Path;

export const EXPRESSION_CELLS = 3;
export const UNKNOWN = 0;
export const NOTHING = 1;

/** A use is four cells: the symbol it is in, one of these, an operand, and a line. */
export const Use = {
  // The operand is an expression.
  /** Only a member of it is taken, or it is given a local name. */
  Refer: 0,
  /** It goes somewhere that is not followed, so all of a module's exports may be used. */
  Read: 1,
  Call: 2,
  /** A module is loaded. */
  Load: 3,
  LoadTypes: 4,
  /** Members of it are picked by a name that is computed. */
  AnyMember: 5,
  /** The modules inside a package are listed and loaded. */
  Submodules: 6,
  // The operand is a name.
  /** Whatever has this name, anywhere. */
  AnyNamed: 7,
  /** A string that may name a file, a module or a symbol. */
  Text: 8,
  /** Modules, or members, whose names match a pattern with `*` in it. */
  ModulePattern: 9,
  NamePattern: 10,
  /** A module is loaded, and nothing is known of its name. */
  AnyModule: 11,
  /** A member of this name is assigned to, from outside its class. */
  Assign: 12,
} as const;
export type Use = (typeof Use)[keyof typeof Use];

/** Whether the operand is an expression. */
export const isOfExpression = (how: Use): boolean => how < Use.AnyNamed;

export const USE_CELLS = 4;

/** A binding is five cells: the symbol that holds it, a name, an expression, one of these, and a visibility. */
export const Bind = {
  Declared: 0,
  Imported: 1,
  /** Every name of the module that the expression gives. */
  Glob: 2,
  /** In a module's export list, which in JavaScript is apart from its scope. */
  Exported: 3,
  ExportedGlob: 4,
  /** Declared with no body: subtypes have to provide it. */
  Signature: 5,
  /** A Go import that goes by the name that its package declares. */
  Package: 6,
} as const;
export type Bind = (typeof Bind)[keyof typeof Bind];

export const BINDING_CELLS = 5;

export const VISIBILITIES: readonly Visibility[] = ['private', 'internal', 'public'];

/** The export that `module.exports = x` and `export = x` make. */
export const WHOLE_MODULE = 'module.exports';
