import { Command } from 'commander';
import { addInputFlags, addOutputFlags, addPathFlags, addSpeedFlags, type SharedFlags } from '../shared-flags.js';

export function rulesCommand(): Command {
  const command = addPathFlags(new Command('rules').description("List the rules, as a project's settings leave them"));
  return addOutputFlags(command, ['terminal', 'json'], "add each rule's reason, fix and exemptions", {
    progress: false,
  }).action(async (paths: string[], flags: SharedFlags) => (await import('./run.js')).runRules(paths, flags));
}

export function suppressionsCommand(): Command {
  const command = addInputFlags(
    new Command('suppressions').description('List the suppressions, and which of them no longer hide anything'),
  );
  return addSpeedFlags(addOutputFlags(command, ['terminal', 'json'], 'show every warning')).action(
    async (paths: string[], flags: SharedFlags) => (await import('./run.js')).runSuppressions(paths, flags),
  );
}
