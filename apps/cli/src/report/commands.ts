import { Command } from 'commander';
import { addContextFlags } from '../context-flags.js';
import { addInputFlags, addOutputFlags, addSettingFlags, addSpeedFlags, type SharedFlags } from '../shared-flags.js';
import { addViewFlags, type ViewFlags } from './flags.js';

export function reportCommand(): Command {
  const command = new Command('report').description('Show a saved JSON report in any format').argument('<file>');
  return addViewFlags(command, { progress: false }).action(async (file: string, flags: ViewFlags) =>
    (await import('./run.js')).runReport(file, flags),
  );
}

export function explainCommand(): Command {
  const command = new Command('explain')
    .description("Show one function's complexity line by line, its score factor by factor, and what to do")
    .argument('<target>', 'FILE:LINE, a function, or the id of an item');
  return addSpeedFlags(
    addContextFlags(addOutputFlags(addInputFlags(command), ['terminal', 'json', 'markdown'], 'show every warning')),
  ).action(async (target: string, paths: string[], flags: SharedFlags) =>
    (await import('./run.js')).runExplain(target, paths, flags),
  );
}

export function mcpCommand(): Command {
  const command = new Command('mcp')
    .description('Serve the analysis to a coding agent, over stdio')
    .argument('[folder]', 'nothing outside it is read', '.');
  return addSpeedFlags(addContextFlags(addSettingFlags(command))).action(async (folder: string, flags: SharedFlags) =>
    (await import('../mcp/server.js')).serve(folder, flags),
  );
}
