import { expect } from 'vitest';
import { PYTHON } from '../../src/languages/python/index.js';
import { Draft } from '../../src/rewrite/draft.js';
import { findAgain } from '../../src/rewrite/find-again.js';
import { isRefusal } from '../../src/steps.js';

/** A template's text, from its second line and without its margin. */
export function code(strings) {
  const text = strings.raw.join('').replace(/^\n| +$/g, '');
  return text.replace(new RegExp(`^${/^ */.exec(text)[0]}`, 'gm'), '');
}

/** Takes one step on the code between « and », and gives the new text or the refusal. `how` is a form or a move. */
export async function take(marked, how = 'statements') {
  const text = marked.replace(/[«»]/g, '');
  const span = { start: marked.indexOf('«'), end: marked.indexOf('»') - 1 };
  const draft = await Draft.open(text, 'a.py', 'python');
  expect(draft.tree.problems).toEqual([]);
  const subject = draft.subjectOf(draft.units.findLast(({ node }) => node.start < span.start && span.end <= node.end));
  const isCut = how === 'statements' || how === 'expression';
  const planned = isCut ? { kind: 'extract', name: '_new', region: { form: how } } : { kind: 'reshape', move: how };
  const step = findAgain(subject, planned, span);
  const edits = isRefusal(step) ? step : (await PYTHON.openRewriter({ path: 'a.py', text })).rewrite(subject, step);
  return isRefusal(edits) ? edits.refusal : (await draft.edit(edits)).saved;
}
