// What programs and scripts rely on. A line may be added to these lists, and none may go.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createProgram } from '../../apps/cli/src/program.js';
import { workspacePackages } from '../support/workspace.js';
import { isAccepted, withDescendants } from './dry-parse.js';

test('the commands and their flags', async () => {
  const lines = withDescendants(createProgram(), 'debtmap').flatMap(([path, command]) => [
    [path, command.usage(), ...command.aliases()].join(' '),
    ...command.options.map(({ flags, argChoices = [] }) => ['   ', flags, ...argChoices].join(' ')),
  ]);
  await expect(`${lines.join('\n')}\n`).toMatchFileSnapshot('surface/commands.txt');
});

test('the exports of each library', async () => {
  const lines = workspacePackages
    .filter(({ folder }) => /packages[\\/][\w-]+$/.test(folder))
    .flatMap(({ folder }) => {
      const lists = [
        ...readFileSync(join(folder, 'src/index.ts'), 'utf8').matchAll(
          /^export (?:type )?(?:\{([^}]*)\}|\* from (.*))/gm,
        ),
      ];
      const names = lists.flatMap(([, list, all]) => list?.match(/\w+(?=\s*(?:,|$))/g) ?? `all of ${all}`);
      return [/[\w-]+$/.exec(folder)[0], ...names.sort().map((name) => `    ${name}`)];
    });
  await expect(`${lines.join('\n')}\n`).toMatchFileSnapshot('surface/exports.txt');
});

test.each(createProgram().commands.map((command) => [command.name(), command]))(
  'the help of %s has an example that it accepts',
  async (_, command) => {
    let help = '';
    command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp();
    expect(help).toMatch(/^Examples?:/m);
    for (const example of help.match(/^ {2}debtmap .*/gm)) expect(await isAccepted(example)).toBe(true);
  },
);
