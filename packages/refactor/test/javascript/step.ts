import { expect } from 'vitest';
import { reshapesOf } from '../../src/cuts/reshapes.js';
import { JAVASCRIPT } from '../../src/languages/javascript/index.js';
import { applyEdits } from '../../src/rewrite/edits.js';
import { markedCut } from '../cut.js';

async function taken(subject, step) {
  expect(step).toBeDefined();
  const { text } = subject.tree;
  const refusal = step.refusal ?? JAVASCRIPT.hazardOf(subject, step)?.refusal;
  const edits = refusal ? { refusal } : (await JAVASCRIPT.openRewriter({ path: 'a.js', text })).rewrite(subject, step);
  return edits.refusal ?? applyEdits(text, subject.tree, edits);
}

/** The text once the code between `«` and `»` has moved into a function `g`, or why it cannot move. */
export async function extracted(marked) {
  const { subject, cut } = await markedCut('js', marked);
  return taken(subject, cut.refusal ? cut : { ...cut, kind: 'extract', name: 'g' });
}

/** The same for a reshape of the `if` between the marks. */
export async function reshaped(move, marked) {
  const { subject, region } = await markedCut('js', marked);
  return taken(
    subject,
    reshapesOf(subject, region.nodes[0]).find((step) => step.move === move),
  );
}
