// A file's text on its way from what was given to what is written.
import { findFunctions, measureComplexity, type Unit } from '@debtmap/metrics/internal';
import type { Language, SourceTree, Span, SyntaxNode } from '@debtmap/model';
import { parse } from '@debtmap/parser';
import { refuse, type Edit, type Refusal } from '../steps.js';
import { study } from '../study.js';
import type { Subject } from '../subject.js';
import { applyEdits, offsetAfter, spanAfter, undoing } from './edits.js';

export class Draft {
  readonly units: Unit[];

  private constructor(
    readonly path: string,
    /** With its own line ends. */
    readonly saved: string,
    readonly tree: SourceTree,
    /** The edits of each step so far, and those that undo them. */
    private readonly history: { forth: Edit[]; back: Edit[] }[],
  ) {
    this.units = findFunctions(tree, 'production');
  }

  static async open(saved: string, path: string, language: Language | undefined): Promise<Draft> {
    return new Draft(path, saved, await parse(saved, { path, language }), []);
  }

  async edit(edits: Edit[]): Promise<Draft> {
    const { path, tree } = this;
    const saved = applyEdits(this.saved, tree, edits);
    const history = [...this.history, { forth: edits, back: undoing(edits, tree) }];
    return new Draft(path, saved, await parse(saved, { path, language: tree.language }), history);
  }

  /** Where a span of an earlier draft is now. */
  follow(span: Span, since: Draft): Span {
    return this.history.slice(since.history.length).reduce((moved, { forth }) => spanAfter(moved, forth), span);
  }

  /** Where an offset was in the text that was given. */
  originOf(offset: number): number {
    return this.history.reduceRight((moved, { back }) => offsetAfter(moved, back), offset);
  }

  /** The function that was `unit` in the text that was given. */
  subjectOf({ node, name }: Unit): Subject | Refusal {
    const nameStart = this.history.reduce((moved, { forth }) => offsetAfter(moved, forth), node.nameStart);
    const unit = this.units.find((each) => each.node.nameStart === nameStart && each.name === name);
    return unit ? study(this.tree, unit, this.units) : refuse('the function cannot be found in the result');
  }

  /** Of the functions with these names. */
  complexities(names: Set<string>): number[] {
    const measuredAlone = new Set<SyntaxNode>(this.units.map(({ node }) => node));
    return this.units
      .filter(({ name }) => names.has(name.replace(/^#/, '')))
      .map(({ node }) => measureComplexity(this.tree, node, measuredAlone).cognitive);
  }
}
