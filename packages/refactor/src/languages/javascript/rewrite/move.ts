import type { Extract } from '../../../steps.js';
import type { Subject } from '../../../subject.js';
import type { Annotations } from '../annotations.js';
import type { Host } from '../host.js';
import type { Printer } from './printer.js';
import type { Results } from './results.js';

/** An extraction, with all that has been decided about it. */
export interface Move {
  subject: Subject;
  step: Extract;
  host: Host;
  printer: Printer;
  results: Results;
  /** Null in JavaScript, unless TypeScript checks it. */
  types: Annotations | null;
}

/** The types that are written in the code itself. */
export const inlineTypes = ({ subject, types }: Move): Annotations | null =>
  subject.tree.language === 'typescript' ? types : null;
