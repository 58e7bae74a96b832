import { ROLE_KEYS, type FunctionFacts, type Priority, type UnitCoverage } from '@debtmap/model/internal';
import { counted } from '@debtmap/support';
import { rule } from '../../built-in.js';
import { example } from '../../languages/index.js';
import type { Example } from '../../rule.js';

const [EXPECTED_IF_COMPLEX, EXPECTED_OTHERWISE] = [0.8, 0.2];
const COMPLEX_PATHS = 6;
const TRIVIAL_LINES = 10;

const percent = (share: number): string => `${Math.floor(share * 100 + 1e-9)}%`;

function expectedOf({ cyclomatic, codeLines }: FunctionFacts, weight: number): number {
  if (cyclomatic === 1 && codeLines < TRIVIAL_LINES) return 0;
  return (cyclomatic >= COMPLEX_PATHS ? EXPECTED_IF_COMPLEX : EXPECTED_OTHERWISE) * Math.min(weight, 1);
}

function severityOf({ cyclomatic }: FunctionFacts, { share }: UnitCoverage): Priority {
  const untestedPaths = cyclomatic * (1 - share);
  return untestedPaths >= 10 ? 'high' : untestedPaths >= 4 ? 'medium' : 'low';
}

function messageOf(
  { cyclomatic }: FunctionFacts,
  { share, branches, branches_taken }: UnitCoverage,
  expected: number,
): string {
  if (share === 0) return `No test runs it, and it has ${counted(cyclomatic, 'path')}`;
  const taken = branches > 0 ? ` and ${branches_taken} of its ${branches} branches` : '';
  return `Tests run ${percent(share)} of its lines${taken}, where ${percent(expected)} is expected`;
}

/** Adds a coverage report to an example of one file. `counts` says how often each line ran. */
function withCoverage(source: Example, counts: number[]): Example {
  const lines = counts.map((count, index) => `DA:${index + 1},${count}\n`).join('');
  return { ...source, 'lcov.info': `SF:${Object.keys(source).join()}\n${lines}end_of_record` };
}

const FEE = 'def fee(total):\n    if total > 100:\n        return 0\n    return 5\nroutes = [fee]';

export const testingGap = rule({
  id: 'testing-gap',
  summary: 'A function of which tests run under 20%, or under 80% if it has six paths or more',
  reason: 'A change can break it and no test will say so.',
  fix: 'Add tests for the branches that the advice names',
  exemptions: [
    'Its coverage is not known',
    'It has no branch and under ten lines',
    'It is dead code that is safe to delete',
    'Less is expected of entry points, orchestrators and I/O wrappers, by `[scoring.role_coverage_weights]`',
  ],
  debtType: 'TestingGap',
  category: 'Testing',
  examples: {
    firing: [withCoverage(example.python(FEE), [1, 0, 0, 0])],
    silent: [withCoverage(example.python(FEE), [1, 1, 0, 1])],
  },
  conclude({ files, graph, deadCode, config, report }) {
    const dead = new Set(
      deadCode
        .filter(({ level }) => level === 'high')
        .map(({ file, kind, line }) => (kind === 'module' ? file : `${file}:${line}`)),
    );
    for (const { facts } of files) {
      for (const fn of dead.has(facts.path) ? [] : facts.functions) {
        const { coverage, line, cyclomatic } = fn;
        if (!coverage || coverage.share >= EXPECTED_IF_COMPLEX || dead.has(`${facts.path}:${line}`)) continue;
        const weight =
          config.scoring.role_coverage_weights[ROLE_KEYS[graph.roleOf(facts.path, fn.key) ?? 'BusinessLogic']];
        const expected = expectedOf(fn, weight);
        if (coverage.share >= expected) continue;
        report(facts, {
          fn,
          line,
          severity: severityOf(fn, coverage),
          message: messageOf(fn, coverage, expected),
          figures: { coverage: Math.round(coverage.share * 100) / 100, cyclomatic, cognitive: fn.cognitive },
        });
      }
    }
  },
});
