import { rule, type BuiltInRule } from '../../built-in.js';
import { example } from '../../languages/index.js';
import type { Rule, RuleContext } from '../../rule.js';

/** A marker counts at the start of a comment's line, or anywhere when a colon follows it. */
function reportMarkers(context: RuleContext, word: string): void {
  const { text, comments } = context.tree;
  const lower = word.toLowerCase();
  const anyCase = new RegExp(word, 'i');
  if (!anyCase.test(text)) return;
  const marker = new RegExp(
    `^[\\s/*#!"'@-]*(?:${word}(?![\\w/]|[.-][a-z])|[${word.charAt(0)}${lower.charAt(0)}]${lower.slice(1)}:)|\\s${word}(?:\\([^()]*\\))?:`,
  );
  for (const comment of comments) {
    const whole = context.textOf(comment);
    let start = comment.start;
    for (const line of anyCase.test(whole) ? whole.split('\n') : []) {
      // The reason of a suppression may have one.
      if (marker.test(line) && !line.includes('debtmap:')) {
        const note = line.slice(line.toUpperCase().indexOf(word)).replace(/\s*(?:\*\/|""")?\s*$/, '');
        context.report({ start, end: start + line.length }, note.length > 100 ? `${note.slice(0, 97)}...` : note);
      }
      start += line.length + 1;
    }
  }
}

const markerRule = (word: string, debtType: Rule['debtType'], severity: Rule['severity'], known: string): BuiltInRule =>
  rule({
    id: word.toLowerCase(),
    summary: `A \`${word}\` comment`,
    reason: `Its author knew that ${known}.`,
    fix: 'Do it, or move it to the issue tracker and delete the comment',
    exemptions: ['The word in the middle of a sentence, or in a string', 'Tests'],
    debtType,
    severity,
    grouping: 'widespread',
    examples: {
      firing: [
        example.typescript(`// ${word}: retry when the server is busy\nsend();`),
        example.python(`send()  # ${word}(billing) retry`),
      ],
      silent: [example.typescript(`// Shows the ${word} list.\nshow("${word}: none");`)],
    },
    visit: { module: (_, context) => reportMarkers(context, word) },
  });

export const todo = markerRule('TODO', 'Todo', 'low', 'the work was not finished');
export const fixme = markerRule('FIXME', 'Fixme', 'medium', 'the code is wrong');
export const hack = markerRule('HACK', 'CodeSmell', 'medium', 'the code works by accident, or by a detour');
