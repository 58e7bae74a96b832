// Passing tests prove something only if they run the changed code.
import type { FileFacts, FixVerdict } from '@debtmap/model/internal';
import { andMore } from '@debtmap/support';
import { isTest, type Code } from './code.js';
import { addressOf, type Proof } from './proof.js';

export type TestReach = NonNullable<FixVerdict['tests']>;

const namesOf = (codes: Code[]): string => andMore(codes.map(({ file, unit }) => unit?.qualifiedName ?? file.path));

/** The functions that were written or edited. Where there is none, the files. */
function changedCodeIn({ change, targetCode }: Proof): Code[] {
  const edited = change.edited.filter((code) => isTest(code) === isTest(targetCode));
  const functions = edited.filter(({ unit }) => unit);
  return functions.length > 0 ? functions : edited;
}

export function reachOfShare(share: number, subject: string): TestReach {
  const reach = share === 0 ? 'no' : share < 1 ? 'partly' : 'yes';
  const amount = { no: 'none', partly: `${Math.max(Math.floor(100 * share), 1)}%`, yes: 'all' }[reach];
  return { reach, evidence: 'coverage', message: `The tests run ${amount} of ${subject}, by coverage` };
}

/** Undefined unless the coverage that `files` carry has all of the changed code. */
export function reachByCoverage(proof: Proof, files: FileFacts[]): TestReach | undefined {
  const measured = changedCodeIn(proof).map(({ file, unit }) => {
    const facts = files.find(({ path }) => path === file.path);
    return (unit ? facts?.functions.find(({ key }) => key === unit.key) : facts?.topLevel)?.coverage;
  });
  const known = measured.filter((coverage) => coverage !== undefined);
  if (known.length === 0 || known.length < measured.length) return undefined;
  const lines = known.reduce((total, { measured: count }) => total + Math.max(count, 1), 0);
  const covered = known.reduce((total, { measured: count, share }) => total + share * Math.max(count, 1), 0);
  return reachOfShare(covered / lines, 'the lines of the changed functions');
}

export function reachByGraph(proof: Proof): TestReach {
  const reached = changedCodeIn(proof).map((code) => ({ code, ...proof.now.usage.testsReaching(addressOf(code)) }));
  const missed = reached.filter(({ possibly }) => possibly.length === 0).map(({ code }) => code);
  const surely = [...new Set(reached.flatMap((each) => each.surely))];
  const possibly = [...new Set(reached.flatMap((each) => each.possibly))];
  const as = (reach: TestReach['reach'], message: string): TestReach => ({ reach, evidence: 'call_graph', message });
  if (possibly.length === 0) return as('no', 'No test reaches the changed code, by the call graph');
  if (surely.length === 0)
    return as(
      'possibly',
      `Tests in ${andMore(possibly)} may reach the changed code, through calls that the call graph matches only by name`,
    );
  return missed.length > 0
    ? as('partly', `Tests reach some of the changed code, by the call graph, but none reaches ${namesOf(missed)}`)
    : as('yes', `Tests in ${andMore(surely)} reach the changed code, by the call graph`);
}
