import { notableIf, rule, type BuiltInRule } from '../../built-in.js';
import { example } from '../../languages/index.js';
import type { Rule, RuleContext } from '../../rule.js';

/** The next two lines of a comment. */
const CONTINUATION = /^(?:\r?\n[ \t]*(?:\/\/|#|\*)[^\n]*\w[^\n]*){1,2}/;

const EXPLANATION_LENGTH = 60;

const MUSES =
  /\?|\b(?:maybe|perhaps|possibly|probably|might|could|would|consider|explore|investigate|figure out|look (?:into|over)|think|not (?:sure|100)|ideally|nice|one day|some ?day|eventually|future|double.check|revisit\w*|discuss|tbd|is (?:ok|fine)|see if|check (?:if|whether))\b/i;

const WAITS =
  /\b(?:once|until|(?:when|as) we|when this|(?:remove|delete|drop|use|switch|enable|uncomment)\b.*\b(?:when|after|if|with)|next major|breaking|(?:in|after|for) v?\d+\.[\dx]|v\d+)\b/i;

/** A feature that is wished for is no debt. */
const WISHES = /^\W*(?:(?:add |implement )?support|allow|extend|make \w+ configurable)\b/i;

/** A `HACK` without such a word explains a workaround that its author means to keep. */
const REGRETS =
  /\b(?:temporar\w+|for now|remove|replace|fix (?:this|it|me)|ugly|dirty|gross|fragile|brittle|wrong|should|proper\w*|better)\b/i;

/** A `TODO` without such a word is mostly an idea, or a note to its author. */
const NAMES_DEBT =
  /\b(?:refactor\w*|simplify|clean ?up|rewrite|dedup\w*|duplicat\w+|cop(?:y of|ied|y.past\w+)|remove|delete|get rid|fix|bugs?|broken|wrong\w*|incorrect\w*|leaks?|rac[ey]|deadlocks?|crash\w*|overflows?|unsafe|insecure|security|escape|saniti[sz]e|validate|handle (?:\w+ ){0,2}(?:errors?|failures?)|error handling|hack\w*|temporary|hard.?coded?|not implemented)\b/i;

/** A `TODO` is worth a line when it names a fault or a clean-up, and another marker when it says anything. */
const isTelling = (note: string): boolean => (/^todo/i.test(note) ? NAMES_DEBT : /^\w+\W+\w/).test(note);

/** Whether a note names work that can be done now, and does not just muse or wait for something else. */
function asksForWork(note: string): boolean {
  const task = note.replace(/^\w+(?:\([\w@#. -]*\))?/, '');
  if (/^hack/i.test(note) && task.length > EXPLANATION_LENGTH && !REGRETS.test(task)) return false;
  // A bare FIXME still marks a fault, where a bare TODO says nothing.
  return (/\w/.test(task) || !/^todo/i.test(note)) && ![MUSES, WAITS, WISHES].some((words) => words.test(task));
}

function reportNote(context: RuleContext, word: string, line: string, start: number): void {
  const note = line.slice(line.toUpperCase().indexOf(word)).replace(/\s*(?:\*\/|""")?\s*$/, '');
  const end = start + line.length;
  const rest = CONTINUATION.exec(context.tree.text.slice(end, end + 400))?.[0] ?? '';
  const whole = note + rest.replace(/\s+/g, ' ');
  const options = asksForWork(whole) ? notableIf(isTelling(whole)) : { severity: 'low' as const };
  context.report({ start, end }, note.length > 100 ? `${note.slice(0, 97)}...` : note, options);
}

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
      if (marker.test(line) && !line.includes('debtmap:')) reportNote(context, word, line, start);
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
