// What each edited function had before, and neither it nor its helpers have now.
import type { SyntaxNode } from '@debtmap/model';
import { lineAt } from '@debtmap/parser';
import { Helpers } from './helpers.js';
import { ARGUMENT, readIngredients, type Ingredient, type Ingredients } from './ingredients.js';
import { isTest, type Code, type ParsedChange, type ParsedFile } from './parsed.js';

export interface Loss {
  old: Code;
  /** Distinct ones. */
  had: Ingredient[];
  lost: Ingredient[];
  /** What it became, with its helpers. */
  nodes: SyntaxNode[];
}

/** Without escapes and placeholders, which differ between ways to format one text. */
export const wordsOf = (text: string): string[] =>
  text.replace(/\\.|%[-+#.\d]*[a-z]|\{[\w.:!?#]*\}/gi, ' ').match(/[\p{L}\d]+/gu) ?? [];

/** Two messages that share this much of the shorter one are one message, reworded. */
const REWORDED = { share: 0.8, words: 3 };

/** The ingredients that some code has. A name may change its role: `order.big` becomes `order[trait]` over a table. */
class Stock {
  private readonly keys = new Set<string>();
  private readonly names = new Set<string>();
  private readonly texts: string[][] = [];
  private readonly words = new Set<string>();

  constructor(parts: Ingredients[]) {
    for (const { found, mentions } of parts) {
      for (const name of mentions) this.names.add(name);
      for (const each of found) this.add(each);
    }
  }

  private add(ingredient: Ingredient): void {
    this.keys.add(keyOf(ingredient));
    if (ingredient.kind !== 'string' && ingredient.kind !== 'message') return;
    const words = wordsOf(ingredient.text);
    this.names.add(ingredient.text);
    this.texts.push(words);
    for (const word of words) this.words.add(word);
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

  has(ingredient: Ingredient): boolean {
    const { kind, text } = ingredient;
    if (this.keys.has(keyOf(ingredient))) return true;
    if (kind === 'string' || kind === 'message') return this.hasText(text);
    if (kind === 'check') return text === 'assertion' && this.keys.has('check error');
    // A helper may be handed the field and change it as its argument, or set it by name.
    if (kind === 'write')
      return this.keys.has(`string ${text}`) || (this.names.has(text) && this.keys.has(ARGUMENT_KEY));
    return kind !== 'number' && this.names.has(text);
  }
}

const keyOf = ({ kind, text }: Pick<Ingredient, 'kind' | 'text'>): string => `${kind} ${text}`;
const ARGUMENT_KEY = keyOf({ kind: 'write', text: ARGUMENT });

function ownIngredientsOf({ file, node }: Code): Ingredients {
  const units = new Set<SyntaxNode>(file.units.map((unit) => unit.node));
  return readIngredients(node, (inner) => units.has(inner));
}

function gainsOf(code: Code, old: Code | undefined): Ingredients {
  const had = old && ownIngredientsOf(old);
  const known = new Set(had?.found.map(keyOf));
  const { found, mentions } = ownIngredientsOf(code);
  return {
    found: found.filter((each) => !known.has(keyOf(each))),
    mentions: new Set([...mentions].filter((name) => !had?.mentions.has(name))),
  };
}

/** A name that is called or written is listed in that role alone. */
function distinct(found: Ingredient[]): Ingredient[] {
  const keys = new Set(found.map(keyOf));
  const stronger: Partial<Record<Ingredient['kind'], Ingredient['kind'][]>> = {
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

export interface LossOptions {
  /** Unchanged files that the new code calls into. */
  others: ParsedFile[];
  /** Whether something on a line of the old side is what the fix is meant to replace, such as an `unwrap()`. */
  isReplaced: (file: string, line: number, ingredient: Ingredient) => boolean;
}

export function findLosses(change: ParsedChange, { others, isReplaced }: LossOptions): Loss[] {
  const helpers = new Helpers(change, others);
  const edited = change.after
    .filter((code) => change.isEdited(code))
    .map((code) => ({ code, all: ownIngredientsOf(code), gains: gainsOf(code, change.predecessorOf(code)) }));
  // What an inlined helper did is compared on its own.
  const inlined = new Set(change.before.flatMap((old) => (change.successorOf(old) ? [] : (old.unit?.name ?? []))));

  const lossOf = (old: Code): Loss => {
    const now = change.successorOf(old);
    const { found, mentions } = ownIngredientsOf(old);
    const reached = now ? helpers.follow(now.node, mentions, isTest(old)) : new Map<SyntaxNode, Ingredients>();
    // Code may also move up into a caller. Top-level code, and that of a function which is gone, may be anywhere.
    const elsewhere = edited.flatMap(({ code, all, gains }) => {
      if (isTest(code) && !isTest(old)) return [];
      if (!now) return all;
      return !old.unit || (code.unit && change.predecessorOf(code)) ? gains : [];
    });
    const stock = new Stock([...reached.values(), ...elsewhere]);
    const had = distinct(
      found.filter(
        (each) => !inlined.has(each.text) && !isReplaced(old.file.path, lineAt(old.file.tree, each.offset), each),
      ),
    );
    return { old, had, lost: had.filter((each) => !stock.has(each)), nodes: [...reached.keys()] };
  };
  return change.before.filter((old) => change.isEdited(old)).map(lossOf);
}
