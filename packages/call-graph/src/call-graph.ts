import type * as Model from '@debtmap/model/internal';
import { classGroupOf, fileGroupOf, type Group } from './behaviour/groups.js';
import { propagate, purityOf } from './behaviour/purity.js';
import { roleOf } from './behaviour/roles.js';
import { summariesIn, type FunctionSummary } from './behaviour/summaries.js';
import { remember } from './collections.js';
import { findDeadCode } from './dead/findings.js';
import { isSymbol, isType, type Module, type Node, type SymbolNode } from './graph/node.js';
import { isClassLike, methodsOf } from './graph/relatives.js';
import { link } from './link/link.js';
import type { FileIndex, Program } from './link/program.js';
import { Callers, type Neighbours } from './query/callers.js';
import { filesLoadedBy, returnKindOf, targetsOf } from './query/calls.js';
import { explain } from './query/explain.js';
import type { FunctionGraph, ModuleGraph } from './query/graphology.js';
import { statisticsOf, validate } from './query/health.js';
import { impactOf } from './query/impact.js';
import { definitionsIn, findClasses, findSymbols, locationOf } from './query/locations.js';
import { listDynamicImports, listModules } from './query/modules.js';
import { readingFor } from './query/reading.js';
import { Removal } from './query/removal.js';
import { listUnresolvedImports, type ListedImport } from './query/unresolved.js';
import { Usage } from './query/usage.js';
import { findLiveness, type Liveness } from './reach/liveness.js';
import type { Settings } from './reach/settings.js';

export interface GraphInput extends Settings {
  /** What the paths are relative to: absolute, with `/`. */
  root: string;
  /** Sorted by path. */
  results: Model.FileResult[];
  evidence: Model.Evidence[];
  omissions: Model.Omission[];
}

/** Who uses whom across a project, and what follows from that. */
export class CallGraph {
  /** Those that it was given, with the files marked that only the graph shows to be tests. */
  readonly results: Model.FileResult[];
  private readonly programs: Program[];
  private readonly files: Module[];
  private readonly byPath: FileIndex = new Map();
  private readonly liveness: Liveness;
  private readonly callers: Callers;
  private readonly findings: Map<Node, Model.DeadCode>;
  private readonly functions = new Map<Module, Map<string | null, SymbolNode>>();
  private readonly summaries: Map<Node, FunctionSummary>;
  private readonly entries: Set<Node>;
  private readonly fileGroups = new Map<Module, Group>();
  private readonly seconds: number;

  constructor({ root, results, evidence, omissions, ...settings }: GraphInput) {
    const { config } = settings;
    const start = performance.now();
    const nodes: Node[] = [];

    const files = results.flatMap(({ facts, symbols }) => (facts && symbols ? { facts, symbols } : []));
    this.programs = link(root, files, evidence, nodes);
    this.files = this.programs.flatMap((program) => program.files);
    for (const program of this.programs)
      for (const module of program.files) this.byPath.set(module.facts.path, { program, module });
    this.liveness = findLiveness(this.programs, nodes, settings, omissions);
    this.callers = new Callers(nodes);
    this.findings = config.dead_code.enabled
      ? findDeadCode(this.programs, this.liveness, this.callers, config)
      : new Map<Node, Model.DeadCode>();
    for (const module of this.files) module.adoptContext();
    this.results = results.map((result) => {
      const facts = result.facts && this.byPath.get(result.facts.path)?.module.facts;
      return facts && facts !== result.facts ? { ...result, facts } : result;
    });
    this.summaries = summariesIn(this.programs);
    propagate(this.summaries.values());
    this.entries = new Set(this.liveness.roots.filter(({ kind }) => kind === 'entry').map(({ node }) => node));
    this.seconds = (performance.now() - start) / 1000;
  }

  /** Surest first, and then largest first. */
  deadCode(): Model.DeadCode[] {
    return [...this.findings.values()].sort(
      (left, right) => right.confidence - left.confidence || right.lines - left.lines,
    );
  }

  removalOf(dead: Model.DeadCode[]): Removal {
    return new Removal(this.byPath, this.findings, dead);
  }

  /** What lowers the confidence across a project. */
  notes(): string[] {
    return [...new Set([...this.liveness.gaps.values()].flat().map(({ note }) => note))];
  }

  dynamicImports(): Model.DynamicImport[] {
    return [...this.liveness.configured, ...listDynamicImports(this.programs)];
  }

  /** The imports that look local and lead to no analyzed file. */
  unresolvedImports(): ListedImport[] {
    return listUnresolvedImports(this.programs, this.liveness);
  }

  modules(): Model.ModuleEntry[] {
    return listModules(this.files, this.liveness.reach);
  }

  private functionAt(file: string, key: string): SymbolNode | undefined {
    const module = this.byPath.get(file)?.module;
    if (!module) return undefined;
    return remember(this.functions, module, () => new Map(module.nodes.map((node) => [node.facts.key, node]))).get(key);
  }

  /** A function's callers, callees, purity and role. Undefined for a file that is not linked. */
  connectionsOf(file: string, key: string): (Model.Connections & Model.Behaviour) | undefined {
    const symbol = this.functionAt(file, key);
    const summary = symbol && this.summaries.get(symbol);
    if (!summary) return undefined;
    return {
      function_role: roleOf(summary, this.isEntry(symbol)),
      purity_analysis: purityOf(summary),
      ...this.callers.connectionsOf(symbol, summary.kinds.size > 0),
    };
  }

  roleOf(file: string, key: string): Model.Role | undefined {
    const symbol = this.functionAt(file, key);
    const summary = symbol && this.summaries.get(symbol);
    return summary && roleOf(summary, this.isEntry(symbol));
  }

  private isEntry(symbol: SymbolNode): boolean {
    return this.entries.has(symbol) || (symbol.name === 'main' && symbol.kind === 'function');
  }

  private factsOf(neighbours: Neighbours): Model.FunctionFacts[] {
    return [...neighbours.keys()].flatMap((symbol) => this.summaries.get(symbol)?.facts ?? []);
  }

  /** The functions that surely call it. */
  callersOf(file: string, key: string): Model.FunctionFacts[] {
    const symbol = this.functionAt(file, key);
    return symbol ? this.factsOf(this.callers.callersOf(symbol)) : [];
  }

  /** Every function, with those that it surely calls. */
  calls(): { file: string; unit: Model.FunctionFacts; isEntry: boolean; callees: Model.FunctionFacts[] }[] {
    return [...this.summaries.values()].map(({ node, facts }) => {
      const callees = this.factsOf(this.callers.calleesOf(node));
      return { file: node.module.facts.path, unit: facts, isEntry: this.isEntry(node), callees };
    });
  }

  /** The functions that a user means by a name, as `why` takes it. */
  functionsNamed(query: string): { file: Model.FileFacts; unit: Model.FunctionFacts }[] {
    return findSymbols(this.files, query).flatMap((symbol) => {
      const unit = this.summaries.get(symbol)?.facts;
      return unit ? { file: symbol.module.facts, unit } : [];
    });
  }

  readingFor(file: string, key: string): ReturnType<typeof readingFor> | undefined {
    const symbol = this.functionAt(file, key);
    return symbol && readingFor(this.callers, symbol);
  }

  /** The file as its top-level functions and types, and then those of its classes that have enough methods. */
  groupsIn(file: string, minMethods: number): Group[] {
    const module = this.byPath.get(file)?.module;
    if (!module) return [];
    const classes = module.nodes.filter(
      (node) => isType(node) && node.context === 'production' && methodsOf(node).length >= minMethods,
    );
    return [
      remember(this.fileGroups, module, () => fileGroupOf(module, this.summaries, 'production')),
      ...classes.map((type) => classGroupOf(type, this.summaries)),
    ];
  }

  /** The file, and all of its classes that have a method, whether or not they are part of the product. */
  allGroupsIn(file: string): Group[] {
    const module = this.byPath.get(file)?.module;
    if (!module) return [];
    const classes = module.nodes.filter((node) => isClassLike(node) && methodsOf(node).length > 0);
    return [
      fileGroupOf(module, this.summaries, module.node.context),
      ...classes.map((type) => classGroupOf(type, this.summaries)),
    ];
  }

  /** The classes that a user means by a name. */
  classesNamed(query: string): Group[] {
    return findClasses(this.files, query).map((type) => classGroupOf(type, this.summaries));
  }

  private ask<Answer>(file: string, question: (program: Program, module: Module) => Answer): Answer | undefined {
    const found = this.byPath.get(file);
    return found && question(found.program, found.module);
  }

  returnKindOf(file: string, callee: Model.ExpressionId): Model.ReturnKind {
    return this.ask(file, (program, module) => returnKindOf(program, module, callee)) ?? {};
  }

  targetsOf(file: string, callee: Model.ExpressionId): (Model.CodeLocation & { isDecorated: boolean })[] {
    const isDecorated = ({ facts }: SymbolNode): boolean =>
      facts.decorators.some(({ name }) => !name.endsWith('method'));
    return (this.ask(file, (program, module) => targetsOf(program, module, callee)) ?? []).map((target) => ({
      ...locationOf(target),
      isDecorated: isDecorated(target),
    }));
  }

  filesLoadedBy(file: string, specifier: string, name: string | null): string[] {
    return this.ask(file, (program, module) => filesLoadedBy(program, module, specifier, name)) ?? [];
  }

  /** The functions that a manifest names, as it does a console script. */
  commands(): Model.CodeLocation[] {
    const named = this.liveness.roots.filter(({ kind, isFromManifest }) => kind === 'entry' && isFromManifest);
    return named.flatMap(({ node }) => (isSymbol(node) && node.kind === 'function' ? locationOf(node) : []));
  }

  /** The bare names of all functions and types. */
  names(): string[] {
    return [...new Set(definitionsIn(this.files).map(({ name }) => name))];
  }

  why(query: string): Model.Explanation[] {
    return findSymbols(this.files, query).map((symbol) => explain(this.liveness.reach, this.findings, symbol));
  }

  impact(query: string): Model.Impact[] {
    return findSymbols(this.files, query).map((symbol) => impactOf(this.callers, symbol));
  }

  usage(): Usage {
    return new Usage(this.byPath, this.programs, this.liveness, this.callers);
  }

  statistics(): Model.GraphStatistics {
    return { ...statisticsOf(this.programs, this.liveness), link_seconds: Math.round(this.seconds * 1000) / 1000 };
  }

  validate(): Model.GraphValidation {
    return validate(this.programs, this.liveness, this.callers);
  }

  async callGraph({ includeGuesses = false } = {}): Promise<FunctionGraph> {
    const { toFunctionGraph } = await import('./query/graphology.js');
    return toFunctionGraph(this.files, this.liveness.reach, this.callers, includeGuesses);
  }

  async moduleGraph(): Promise<ModuleGraph> {
    return (await import('./query/graphology.js')).toModuleGraph(this.modules());
  }
}
