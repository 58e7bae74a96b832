import { wildcard } from '@debtmap/call-graph/internal';
import type * as Model from '@debtmap/model/internal';
import type { FileFacts, Suppression, SuppressionEntry } from '@debtmap/model/internal';
import { functionAt } from '../runner/function-at.js';
import type { Rule } from '../rule.js';
import { inheritedWaivers } from './inherited-waivers.js';
import { ABOUT_COMPLEXITY, selects } from './selectors.js';

export interface InspectedFile {
  facts: FileFacts;
  inspection: Model.Inspection;
}

interface Tally {
  entry: SuppressionEntry;
  /** What it has hidden, each once however often it is asked. */
  hidden: Set<string>;
}

/** Decides what is suppressed, and counts what each suppression hides. */
export class Suppressor {
  readonly diagnostics: Model.Diagnostic[] = [];
  /** The rules whose findings are hidden in each function or file. */
  readonly hiddenIn = new Map<Model.UnitFacts, string[]>();
  private readonly comments = new Map<FileFacts, (Tally & { suppression: Suppression })[]>();
  /** Those of other linters hide findings in the same way, but are not debtmap's to list. */
  private readonly waivers = new Map<FileFacts, Model.Waiver[]>();
  private readonly patterns: (Tally & { matches: (name: string) => boolean })[];

  constructor(files: InspectedFile[], functionPatterns: string[], known: Rule[]) {
    this.patterns = functionPatterns.map((pattern) => ({
      entry: { form: 'functions', pattern, types: [], reason: null, hidden: 0 },
      hidden: new Set(),
      matches: wildcard(pattern),
    }));
    const inherited = inheritedWaivers(files);
    for (const { facts, inspection } of files) {
      const file = facts.path;
      const tallies = inspection.suppressions.map((suppression) => {
        const { form, line, types, reason } = suppression;
        for (const type of types.filter((word) => !known.some((rule) => selects(word, rule)))) {
          const message = `There is no rule or debt type ${type}. \`debtmap rules\` lists them`;
          this.diagnostics.push({ file, line, kind: 'bad_suppression', message });
        }
        return { entry: { form, file, line, types, reason, hidden: 0 }, hidden: new Set<string>(), suppression };
      });
      this.comments.set(facts, tallies);
      this.waivers.set(facts, inspection.waivers.concat(inherited.get(file) ?? []));
    }
  }

  private isWaived(file: FileFacts, { id }: Rule, line: number | null): boolean {
    const waivers = this.waivers.get(file)?.filter(({ rules }) => rules.includes(id)) ?? [];
    if (line === null || waivers.length === 0) return waivers.some(({ coversFile }) => coversFile);
    // Deep nesting is reported at its deepest line, and waived at the function's header.
    const fn = ABOUT_COMPLEXITY.includes(id) ? functionAt(file, line) : null;
    const lines = fn && fn !== file.topLevel ? [line, fn.line] : [line];
    return waivers.some(({ from, to }) => lines.some((each) => from <= each && each <= to));
  }

  /** `line` is null for a finding about a whole file. `unit` has the finding, and is by default the one at that line. */
  hides(file: FileFacts, rule: Rule, line: number | null, unit?: Model.UnitFacts): boolean {
    const covers = ({ from, to, coversFile, types }: Suppression): boolean =>
      (line === null ? coversFile : from <= line && line <= to) &&
      (types.length === 0 || types.some((type) => selects(type, rule)));
    const around =
      line === null || this.patterns.length === 0
        ? []
        : file.functions.filter((fn) => fn.line <= line && line <= fn.endLine);
    const tallies = [
      ...(this.comments.get(file) ?? []).filter(({ suppression }) => covers(suppression)),
      ...this.patterns.filter(({ matches }) =>
        around.some(({ name, qualifiedName }) => matches(name) || matches(qualifiedName)),
      ),
    ];
    for (const { hidden } of tallies) hidden.add(`${file.path} ${line ?? 0} ${rule.id}`);
    const isHidden = tallies.length > 0 || this.isWaived(file, rule, line);
    const fn = isHidden && (unit ?? functionAt(file, line));
    if (fn) this.hiddenIn.set(fn, [...new Set(this.hiddenIn.get(fn)).add(rule.id)].sort());
    return isHidden;
  }

  entries(): SuppressionEntry[] {
    return [...this.patterns, ...[...this.comments.values()].flat()].map(({ entry, hidden }) => ({
      ...entry,
      hidden: hidden.size,
    }));
  }
}
