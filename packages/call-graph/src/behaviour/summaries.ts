// Each function with its own effects, and with its calls followed to where they lead.
import type { CallSite, EffectKind, Effects, FunctionFacts, Origin } from '@debtmap/model/internal';
import { remember } from '../collections.js';
import { isCallable, isNode, isType, type Meaning, type Node, type SymbolNode } from '../graph/node.js';
import { ancestry } from '../graph/relatives.js';
import type { Program } from '../link/program.js';

/** Sure, where only a method's name says that it is pure; and less so if the project has a method of that name. */
const BY_NAME = 0.9;
const BY_SHARED_NAME = 0.8;

/** Clients, queues and threads have methods of these names too. */
const AMBIGUOUS = /^(?:get|find|search|replace|join|count|take|insert)$/;
const BY_AMBIGUOUS_NAME = 0.7;

/** What is known of a function so far. Propagation only ever makes it less pure. */
export class Routine {
  readonly calls: { target: Routine; site: CallSite }[] = [];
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

/** What runs when a meaning is called. Null if that is not known. */
function bodiesOf({ members, conventions: { constructors } }: Program, meaning: Meaning): Node[] | null {
  if (!isNode(meaning)) return null;
  if (isCallable(meaning)) return [meaning];
  if (!isType(meaning)) return null;
  if (!constructors) return [];
  const isHidden = [...ancestry(meaning)].some(({ unseenBases }) =>
    unseenBases?.some(({ name }) => !/(?:Error|Exception)$/.test(name)),
  );
  if (isHidden) return null;
  return constructors.flatMap((name) => members.inherited(meaning, name).filter(isNode).filter(isCallable));
}

function follow(program: Program, routine: Routine, site: CallSite, all: Map<Node, Routine>): void {
  const { module } = routine.node;
  const value = program.evaluator.evaluate(module, site.callee);
  let isUnseen = value.length === 0;
  let hasTarget = false;
  for (const meaning of value) {
    const bodies = bodiesOf(program, meaning);
    isUnseen ||= !bodies;
    hasTarget ||= !!bodies;
    for (const body of bodies ?? []) {
      const target = all.get(body);
      if (target) routine.calls.push({ target, site });
      else isUnseen = true;
    }
  }
  if (!isUnseen) return;
  const { name, likely } = site;
  if (likely === 'unknown' || (hasTarget && likely === 'pure')) {
    routine.unknownCalls++;
    routine.doubt ??= `calls ${name ? `\`${name}\`` : 'a function'}, of which not all is known`;
  } else if (likely === 'mutates')
    routine.mutate(
      module.conventions.hasExplicitMutation && site.receiver !== 'global' ? 'unsure' : site.receiver,
      site,
    );
  else if (likely !== 'pure') routine.add(likely, () => `calls \`${name}\``);
  else if (value.some(({ kind }) => kind === 'unknown'))
    routine.confidence = Math.min(
      routine.confidence,
      AMBIGUOUS.test(name) ? BY_AMBIGUOUS_NAME : value.some(isNode) ? BY_SHARED_NAME : BY_NAME,
    );
}

/** A global that some function changes is an input that the caller does not give.  */
function doubtSharedState(all: Routine[]): void {
  const changed = new Map<unknown, Set<string>>();
  const homeOf = ({ node: { module } }: Routine): unknown =>
    module.conventions.hasFolderPackages ? module.folder : module;

  for (const routine of all)
    for (const name of routine.effects.writtenGlobals) remember(changed, homeOf(routine), () => new Set()).add(name);
  for (const routine of all) {
    const names = changed.get(homeOf(routine));
    const name = names && routine.effects.globals.find((global) => names.has(global));
    if (name) routine.doubt ??= `reads \`${name}\`, which other code changes`;
  }
}

export function routinesIn(programs: Program[]): Map<Node, Routine> {
  const all = new Map<Node, Routine>();
  for (const { nodes, facts } of programs.flatMap(({ files }) => files)) {
    const byKey = new Map<string | null, FunctionFacts>(facts.functions.map((each) => [each.key, each]));
    for (const node of nodes) {
      const measured = byKey.get(node.facts.key);
      if (measured?.effects) all.set(node, new Routine(node, measured, measured.effects));
    }
  }
  for (const program of programs) {
    for (const routine of program.files.flatMap(({ nodes }) => nodes.flatMap((node) => all.get(node) ?? [])))
      for (const site of routine.effects.calls) follow(program, routine, site, all);
  }
  doubtSharedState([...all.values()]);
  return all;
}
