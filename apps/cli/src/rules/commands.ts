import { Command } from 'commander';
import { lazily } from '../lazy-action.js';
import { addInputFlags, addOutputFlags, addPathFlags, addSpeedFlags } from '../shared-flags.js';

const action = lazily(() => import('./run.js'));

export function rulesCommand(): Command {
  const command = addPathFlags(new Command('rules').description("List the rules, as a project's settings leave them"));
  return addOutputFlags(command, ['terminal', 'json'], "add each rule's reason, fix and exemptions", {
    progress: false,
  }).action(action((module) => module.runRules));
}

export function suppressionsCommand(): Command {
  const command = addInputFlags(
    new Command('suppressions').description('List the suppressions, and which of them no longer hide anything'),
  );
  return addSpeedFlags(addOutputFlags(command, ['terminal', 'json'], 'show every warning')).action(
    action((module) => module.runSuppressions),
  );
}
