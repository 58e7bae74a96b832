import type { DebtItem } from '@debtmap/model';
import { nameOf } from '../terminal/items.js';
import { itemBlocks } from './report.js';
import { code, documentOf } from './text.js';

/** One item as a task for a coding agent. */
export const renderPrompt = (item: DebtItem): string =>
  documentOf([
    `# Fix the technical debt in ${code(nameOf(item))}`,
    ...itemBlocks(item),
    'Keep the behaviour and the tests as they are. Suppressing the finding, changing the settings, or moving the same code into another function is not a fix.',
  ]);
