import { Command, Option } from 'commander';
import { wholeNumber } from '../flag-values.js';
import { lazily } from '../lazy-action.js';
import { addCoverageFlags, addOutputFlags, addSpeedFlags } from '../shared-flags.js';
import { addJobFlags } from '../workflow/flags.js';
import { addChoiceFlags, addMeasureFlags } from './flags.js';

const action = lazily(() => import('./run.js'));
const step = lazily(() => import('./steps.js'));
const PATHS = 'only the items in these folders and files';

function fixCommand(): Command {
  const command = new Command('fix')
    .description('Fix the top items, with an agent or without, and keep only what is proved')
    .argument('[paths...]', PATHS)
    .optionsGroup('The fix (also in [fix]):')
    .option('--agent <command>', 'edits the code, given a prompt on stdin')
    .option('--test <command>', 'fails if the tests do')
    .option('--setup <command>', 'prepares a fresh work tree')
    .option('--refactor', "rewrite complex functions with debtmap's own refactor; an agent, if any, does the rest")
    .option('--dead-code', 'remove what is safe to delete, with no agent')
    .option('--max-attempts <n>', 'for each item (default: 3)', wholeNumber(1))
    .option('--timeout <seconds>', 'for each item (default: 3600)', wholeNumber(1))
    .option('--dry-run', 'show the plan and the prompts, and run nothing')
    .addOption(new Option('--print-workflow', 'print the workflow, to edit and run yourself').conflicts('dryRun'))
    .option('-o, --output <file>', 'write the summary there, or with .json the job');
  return addJobFlags(addChoiceFlags(addMeasureFlags(command))).action(action((module) => module.runFix));
}

function validateImprovementCommand(): Command {
  const command = new Command('validate-improvement')
    .description('Fail unless the work tree has fixed one item, and made nothing worse')
    .argument('[paths...]', 'folders and files (default: .)')
    .option('--target <item>', 'its id, or its file:function:line before the change')
    .addOption(new Option('--target-location <item>', 'the same').conflicts('target'))
    .option('--since <ref>', 'a commit from before the change (default: HEAD)')
    .option('--test <command>', 'must pass too')
    .option('--setup <command>', 'runs before the tests');
  return addSpeedFlags(addOutputFlags(addCoverageFlags(addMeasureFlags(command)), ['terminal', 'json'])).action(
    step((module) => module.validate),
  );
}

export function addFixCommands(program: Command): void {
  for (const command of [fixCommand(), validateImprovementCommand()])
    program.addCommand(command.copyInheritedSettings(program));
  const steps = program.command('fix-step').description("The parts of fix's workflow, for your own");
  const add = (usage: string, description: string): Command =>
    addMeasureFlags(steps.command(usage).description(description));
  addChoiceFlags(
    add('list', 'Print the tasks as JSON')
      .argument('[paths...]', PATHS)
      .option('--dead-code', 'removals of dead code')
      .option('--refactor', 'only what refactor can rewrite'),
  ).action(step((module) => module.list));
  add('prompt <id>', "Print an item's prompt, or nothing if its debt is gone").action(step((module) => module.prompt));
  add('refactor <id>', 'Rewrite an item, and print its place if that changed anything').action(
    step((module) => module.rewrite),
  );
  steps
    .command('tidy')
    .description('Delete the committed files that are new, are not source and are not used, and list them as JSON')
    .requiredOption('--since <ref>', 'the commit that the fix started from')
    .action(step((module) => module.tidy));
  add('remove', 'Delete the dead code of the task on stdin').action(step((module) => module.remove));
  add('summary', 'Describe the ${map.results} on stdin, in Markdown')
    .requiredOption('--since <ref>', 'the commit that the job started from')
    .action(step((module) => module.summary));
}
