// The work for one file: a single walk, which calls each rule for the kinds of node that it asked for.
import { posix } from 'node:path';
import type { CollectedFile, FileSymbols } from '@debtmap/call-graph/internal';
import { contextOfNode, type Measured } from '@debtmap/metrics/internal';
import type * as Model from '@debtmap/model/internal';
import { FOREIGN_CONTEXTS, PRIORITIES, type Span, type SyntaxNode } from '@debtmap/model/internal';
import { diagnose, forEachChild, fullNameOf, lineAt, semanticsOf, walk } from '@debtmap/parser/internal';
import type { BuiltInFindingOptions, BuiltInRule, NotingContext } from '../built-in.js';
import { TRAITS } from '../languages/index.js';
import type { RuleContext } from '../rule.js';
import { BUILT_IN_RULES } from '../rules/index.js';
import { findSuppressions } from '../suppression/parse.js';
import { findWaivers } from '../suppression/waivers.js';
import { appliesIn, asSelection, type RuleSet, type Selection } from './selection.js';

type MeasuredFunction = NonNullable<RuleContext['unit']>;
type Visit = (node: SyntaxNode, context: RuleContext) => unknown;

const holds = ({ start, end }: Span, offset: number): boolean => start <= offset && offset < end;
const extentOf = ({ node }: Pick<MeasuredFunction, 'node'>): Span => ({
  start: Math.min(node.start, node.nameStart),
  end: node.end,
});

/** In a list in which all that pass come last. Its length if none does. */
function firstWhere<Entry>(list: Entry[], passes: (entry: Entry) => boolean): number {
  let [low, high] = [0, list.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(list[middle] as Entry)) high = middle;
    else low = middle + 1;
  }
  return low;
}

class Inspector implements NotingContext {
  readonly inspection: Model.Inspection;
  readonly ancestors: SyntaxNode[] = [];
  readonly semantics: Model.Semantics;
  readonly path: string;
  readonly limits: Model.Limits;
  unit: MeasuredFunction | null = null;
  codeContext: Model.CodeContext;
  /** Null for a function with a syntax error. */
  private readonly functions = new Map<SyntaxNode, MeasuredFunction | null>();
  private readonly visitors = new Map<string, { rule: BuiltInRule; visit: Visit }[]>();
  private readonly testModules: Span[];
  private readonly failed = new Set<BuiltInRule>();
  private rule: BuiltInRule | undefined;
  /** Several rules ask for the name of each call in turn. */
  private named: { call: Model.CallNode | null; name: string } = { call: null, name: '' };

  constructor(
    readonly tree: Model.SourceTree,
    private readonly measured: Measured,
    private readonly callees: Map<Model.CallNode, Model.ExpressionId>,
    private readonly selection: Selection,
  ) {
    const { facts, units } = measured;
    const byKey = new Map(facts.functions.map((entry) => [entry.key, entry]));
    for (const { node, key } of units) {
      const own = byKey.get(key);
      this.functions.set(node, own ? { node, facts: own } : null);
    }
    this.semantics = semanticsOf(tree);
    this.path = posix.join(selection.folder, facts.path);
    this.limits = selection.limits;
    this.codeContext = facts.context;
    this.testModules = tree.root.body.filter(
      (node) => node.kind === 'namespace' && contextOfNode(node, tree.language, true) === 'test',
    );
    this.inspection = {
      rulesKey: selection.key,
      candidates: [],
      notes: {},
      waivers: findWaivers(tree, units),
      modules: TRAITS[tree.language].modulesDeclaredIn?.(tree, facts.path),
      ...findSuppressions(tree, units),
    };
  }

  readonly textOf = ({ start, end }: Span): string => this.tree.text.slice(start, end);
  readonly lineOf = (offset: number): number => lineAt(this.tree, offset);
  readonly nameOf = (call: Model.CallNode): string => {
    if (call !== this.named.call) this.named = { call, name: fullNameOf(this.semantics, call) };
    return this.named.name;
  };
  readonly walk = walk;
  readonly calleeOf = (call: Model.CallNode): Model.ExpressionId | undefined => this.callees.get(call);
  readonly isTestCode = (node: SyntaxNode): boolean =>
    !appliesIn('product', this.functions.get(node)?.facts.context ?? 'production', this.selection);

  readonly commentsIn = ({ start, end }: Span): string[] => {
    const { comments } = this.tree;
    const firstFrom = (offset: number): number => firstWhere(comments, (comment) => comment.start >= offset);
    return comments.slice(firstFrom(start), firstFrom(end)).map(this.textOf);
  };

  readonly report = (
    { start }: Span,
    message: string,
    { severity, onlyIf, addedIn, isNotable }: BuiltInFindingOptions = {},
  ): void => {
    if (typeof start !== 'number' || typeof message !== 'string')
      throw new TypeError('report takes a node and a message');
    if (severity !== undefined && !PRIORITIES.includes(severity))
      throw new TypeError(`severity must be one of ${PRIORITIES.join(', ')}`);
    const callee = onlyIf && this.callees.get(onlyIf.call);
    if (!this.rule || (onlyIf && callee === undefined && !onlyIf.otherwise)) return;
    const around = this.unit && holds(extentOf(this.unit), start) ? this.unit : this.functionAround(start);
    const trailed = this.functionTrailedBy(start);
    const unit = trailed ?? around;
    const context =
      unit?.facts.context ??
      (this.testModules.some((module) => holds(module, start)) ? 'test' : this.measured.facts.context);
    if (!appliesIn(this.rule.appliesTo, context, this.selection)) return;
    const condition =
      onlyIf && callee !== undefined ? { callee, is: onlyIf.is, otherwise: onlyIf.otherwise } : undefined;
    // The first edition gave a trailing comment to the code around the function.
    const place = { unit: unit?.facts.key ?? null, line: this.lineOf(start), since: trailed && 2 };
    this.inspection.candidates.push({ rule: this.rule.id, ...place, message, severity, addedIn, isNotable, condition });
  };

  private functionAround(offset: number): MeasuredFunction | undefined {
    const { units } = this.measured;
    const after = firstWhere(units, (unit) => extentOf(unit).start > offset);
    for (let unit = units[after - 1] ?? null; unit; unit = unit.parent) {
      const own = this.functions.get(unit.node);
      if (own && holds(extentOf(own), offset)) return own;
    }
    return undefined;
  }

  /** The function that ends just before a comment, on the same line. */
  private functionTrailedBy(offset: number): MeasuredFunction | undefined {
    const { comments, text, lineStarts } = this.tree;
    if (comments[firstWhere(comments, ({ start }) => start >= offset)]?.start !== offset) return undefined;
    const lineStart = lineStarts[this.lineOf(offset) - 1] ?? 0;
    const end = lineStart + text.slice(lineStart, offset).replace(/[\s;,]+$/, '').length;
    const last = end > lineStart ? this.functionAround(end - 1) : undefined;
    return last && last.node.end <= offset ? last : undefined;
  }

  run(): void {
    const rules = this.selection.rules.filter(({ languages }) => languages.includes(this.tree.language));
    for (const rule of rules) {
      for (const [kind, visit] of Object.entries(rule.visit))
        this.visitors.set(kind, [...(this.visitors.get(kind) ?? []), { rule, visit: visit as Visit }]);
      if (!rule.note || !appliesIn(rule.appliesTo, this.codeContext, this.selection)) continue;
      this.guarded(rule, this.tree.root, () => (this.inspection.notes[rule.id] = this.notesOf(rule)));
    }
    this.descend(this.tree.root);
  }

  /** Notes cross threads and go into the cache, so one that cannot fails here, in its own rule. */
  private notesOf(rule: BuiltInRule): unknown {
    const notes = rule.note?.(this);
    return BUILT_IN_RULES.includes(rule) ? notes : structuredClone(notes);
  }

  /** A rule that throws loses its own later findings in this file, and nothing else. */
  private guarded(rule: BuiltInRule, node: SyntaxNode, visit: Visit): void {
    this.rule = rule;
    try {
      const result = visit(node, this);
      if (result instanceof Promise) {
        result.catch(() => undefined);
        throw new TypeError('a visitor must not be asynchronous');
      }
    } catch (error) {
      this.failed.add(rule);
      this.inspection.problems.push({
        kind: 'rule_error',
        line: this.lineOf(node.start),
        message: `The rule ${rule.id} failed: ${error instanceof Error ? error.message : String(error)}`,
      });
    }
  }

  private readonly descend = (node: SyntaxNode): void => {
    const { kind } = node;
    const visitors = this.visitors.get(kind);
    if (!visitors && (kind === 'identifier' || kind === 'literal' || kind === 'binding')) return;
    const { unit, codeContext } = this;
    const own = node.kind === 'function' ? this.functions.get(node) : undefined;
    if (own === null) return;
    if (own) [this.unit, this.codeContext] = [own, own.facts.context];
    if (visitors)
      for (const { rule, visit } of visitors) {
        const applies = node.kind === 'module' || appliesIn(rule.appliesTo, this.codeContext, this.selection);
        if (applies && (this.failed.size === 0 || !this.failed.has(rule))) this.guarded(rule, node, visit);
      }
    if (kind === 'type' && !this.selection.entersTypes) return;
    this.ancestors.push(node);
    forEachChild(node, this.descend);
    this.ancestors.pop();
    this.unit = unit;
    this.codeContext = codeContext;
  };
}

/** Runs the rules that need one file alone, and gives all that is kept of it once its tree is gone. */
export function inspectFile(tree: Model.SourceTree, symbols: FileSymbols, rules?: RuleSet): Model.AnalyzedFile {
  if (typeof symbols.isLinked !== 'boolean') throw new TypeError('inspectFile takes what collectSymbols gave');
  const { facts, table, callees, evidence }: CollectedFile = symbols;
  const inspector =
    callees && !FOREIGN_CONTEXTS.has(facts.context)
      ? new Inspector(tree, symbols, callees, asSelection(rules))
      : undefined;
  inspector?.run();
  const result: Model.FileResult = {
    facts: tree.status === 'failed' ? null : facts,
    symbols: table,
    inspection: inspector?.inspection,
    evidence,
    diagnostics: diagnose(tree, facts.path),
  };
  return result;
}
