import type {
  BindingNode,
  CallNode,
  IdentifierNode,
  ImportEntry,
  NamespaceNode,
  NodeKind,
  VariableNode,
} from '@debtmap/model';

/** How a language scopes its names. */
export interface Scoping {
  /** The nodes that open a scope, beside functions, classes and namespaces. */
  blocks: ReadonlySet<NodeKind>;
  /** Whether a local variable covers its whole scope, or starts after its declaration. */
  variablesCover: 'scope' | 'rest';
  /** Declaring a variable again in its scope makes a new one, and does not assign to the old one. */
  redeclarationShadows?: true;
  /** What a function, a class or an import inside a block belongs to: the whole function, or else that block. */
  hoists?: readonly NodeKind[];
  /** A constant is like a function: it covers its whole block, and a type may name it. */
  constantsAreItems?: true;
  /** Where the members of a class can be named with no receiver: nowhere, in its body alone, or in its methods too. */
  membersVisibleIn: 'nothing' | 'body' | 'methods';
  /** Decorators, defaults and annotations run in the scope around their function. */
  runsSignatures?: true;
  /** With `separate` names, a variable does not hide a type. With `erased` ones, a type does not hide a value either. */
  typeNames: 'shared' | 'separate' | 'erased';
  /** Whether a name that is written in a type means a value. */
  isValueInType?: (text: string, node: IdentifierNode) => boolean;
  /** Whether a namespace lacks the names of the one around it. */
  isIsolated?: (node: NamespaceNode) => boolean;
  /** Whether what a macro's arguments declare stays inside them. */
  hasOwnScope?: (macro: CallNode) => boolean;
  /** The names that a string uses, as an argument of a macro. */
  namesInString?: (value: string) => string[] | null;
  /** What a variable imports, where an import is written as a call. */
  importsOf?: (node: VariableNode) => [BindingNode, ImportEntry][] | undefined;
}
