// Compares the built CLI with outside tools on real trees. Needs cloc, GNU wc, and a Python that has radon.
// usage: npm run accuracy -- [--verbose] [TREE...]
import { parseArgs } from 'node:util';
import { builtCli, printTable, run } from '../support/commands.js';
import { CORPORA, corpus } from '../support/corpora.js';
import { agreementOf, type Agreement, type Subject } from './agreement.js';
import { compareEslint } from './eslint.js';
import { compareCloc, compareWc } from './lines.js';
import { comparePython } from './python.js';

const SHOWN_DISAGREEMENTS = 8;

/** Go keeps programs that are wrong on purpose in its `testdata` folders. */
function compareErrors({ report }: Subject): Agreement {
  const counts = (file: string): boolean => !file.includes('/testdata/');
  const inError = report.diagnostics.filter(({ file, kind }) => counts(file) && kind !== 'unresolved_import');
  const files = new Set([...report.files, ...inError].map(({ file }) => file).filter(counts));
  const disagreements = inError.map(({ file, line, message }) => `${file}:${line ?? 1} ${message}`);
  return agreementOf('Files with no diagnostic', files.size, disagreements, 0.99);
}

async function compare(subject: Subject): Promise<Agreement[]> {
  const { python, javascript, typescript, go } = subject.report.summary.files_by_language;
  return [
    compareErrors(subject),
    ...(python && !go ? comparePython(subject) : []),
    ...((javascript ?? typescript) && !python && !go ? [await compareEslint(subject)] : []),
    compareWc(subject),
    compareCloc(subject),
  ];
}

const { values, positionals } = parseArgs({ options: { verbose: { type: 'boolean' } }, allowPositionals: true });
const names = CORPORA.filter((name) => positionals.length === 0 || positionals.includes(name));
if (names.length < positionals.length) throw new Error(`The trees are: ${CORPORA.join(', ')}`);

const rows: string[][] = [];
for (const name of names) {
  const folder = corpus(name);
  const json = run(process.execPath, [builtCli, 'analyze', folder, '--format', 'json', '--functions', '--files']);
  for (const { check, measured, isOnTarget, disagreements } of await compare({
    name,
    folder,
    report: JSON.parse(json) as Subject['report'],
  })) {
    rows.push([name, check, measured, isOnTarget ? 'yes' : 'NO']);
    if (!isOnTarget) process.exitCode = 1;
    if (values.verbose)
      for (const entry of disagreements.slice(0, SHOWN_DISAGREEMENTS)) console.error(`${name}: ${check}: ${entry}`);
  }
}
printTable(['Tree', 'Check', 'Measured', 'On target'], rows);
