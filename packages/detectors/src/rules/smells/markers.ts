import type { RuleContext } from '../../rule.js';

/** A marker counts at the start of a comment's line, or anywhere when a colon follows it. */
export function reportMarkers(context: RuleContext, word: string): void {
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
