// Turns steps into edits of JavaScript or TypeScript.
import { isRefusal, refuse, type Edit, type Extract, type Refusal } from '../../../steps.js';
import { holds, textOf, type Subject } from '../../../subject.js';
import type { Rewriter } from '../../language.js';
import type { Typing } from '../annotations.js';
import { hostOf } from '../host.js';
import { nameCallback } from './callback.js';
import { extract } from './extract.js';
import { Printer } from './printer.js';
import { reshape } from './reshape.js';
import { resultsOf } from './results.js';

function extraction(subject: Subject, step: Extract, printer: Printer, typing: Typing | undefined): Edit[] | Refusal {
  const types = typing?.annotate(subject, step) ?? null;
  if (types && isRefusal(types)) return types;
  const host = hostOf(subject, step);
  if (types && host.kind === 'bound' && !types.receiver) return refuse('its `this` has no type that can be written');
  const edits =
    step.region.form === 'callback'
      ? nameCallback(subject, step, printer, types)
      : extract({ subject, step, host, printer, results: resultsOf(printer, step), types });
  return isRefusal(edits) ? edits : [...(types?.edits ?? []), ...edits];
}

function losesComment(subject: Subject, edits: Edit[]): boolean {
  const squeezed = (text: string): string => text.replace(/\s+/g, '');
  const written = squeezed(edits.map(({ text }) => text).join(''));
  return subject.tree.comments.some(
    (comment) => edits.some((edit) => holds(edit, comment)) && !written.includes(squeezed(textOf(subject, comment))),
  );
}

/** With a `typing`, new functions get its types, and it checks each result. */
export function createRewriter(typing?: Typing): Rewriter {
  return {
    rewrite(subject, step) {
      const printer = new Printer(subject.tree);
      const edits =
        step.kind === 'extract' ? extraction(subject, step, printer, typing) : reshape(subject, step, printer);
      return !isRefusal(edits) && losesComment(subject, edits) ? refuse('a comment would lose its place') : edits;
    },
    ...(typing && { check: (text) => typing.check(text) }),
  };
}
