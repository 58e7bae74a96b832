import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../support/commands.js';
import { agreementOf, percent, type Agreement, type Subject } from './agreement.js';

/** `wc -l` counts line ends, so it misses a last line that has none. That line is added to its figure. */
export function compareWc({ folder, report }: Subject): Agreement {
  const output = run('wc', ['-l', '--files0-from=-'], {
    cwd: folder,
    input: report.files.map(({ file }) => file).join('\0'),
  });
  const counts = output.split('\n').map((row) => parseInt(row, 10));
  let unterminated = 0;
  const disagreements = report.files.flatMap(({ file, lines }, index) => {
    const lastByte = readFileSync(join(folder, file)).at(-1) ?? 10;
    const openLine = Number(lastByte !== 10);
    unterminated += openLine;
    return lines.physical === (counts[index] ?? NaN) + openLine
      ? []
      : `${file}: ${lines.physical} against ${counts[index] ?? NaN}`;
  });
  const agreement = agreementOf('Physical lines per file, against wc -l', report.files.length, disagreements, 1);
  return { ...agreement, measured: `${agreement.measured}; ${unterminated} with no final line end` };
}

export function compareCloc({ folder, report }: Subject): Agreement {
  const flags = ['--by-file', '--json', '--quiet', '--hide-rate', '--skip-uniqueness', '--list-file=-'];
  const output = run('cloc', flags, { cwd: folder, input: report.files.map(({ file }) => file).join('\n') });
  const theirs = JSON.parse(output) as Partial<Record<string, { code: number }>>;
  const pairs = report.files.flatMap(({ file, lines }) =>
    theirs[file] ? { file, ours: lines.code, cloc: theirs[file].code } : [],
  );
  const total = (side: 'ours' | 'cloc'): number => pairs.reduce((sum, pair) => sum + pair[side], 0);
  const difference = total('ours') / total('cloc') - 1;
  return {
    check: 'Code lines, against cloc',
    measured: `${difference > 0 ? '+' : ''}${percent(difference)} (${total('ours')} against ${total('cloc')})`,
    isOnTarget: Math.abs(difference) <= 0.02,
    disagreements: pairs
      .filter(({ ours, cloc }) => ours !== cloc)
      .sort((left, right) => Math.abs(right.ours - right.cloc) - Math.abs(left.ours - left.cloc))
      .map(({ file, ours, cloc }) => `${file}: ${ours} against ${cloc}`),
  };
}
