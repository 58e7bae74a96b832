// Which Python exceptions can leave which function.
import type { CallGraph } from '@debtmap/call-graph/internal';
import type { CatchNode, ExpressionId, SyntaxNode } from '@debtmap/model/internal';
import { forEachChild, isMainGuard } from '@debtmap/parser/internal';
import type { NotingContext } from '../../built-in.js';
import { BUILT_IN_BASES, exceptionName } from './library.js';
import { calledName, statementsOf } from '../../syntax/nodes.js';

/** A `raise` of a type, or a call. `caught` are the types that the code around it handles. */
export type Exit = { line: number; caught: string[] } & ({ raises: string } | { callee: ExpressionId });

export interface FlowNotes {
  /** By the line of each function's name. 0 is what runs under `if __name__ == "__main__"`. */
  exits: Map<number, Exit[]>;
  bases: [string, string[]][];
}

function typesHandledBy({ types, body }: CatchNode): string[] {
  const last = statementsOf(body).at(-1);
  if (last?.kind === 'throw' && !last.value) return [];
  // A tuple of types that is kept in a variable may hold any.
  return types.length === 0 || types.some((type) => !/^[A-Z]\w*[a-z]/.test(exceptionName(type)))
    ? ['BaseException']
    : types.map(exceptionName);
}

/** What a `try`, or a `with suppress(…)`, keeps from leaving its body. */
function typesHandledIn(node: SyntaxNode): string[] {
  if (node.kind === 'try') return node.handlers.flatMap(typesHandledBy);
  const calls = node.kind === 'with' ? node.resources.filter((resource) => resource.kind === 'call') : [];
  return calls.flatMap((call) => (calledName(call) === 'suppress' ? call.arguments.map(exceptionName) : []));
}

export function noteFlow({ tree, lineOf, calleeOf }: NotingContext): FlowNotes {
  const notes: FlowNotes = { exits: new Map(), bases: [] };
  const listFor = (line: number): Exit[] => notes.exits.set(line, notes.exits.get(line) ?? []).get(line) ?? [];
  const visit = (node: SyntaxNode, exits: Exit[] | null, caught: string[]): void => {
    if (node.kind === 'function')
      return forEachChild(node, (child) =>
        visit(child, node.name === null ? null : listFor(lineOf(node.nameStart)), []),
      );
    if (node.kind === 'class') notes.bases.push([node.name ?? '', node.bases.map(exceptionName)]);
    if (node.kind === 'if' && !exits && isMainGuard(node, tree)) return visit(node.body, listFor(0), caught);
    const callee = node.kind === 'call' ? calleeOf(node) : undefined;
    if (callee !== undefined) exits?.push({ line: lineOf(node.start), caught, callee });
    if (node.kind === 'throw' && node.value && /^[A-Z]/.test(exceptionName(node.value)))
      exits?.push({ line: lineOf(node.start), caught, raises: exceptionName(node.value) });
    const handled = typesHandledIn(node);
    const body = handled.length > 0 && 'body' in node ? node.body : null;
    forEachChild(node, (child) => visit(child, exits, child === body ? [...caught, ...handled] : caught));
  };
  visit(tree.root, null, []);
  return notes;
}

/** An exception that gets out: the line by which it leaves, and the way from there to its `raise`. */
export interface Escape {
  type: string;
  line: number;
  through: string[];
  origin: { file: string; line: number };
}

/** Longer paths are not worth reading, and the limit keeps the search shallow. */
const MAX_DEPTH = 30;

export class Flow {
  private readonly bases: Map<string, string[]>;
  private readonly known = new Map<string, Escape[]>();

  constructor(
    private readonly notes: Map<string, FlowNotes>,
    private readonly graph: CallGraph,
  ) {
    this.bases = new Map([...notes.values()].flatMap(({ bases }) => bases));
  }

  /** The type and all that it derives from. */
  lineageOf(type: string): Set<string> {
    const lineage = new Set([type, 'Exception', 'BaseException']);
    for (const name of lineage)
      for (const base of this.bases.get(name) ?? [BUILT_IN_BASES.get(name) ?? name]) lineage.add(base);
    return lineage;
  }

  /** One way for each type. */
  escapesFrom(file: string, line: number, depth = 0): Escape[] {
    const key = `${file}:${line}`;
    const known = this.known.get(key);
    if (known ?? depth > MAX_DEPTH) return known ?? [];
    // A function that is reached again from itself adds nothing new.
    this.known.set(key, []);
    const found = new Map<string, Escape>();
    for (const exit of this.notes.get(file)?.exits.get(line) ?? []) {
      for (const escape of this.escapesAt(file, exit, depth)) {
        const lineage = this.lineageOf(escape.type);
        if (!found.has(escape.type) && !exit.caught.some((type) => lineage.has(type))) found.set(escape.type, escape);
      }
    }
    return this.known.set(key, [...found.values()]).get(key) ?? [];
  }

  private escapesAt(file: string, exit: Exit, depth: number): Escape[] {
    if ('raises' in exit)
      return [{ type: exit.raises, line: exit.line, through: [], origin: { file, line: exit.line } }];
    // A decorator may catch what its function raises.
    const targets = this.graph.targetsOf(file, exit.callee).filter(({ isDecorated }) => !isDecorated);
    return targets.flatMap((target) =>
      this.escapesFrom(target.file, target.line, depth + 1).map((escape) => ({
        ...escape,
        line: exit.line,
        through: [target.name, ...escape.through],
      })),
    );
  }
}
