// What programs and scripts rely on. A line may be added to these lists, and none may go.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createProgram } from '../../apps/cli/src/program.js';
import { workspacePackages } from '../support/workspace.js';

const withDescendants = (command, path) => [
  [path, command],
  ...command.commands.flatMap((inner) => withDescendants(inner, `${path} ${inner.name()}`)),
];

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

test.each(createProgram().commands.map((command) => command.name()))(
  'the help of %s has an example that it accepts',
  async (name) => {
    const commandIn = (program) => program.commands.find((command) => command.name() === name);
    let help = '';
    commandIn(createProgram())
      .configureOutput({ writeOut: (text) => (help += text) })
      .outputHelp();
    const examples = help.match(/^ {2}debtmap .*/gm);
    let accepted = 0;
    for (const example of examples) {
      const program = createProgram();
      for (const [, command] of withDescendants(commandIn(program), '')) command.action(() => void accepted++);
      await program.parseAsync(example.match(/"[^"]*"|\S+/g).slice(1), { from: 'user' });
    }
    expect(accepted).toBe(examples.length);
  },
);
