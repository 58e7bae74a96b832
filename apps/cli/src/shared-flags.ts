import { Option, type Command } from 'commander';
import type { ContextFlags } from './context-flags.js';
import { commaList, repeated, wholeNumber } from './flag-values.js';

/** What both a report and a check can be written as. */
export const COMMON_FORMATS = ['terminal', 'json', 'markdown', 'sarif', 'gitlab', 'github', 'csv'] as const;

export const REPORT_FORMATS = [...COMMON_FORMATS, 'html', 'dot'] as const;

export type Format = (typeof REPORT_FORMATS)[number];

/** The flags of every command that analyzes a project. */
export interface SharedFlags extends ContextFlags {
  config?: string;
  languages?: string[];
  plugin?: string[];
  coverageFile?: string[];
  lcov?: string[];
  coverage?: boolean;
  format?: Format;
  output?: string;
  verbose?: boolean;
  plain?: boolean;
  quiet?: boolean;
  progress?: boolean;
  jobs?: number;
  parallel: boolean;
  batchSize?: number;
  cache?: boolean;
  cacheDir?: string;
  profile?: boolean;
}

export const addSettingFlags = (command: Command): Command =>
  command
    .optionsGroup('What to analyze:')
    .option('-c, --config <file>', 'settings (default: the nearest .debtmap.toml)')
    .option('--languages <list>', 'any of rust, python, javascript, typescript, go', commaList)
    .option('--plugin <file>', 'run a module of your own rules; may be repeated', repeated);

export const addPathFlags = (command: Command): Command =>
  addSettingFlags(command.argument('[paths...]', 'folders and files (default: .)'));

export const addInputFlags = (command: Command): Command => addCoverageFlags(addPathFlags(command));

export const addCoverageFlags = (command: Command): Command =>
  addCoverageFileFlags(command).addOption(
    new Option('--no-coverage', 'read no coverage report').conflicts(['coverageFile', 'lcov']),
  );

export const addCoverageFileFlags = (command: Command): Command =>
  command
    .option(
      '--coverage-file <file>',
      'a coverage report or a glob; may be repeated (default: the usual places)',
      repeated,
    )
    .option('--lcov <file>', 'the same', repeated);

export function addOutputFlags(
  command: Command,
  formats: readonly Format[],
  verbose?: string,
  { progress = true } = {},
): Command {
  command
    .optionsGroup('Output:')
    .addOption(new Option('-f, --format <format>', `what to write; by default ${formats[0] ?? ''}`).choices(formats))
    .option('-o, --output <file>', 'write to a file; its extension implies the format');
  if (verbose) command.option('-v, --verbose', verbose);
  command.option('--plain', 'ASCII with no colour').option('-q, --quiet', 'no progress and no warnings');
  const always = new Option('--progress', 'show progress at once, and also when stderr is no terminal');
  return progress ? command.addOption(always.conflicts('quiet')) : command;
}

export const addSpeedFlags = (command: Command): Command =>
  command
    .optionsGroup('Speed:')
    .option('--cache-dir <folder>', "where to keep what was worked out (default: the user's cache folder)")
    .option('--no-cache', 'neither read nor write the cache, whatever --cache-dir says')
    .option('--profile', 'print the time of each phase, on stderr')
    .option('-j, --jobs <n>', 'threads to use; 0 chooses (default: 0)', wholeNumber(0))
    .option('--no-parallel', 'use the main thread alone, whatever --jobs says')
    .option('--batch-size <n>', 'the most files that a thread takes at a time', wholeNumber(1));
