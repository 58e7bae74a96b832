import { Command } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { analyzeCommand } from './analyze/command.js';
import { backtestCommand } from './backtest/command.js';
import { cacheCommand } from './cache-command.js';
import { diagnoseCoverageCommand, explainCoverageCommand } from './coverage/commands.js';
import { addExamples } from './examples.js';
import { addFixCommands } from './fix/commands.js';
import { baselineCommand, checkCommand, compareCommand, validateCommand } from './gates/commands.js';
import { deadCodeCommand, queryCommand } from './graph/commands.js';
import { refuseMistypedCommand } from './mistyped-command.js';
import { guardOutput } from './output-guard.js';
import { refactorCommand } from './refactor/command.js';
import { explainCommand, mcpCommand, reportCommand } from './report/commands.js';
import { rulesCommand, suppressionsCommand } from './rules/commands.js';
import { addWorkflowCommand } from './workflow/commands.js';

function initCommand(): Command {
  return new Command('init')
    .description('Write a short, commented .debtmap.toml')
    .argument('[folder]', 'where to write it', '.')
    .option('-f, --force', 'replace an existing one')
    .action(async (folder: string, { force }: { force?: boolean }) => {
      const { initConfig } = await import('@debtmap/core');
      const { printable } = await import('@debtmap/support');
      process.stdout.write(`Wrote ${printable(await initConfig({ folder, force }))}\n`);
    });
}

/** Only the flags are declared here. Each command loads its code when it runs. */
export function createProgram(): Command {
  const program = new Command('debtmap')
    .description('Tells you which technical debt to fix first, and why.')
    .version(manifest.version)
    .exitOverride()
    .hook('preSubcommand', refuseMistypedCommand)
    .hook('preAction', guardOutput)
    // Its messages quote the user's text, so `main` prints them.
    .configureOutput({ outputError: () => undefined })
    .addHelpText('after', '\nWith no command, debtmap runs "analyze". Its flags: debtmap analyze --help');
  const groups = {
    'Find debt:': [analyzeCommand('analyze'), analyzeCommand('explore'), explainCommand(), reportCommand()],
    'Follow the call graph:': [deadCodeCommand(), queryCommand('why'), queryCommand('impact')],
    'Keep it from growing:': [checkCommand(), baselineCommand(), validateCommand(), compareCommand()],
    'Check the evidence:': [diagnoseCoverageCommand(), explainCoverageCommand(), backtestCommand()],
    'Set up:': [initCommand(), rulesCommand(), suppressionsCommand(), cacheCommand(), mcpCommand()],
  };
  for (const [heading, commands] of Object.entries(groups)) {
    program.commandsGroup(heading);
    for (const command of commands)
      program.addCommand(command.copyInheritedSettings(program), { isDefault: command.name() === 'analyze' });
  }
  program.commandsGroup('Fix it:');
  program.addCommand(refactorCommand().copyInheritedSettings(program));
  addFixCommands(program);
  addWorkflowCommand(program);
  program.commands.forEach(addExamples);
  program.commandsGroup('Set up:').helpCommand(true);
  return program;
}
