// Turns steps into edits of a Python file.
import { refuse, type Refusal } from '../../steps.js';
import type { Subject } from '../../subject.js';
import type { Rewriter } from '../language.js';
import { extract } from './extract.js';
import { layoutOf } from './layout.js';
import { placementOf } from './placement.js';
import { reshape } from './reshape.js';
import { siteOf } from './site.js';

function objectionToLayout({ tree, fn, home }: Subject): Refusal | null {
  const layout = layoutOf(tree);
  const indents = [layout.lineAt(home.start), ...layout.linesIn(fn)].map(({ indent }) => indent).join('');
  if (!/^(?: *|\t*)$/.test(indents)) return refuse('its indentation mixes tabs and spaces');
  return layout.standsAlone(home) ? null : refuse('it shares a line with other code');
}

export function openRewriter(): Promise<Rewriter> {
  const added = new Set<string>();
  return Promise.resolve({
    rewrite(subject, step) {
      const objection = objectionToLayout(subject);
      if (objection) return objection;
      if (step.kind === 'reshape') return reshape(subject, step);
      const placement = placementOf(subject, step);
      added.add(step.name);
      return extract(subject, step, placement, siteOf(subject, placement, added));
    },
  });
}
