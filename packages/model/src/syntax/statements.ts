import type { Span, SyntaxNode } from './tree.js';

/** In Rust, a last entry that is a bare expression is the block's value. */
export interface BlockNode extends Span {
  kind: 'block';
  form: 'plain' | 'async' | 'unsafe';
  body: SyntaxNode[];
}

/** An expression whose value is dropped. */
export interface StatementNode extends Span {
  kind: 'statement';
  expression: SyntaxNode;
}

export interface IfNode extends Span {
  kind: 'if';
  /** An `else-if` is the `otherwise` of the `if` before it. */
  form: 'if' | 'else-if' | 'ternary';
  setup: SyntaxNode | null;
  condition: SyntaxNode;
  body: SyntaxNode;
  otherwise: SyntaxNode | null;
}

export interface LoopNode extends Span {
  kind: 'loop';
  /** `each` walks `iterable`; the others repeat while `condition` holds, or for ever without one. */
  form: 'each' | 'while' | 'do-while';
  setup: SyntaxNode | null;
  target: SyntaxNode | null;
  iterable: SyntaxNode | null;
  condition: SyntaxNode | null;
  update: SyntaxNode | null;
  body: SyntaxNode;
  /** Python's `else`. */
  otherwise: SyntaxNode | null;
}

export interface SwitchNode extends Span {
  kind: 'switch';
  form: 'switch' | 'match' | 'select';
  /** The language guarantees that some case is taken, so the last one decides nothing. */
  isExhaustive: boolean;
  setup: SyntaxNode | null;
  subject: SyntaxNode | null;
  cases: CaseNode[];
}

export interface CaseNode extends Span {
  kind: 'case';
  /** Matches whatever is left, with no guard. */
  isDefault: boolean;
  patterns: SyntaxNode[];
  guard: SyntaxNode | null;
  body: SyntaxNode[];
}

export interface TryNode extends Span {
  kind: 'try';
  body: SyntaxNode;
  handlers: CatchNode[];
  /** Python's `else`. */
  otherwise: SyntaxNode | null;
  finalizer: SyntaxNode | null;
}

export interface CatchNode extends Span {
  kind: 'catch';
  /** Empty when it catches everything. */
  types: SyntaxNode[];
  target: SyntaxNode | null;
  body: SyntaxNode;
}

/** Resources that are released on the way out. With no body (`using`), that is the end of the block around it. */
export interface WithNode extends Span {
  kind: 'with';
  resources: SyntaxNode[];
  body: SyntaxNode | null;
}

export interface ReturnNode extends Span {
  kind: 'return';
  value: SyntaxNode | null;
}

export interface ThrowNode extends Span {
  kind: 'throw';
  value: SyntaxNode | null;
  cause: SyntaxNode | null;
}

export interface JumpNode extends Span {
  kind: 'jump';
  form: 'break' | 'continue' | 'goto' | 'fallthrough';
  label: string | null;
  value: SyntaxNode | null;
}

export interface LabeledNode extends Span {
  kind: 'labeled';
  label: string;
  body: SyntaxNode | null;
}

/** A call that runs later: Go's `defer` and `go`. */
export interface ScheduleNode extends Span {
  kind: 'schedule';
  form: 'defer' | 'spawn';
  value: SyntaxNode;
}

/** The nodes of control flow. */
export type Statement =
  | BlockNode
  | StatementNode
  | IfNode
  | LoopNode
  | SwitchNode
  | CaseNode
  | TryNode
  | CatchNode
  | WithNode
  | ReturnNode
  | ThrowNode
  | JumpNode
  | LabeledNode
  | ScheduleNode;
