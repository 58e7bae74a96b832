import { fileURLToPath } from 'node:url';
import { run } from '../support/commands.js';
import { agreementOf, type Agreement, type Subject } from './agreement.js';

interface PythonFunction {
  file: string;
  name: string;
  line: number;
  endLine: number;
  /** Null where radon's definition differs. */
  cyclomatic: number | null;
}

const oracle = fileURLToPath(new URL('python_oracle.py', import.meta.url));

export function comparePython({ folder, report }: Subject): Agreement[] {
  const files = report.files.filter(({ language }) => language === 'python').map(({ file }) => file);
  const output = run(process.env.PYTHON ?? 'python3', [oracle], { cwd: folder, input: files.join('\n') });
  const theirs = JSON.parse(output) as PythonFunction[];
  const ours = new Map(report.functions.map((entry) => [`${entry.file}:${entry.line} ${entry.name}`, entry]));
  const keyOf = ({ file, line, name }: PythonFunction): string => `${file}:${line} ${name}`;

  const misplaced = theirs.filter((entry) => ours.get(keyOf(entry))?.end_line !== entry.endLine);
  const comparable = theirs.filter(({ cyclomatic }) => cyclomatic !== null);
  const miscounted = comparable.filter(
    (entry) => ours.get(keyOf(entry))?.metrics.cyclomatic_complexity !== entry.cyclomatic,
  );
  return [
    agreementOf("Names, first and last lines, against Python's ast", theirs.length, misplaced.map(keyOf), 0.995),
    agreementOf('Cyclomatic, against radon', comparable.length, miscounted.map(keyOf), 0.99),
  ];
}
