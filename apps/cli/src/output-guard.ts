// Keeps every command from writing its result over a file that the project or the run needs.
import type { Command } from 'commander';

/** What a flag's or an argument's placeholder is called when it takes a file. */
const TAKES_FILES = /\b(?:file|path|report)s?\b/;

function pathsGivenTo(command: Command): string[] {
  const fromFlags = command.options
    .filter((option) => option.attributeName() !== 'output' && TAKES_FILES.test(/[<[].*/.exec(option.flags)?.[0] ?? ''))
    .map((option): unknown => command.getOptionValue(option.attributeName()));
  const fromArguments = command.registeredArguments.map((argument, index): unknown =>
    TAKES_FILES.test(argument.name()) ? command.processedArgs[index] : undefined,
  );
  return [...fromFlags, ...fromArguments].flat().filter((value) => typeof value === 'string');
}

/** A `preAction` hook. */
export async function guardOutput(_program: Command, command: Command): Promise<void> {
  const flags = command.opts<{ output?: string; export?: string; printWorkflow?: boolean }>();
  const file = flags.output ?? flags.export ?? (command.name() === 'export' ? command.args[0] : undefined);
  if (file === undefined) return;
  const inputs = flags.output === undefined ? [] : pathsGivenTo(command);
  const kind = flags.printWorkflow ? 'workflow' : undefined;
  const { checkOutputFile } = await import('@debtmap/core');
  await checkOutputFile(file, { inputs, kind: command.name() === 'baseline' ? 'baseline' : kind });
}
