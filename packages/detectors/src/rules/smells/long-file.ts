import { rule } from '../../built-in.js';
import { example } from '../../languages/index.js';

/** A file of functions shorter than this is a catalogue, which nobody reads from end to end. */
const CATALOGUE_ENTRY = 10;

export const longFile = rule({
  id: 'long-file',
  summary: 'A file with more lines of code than `thresholds.max_file_length`',
  reason: 'It usually holds several jobs, and every change to one of them touches it.',
  fix: 'Split it by what its parts do',
  exemptions: ['Data, declarations and tests: only the lines in functions of the product count'],
  severity: 'low',
  category: 'Architecture',
  grouping: 'minor',
  threshold: 'max_file_length',
  examples: {
    firing: [example.python('def step():\n    run()\n'.repeat(510))],
    silent: [example.python(`NAMES = [\n${'    "name",\n'.repeat(1100)}]`)],
  },
  conclude({ files, config, report }) {
    const limit = config.thresholds.max_file_length;
    for (const { facts } of files) {
      const functions = facts.functions.filter(({ context }) => context === 'production');
      const lines = functions.reduce((total, { codeLines }) => total + codeLines, 0);
      if (lines > limit && functions.length > 1)
        report(facts, {
          line: 1,
          isFileWide: true,
          isNotable: lines >= limit * 2 && lines >= functions.length * CATALOGUE_ENTRY,
          message: `Its ${functions.length} functions have ${lines} lines of code (limit ${limit})`,
        });
    }
  },
});
