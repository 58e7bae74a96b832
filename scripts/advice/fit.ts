// Fits the weights of a cut's features to extractions that maintainers made, and writes them into the planner.
// usage: tsx scripts/advice/fit.ts CLONES CASES.tsv...
// Each repository is a git directory at CLONES/owner+name/repo. A case has these columns: repository, the commit before
// the change, path, function, its line, and the first and the last line of the block that was extracted.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { measureFile } from '@debtmap/metrics';
import { lineAt, parse } from '@debtmap/parser';
import { cutsOf } from '../../packages/refactor/src/cuts/all-cuts.js';
import { FEATURES, type Feature } from '../../packages/refactor/src/naturalness/features.js';
import { viewOf } from '../../packages/refactor/src/naturalness/view.js';
import { isRefusal } from '../../packages/refactor/src/steps.js';
import { study } from '../../packages/refactor/src/study.js';
import { printTable, repository, run } from '../support/commands.js';
import { fitWeights, sumOf, type Sample } from './regression.js';

/** A cut is the maintainers' if it shares this much of its lines of code with their block. */
const OVERLAP = 0.8;

/**
 * What the data may not talk down. A block's ends are found by matching lines and can be a line off, and maintainers
 * tidy a block's interface by hand as they move it, which a plan cannot do.
 */
const FLOORS: Partial<Record<Feature, number>> = {
  startsInParagraph: 0.3,
  endsInParagraph: 0.3,
  leavesItsComment: 0.2,
  partsCallFromCheck: 2,
  chopsOffTail: 2,
  headings: 1,
  furtherSteps: 0.3,
  unrelatedBranches: 1.8,
  declarationsLeftBehind: 0.2,
  strayResults: 1.2,
  parametersOverFour: 0.3,
  inputsOnlyReturned: 1,
  furtherResults: 0.7,
  passedInAndOut: 0.3,
  returnsFlag: 0.4,
  mayReturnNothing: 0.7,
  long: 0.4,
  nearlyAll: 1.5,
  trivial: 0.3,
  stillTooComplex: 0.8,
};

const NAMES = Object.keys(FEATURES) as Feature[];

type Lines = [first: number, last: number];

function overlapIn(text: string): (left: Lines, right: Lines) => number {
  const upTo = [0];
  for (const line of text.split('\n'))
    upTo.push((upTo.at(-1) ?? 0) + Number(/^(?!\s*(?:\/\/|#|\/?\*)).*\w/.test(line)));
  const codeIn = ([first, last]: Lines): number => Math.max((upTo[last] ?? 0) - (upTo[first - 1] ?? 0), 0);
  return (left, right) => {
    const shared = codeIn([Math.max(left[0], right[0]), Math.min(left[1], right[1])]);
    return shared / (codeIn(left) + codeIn(right) - shared);
  };
}

async function sampleOf(clones: string, row: string): Promise<Sample> {
  const [repo = '', commit, path = '', , line, first, last] = row.split('\t');
  const clone = join(clones, repo.replace('/', '+'), 'repo');
  const tree = await parse(run('git', ['--git-dir', clone, 'show', `${commit}:${path}`]), { path });
  const { facts, units } = measureFile(tree, { path });
  const key = facts.functions.find((fn) => fn.line === Number(line))?.key;
  const unit = units.find((each) => each.key === key);
  const subject = unit && study(tree, unit, units);
  if (!subject || isRefusal(subject)) return [];
  const overlap = overlapIn(tree.text);
  return cutsOf(subject).map((cut) => {
    const view = viewOf(subject, cut);
    const lines: Lines = [lineAt(tree, cut.region.start), lineAt(tree, cut.region.end - 1)];
    return {
      features: NAMES.map((name) => Number(FEATURES[name](view))),
      isChosen: overlap(lines, [Number(first), Number(last)]) >= OVERLAP,
    };
  });
}

/** The maintainers' cut: its sum, and how many of the function's cuts have a lower one. */
function standingIn(sample: Sample, weights: number[]): { sum: number; rank: number } {
  const sums = sample.map(({ features }) => sumOf(weights, features));
  const sum = Math.min(...sums.filter((_, index) => sample[index]?.isChosen));
  return { sum, rank: sums.filter((each) => each < sum).length };
}

const sourceOf = (weights: number[], typical: number): string => `// Written by scripts/advice/fit.ts.
import type { Feature } from './features.js';

/** The median, over the cuts that maintainers made. */
export const TYPICAL_SUM = ${Number(typical.toFixed(2))};

/** A point more makes a cut e times less likely. */
export const WEIGHTS: Record<Feature, number> = {
${NAMES.map((name, index) => `  ${name}: ${Number(weights[index]?.toFixed(2))},`).join('\n')}
};
`;

const [clones, ...files] = process.argv.slice(2);
if (!clones || files.length === 0) throw new Error('usage: tsx scripts/advice/fit.ts CLONES CASES.tsv...');
const rows = files.flatMap((file) => readFileSync(file, 'utf8').split('\n').filter(Boolean));
const samples: Sample[] = [];
for (const row of rows) samples.push(await sampleOf(clones, row));
const usable = samples.filter((sample) => sample.some(({ isChosen }) => isChosen));
if (usable.length === 0) throw new Error('No case has a block that the planner could cut');

const weights = fitWeights(
  usable,
  NAMES.map((name) => FLOORS[name] ?? -Infinity),
);
const standings = usable.map((sample) => standingIn(sample, weights)).sort((left, right) => left.sum - right.sum);
const typical = standings[standings.length >> 1]?.sum ?? 0;
writeFileSync(join(repository, 'packages/refactor/src/naturalness/weights.ts'), sourceOf(weights, typical));
const within = (places: number): number => standings.filter(({ rank }) => rank < places).length;
printTable(
  ['Cases', 'Can be cut', 'Ranked first', 'Among five'],
  [[rows.length, usable.length, within(1), within(5)].map(String)],
);
