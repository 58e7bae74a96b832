import { Option, type Command } from 'commander';
import { decimal, repeated, wholeNumber } from '../flag-values.js';
import { lazily } from '../lazy-action.js';
import { addFormatFlag, addJobFlags, addQueueFlags } from './flags.js';

const jobs = lazily(() => import('./jobs.js'));
const records = lazily(() => import('./records.js'));
const letters = lazily(() => import('./dead-letters.js'));

function addJobCommands(workflow: Command): void {
  addJobFlags(
    workflow
      .command('run <file>')
      .description('Run a workflow, in work trees of its own')
      .option('--profile <name>', "one of the workflow's profiles")
      .option('--args <value>', 'the value of $ARG; repeated, a plain workflow runs once for each', repeated)
      .option('--dry-run', 'show the plan, and run nothing'),
  ).action(jobs((module) => module.run));
  addFormatFlag(workflow.command('validate <file>').description('Check a workflow file, and run nothing')).action(
    jobs((module) => module.validate),
  );
  addJobFlags(
    workflow
      .command('resume <id>')
      .alias('resume-job')
      .description('Go on with a job, by its id or that of its session')
      .option('--force', 'take the lock from a live process, and accept a changed workflow file'),
  ).action(jobs((module) => module.resume));
  addQueueFlags(
    workflow
      .command('worker')
      .description('Run items from a queue, in this clone')
      .option('--concurrency <n>', 'items at a time (default: 1)', wholeNumber(1))
      .option(
        '--lock-seconds <n>',
        'how long it may be silent before its item goes to another (default: 30)',
        wholeNumber(1),
      ),
  ).action(jobs((module) => module.work));
}

function addRecordCommands(workflow: Command): void {
  const sessions = workflow.command('sessions').description('List or clean the jobs');
  addFormatFlag(
    sessions.command('list', { isDefault: true }).alias('ls').description('List them, newest first'),
  ).action(records((module) => module.sessions));
  sessions
    .command('clean')
    .description('Forget those that are complete and have no dead letters')
    .option('--completed', 'the same')
    .action(records((module) => module.forgetSessions));

  const checkpoints = workflow.command('checkpoints').description("Look at or clean the jobs' checkpoints");
  addFormatFlag(checkpoints.command('list [job]').description('List them')).action(
    records((module) => module.checkpoints),
  );
  checkpoints
    .command('show <id>')
    .description("Show one, or a job's latest good one, as JSON")
    .action(records((module) => module.showCheckpoint));
  checkpoints
    .command('validate <id>')
    .description("Check the checksum of one, or of all of a job's")
    .action(records((module) => module.validateCheckpoints));
  checkpoints
    .command('clean [job]')
    .description('Delete those of finished jobs')
    .option('--all', 'of every finished job, which is the default')
    .action(records((module) => module.dropCheckpoints));

  workflow
    .command('events [job...]')
    .description("Print a job's events as JSON lines. It may follow ls, show or follow")
    .option('--job-id <id>', 'the job')
    .option('--follow', 'go on until the job ends')
    .action(records((module) => module.events));
  workflow
    .command('worktree')
    .description('Clean up work trees')
    .command('clean-orphaned [job]')
    .description('Remove those that no job can need')
    .action(records((module) => module.dropWorktrees));
}

function addDeadLetterCommands(dlq: Command): void {
  const add = (usage: string, description: string): Command =>
    dlq
      .command(usage)
      .description(description)
      .option('--job-id <id>', 'only this job')
      .option('--workflow-id <id>', 'the same');
  const confirmed = (command: Command): Command => command.option('-y, --yes', 'do not ask');
  addFormatFlag(add('list [job]', 'List them'))
    .option('--eligible', 'only those that may be retried')
    .option('--limit <n>', 'at most so many', wholeNumber(0))
    .action(letters((module) => module.list));
  addFormatFlag(add('show [job] [item]', 'Show their failures')).action(letters((module) => module.show));
  add('inspect <item>', 'Show one in full, as JSON').action(letters((module) => module.inspect));
  addFormatFlag(add('analyze [job]', 'Group them by their errors'))
    .option('--export <file>', 'write JSON there')
    .action(letters((module) => module.analyze));
  addFormatFlag(add('stats [job]', 'Count them')).action(letters((module) => module.analyze));
  addFormatFlag(add('export <file>', 'Write them to a file'), ['json', 'csv']).action(letters((module) => module.save));
  confirmed(add('clear [job]', "Remove a job's")).action(letters((module) => module.clear));
  confirmed(add('purge', 'Remove old ones'))
    .requiredOption('--older-than-days <n>', 'since their last attempt', decimal)
    .action(letters((module) => module.purge));
  addJobFlags(
    dlq
      .command('retry <job>')
      .description('Run them again')
      .option('--filter <condition>', 'only those whose item passes it')
      .addOption(
        new Option('--parallel <n>', 'the same as --max-parallel').argParser(wholeNumber(1)).conflicts('maxParallel'),
      )
      .option('--max-retries <n>', "attempts for each (default: the workflow's)", wholeNumber(1))
      .option('--force', 'also those that are marked as not eligible')
      .option('--dry-run', 'list them, and run nothing'),
  ).action(letters((module) => module.retry));
}

/** On the program, so that its subcommands take on the program's settings. */
export function addWorkflowCommand(program: Command): void {
  const workflow = program
    .command('workflow')
    .description('Run steps and agents over many items, each in a git work tree');
  addJobCommands(workflow);
  addRecordCommands(workflow);
  addDeadLetterCommands(workflow.command('dlq').description('Work with the items that failed'));
}
