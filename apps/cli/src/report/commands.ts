import { Command } from 'commander';
import { addContextFlags } from '../context-flags.js';
import { lazily } from '../lazy-action.js';
import { addInputFlags, addOutputFlags, addSettingFlags, addSpeedFlags } from '../shared-flags.js';
import { addViewFlags } from './flags.js';

const action = lazily(() => import('./run.js'));
const server = lazily(() => import('../mcp/server.js'));

export function reportCommand(): Command {
  const command = new Command('report').description('Show a saved JSON report in any format').argument('<file>');
  return addViewFlags(command, { progress: false }).action(action((module) => module.runReport));
}

export function explainCommand(): Command {
  const command = new Command('explain')
    .description("Show a function's complexity, score and advice, or the responsibilities of a class or a file")
    .argument('<target>', 'FILE:LINE, a function, a class, a file, or the id of an item');
  return addSpeedFlags(
    addContextFlags(addOutputFlags(addInputFlags(command), ['terminal', 'json', 'markdown'], 'show every warning')),
  ).action(action((module) => module.runExplain));
}

export function mcpCommand(): Command {
  const command = new Command('mcp')
    .description('Serve the analysis to a coding agent, over stdio')
    .argument('[folder]', 'nothing outside it is read', '.');
  return addSpeedFlags(addContextFlags(addSettingFlags(command))).action(server((module) => module.serve));
}
