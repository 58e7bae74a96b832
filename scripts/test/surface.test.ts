// What programs and scripts rely on. A line may be added to these lists, and none may go.
import { basename, dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { createProgram } from '../../apps/cli/src/program.js';
import { workspacePackages } from '../support/workspace.js';
import { isAccepted, withDescendants } from './dry-parse.js';
import { exportsOf } from './exports.js';

test('the commands and their flags', async () => {
  const lines = withDescendants(createProgram(), 'debtmap').flatMap(([path, command]) => [
    [path, command.usage(), ...command.aliases()].join(' '),
    ...command.options.map(({ flags, argChoices = [] }) => ['   ', flags, ...argChoices].join(' ')),
  ]);
  await expect(`${lines.join('\n')}\n`).toMatchFileSnapshot('surface/commands.txt');
});

const folders = workspacePackages
  .map(({ folder }) => folder)
  .filter((folder) => basename(dirname(folder)) === 'packages' && basename(folder) !== 'support');
const libraries = exportsOf(folders.map((folder) => join(folder, 'src/index.ts'))).map((exports, index) => ({
  name: basename(folders[index]),
  exports: exports.sort((left, right) => (left.name < right.name ? -1 : 1)),
}));

test('the exports of each library, with their signatures and members', async () => {
  const lines = libraries.flatMap(({ name, exports }) => [
    name,
    ...exports.flatMap((entry) => [`    ${entry.name}`, ...entry.shape.map((line) => `        ${line}`)]),
  ]);
  await expect(`${lines.join('\n')}\n`).toMatchFileSnapshot('surface/exports.txt');
});

// The name of a syntax node, such as `IfNode`, says it all.
test.each(libraries)('each export of $name has a doc comment', ({ exports }) =>
  expect(exports.filter(({ name, isDocumented }) => !isDocumented && !name.endsWith('Node'))).toEqual([]),
);

test.each(createProgram().commands.map((command) => [command.name(), command]))(
  'the help of %s has an example that it accepts',
  async (_, command) => {
    let help = '';
    command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp();
    expect(help).toMatch(/^Examples?:/m);
    for (const example of help.match(/^ {2}debtmap .*/gm)) expect(await isAccepted(example)).toBe(true);
  },
);
