// How sure one can be that what no root reaches is dead.
import { posix } from 'node:path';
import { append, remember } from '../collections.js';
import { isSymbol, isTestCode, type Module, type Node, type SymbolNode } from '../graph/node.js';
import { containerOf, withSubtypes } from '../graph/relatives.js';
import { registrationOf } from '../link/decorators.js';
import { doubt, type Doubt, type Doubts } from '../link/ecosystem.js';
import type { DynamicSite, Program } from '../link/program.js';
import { foldersUp, isFolderEntry } from '../paths.js';
import type { Liveness } from '../reach/liveness.js';
import { Level, type Step } from '../reach/reach.js';
import { Mentions } from './mentions.js';
import { suspicionsIn, type Suspicion } from './suspects.js';

export interface Assessment {
  confidence: number;
  /** What lowered it. */
  doubts: string[];
  /** The doubtful code that uses it, if the doubt is not its own. */
  source: SymbolNode | null;
}

const CERTAIN = { local: 0.95, importable: 0.9, module: 0.85 };

/** A function on one line shares that line with its definition. */
const mayHaveRun = ({ facts: { key, line, endLine }, module: { facts } }: SymbolNode): boolean =>
  line === endLine &&
  !!facts.topLevel?.coverage?.covered &&
  facts.functions.some((each) => each.key === key && !each.coverage);

class Assessor {
  private readonly opaqueSites = new Map<string | undefined, DynamicSite>();
  private readonly liveFolders = new Set<string>();
  private readonly foldersAboveLiveCode: Set<string>;

  constructor(
    private readonly program: Program,
    private readonly liveness: Liveness,
    private readonly mentions: Mentions,
  ) {
    for (const site of program.dynamicSites) {
      if ((site.isGuess || !site.modules) && liveness.reach.levelOf(site.from) === Level.Product)
        remember(this.opaqueSites, program.ecosystem.projectOf(site.from.module.folder), () => site);
    }
    for (const { node, folder, path } of program.files) {
      if (liveness.reach.isAlive(node) && !isFolderEntry(path)) this.liveFolders.add(folder);
    }
    this.foldersAboveLiveCode = new Set([program.root, ...this.liveFolders].flatMap(foldersUp));
  }

  /** A loader is given a folder, and may take all that is below it. */
  private isInNamedFolder({ folder }: Module): boolean {
    const unused = foldersUp(folder).filter((each) =>
      each === folder ? !this.liveFolders.has(each) : !this.foldersAboveLiveCode.has(each) && !each.endsWith('/src'),
    );
    return unused.some((each) => this.mentions.namesFolder(posix.basename(each)));
  }

  /** A folder of which nothing is imported looks like one of plugins. */
  private fromDynamicImports({ folder }: Module): Doubt | null {
    const site = this.opaqueSites.get(this.program.ecosystem.projectOf(folder));
    if (!site) return null;
    return doubt(
      this.liveFolders.has(folder) ? 0.6 : 0.45,
      `The import at ${site.from.module.facts.path}:${site.line} could load any module`,
    );
  }

  private mayStandIn({ name }: SymbolNode): boolean {
    const { conventions, hubs } = this.program;
    return !!conventions.isVirtual && hubs.named(name).some((other) => this.liveness.reach.isAlive(other));
  }

  private isOverridden({ holder, name }: SymbolNode): boolean {
    const subtypes = holder && this.program.conventions.isVirtual ? [...withSubtypes(holder)] : [];
    return subtypes.some(({ children }) =>
      children?.some((child) => child.name === name && this.liveness.reach.isAlive(child)),
    );
  }

  /** A template is read as text, and the code that is added to it may call anything in it. */
  private fromPathInString({ node, conventions }: Module): Doubt | null {
    const stepInto = (to: Node): Step | undefined => {
      const arrival = this.liveness.reach.arrivalAt(to);
      return arrival && 'edge' in arrival ? arrival : undefined;
    };
    const surface = conventions.loadsByPath && this.liveness.reach.isAlive(node) ? stepInto(node)?.from : undefined;
    const step = surface?.kind === 'hub' ? stepInto(surface) : undefined;
    const namedIn = step?.edge.resolution === 'string' ? step.from.module?.facts.path : undefined;
    return namedIn && !/config|\.conf\./.test(posix.basename(namedIn))
      ? doubt(0.7, `Its file is not imported but named in ${namedIn}, which may read it as text`)
      : null;
  }

  private onFile({ module, children }: SymbolNode): Doubts {
    return [
      this.fromDynamicImports(module),
      module.conventions.loadsByPath &&
        this.isInNamedFolder(module) &&
        doubt(0.6, 'A string spells the name of its folder'),
      !!children?.some((child) => registrationOf(this.program, child) === 'registers') &&
        doubt(
          module.conventions.discoversModules ? 0.45 : 0.7,
          'Its decorators register things, so a framework may load it',
        ),
    ];
  }

  private onExport(symbol: SymbolNode): Doubts {
    const { module, name } = symbol;
    const { reach } = this.liveness;
    return [
      // Whatever loads a file may use what it exports.
      ...(reach.isAlive(module.node) ? [] : this.doubtsOn(module.node)),
      !isTestCode(symbol) &&
        module.conventions.loadsByPath &&
        reach.levelOf(module.node) === Level.Tests &&
        doubt(0.7, 'Only tests import its file, which a build may reach by another name'),
      this.opaqueSites.size > 0 &&
        this.program.texts.has(name) &&
        doubt(0.7, 'A string spells its name, and some module is loaded by a computed name'),
    ];
  }

  private onTestCode(symbol: SymbolNode, isImportable: boolean): Doubts {
    const { kind } = symbol;
    return [
      kind !== 'method' &&
        kind !== 'module' &&
        !!containerOf(symbol) &&
        doubt(kind === 'class' ? 0.45 : 0.7, 'Defining it may be what the test is about'),
      isImportable &&
        doubt(kind === 'method' ? 0.45 : 0.6, 'It is among the tests, where runners and mocks find code by name'),
      kind === 'method' && this.mayStandIn(symbol) && doubt(0.45, 'Its class may be a test double'),
    ];
  }

  doubtsOn(symbol: SymbolNode): Doubt[] {
    const { ecosystem } = this.program;
    const { module, kind } = symbol;
    const isImportable = ecosystem.isImportable(symbol);
    const isExport = isImportable && kind !== 'module' && !containerOf(symbol);
    const doubts: Doubts = [
      doubt(kind === 'module' ? CERTAIN.module : isImportable ? CERTAIN.importable : CERTAIN.local),
      ...ecosystem.assess(symbol),
      ...(this.liveness.gaps.get(module) ?? []).map(({ note, importable, local }) =>
        doubt(isImportable ? importable : local, note),
      ),
      this.liveness.testInput.doubtOn(this.program, module),
      this.fromPathInString(module),
      this.mentions.doubtOn(symbol, isImportable),
      ...(kind === 'module' ? this.onFile(symbol) : []),
      ...(isExport ? this.onExport(symbol) : []),
      ...(isTestCode(symbol) ? this.onTestCode(symbol, isImportable) : []),
      kind === 'method' &&
        this.isOverridden(symbol) &&
        doubt(0.7, 'A subclass overrides it with a method that is used'),
      kind !== 'module' &&
        kind !== 'method' &&
        module.table.isReflective &&
        doubt(0.4, 'Its file looks names up at run time'),
      isImportable &&
        symbol.facts.isDeprecated &&
        doubt(0.7, 'It speaks of deprecation, so it may be kept for outside callers'),
      mayHaveRun(symbol) && doubt(0.7, 'Its file ran, and the coverage report cannot tell whether it did'),
      registrationOf(this.program, symbol) === 'wraps' &&
        doubt(0.7, 'It has a decorator or an attribute that may register it'),
    ];
    return doubts.filter((each) => !!each);
  }
}

/** Code that may be alive after all, and how sure one can be that it is not. */
interface Seed {
  symbol: Node;
  confidence: number;
  doubts: string[];
}

function seedsIn(program: Program, liveness: Liveness, mentions: Mentions): Seed[] {
  const { reach } = liveness;
  const assessor = new Assessor(program, liveness, mentions);
  const isSeed = (symbol: SymbolNode): boolean => {
    const container = containerOf(symbol);
    return (
      !reach.isAlive(symbol) &&
      (container ? reach.isAlive(container) : symbol.kind !== 'namespace' && symbol.kind !== 'impl')
    );
  };
  return program.files
    .flatMap(({ nodes }) => nodes.filter(isSeed))
    .map((symbol) => {
      const doubts = assessor.doubtsOn(symbol);
      const confidence = Math.min(...doubts.map((each) => each.confidence));
      const reasons = doubts
        .filter((each) => each.reason && each.confidence <= Math.max(confidence, 0.7))
        .sort((left, right) => left.confidence - right.confidence);
      return { symbol, confidence, doubts: [...new Set(reasons.map(({ reason }) => reason))] };
    });
}

/** A queue of seeds, with the lowest confidence first. One may be added on the way, if it is no more doubtful than the last. */
class Seeds {
  private readonly byConfidence = new Map<number, Seed[]>();
  private readonly suspected = new Set<Node[]>();

  add(seed: Seed): void {
    append(this.byConfidence, seed.confidence, seed);
  }

  /** An import in dead code is as dead as that code, which is what `floor` says. */
  suspect({ suspects, confidence, reason }: Suspicion, floor = 0): void {
    if (this.suspected.has(suspects)) return;
    this.suspected.add(suspects);
    for (const symbol of suspects) this.add({ symbol, confidence: Math.max(confidence, floor), doubts: [reason] });
  }

  *[Symbol.iterator](): Generator<Seed> {
    while (this.byConfidence.size > 0) {
      const lowest = Math.min(...this.byConfidence.keys());
      yield* this.byConfidence.get(lowest) ?? [];
      this.byConfidence.delete(lowest);
    }
  }
}

/** `seed` is what the flood that reached it came from. */
function assessmentOf(node: Node, { symbol, confidence, doubts }: Seed, own: Seed | undefined): Assessment {
  if (own?.confidence === confidence) return { confidence, doubts: own.doubts, source: null };
  return { confidence, doubts, source: node !== symbol && isSymbol(symbol) ? symbol : null };
}

/** Doubt spreads: if code may be alive after all, so may everything that it uses, or tries to import. */
export function assessUnreached(programs: Program[], liveness: Liveness): Map<Node, Assessment> {
  const { reach } = liveness;
  const found = programs.flatMap((program) => seedsIn(program, liveness, new Mentions(program, programs)));
  const own = new Map(found.map((seed) => [seed.symbol, seed]));
  const seeds = new Seeds();
  for (const seed of own.values()) seeds.add(seed);
  const inDeadCode = new Map<Node, Suspicion[]>();
  for (const suspicion of programs.flatMap(suspicionsIn)) {
    if (reach.isAlive(suspicion.from)) seeds.suspect(suspicion);
    else append(inDeadCode, suspicion.from, suspicion);
  }
  const assessments = new Map<Node, Assessment>();
  for (const seed of seeds) {
    const reached = reach.flood(Level.Doubt, [{ node: seed.symbol, reason: '', kind: 'other' }]);
    for (const suspicion of reached.flatMap((node) => inDeadCode.get(node) ?? []))
      seeds.suspect(suspicion, seed.confidence);
    for (const node of reached.filter(isSymbol)) assessments.set(node, assessmentOf(node, seed, own.get(node)));
  }
  return assessments;
}
