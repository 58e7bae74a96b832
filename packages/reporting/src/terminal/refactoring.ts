// What `refactor` did or would do, in words.
import type { RefactoredFile, RefactoredFunction, RefactorResult } from '@debtmap/model';
import { printable } from '@debtmap/support';
import { amount, number } from '../figures.js';
import { Screen, type TerminalOptions } from './screen.js';

const afterOf = ({ plan, cognitive }: RefactoredFunction): number => plan.hardest_after ?? cognitive;

export function writeLeftOut(screen: Screen, leftOut: RefactoredFunction['left_out']): void {
  for (const { line, end_line, reason } of leftOut) {
    const lines = line === end_line ? `line ${line}` : `lines ${line}-${end_line}`;
    screen.write(screen.colors.dim(printable(`A step at ${lines} is left out, because ${reason}`)), 2, 2);
  }
}

function writeFunction(screen: Screen, file: string, fn: RefactoredFunction): void {
  const { name, line, cognitive, steps, reason, plan, left_out } = fn;
  const { bold, yellow } = screen.colors;
  const change = steps.length > 0 ? ` ${screen.arrow} ${afterOf(fn)}` : '';
  screen.write(`${bold(printable(name))}  ${screen.location(file, line)}  cognitive ${cognitive}${change}`, 0, 2);
  if (reason) screen.write(yellow(printable(`${reason}${steps.length > 0 ? '. These are the steps:' : ''}`)), 2, 2);
  steps.forEach((step, index) => screen.write(`${index + 1}) ${printable(step)}`, 2, 3));
  if (plan.obstacle && plan.obstacle !== reason) screen.write(yellow(printable(plan.obstacle)), 2, 2);
  writeLeftOut(screen, left_out);
  screen.write();
}

function writeFile(screen: Screen, { file, functions, skipped }: RefactoredFile): void {
  for (const fn of functions) writeFunction(screen, file, fn);
  if (skipped) screen.write(`${screen.location(file)}: ${skipped}, so it is left alone.`);
}

function outcomeOf({ files, limit }: RefactorResult): string {
  const changed = files.filter(({ diff, error }) => diff && !error);
  const all = files.flatMap(({ functions }) => functions);
  const done = changed.flatMap(({ functions }) => functions.filter(({ is_rewritten }) => is_rewritten));
  if (files.length === 0) return `No function to rewrite is over the limit of ${limit}.`;
  if (done.length === 0) return 'Nothing was changed.';
  const isWritten = changed.some(({ is_written }) => is_written);
  const within = done.filter((fn) => afterOf(fn) <= fn.limit).length;
  const share = all.length > done.length ? `${number(done.length)} of ` : '';
  return [
    `${isWritten ? 'Rewrote' : 'The diff rewrites'} ${share}${amount(all.length, 'function')} in ${amount(changed.length, 'file')}.`,
    all.length > 1 && `That brings ${number(within)} to ${limit} or under.`,
    !isWritten && 'Nothing was written.',
  ]
    .filter(Boolean)
    .join(' ');
}

/** Without the diffs, and without the files' errors. */
export function renderRefactoring(result: RefactorResult, options: TerminalOptions): string {
  const screen = new Screen(options);
  for (const file of result.files) writeFile(screen, file);
  screen.write(outcomeOf(result));
  if (result.suppressed > 0)
    screen.write(`Left alone: ${amount(result.suppressed, 'function')} whose complexity is suppressed.`);
  return screen.toString();
}
