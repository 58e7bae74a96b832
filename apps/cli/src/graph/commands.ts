import { Command } from 'commander';
import { commaList, share } from '../flag-values.js';
import { lazily } from '../lazy-action.js';
import { addInputFlags, addOutputFlags, addSpeedFlags } from '../shared-flags.js';

const action = lazily(() => import('./run.js'));

export function deadCodeCommand(): Command {
  const command = addInputFlags(new Command('dead-code').description('List the code that nothing reaches'))
    .optionsGroup('What to list:')
    .option('--min-confidence <0-1>', 'only findings at least this sure; 0.8 and over is safe to delete', share)
    .option('--layer <layers>', 'any of modules (1), symbols (2), dynamic (3), tests (4), or all', commaList);
  return addSpeedFlags(
    addOutputFlags(command, ['terminal', 'json', 'dot'], 'list everything, and every warning'),
  ).action(action((module) => module.runDeadCode));
}

const DESCRIPTIONS = {
  why: 'Show the path from a root to a function, or why there is none',
  impact: "Show a function's callers, its blast radius and the tests that reach it",
};

export function queryCommand(question: keyof typeof DESCRIPTIONS): Command {
  const command = new Command(question)
    .description(DESCRIPTIONS[question])
    .argument('<function>', 'name, Class.name, file:name, file:line, or a file');
  return addSpeedFlags(
    addOutputFlags(addInputFlags(command), ['terminal', 'json'], 'list everything, and every warning'),
  ).action(action((module) => module.runQuery));
}
