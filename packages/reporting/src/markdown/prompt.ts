import type { DebtItem } from '@debtmap/model';
import { nameOf } from '../item-wording.js';
import { itemBlocks } from './report.js';
import { bullets, code, documentOf } from './text.js';

const HONESTLY =
  'Keep the behaviour and the tests as they are. Suppressing the finding, changing the settings, or moving the same code into another function is not a fix.';

const conditionsOf = (minImprovement: number): string[] => [
  '**The change is kept only if:**',
  bullets([
    `the item's score falls by ${minImprovement}% or more, counting the debt that moves into new functions, so go beyond the steps above if they are not enough;`,
    'the behaviour stays: every call, check, message and value is still there, in code that the item reaches;',
    'the item keeps its name and its file, unless it is dead code, and every public name and signature stays, if only as a re-export or a forwarding method;',
    'existing tests, settings and manifests stay as they are, and the tests pass on a clean checkout. New tests are welcome;',
    'no finding is suppressed or explained away in a comment, and no other code gains debt.',
  ]),
];

const promptOf = (item: DebtItem, terms: string[]): string =>
  documentOf([`# Fix the technical debt in ${code(nameOf(item))}`, ...itemBlocks(item), ...terms]);

/** One item as a task for a coding agent. */
export const renderPrompt = (item: DebtItem): string => promptOf(item, [HONESTLY]);

/** The same for an agent whose work `fix` will judge. */
export const renderFixPrompt = (item: DebtItem, minImprovement: number): string =>
  promptOf(item, conditionsOf(minImprovement));
