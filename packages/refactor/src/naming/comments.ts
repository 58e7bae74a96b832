// What the comment over some code says that it does.
import type { SourceTree, Span } from '@debtmap/model';
import { isVerb, plainVerb } from './verbs.js';
import { PREPOSITIONS, withS, wordSet, wordsOf, type Phrase } from './words.js';

export interface Heading {
  /** Null for a title, such as "Morph targets". */
  verb: string | null;
  object: Phrase;
  /** The comment as a clause: "checks the dependencies". Empty for a title. */
  does: string;
}

const FOR_TOOLS =
  /^(?:todo|fixme|xxx|hack|note|nb|safety|see|eslint|prettier|ts-|@|noqa|type:|pylint|pragma|nolint|istanbul|c8|go:)/i;
const LEAD_IN =
  /^(?:(?:(?:step )?\d+[.:)]|first|second|now|then|next|finally|lastly|also|and|so|otherwise|always|just|only|here|we|let's|must|should|(?:need|have|want|try|attempt) to|recursively|optionally|manually),? )+/i;
const CONDITION = /^(?:if|when|for|in|on|once|after|before|since)\b[^,]*, /i;
const IDIOMS: [RegExp, string][] = [
  [/^make sure\b/, 'ensure'],
  [/^(?:look|search) for\b/, 'find'],
  [/^look up\b/, 'find'],
  [/^(?:figure|work|find) out\b/, 'determine'],
  [/^(?:deal with|take care of|special[- ]case)\b/, 'handle'],
  [/^set up\b/, 'setup'],
  [/^keep track of\b/, 'track'],
];

const FILLERS = wordSet(`
  a an the all any each every some our its their this these those that whether if for up out off back down away
  there we no both other given possible additional actual own necessary remaining
`);
const ENDS_NOUN = wordSet(`
  that which who where is are was were be been has have had can will would should must may might does do not we it they
  them you the a an using based since because then first too here now again only also already exists exist like than
  above below depending containing matching itself themselves this its their
`);

const MAX_OBJECT = 3;
const MAX_CLAUSE = 50;

/** The comments that stand on their own lines directly above an offset. */
export function commentAbove({ text, comments }: SourceTree, offset: number): Span | null {
  const isAttached = ({ start, end }: Span, next: number): boolean =>
    /^\s*$/.test(text.slice(end, next)) && text.slice(text.lastIndexOf('\n', start - 1) + 1, start).trim() === '';
  let index = comments.findLastIndex(({ end }) => end <= offset);
  const last = comments[index];
  if (!last || last.isDoc || !isAttached(last, offset)) return null;
  let { start } = last;
  for (
    let above;
    (above = comments[--index]) && isAttached(above, start) && !/\n\s*\n/.test(text.slice(above.end - 1, start));
  )
    ({ start } = above);
  return { start, end: last.end };
}

const firstSentence = (comment: string): string =>
  comment
    .replace(/^[\s/*#=-]+|[\s*/=#-]+$/gm, ' ')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(LEAD_IN, '')
    .split(/[.:;!?](?: |$)| [-–(]/)[0] ?? '';

/** The noun phrase that some words start with, and how many of them it takes. */
function objectIn(tokens: string[]): { object: Phrase; taken: number } {
  const start = tokens.findIndex((token) => !FILLERS.has(token.toLowerCase()) && !/[a-z]{4}ly$/.test(token));
  const endsIt = (token: string, index: number): boolean =>
    PREPOSITIONS.has(token) ||
    ENDS_NOUN.has(token) ||
    !/^[`'"]?[A-Za-z_][\w.-]*(?:'s|\(\))?[`'"]?,?$/.test(token) ||
    (index > start && (/[a-z]{2}(?:ed|ly)$/.test(token) || !!tokens[index - 1]?.endsWith(',')));
  const end = tokens.findIndex((token, index) => index >= start && endsIt(token, index));
  const taken = end < 0 ? tokens.length : end;
  const words = start < 0 ? [] : tokens.slice(start, taken).flatMap((token) => wordsOf(token.replace(/'s$/, '')));
  return { object: words.length > MAX_OBJECT + 1 ? [] : words.slice(-MAX_OBJECT), taken };
}

function titleIn(tokens: string[]): Heading | null {
  const { object, taken } = objectIn(tokens);
  return taken === tokens.length && taken <= MAX_OBJECT && object.length > 0 ? { verb: null, object, does: '' } : null;
}

export function headingOf(comment: string): Heading | null {
  const sentence = firstSentence(comment)
    .replace(CONDITION, '')
    .replace(LEAD_IN, '')
    .replace(/^[A-Z](?![A-Z])/, (first) => first.toLowerCase());
  if (FOR_TOOLS.test(sentence) || /[={}]|\w\(\w/.test(sentence)) return null;
  const [idiom, meaning] = IDIOMS.find(([pattern]) => pattern.test(sentence)) ?? [];
  const [first = '', ...rest] = (idiom && meaning ? sentence.replace(idiom, meaning) : sentence).split(' ');
  const verb = plainVerb(first);
  const isStatement = /^(?:is|are|was|has|have|can|must|may|will|should|of|done)$/.test(rest[0] ?? '');
  if (!verb || isStatement || (rest.length === 0 && !isVerb(first))) return titleIn([first, ...rest]);
  const { object, taken } = objectIn(rest);
  const said =
    rest.join(' ').length <= MAX_CLAUSE && !rest.some((token) => /,|^(?:and|or|then|we)$/.test(token))
      ? rest
      : rest.slice(0, taken);
  const endsNoun = PREPOSITIONS.has(rest[taken] ?? '') && !/^(?:if|that|whether)$/.test(rest[0] ?? '');
  const does = [verb === 'setup' ? 'sets up' : withS(verb), ...said].join(' ').replace(/,$/, '').replaceAll('`', '');
  return { verb, object, does: said === rest || endsNoun ? does : '' };
}
