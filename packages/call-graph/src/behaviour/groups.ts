// A class as its methods, and a file as its functions and types, with what ties those together.
import type { CodeContext, FunctionFacts, Purity } from '@debtmap/model';
import { append, closure } from '../collections.js';
import { Bind } from '../encoding.js';
import { isCallable, isType, type Module, type Node, type SymbolNode } from '../graph/node.js';
import { methodsOf, withBases, withSubtypes } from '../graph/relatives.js';
import { isResolved } from '../query/callers.js';
import { levelOf } from './purity.js';
import type { FunctionSummary } from './summaries.js';

export interface Member {
  name: string;
  file: string;
  isType: boolean;
  /** It belongs to no type. */
  isFunction: boolean;
  lines: number;
  /** Itself, and all functions inside it. */
  functions: { facts: FunctionFacts; purity: Purity['level'] }[];
  /** The fields of its class, or the globals of its file, that it uses. */
  state: Set<string>;
  uses: Set<Member>;
}

export interface Group {
  kind: 'class' | 'file';
  name: string;
  /** The type, or the module. */
  symbol: SymbolNode;
  line: number;
  endLine: number;
  fields: string[];
  members: Member[];
}

/** For each member, the nodes that it is made of. */
type Parts = Map<Node, Node[]>;

function membersOf(
  parts: Parts,
  summaries: Map<Node, FunctionSummary>,
  stateOf: (summary: FunctionSummary) => string[],
): Member[] {
  const owners = new Map<Node, Member>();
  const members = [...parts].map(([node, inside]) => {
    const member: Member = {
      name: node.name,
      file: node.module?.facts.path ?? '',
      isType: isType(node),
      isFunction: node.kind === 'function',
      lines: 0,
      functions: [],
      state: new Set(),
      uses: new Set(),
    };
    for (const part of inside) {
      owners.set(part, member);
      if (part.facts && (part === node || part.owner === node))
        member.lines += part.facts.endLine - part.facts.line + 1;
      const summary = summaries.get(part);
      if (summary) member.functions.push({ facts: summary.facts, purity: levelOf(summary) });
      if (summary) for (const name of stateOf(summary)) member.state.add(name);
    }
    return member;
  });
  for (const [node, member] of owners) {
    for (const edge of node.edges) {
      const other = isResolved(edge) ? owners.get(edge.to) : undefined;
      if (other && other !== member) member.uses.add(other);
    }
  }
  return members;
}

/** With the methods that other files give it. */
export function classGroupOf(type: SymbolNode, summaries: Map<Node, FunctionSummary>): Group {
  const methods = methodsOf(type).filter(({ context }) => context === type.context);
  const names = new Set(methods.map(({ name }) => name));
  const fields = [...(type.bindings?.keys() ?? [])].filter((name) => !names.has(name) && !name.startsWith('__'));
  const parts = new Map(methods.map((method) => [method, [...closure([method], ({ children }) => children)]]));
  const members = membersOf(parts, summaries, ({ effects }) => effects.fields.filter((name) => !names.has(name)));
  return {
    kind: 'class',
    name: type.name,
    symbol: type,
    line: type.facts.line,
    endLine: type.facts.endLine,
    fields,
    members,
  };
}

/** The files of a class's bases and subclasses, and the methods that its subclasses declare. */
export function relativesOf(type: Node): { files: string[]; overridden: Set<string> } {
  const heirs = [...withSubtypes(type)].filter((heir) => heir !== type);
  return {
    files: [...heirs, ...withBases(type)].flatMap(({ module }) => module?.facts.path ?? []),
    overridden: new Set(heirs.flatMap(methodsOf).map(({ name }) => name)),
  };
}

export function fileGroupOf(module: Module, summaries: Map<Node, FunctionSummary>, context: CodeContext): Group {
  const parts = new Map<Node, Node[]>();
  const tops = new Map<Node | null, Node>();
  for (const node of module.nodes.filter((each) => each.context === context)) {
    const { holder, owner, kind } = node;
    const isHere = owner?.module === module;
    const top =
      tops.get(holder) ?? (isHere ? owner : isCallable(node) || isType(node) || kind === 'impl' ? node : null);
    if (!top) continue;
    tops.set(node, top);
    append(parts, top, node);
  }
  // What is imported ties a member to another file, and not to its neighbours.
  const isOwn = (name: string): boolean => !!module.node.bindings?.get(name)?.every(({ how }) => how === Bind.Declared);
  const names = new Set([...parts.keys()].map(({ name }) => name));
  const members = membersOf(parts, summaries, ({ effects }) =>
    effects.globals.filter((name) => !names.has(name) && isOwn(name)),
  );
  const functions = members.flatMap((member) => member.functions);
  const fields = [...new Set(functions.flatMap(({ facts }) => facts.effects?.writtenGlobals ?? []))].filter(isOwn);
  const { path, lines } = module.facts;
  return {
    kind: 'file',
    name: path,
    symbol: module.node,
    line: 1,
    endLine: Math.max(lines.physical, 1),
    fields,
    members,
  };
}
