// What each edited function had before, and neither it nor its helpers have now.
import type { SyntaxNode } from '@debtmap/model';
import { lineAt } from '@debtmap/parser';
import { ARGUMENT, readElements, type CodeElement, type CodeElements } from './code-elements.js';
import { isTest, type Code, type ParsedFile } from './code.js';
import { HelperIndex } from './definitions.js';
import type { ParsedChange } from './parsed-change.js';

export interface Loss {
  old: Code;
  /** Each element once. */
  had: CodeElement[];
  lost: CodeElement[];
  /** What it became, with its helpers. */
  nodes: SyntaxNode[];
}

/** Without escapes and placeholders, which differ between ways to format one text. */
export const wordsOf = (text: string): string[] =>
  text.replace(/\\.|%[-+#.\d]*[a-z]|\{[\w.:!?#]*\}/gi, ' ').match(/[\p{L}\d]+/gu) ?? [];

/** Two messages that share this much of the shorter one are one message, reworded. */
const REWORDED = { share: 0.8, words: 3 };

const isText = ({ kind }: CodeElement): boolean => kind === 'string' || kind === 'message';

/** The elements that some code has. A name may change its role: `order.big` becomes `order[trait]` over a table. */
class ElementSet {
  private readonly keys: Set<string>;
  private readonly names: Set<string>;
  private readonly texts: string[][];
  private readonly words: Set<string>;

  constructor(parts: CodeElements[]) {
    const elements = parts.flatMap(({ found }) => found);
    const strings = elements.filter(isText).map(({ text }) => text);
    this.keys = new Set(elements.map(keyOf));
    this.names = new Set([...parts.flatMap(({ mentions }) => [...mentions]), ...strings]);
    this.texts = strings.map(wordsOf);
    this.words = new Set(this.texts.flat());
  }

  private hasText(text: string): boolean {
    const words = wordsOf(text);
    const isReworded = (other: string[]): boolean => {
      const shorter = Math.min(words.length, other.length);
      return (
        shorter >= REWORDED.words && other.filter((word) => words.includes(word)).length >= REWORDED.share * shorter
      );
    };
    return this.names.has(text) || words.every((word) => this.words.has(word)) || this.texts.some(isReworded);
  }

  has(element: CodeElement): boolean {
    const { kind, text } = element;
    if (this.keys.has(keyOf(element))) return true;
    if (isText(element)) return this.hasText(text);
    if (kind === 'check') return text === 'assertion' && this.keys.has('check error');
    // A helper may be handed the field and change it as its argument, or set it by name.
    if (kind === 'write')
      return this.keys.has(`string ${text}`) || (this.names.has(text) && this.keys.has(ARGUMENT_KEY));
    return kind !== 'number' && this.names.has(text);
  }
}

const keyOf = ({ kind, text }: Pick<CodeElement, 'kind' | 'text'>): string => `${kind} ${text}`;
const ARGUMENT_KEY = keyOf({ kind: 'write', text: ARGUMENT });

function ownElementsOf({ file, node }: Code): CodeElements {
  const units = new Set<SyntaxNode>(file.units.map((unit) => unit.node));
  return readElements(node, (inner) => units.has(inner));
}

function gainsOf(code: Code, old: Code | undefined): CodeElements {
  const had = old && ownElementsOf(old);
  const known = new Set(had?.found.map(keyOf));
  const { found, mentions } = ownElementsOf(code);
  return {
    found: found.filter((each) => !known.has(keyOf(each))),
    mentions: new Set([...mentions].filter((name) => !had?.mentions.has(name))),
  };
}

/** A name that is called or written is listed in that role alone. */
function inStrongestRoles(found: CodeElement[]): CodeElement[] {
  const keys = new Set(found.map(keyOf));
  const stronger: Partial<Record<CodeElement['kind'], CodeElement['kind'][]>> = {
    name: ['call', 'write', 'input'],
    input: ['call', 'write'],
    call: ['effect'],
  };
  const strongest = found.filter(
    ({ kind, text }) => !stronger[kind]?.some((other) => keys.has(keyOf({ kind: other, text }))),
  );
  return [...new Map(strongest.toReversed().map((each) => [keyOf(each), each])).values()].sort(
    (left, right) => left.offset - right.offset,
  );
}

/** Whether something on a line of the old side is what the fix is meant to replace, such as an `unwrap()`. */
type IsReplaced = (file: string, line: number, element: CodeElement) => boolean;

/** `others` are the unchanged files that the new code calls into. */
export function findLosses(change: ParsedChange, others: ParsedFile[], isReplaced: IsReplaced): Loss[] {
  const helpers = new HelperIndex(change, others);
  const edited = change.edited.map((code) => ({
    code,
    all: ownElementsOf(code),
    gains: gainsOf(code, change.predecessorOf(code)),
  }));
  // What an inlined helper did is compared on its own.
  const inlined = new Set(change.before.flatMap((old) => (change.successorOf(old) ? [] : (old.unit?.name ?? []))));

  const lossOf = (old: Code): Loss => {
    const now = change.successorOf(old);
    const { found, mentions } = ownElementsOf(old);
    const reached = now ? helpers.follow(now.node, mentions, isTest(old)) : new Map<SyntaxNode, CodeElements>();
    // Code may also move up into a caller. Top-level code, and that of a function which is gone, may be anywhere.
    const elsewhere = edited.flatMap(({ code, all, gains }) => {
      if (isTest(code) && !isTest(old)) return [];
      if (!now) return all;
      return !old.unit || (code.unit && change.predecessorOf(code)) ? gains : [];
    });
    const kept = new ElementSet([...reached.values(), ...elsewhere]);
    const had = inStrongestRoles(
      found.filter(
        (each) => !inlined.has(each.text) && !isReplaced(old.file.path, lineAt(old.file.tree, each.offset), each),
      ),
    );
    return { old, had, lost: had.filter((each) => !kept.has(each)), nodes: [...reached.keys()] };
  };
  return change.before.filter((old) => change.isEdited(old)).map(lossOf);
}
