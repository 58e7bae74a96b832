// Turns steps into edits of JavaScript or TypeScript.
import { isRefusal, refuse, type Cut, type Edit, type Extract, type Refusal, type Step } from '../../../steps.js';
import { holds, textOf, type Subject } from '../../../subject.js';
import type { Rewriter, RewrittenFile } from '../../language.js';
import type { Typing } from '../annotations.js';
import { hostOf, type Host } from '../host.js';
import { nameCallback } from './callback.js';
import { extract } from './extract.js';
import { Printer } from './printer.js';
import { Relatives } from './relatives.js';
import { reshape } from './reshape.js';
import { resultsOf } from './results.js';

/** Code that only borrows the caller may give it a `this` that lacks the new method. */
function hostAmong(relatives: Relatives, subject: Subject, cut: Cut): Host {
  const host = hostOf(subject, cut);
  const isBorrowed = host.kind === 'method' && relatives.borrows(host.owner.name ?? '', subject.fn.name ?? '');
  return isBorrowed && !/\bsuper\b|#[\w$]/.test(textOf(subject, cut.region)) ? { kind: 'bound' } : host;
}

function extraction(subject: Subject, step: Extract, host: Host, typing: Typing | undefined): Edit[] | Refusal {
  const printer = new Printer(subject);
  const types = typing?.annotate(subject, step, host) ?? null;
  if (types && isRefusal(types)) return types;
  if (subject.tree.language === 'typescript' && host.kind === 'bound' && !types?.receiver)
    return refuse('its `this` has no type that can be written');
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
export function createRewriter(file: RewrittenFile, typing?: Typing): Rewriter {
  const relatives = new Relatives(file);
  const editsFor = (subject: Subject, step: Step): Edit[] | Refusal => {
    if (step.kind === 'reshape') return reshape(subject, step, new Printer(subject));
    const host = hostAmong(relatives, subject, step);
    if (host.kind === 'method') relatives.add(step.name);
    return extraction(subject, step, host, typing);
  };
  return {
    rewrite(subject, step) {
      const edits = editsFor(subject, step);
      return !isRefusal(edits) && losesComment(subject, edits) ? refuse('a comment would lose its place') : edits;
    },
    finalName(subject, cut, name) {
      const { kind } = hostAmong(relatives, subject, cut);
      if (kind === 'method') return relatives.uses(name) ? null : name;
      return name.replace(/^_/, '');
    },
    ...(typing && { check: (text) => typing.check(text) }),
  };
}
