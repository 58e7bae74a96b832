import type { RuleContext } from '../../rule.js';

/** A marker counts at the start of a comment's line, or anywhere when a colon follows it. */
export function reportMarkers(context: RuleContext, word: string): void {
  const { text, comments } = context.tree;
  if (!text.includes(word) && !text.includes(`${word.toLowerCase()}:`)) return;
  const marker = new RegExp(
    `^[\\s/*#!"'@-]*(?:${word}(?![\\w./-])|${word.toLowerCase()}:)|\\s${word}(?:\\([^()]*\\))?:`,
  );
  for (const comment of comments) {
    let start = comment.start;
    for (const line of context.textOf(comment).split('\n')) {
      // The reason of a suppression may have one.
      if (marker.test(line) && !line.includes('debtmap:')) {
        const note = line.slice(line.toUpperCase().indexOf(word)).replace(/\s*(?:\*\/|""")?\s*$/, '');
        context.report({ start, end: start + line.length }, note.length > 100 ? `${note.slice(0, 97)}...` : note);
      }
      start += line.length + 1;
    }
  }
}
