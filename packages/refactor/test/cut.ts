import { expect } from 'vitest';
import { measureFile } from '@debtmap/metrics';
import { parse } from '@debtmap/parser';
import { cutOf } from '../src/cuts/cut.js';
import { regionOf } from '../src/cuts/regions.js';
import { DIALECTS } from '../src/languages/index.js';
import { everyPart, partsOf } from '../src/search/parts.js';
import { study } from '../src/study.js';
import { holds } from '../src/subject.js';

function regionIn(part, span) {
  if (part.kind === 'node') return part.region && holds(span, part.region) ? [part.region] : [];
  const inside = part.list.statements.flatMap((statement, index) => (holds(span, statement) ? [index] : []));
  return inside.length > 0 ? [regionOf(part.list, [inside[0], inside.at(-1) + 1])] : [];
}

/** The code between `«` and `»` as a cut, and the function that it is in. */
export async function markedCut(extension, marked) {
  const [before, code, after] = marked.split(/[«»]/);
  const [path, span] = [`a.${extension}`, { start: before.length, end: before.length + code.length }];
  const tree = await parse(before + code + after, { path });
  expect(tree.problems).toEqual([]);
  const { units } = measureFile(tree, { path });
  const subject = study(
    tree,
    units.findLast(({ node }) => holds(node, span)),
    units,
  );
  const [region] = everyPart(partsOf(subject)).flatMap((part) => regionIn(part, span));
  return { subject, region, cut: cutOf(subject, region) };
}

/** What it takes to move the code between `«` and `»` into a function `g`, or why it cannot move. */
export async function cutAt(extension, marked) {
  const { subject, cut } = await markedCut(extension, marked);
  const dialect = DIALECTS[subject.tree.language];
  const refusal = cut.refusal ?? dialect.hazardOf(subject, cut)?.refusal;
  if (refusal) return { refusal };
  const names = (variables) => variables.map(({ binding }) => binding.name).join(' ');
  const signature = dialect.signatureOf(subject, { ...cut, kind: 'extract', name: 'g' });
  return { call: cut.call, inputs: names(cut.inputs), outputs: names(cut.outputs), signature };
}
