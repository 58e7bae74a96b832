import { Option, type Command } from 'commander';
import { addOutputFlags, REPORT_FORMATS, type SharedFlags } from '../shared-flags.js';

/** How a report is shown, whether it is fresh or saved. */
export interface ViewFlags extends SharedFlags {
  summary?: boolean;
  showGodObjects?: boolean;
  source?: boolean;
  open?: boolean;
}

export const addViewFlags = (command: Command, { progress = true } = {}): Command =>
  addOutputFlags(command, REPORT_FORMATS, 'show how each score comes about, and every warning', { progress })
    .option('--open', 'write the HTML page and open it')
    .option('--no-source', 'leave the code out of the HTML page, for sharing')
    .addOption(
      new Option(
        '--show-god-objects',
        'show how to split god objects, and list all that passes a size limit',
      ).conflicts('summary'),
    )
    .option('--summary', 'the work by priority and category, in place of the list');
