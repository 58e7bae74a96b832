import type { ExpressionId, Resolution } from '@debtmap/model/internal';
import type { Conventions } from '../graph/conventions.js';
import type { Binding, Module, Node } from '../graph/node.js';
import type { Value } from '../graph/value.js';
import type { Ecosystem } from './ecosystem.js';

/** What the parts of a `Program` ask of it and of each other. Resolving a name may lead through all of them. */
export interface Linker {
  readonly files: Module[];
  readonly conventions: Conventions;
  readonly ecosystem: Ecosystem;
  readonly specifiers: Set<string>;
  readonly assignedMembers: Set<string>;
  addHub(name: string, resolution: Resolution): Node;
  readonly evaluator: {
    evaluate(module: Module, id: ExpressionId): Value;
    isPending(module: Module, id: ExpressionId): boolean;
  };
  readonly names: { valueOf(bindings: readonly Binding[] | null | undefined): Value };
  readonly members: {
    of(owner: Value, name: string, isPath?: boolean): Value;
    superOf(type: Node): Value;
    overridesOf(type: Node, name: string): Value;
  };
  readonly hubs: Record<'anyNamed' | 'guessedMember' | 'foreignPathsNamed', (name: string) => Value> &
    Record<'exportsOf' | 'subtypesOf' | 'overridableIn', (node: Node) => Node>;
}
