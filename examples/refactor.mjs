// Prints the diffs that simplify the complex functions in a folder, and writes nothing: node refactor.mjs FOLDER
import { refactor } from 'debtmap';

const { files } = await refactor({ paths: [process.argv[2] ?? '.'] });

for (const { file, functions, diff } of files) {
  for (const { name, line, summary, reason } of functions)
    console.error(`${file}:${line} ${name}: ${reason ?? summary}`);
  process.stdout.write(diff);
}
