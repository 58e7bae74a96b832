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

const libraries = workspacePackages
  .filter(({ folder }) => basename(dirname(folder)) === 'packages')
  .map(({ folder }) => ({ name: basename(folder), exports: exportsOf(join(folder, 'src/index.ts')) }));

test('the exports of each library, with their parameters and members', async () => {
  const lines = libraries.flatMap(({ name, exports }) => [
    name,
    ...exports.map((entry) => `    ${entry.name}${entry.shape}`).sort(),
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
