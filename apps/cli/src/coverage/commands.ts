import { Command } from 'commander';
import {
  addCoverageFileFlags,
  addInputFlags,
  addOutputFlags,
  addPathFlags,
  addSpeedFlags,
  type SharedFlags,
} from '../shared-flags.js';
import type { ExplainCoverageFlags } from './flags.js';

export function diagnoseCoverageCommand(): Command {
  const command = new Command('diagnose-coverage').description(
    'Show what the paths of the coverage reports match, and why',
  );
  return addOutputFlags(addCoverageFileFlags(addPathFlags(command)), ['terminal', 'json'], 'list every file', {
    progress: false,
  }).action(async (paths: string[], flags: SharedFlags) => (await import('./run.js')).runDiagnose(paths, flags));
}

export function explainCoverageCommand(): Command {
  const command = new Command('explain-coverage')
    .description("Show a function's coverage, and where it comes from")
    .requiredOption('--function <name>', 'name, Class.name, file:name or file:line');
  return addSpeedFlags(addOutputFlags(addInputFlags(command), ['terminal', 'json'], 'show every warning')).action(
    async (paths: string[], flags: ExplainCoverageFlags) => (await import('./run.js')).runExplain(paths, flags),
  );
}
