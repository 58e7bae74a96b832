import { Command } from 'commander';
import { lazily } from '../lazy-action.js';
import { addCoverageFileFlags, addInputFlags, addOutputFlags, addPathFlags, addSpeedFlags } from '../shared-flags.js';

const action = lazily(() => import('./run.js'));

export function diagnoseCoverageCommand(): Command {
  const command = new Command('diagnose-coverage').description(
    'Show what the paths of the coverage reports match, and why',
  );
  return addOutputFlags(addCoverageFileFlags(addPathFlags(command)), ['terminal', 'json'], 'list every file', {
    progress: false,
  }).action(action((module) => module.runDiagnose));
}

export function explainCoverageCommand(): Command {
  const command = new Command('explain-coverage')
    .description("Show a function's coverage, and where it comes from")
    .requiredOption('--function <name>', 'name, Class.name, file:name or file:line');
  return addSpeedFlags(addOutputFlags(addInputFlags(command), ['terminal', 'json'], 'show every warning')).action(
    action((module) => module.runExplain),
  );
}
