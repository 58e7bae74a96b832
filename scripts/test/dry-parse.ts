import { createProgram } from '../../apps/cli/src/program.js';

export const withDescendants = (command, path) => [
  [path, command],
  ...command.commands.flatMap((inner) => withDescendants(inner, `${path} ${inner.name()}`)),
];

/** Whether the command line takes a line of shell. It runs nothing. */
export async function isAccepted(line) {
  const words = line.replace(/ [#|] .*/, '').match(/"[^"]*"|'[^']*'|\S+/g);
  const program = createProgram();
  let isReached = false;
  for (const [, command] of withDescendants(program, '').slice(1)) command.action(() => void (isReached = true));
  await program.parseAsync(words.slice(1), { from: 'user' });
  return isReached;
}
