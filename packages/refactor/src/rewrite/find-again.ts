// Each step is judged again on the text that the steps before it left, so that none is taken on an old reading.
import type { Span } from '@debtmap/model';
import { cutOf } from '../cuts/cut.js';
import { regionOf } from '../cuts/regions.js';
import { reshapesOf } from '../cuts/reshapes.js';
import { DIALECTS } from '../languages/index.js';
import { everyPart, partsOf, type Part } from '../search/parts.js';
import { isRefusal, refuse, type Refusal, type Region, type Step } from '../steps.js';
import { holds, type Subject } from '../subject.js';

const LOST = refuse('the steps inside it leave nothing for it to do');

function regionIn(part: Part, span: Span, form: Region['form']): Region | null {
  if (part.kind === 'node') return part.region?.form === form && holds(span, part.region) ? part.region : null;
  const { statements } = part.list;
  const [from, last] = [
    statements.findIndex((each) => holds(span, each)),
    statements.findLastIndex((each) => holds(span, each)),
  ];
  return form === 'statements' && from >= 0 ? regionOf(part.list, [from, last + 1]) : null;
}

function stepAt(subject: Subject, planned: Step, span: Span): Step | Refusal {
  const parts = everyPart(partsOf(subject));
  if (planned.kind === 'reshape') {
    const reshapes = parts.flatMap((part) => (part.kind === 'node' ? reshapesOf(subject, part.node) : []));
    return (
      reshapes.find(
        ({ move, node }) =>
          move === planned.move && holds(span, node) && !subject.tree.text.slice(span.start, node.start).includes('if'),
      ) ?? LOST
    );
  }
  const region = parts.map((part) => regionIn(part, span, planned.region.form)).find((found) => found);
  const cut = region ? cutOf(subject, region) : LOST;
  return isRefusal(cut) ? cut : { ...cut, kind: 'extract', name: planned.name };
}

/** `span` is where the planned step's code is now. */
export function findAgain(subject: Subject, planned: Step, span: Span): Step | Refusal {
  const step = stepAt(subject, planned, span);
  return isRefusal(step) ? step : (DIALECTS[subject.tree.language].hazardOf(subject, step) ?? step);
}
