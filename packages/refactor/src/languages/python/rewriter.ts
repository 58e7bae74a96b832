// Turns steps into edits of a Python file.
import type { SourceTree } from '@debtmap/model';
import { oncePer } from '@debtmap/support';
import { refuse, type Cut, type Edit, type Refusal, type Reshape, type Step } from '../../steps.js';
import { holds, type Subject } from '../../subject.js';
import type { Rewriter, RewrittenFile } from '../language.js';
import { extract } from './extract.js';
import { layoutOf } from './layout.js';
import { classAround } from './nodes.js';
import { placementOf, type Placement } from './placement.js';
import { deepensRecursion } from './recursion.js';
import { Neighbours, type Relatives } from './relatives.js';
import { reshape } from './reshape.js';
import { siteOf } from './site.js';

const objectionToLayout = oncePer(({ tree, fn, home }: Subject): Refusal | null => {
  const layout = layoutOf(tree);
  const indents = [layout.lineAt(home.start), ...layout.linesIn(fn)].map(({ indent }) => indent).join('');
  if (!/^(?: *|\t*)$/.test(indents)) return refuse('its indentation mixes tabs and spaces');
  return layout.standsAlone(home) ? null : refuse('it shares a line with other code');
});

/** The starts of names that the file may put together, as in `getattr(self, '_visit_' + kind)`. */
const prefixesIn = oncePer(({ text }: SourceTree): string[] => text.match(/(?<=["'])_\w+_(?=["'{%])/g) ?? []);

class PythonRewriter implements Rewriter {
  private readonly added = new Set<string>();
  private readonly neighbours: Neighbours;

  constructor(file: RewrittenFile) {
    this.neighbours = new Neighbours(file);
  }

  private relativesOf(subject: Subject): Relatives {
    return this.neighbours.relativesOf(classAround(subject)?.name ?? '');
  }

  private placementOf(subject: Subject, cut: Cut): Placement {
    const placement = placementOf(subject, cut);
    return placement === 'method' && this.isBorrowed(subject) ? 'function' : placement;
  }

  private readonly isBorrowed = oncePer((subject: Subject) => this.relativesOf(subject).borrows(subject.fn.name ?? ''));

  objectionTo(subject: Subject, step: Cut | Reshape): Refusal | null {
    const objection = objectionToLayout(subject);
    if (objection || !('region' in step)) return objection;
    if (deepensRecursion(subject, step)) return refuse('its recursive call would reach the recursion limit sooner');
    const needsClass = subject.marks.some(({ does, node }) => does === 'uses-receiver' && holds(step.region, node));
    return needsClass && this.placementOf(subject, step) === 'function'
      ? refuse('it uses `super()` or a private name, and the method is called with a `self` of another class')
      : null;
  }

  /** Where a base's names are unknown, a method gets two underscores, which is Python's way to keep clear of them. */
  finalName(subject: Subject, cut: Cut, name: string): string | null {
    const free = prefixesIn(subject.tree).some((prefix) => name.startsWith(prefix)) ? `_do${name}` : name;
    if (this.placementOf(subject, cut) === 'function') return free;
    const { hasUnknownBase, uses } = this.relativesOf(subject);
    const final = hasUnknownBase ? `_${free}` : free;
    return uses(final) ? null : final;
  }

  rewrite(subject: Subject, step: Step): Edit[] | Refusal {
    const objection = this.objectionTo(subject, step);
    if (objection) return objection;
    if (step.kind === 'reshape') return reshape(subject, step);
    const placement = this.placementOf(subject, step);
    if (placement === 'function') this.added.add(step.name);
    else this.neighbours.noteMethod(step.name);
    return extract(subject, step, placement, siteOf(subject, placement, this.added));
  }
}

export const openRewriter = (file: RewrittenFile): Promise<Rewriter> => Promise.resolve(new PythonRewriter(file));
