import type { Span, SyntaxNode } from './tree.js';

/** A use of a name. `this`, `self` and `super` are names too. */
export interface IdentifierNode extends Span {
  kind: 'identifier';
  name: string;
}

/** A name being introduced. */
export interface BindingNode extends Span {
  kind: 'binding';
  name: string;
  /** It belongs to the whole function rather than to the block: `var`, and every Python local. */
  isHoisted: boolean;
}

export interface LiteralNode extends Span {
  kind: 'literal';
  form: 'string' | 'number' | 'boolean' | 'null' | 'other';
  /** A string's content without its quotes, and otherwise the literal as written. */
  value: string;
}

/** A string with expressions in it. The fixed pieces are string literals. */
export interface TemplateNode extends Span {
  kind: 'template';
  parts: SyntaxNode[];
}

export interface MemberNode extends Span {
  kind: 'member';
  /** `a.b`, `a?.b` and `a::b`. */
  form: 'dot' | 'optional' | 'path';
  object: SyntaxNode;
  name: string;
}

export interface IndexNode extends Span {
  kind: 'index';
  object: SyntaxNode;
  indices: SyntaxNode[];
}

export interface CallNode extends Span {
  kind: 'call';
  /** An `element` is JSX. A `keyword` is syntax that acts like a call: `import()`, `assert`. */
  form: 'call' | 'new' | 'macro' | 'element' | 'keyword';
  callee: SyntaxNode;
  typeArguments: SyntaxNode[];
  /** Named arguments are `property` nodes. */
  arguments: SyntaxNode[];
}

/** Writes to something that exists: `=`, `+=`, or `++` with no value. */
export interface AssignNode extends Span {
  kind: 'assign';
  operator: string;
  target: SyntaxNode;
  type: SyntaxNode | null;
  value: SyntaxNode | null;
}

/** A run of one operator, such as `a + b + c`, is one node. */
export interface BinaryNode extends Span {
  kind: 'binary';
  operator: string;
  operands: SyntaxNode[];
}

export interface LogicalNode extends Span {
  kind: 'logical';
  operator: 'and' | 'or' | 'coalesce';
  operands: SyntaxNode[];
}

/** Negation is always spelled `!`. */
export interface UnaryNode extends Span {
  kind: 'unary';
  operator: string;
  value: SyntaxNode;
}

export interface AwaitNode extends Span {
  kind: 'await';
  value: SyntaxNode;
}

export interface YieldNode extends Span {
  kind: 'yield';
  value: SyntaxNode | null;
}

/** Rust's `?`. */
export interface PropagateNode extends Span {
  kind: 'propagate';
  value: SyntaxNode;
}

export interface SpreadNode extends Span {
  kind: 'spread';
  value: SyntaxNode;
}

export interface CastNode extends Span {
  kind: 'cast';
  value: SyntaxNode;
  type: SyntaxNode;
}

export interface CollectionNode extends Span {
  kind: 'collection';
  /** A `record` is an object, a dictionary or a struct literal. */
  form: 'list' | 'tuple' | 'record';
  type: SyntaxNode | null;
  elements: SyntaxNode[];
}

/** An entry of a record or of a record pattern, or a named argument. */
export interface PropertyNode extends Span {
  kind: 'property';
  name: string | null;
  /** The key, where it is or may be an expression. */
  computedKey: SyntaxNode | null;
  value: SyntaxNode | null;
}

export interface ComprehensionNode extends Span {
  kind: 'comprehension';
  clauses: ClauseNode[];
  element: SyntaxNode;
}

/** A comprehension's `for target in value`, or its `if value`. */
export interface ClauseNode extends Span {
  kind: 'clause';
  form: 'for' | 'if';
  target: SyntaxNode | null;
  value: SyntaxNode;
}

export interface PatternNode extends Span {
  kind: 'pattern';
  /** A `default` holds a target and its fallback; `all` holds patterns that match one value (`name @ 1..9`). */
  form: 'sequence' | 'record' | 'alternatives' | 'all' | 'default' | 'rest' | 'wildcard';
  /** The class or variant that it matches: `Err` in `Err(_)`. */
  type: SyntaxNode | null;
  elements: SyntaxNode[];
}

/** A type with structure. A plain type name is an `identifier` or a `member`. */
export interface TypeNode extends Span {
  kind: 'type';
  /** A `generic` lists its base, then its arguments. An `other` lists what it mentions. */
  form: 'generic' | 'pointer' | 'list' | 'tuple' | 'union' | 'other';
  parts: SyntaxNode[];
}

/** Syntax with no neutral meaning of its own, kept for what is inside it. It opens no scope. */
export interface GroupNode extends Span {
  kind: 'group';
  parts: SyntaxNode[];
}

/** The nodes that have a value. */
export type Expression =
  | IdentifierNode
  | BindingNode
  | LiteralNode
  | TemplateNode
  | MemberNode
  | IndexNode
  | CallNode
  | AssignNode
  | BinaryNode
  | LogicalNode
  | UnaryNode
  | AwaitNode
  | YieldNode
  | PropagateNode
  | SpreadNode
  | CastNode
  | CollectionNode
  | PropertyNode
  | ComprehensionNode
  | ClauseNode
  | PatternNode
  | TypeNode
  | GroupNode;
