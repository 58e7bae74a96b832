// oxc recurses natively, so very deep syntax kills the whole process rather than throwing. A quick scan clears
// nearly every file; the few that it cannot clear are tried in a child process first.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import type { ParserOptions } from 'oxc-parser';

/** Far above what real code scores, and below what overflows a stack. */
const SUSPICIOUS_DEPTH = 1500;

/** A bracket costs the parser several times the stack that an operator does. */
const BRACKET_WEIGHT = 3;

/** What looks like a string or a comment may be part of a template or a regex, so little is skipped on trust. */
const LONGEST_SKIP = 2000;

const ESCAPE_CREDIT = 8;

export function isTooDeepToParse(text: string, reading: ParserOptions): boolean {
  if (!mayBeTooDeep(text)) return false;
  const probe = createRequire(import.meta.url).resolve('#depth-probe');
  // A crash may leave a core file, which must not land in the analyzed project.
  const { status } = spawnSync(process.execPath, [probe, JSON.stringify(reading)], { input: text, cwd: tmpdir() });
  return status !== 0;
}

const [SPACE, NEWLINE, WORD, OPEN, CLOSE, COMMA, SEMICOLON, QUOTE, SLASH, OPERATOR] = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9];

const CLASSES = Uint8Array.from({ length: 128 }, (_, code) => {
  const index = [/[^\S\n]/, /\n/, /[\w$]/, /[([{]/, /[)\]}]/, /,/, /;/, /["']/, /\//].findIndex((pattern) =>
    pattern.test(String.fromCharCode(code)),
  );
  return index < 0 ? OPERATOR : index;
});

/**
 * Overestimates the depth: each token since the start of the statement or list entry may have opened a level,
 * in this bracket and in each one around it.
 */
export function mayBeTooDeep(text: string): boolean {
  const outerDepths: number[] = [];
  let floor = 0;
  let depth = 0;
  let previous = SPACE;
  let hasEnded = false;
  for (let index = 0; index < text.length && depth <= SUSPICIOUS_DEPTH; index++) {
    const current = CLASSES[text.charCodeAt(index)] ?? WORD;
    if (current === SPACE) continue;
    if (current === NEWLINE) {
      hasEnded ||= endsStatement(text, index, previous);
      continue;
    }
    const end = endOfToken(text, index, current);
    if (current === SLASH && end > index) {
      index = end;
      continue;
    }
    if (hasEnded && current === WORD && !text.startsWith('else', index)) depth = floor;
    hasEnded = current === SEMICOLON;
    if (current === OPEN) {
      outerDepths.push(floor, depth + 1);
      floor = depth += BRACKET_WEIGHT;
    } else if (current === CLOSE) {
      depth = outerDepths.pop() ?? depth;
      floor = outerDepths.pop() ?? 0;
    } else depth = current === COMMA ? floor : depth + 1;
    previous = current;
    index = end;
  }
  return depth > SUSPICIOUS_DEPTH;
}

/** For code without semicolons. A line that ends in `)` may be an `if` whose body follows. */
function endsStatement(text: string, newline: number, previous: number): boolean {
  return previous === QUOTE || previous === WORD || (previous === CLOSE && text[newline - 1] !== ')');
}

/** The index of the last character of the word, string or comment that starts here. */
function endOfToken(text: string, start: number, kind: number): number {
  let index = start + 1;
  if (kind === WORD) {
    while (index < text.length && (CLASSES[text.charCodeAt(index)] ?? WORD) === WORD) index++;
    return index - 1;
  }
  const limit = Math.min(start + LONGEST_SKIP, text.length);
  if (kind === QUOTE) {
    // Code has no escapes, so each one earns more trust. Tables of characters are such strings.
    for (
      let room = LONGEST_SKIP;
      room-- > 0 && index < text.length && text[index] !== text[start] && text[index] !== '\n';
      index++
    ) {
      if (text[index] === '\\' && /[xu]/.test(text[++index] ?? '')) room += ESCAPE_CREDIT;
    }
    // With no partner on its line, it was an apostrophe in JSX or in a regular expression.
    return text[index] === text[start] ? index : start;
  }
  if (kind !== SLASH || (text[index] !== '/' && text[index] !== '*')) return start;
  const isLine = text[index] === '/';
  const length = text.slice(index + 1, limit).indexOf(isLine ? '\n' : '*/');
  return length < 0 ? start : index + length + (isLine ? 0 : 2);
}
