import type { DeadCode } from '@debtmap/model';
import { andMore } from '@debtmap/support';
import { isCallable, isSymbol, isTestCode, type Module, type Node, type SymbolNode } from '../graph/node.js';
import { containerOf } from '../graph/relatives.js';
import type { Program } from '../link/program.js';
import { isResolved, type Callers } from '../query/callers.js';
import { displayNameOf, kindOf } from '../query/locations.js';
import type { Liveness } from '../reach/liveness.js';
import { Level } from '../reach/reach.js';
import type { GraphConfig } from '../reach/settings.js';
import { isNamedLikeTest } from '../reach/test-input.js';
import { assessUnreached, type Assessment } from './confidence.js';

/** Deleting these takes deleting tests too, which is for a person to decide. */
const TEST_ONLY = 0.4;
const TESTS_DEAD_CODE = 0.45;

const MADE_FOR_TESTS =
  /[Mm]ock|[Ss]tub|[Ff]ake|[Ff]ixture|(?<![a-z])test(?:s|ing|utils?)?(?![a-z])|(?:\b|New|For|Only)Test(?:s|ing)?(?![a-z])/;

const named = (nodes: Node[]): string => andMore([...new Set(nodes.map(displayNameOf))], 3);

const isReportable = ({ kind, facts, module }: SymbolNode): boolean =>
  kind === 'method' ||
  (!facts.isAttached &&
    (kind === 'function' || kind === 'class' || (kind === 'alias' && !!module.conventions.hasNamedTypes)));

function linesOf(symbol: Node): number {
  const own = symbol.facts ? symbol.facts.endLine - symbol.facts.firstLine + 1 : 0;
  return (symbol.extensions ?? []).reduce((total, extension) => total + linesOf(extension), own);
}

type Conclusion = Pick<DeadCode, 'status' | 'confidence' | 'reasons' | 'part_of'>;

class Finder {
  readonly findings = new Map<Node, DeadCode>();

  constructor(
    private readonly liveness: Liveness,
    private readonly assessments: Map<Node, Assessment>,
    private readonly callers: Callers,
    private readonly config: GraphConfig,
  ) {}

  private levelOf(confidence: number): DeadCode['level'] {
    const { high_confidence_threshold: high, medium_confidence_threshold: medium } = this.config.dead_code;
    return confidence >= high ? 'high' : confidence >= medium ? 'medium' : 'low';
  }

  private add(symbol: SymbolNode, { status, confidence, reasons, part_of }: Conclusion): void {
    const { facts, module, kind } = symbol;
    this.findings.set(symbol, {
      kind: kindOf(symbol),
      status,
      file: module.facts.path,
      first_line: facts.firstLine,
      line: facts.line,
      end_line: facts.endLine,
      function: kind === 'module' ? null : facts.name,
      qualified_name: kind === 'module' ? null : facts.qualifiedName,
      confidence,
      level: this.levelOf(confidence),
      lines: linesOf(symbol),
      reasons,
      ...(part_of !== undefined && { part_of }),
    });
  }

  private whyUnreached(symbol: SymbolNode): string[] {
    const users = this.callers.usersOf(symbol);
    const others = users.filter((user) => user !== symbol && containerOf(user) !== symbol);
    if (symbol.kind === 'module') {
      const none = symbol.module.conventions.unloadedFileReason ?? 'Nothing imports it, and it is no entry point';
      return [others.length > 0 ? `Only dead code imports it: ${named(others)}` : none];
    }
    const isRecursive = users.includes(symbol) && isCallable(symbol);
    const unused = isRecursive ? 'Nothing uses it but itself' : 'Nothing uses it';
    const usage = others.length > 0 ? `Only dead code uses it: ${named(others)}` : unused;
    return symbol.importedBy
      ? [usage, `Its import or export in ${symbol.importedBy.facts.path} has to go with it`]
      : [usage];
  }

  private addDead(symbol: SymbolNode, { confidence, doubts, source }: Assessment): void {
    const container = containerOf(symbol);
    const part_of = container && this.assessments.has(container) ? displayNameOf(container) : undefined;
    const file = symbol.kind === 'module' ? undefined : this.findings.get(symbol.module.node);
    // A dead file is reported in place of its symbols, unless they are surer to be dead than it is.
    if (file && file.status === 'unreachable' && (file.level === 'high' || this.levelOf(confidence) !== 'high')) return;

    const isInherited = source && doubts.length > 0 && source.module.node !== symbol;
    const caveats = isInherited ? [`It would be needed if ${displayNameOf(source)} were alive`, ...doubts] : doubts;
    const reasons =
      part_of === undefined ? [...this.whyUnreached(symbol), ...caveats] : [`It is part of ${part_of}, which is dead`];
    this.add(symbol, { status: 'unreachable', confidence, reasons, part_of });
  }

  private isTestOnly(node: Node | null): boolean {
    return node?.context === 'production' && this.liveness.reach.levelOf(node) === Level.Tests;
  }

  private addTestOnly(symbol: SymbolNode): void {
    if (MADE_FOR_TESTS.test(`${symbol.module.facts.path} ${symbol.facts.qualifiedName}`)) return;
    if (symbol.kind !== 'module' && (this.findings.has(symbol.module.node) || this.isTestOnly(containerOf(symbol))))
      return;
    const users = this.callers.usersOf(symbol).filter((user) => user !== symbol && this.liveness.reach.isAlive(user));
    const tests = users.filter(isTestCode).flatMap(({ module }) => module.node);
    const indirectly = users.length > 0 ? `Only tests reach it, through ${named(users)}` : 'Only tests may use it';
    const reasons = [tests.length > 0 ? `Only tests use it: ${named(tests)}` : indirectly];
    this.add(symbol, { status: 'test_only', confidence: TEST_ONLY, reasons });
  }

  /** A file among the tests that is not named like one, and has no tie to any other, is input for them. */
  private isTestData({ node, nodes, path }: Module): boolean {
    if (!isTestCode(node) || isNamedLikeTest(path) || this.callers.usersOf(node).length > 0) return false;
    return !nodes.some(({ edges }) =>
      edges.some(({ resolution }) => resolution === 'import' || resolution === 'framework'),
    );
  }

  addModule(program: Program, module: Module): void {
    // Without its entry points, all of a project would seem to serve only its tests.
    const isWhole = !this.liveness.gaps.get(module)?.length;
    const hasCode = module.facts.lines.code > (module.table.packageName === null ? 0 : 1) && !this.isTestData(module);
    const wanted = (symbol: SymbolNode): boolean =>
      this.config.dead_code.include_private_api || program.ecosystem.isImportable(symbol);
    const symbols = module.nodes.filter(isReportable).filter(wanted);
    for (const symbol of hasCode ? [module.node, ...symbols] : []) {
      const assessment = this.assessments.get(symbol);
      if (assessment) this.addDead(symbol, assessment);
      else if (isWhole && this.isTestOnly(symbol) && !symbol.facts.isAttached) this.addTestOnly(symbol);
    }
  }

  addTestFile(module: Module): void {
    const used = module.nodes.flatMap(({ edges }) => edges.filter(isResolved).map(({ to }) => to)).filter(isSymbol);
    const subjects = [...new Set(used)].filter((symbol) => symbol.context === 'production' && isReportable(symbol));
    const isListed = (symbol: Node | null): boolean =>
      !!symbol &&
      (this.findings.has(symbol) ||
        isListed(containerOf(symbol) ?? (symbol.kind === 'module' ? null : symbol.module?.node) ?? null));
    if (subjects.length === 0 || this.callers.usersOf(module.node).length > 0) return;
    if (!subjects.every((symbol) => this.isTestOnly(symbol) && isListed(symbol))) return;
    const reasons = [`It tests only code that nothing else uses: ${named(subjects)}`];
    this.add(module.node, { status: 'tests_dead_code', confidence: TESTS_DEAD_CODE, reasons });
  }
}

/** All findings, by the symbol that each is about. */
export function findDeadCode(
  programs: Program[],
  liveness: Liveness,
  callers: Callers,
  config: GraphConfig,
): Map<Node, DeadCode> {
  const finder = new Finder(liveness, assessUnreached(programs, liveness), callers, config);
  for (const program of programs) {
    const modules = program.files.filter(({ facts }) => config.languages[facts.language].detect_dead_code);
    for (const module of modules) finder.addModule(program, module);
    for (const module of modules) if (module.node.context === 'test') finder.addTestFile(module);
  }
  return finder.findings;
}
