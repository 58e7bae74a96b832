// Each function with its own effects, and with its calls followed to where they lead.
import type { CallSite, EffectKind, Effects, FunctionFacts, Origin } from '@debtmap/model/internal';
import { remember } from '../collections.js';
import { isCallable, isNode, isType, type Referent, type Node, type SymbolNode } from '../graph/node.js';
import { withBases } from '../graph/relatives.js';
import type { Program } from '../link/program.js';

/** Sure, where only a method's name says that it is pure; and less so if the project has a method of that name. */
const BY_NAME = 0.9;
const BY_SHARED_NAME = 0.8;

/** Clients, queues and threads have methods of these names too. */
const AMBIGUOUS = /^(?:get|find|search|replace|join|count|take|insert)$/;
const BY_AMBIGUOUS_NAME = 0.7;

/** What a function does, with what its callees do, as far as that is known. Propagation only ever makes it less pure. */
export class FunctionSummary {
  readonly calls: { target: FunctionSummary; site: CallSite }[] = [];
  readonly kinds: Set<EffectKind>;
  evidence: string | null;
  doubt: string | null;
  isBlocking: boolean;
  mutatesReceiver: boolean;
  mutatesArguments: boolean;
  unknownCalls = 0;
  confidence = 1;
  isRecursive = false;

  constructor(
    readonly node: SymbolNode,
    readonly facts: FunctionFacts,
    readonly effects: Effects,
  ) {
    this.kinds = new Set(effects.kinds);
    ({ evidence: this.evidence, doubt: this.doubt, isBlocking: this.isBlocking } = effects);
    ({ mutatesReceiver: this.mutatesReceiver, mutatesArguments: this.mutatesArguments } = effects);
  }

  add(kind: EffectKind, evidence: () => string): void {
    this.kinds.add(kind);
    this.evidence ??= evidence();
  }

  /** A callee changes something that has this origin here. */
  mutate(origin: Origin, { name }: CallSite): void {
    if (origin === 'unsure') this.doubt ??= `has \`${name}\` change a value that may not be its own`;
    else if (origin !== 'fresh')
      this.add(
        origin === 'global' ? 'global_mutation' : 'argument_mutation',
        () => `has \`${name}\` change ${origin === 'global' ? 'shared state' : 'an argument'}`,
      );
    if (origin === 'argument') this.mutatesReceiver = this.mutatesArguments = true;
  }
}

/** The functions that run when this is called. Null if that is not known. */
function bodiesOf({ members, conventions: { constructors } }: Program, referent: Referent): Node[] | null {
  if (!isNode(referent)) return null;
  if (isCallable(referent)) return [referent];
  if (!isType(referent)) return null;
  if (!constructors) return [];
  const isHidden = [...withBases(referent)].some(({ unseenBases }) =>
    unseenBases?.some(({ name }) => !/(?:Error|Exception)$/.test(name)),
  );
  if (isHidden) return null;
  return constructors.flatMap((name) => members.inherited(referent, name).filter(isNode).filter(isCallable));
}

function follow(program: Program, summary: FunctionSummary, site: CallSite, all: Map<Node, FunctionSummary>): void {
  const { module } = summary.node;
  const value = program.evaluator.evaluate(module, site.callee);
  let isUnseen = value.length === 0;
  let hasTarget = false;
  for (const referent of value) {
    const bodies = bodiesOf(program, referent);
    isUnseen ||= !bodies;
    hasTarget ||= !!bodies;
    for (const body of bodies ?? []) {
      const target = all.get(body);
      if (target) summary.calls.push({ target, site });
      else isUnseen = true;
    }
  }
  if (!isUnseen) return;
  const { name, likely } = site;
  if (likely === 'unknown' || (hasTarget && likely === 'pure')) {
    summary.unknownCalls++;
    summary.doubt ??= `calls ${name ? `\`${name}\`` : 'a function'}, of which not all is known`;
  } else if (likely === 'mutates')
    summary.mutate(
      module.conventions.hasExplicitMutation && site.receiver !== 'global' ? 'unsure' : site.receiver,
      site,
    );
  else if (likely !== 'pure') summary.add(likely, () => `calls \`${name}\``);
  else if (value.some(({ kind }) => kind === 'unknown'))
    summary.confidence = Math.min(
      summary.confidence,
      AMBIGUOUS.test(name) ? BY_AMBIGUOUS_NAME : value.some(isNode) ? BY_SHARED_NAME : BY_NAME,
    );
}

/** A global that some function changes is an input that the caller does not give.  */
function doubtSharedState(all: FunctionSummary[]): void {
  const changed = new Map<unknown, Set<string>>();
  const homeOf = ({ node: { module } }: FunctionSummary): unknown =>
    module.conventions.hasFolderPackages ? module.folder : module;

  for (const summary of all)
    for (const name of summary.effects.writtenGlobals) remember(changed, homeOf(summary), () => new Set()).add(name);
  for (const summary of all) {
    const names = changed.get(homeOf(summary));
    const name = names && summary.effects.globals.find((global) => names.has(global));
    if (name) summary.doubt ??= `reads \`${name}\`, which other code changes`;
  }
}

export function summariesIn(programs: Program[]): Map<Node, FunctionSummary> {
  const all = new Map<Node, FunctionSummary>();
  for (const { nodes, facts } of programs.flatMap(({ files }) => files)) {
    const byKey = new Map<string | null, FunctionFacts>(facts.functions.map((each) => [each.key, each]));
    for (const node of nodes) {
      const measured = byKey.get(node.facts.key);
      if (measured?.effects) all.set(node, new FunctionSummary(node, measured, measured.effects));
    }
  }
  for (const program of programs) {
    for (const summary of program.files.flatMap(({ nodes }) => nodes.flatMap((node) => all.get(node) ?? [])))
      for (const site of summary.effects.calls) follow(program, summary, site, all);
  }
  doubtSharedState([...all.values()]);
  return all;
}
