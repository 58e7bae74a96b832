import type { Comment, Span } from '@debtmap/model';
import type { Dialect } from './oxc.js';

/** A markup comment, or a script's opening tag, whose quoted attributes may hold a `>`. */
const OPENING = /<!--|<script(?=[\s>])((?:[^<>"']|"[^"]{0,500}"|'[^']{0,500}'){0,500})>/g;

const attribute = (attributes: string, name: string): string | undefined =>
  new RegExp(`(?:^|\\s)${name}\\s*=\\s*["']?([\\w/+-]+)`).exec(attributes)?.[1];

/** Blanks all of a Vue or Svelte file but its scripts, so that they parse as one program at their true offsets. */
export function extractScripts(text: string): {
  script: string;
  dialect: Dialect;
  markup: Span[];
  markupComments: Comment[];
} {
  const markup: Span[] = [];
  const markupComments: Comment[] = [];
  let script = '';
  let dialect: Dialect = 'jsx';
  OPENING.lastIndex = 0;
  for (let opening = OPENING.exec(text); opening; opening = OPENING.exec(text)) {
    const attributes = opening[1];
    if (attributes?.endsWith('/') || !startsTag(text, opening.index, script.length)) continue;
    const start = OPENING.lastIndex;
    const closing = text.indexOf(attributes === undefined ? '-->' : '</script', start);
    const end = (OPENING.lastIndex = closing < 0 ? text.length : closing);
    if (attributes === undefined) {
      markupComments.push({ start: opening.index, end: Math.min(end + 3, text.length), isDoc: false });
    } else if (isComponentScript(attributes)) {
      const lang = attribute(attributes, 'lang') ?? attribute(attributes, 'type') ?? '';
      if (/^tsx?$|typescript$/.test(lang) && dialect !== 'tsx') dialect = lang === 'tsx' ? 'tsx' : 'ts';
      // The line end closes a last `//` comment, and the semicolon keeps two scripts from joining.
      markup.push({ start: script.length, end: opening.index + opening[0].length });
      script = `${script.padEnd(start)}${text.slice(start, end)}\n;`;
    }
  }
  markup.push({ start: script.length, end: text.length });
  return { script, dialect, markup, markupComments };
}

/** False inside an attribute, an interpolation or a template string. `markupStart` is where this stretch of markup began. */
function startsTag(text: string, offset: number, markupStart: number): boolean {
  const before = text.slice(Math.max(markupStart, offset - 2000), offset);
  const line = before.slice(before.lastIndexOf('\n') + 1).trimEnd();
  return (line === '' || line.endsWith('>')) && !/\{@html\s+`[^`]*$/.test(before);
}

/** Leaves out JSON and template blocks, and other languages. */
function isComponentScript(attributes: string): boolean {
  const type = attribute(attributes, 'type') ?? 'module';
  return /^module$|script$/.test(type) && /^(?:[jt]sx?|\w+script)$/.test(attribute(attributes, 'lang') ?? 'js');
}
