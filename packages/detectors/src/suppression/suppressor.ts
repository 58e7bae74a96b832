import { wildcard } from '@debtmap/call-graph/internal';
import type {
  Diagnostic,
  FileFacts,
  Inspection,
  Suppression,
  SuppressionEntry,
  UnitFacts,
} from '@debtmap/model/internal';
import { unitAt } from '../runner/function-at.js';
import type { Rule } from '../rule.js';
import { selects } from './selectors.js';

interface Tally {
  entry: SuppressionEntry;
  /** What it has hidden, each once however often it is asked. */
  hidden: Set<string>;
}

/** Decides what is suppressed, and counts what each suppression hides. */
export class Suppressor {
  readonly diagnostics: Diagnostic[] = [];
  /** The rules whose findings are hidden in each function or file. */
  readonly hiddenIn = new Map<UnitFacts, string[]>();
  private readonly comments = new Map<FileFacts, (Tally & { suppression: Suppression })[]>();
  private readonly patterns: (Tally & { matches: (name: string) => boolean })[];

  constructor(files: { facts: FileFacts; inspection: Inspection }[], functionPatterns: string[], known: Rule[]) {
    this.patterns = functionPatterns.map((pattern) => ({
      entry: { form: 'functions', pattern, types: [], reason: null, hidden: 0 },
      hidden: new Set(),
      matches: wildcard(pattern),
    }));
    for (const {
      facts,
      inspection: { suppressions },
    } of files) {
      const file = facts.path;
      this.comments.set(
        facts,
        suppressions.map((suppression) => {
          const { form, line, types, reason } = suppression;
          for (const type of types.filter((word) => !known.some((rule) => selects(word, rule)))) {
            this.diagnostics.push({
              file,
              line,
              kind: 'bad_suppression',
              message: `There is no rule or debt type ${type}. \`debtmap rules\` lists them`,
            });
          }
          return { entry: { form, file, line, types, reason, hidden: 0 }, hidden: new Set(), suppression };
        }),
      );
    }
  }

  /** `line` is null for a finding about a whole file. */
  hides(file: FileFacts, rule: Rule, line: number | null): boolean {
    const covers = ({ from, to, coversFile, types }: Suppression): boolean =>
      (line === null ? coversFile : from <= line && line <= to) &&
      (types.length === 0 || types.some((type) => selects(type, rule)));
    const around =
      line === null || this.patterns.length === 0
        ? []
        : file.functions.filter((unit) => unit.line <= line && line <= unit.endLine);
    const tallies = [
      ...(this.comments.get(file) ?? []).filter(({ suppression }) => covers(suppression)),
      ...this.patterns.filter(({ matches }) =>
        around.some(({ name, qualifiedName }) => matches(name) || matches(qualifiedName)),
      ),
    ];
    for (const { hidden } of tallies) hidden.add(`${file.path} ${line ?? 0} ${rule.id}`);
    const unit = tallies.length > 0 && (line === null ? file.topLevel : unitAt(file, line));
    if (unit) this.hiddenIn.set(unit, [...new Set(this.hiddenIn.get(unit)).add(rule.id)].sort());
    return tallies.length > 0;
  }

  entries(): SuppressionEntry[] {
    return [...this.patterns, ...[...this.comments.values()].flat()].map(({ entry, hidden }) => ({
      ...entry,
      hidden: hidden.size,
    }));
  }
}
