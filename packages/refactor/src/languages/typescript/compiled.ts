// The compiler's answers for one file. This module and those that it imports are loaded on demand.
import type { Typing } from '../javascript/annotations.js';
import type { RewrittenFile } from '../language.js';
import { annotate } from './annotate/annotate.js';
import { checkerOf } from './check/check.js';
import { openFile } from './project/project.js';

export function typingOf(given: RewrittenFile): Typing {
  const file = openFile(given);
  return { annotate: (subject, step) => annotate(file, subject, step), check: checkerOf(file, given.text) };
}
