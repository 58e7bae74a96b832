// Conditions for `filter`, `when` and conditional values. They are parsed first, so a value never becomes syntax.
import { compareText } from '@debtmap/support';
import { WorkflowError } from '../errors.js';
import { textOf } from './variables.js';

/** Gives the value of a bare name, of a `${reference}`, and of a quoted string. */
export interface Resolver {
  name: (path: string) => unknown;
  reference: (text: string) => unknown;
  string: (text: string) => string;
}

type Expression = (resolver: Resolver) => unknown;

const TOKEN =
  /\s*(\$\{(?:[^{}]|\{[^{}]*\})*\}|\$\w+|'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|-?\d+(?:\.\d+)?(?![\w.])|[\p{L}\w](?:[\p{L}\w.-]|\[\d+\])*|[=!<>]=|&&|\|\||[=<>!()[\],])/uy;
const MAX_TOKENS = 1000;
const CONSTANTS = new Map<string, unknown>([
  ['true', true],
  ['false', false],
  ['null', null],
]);

/** JavaScript has no inline flags, so those at the start become the expression's own. */
export function compilePattern(pattern: string): RegExp {
  const [prefix = '', flags = ''] = /^\(\?([ims]+)\)/.exec(pattern) ?? [];
  return new RegExp(pattern.slice(prefix.length), flags);
}

const numberOf = (value: unknown): number =>
  typeof value === 'number'
    ? value
    : typeof value === 'string' && /^\s*-?\d+(?:\.\d+)?\s*$/.test(value)
      ? Number(value)
      : NaN;

/** NaN where there is no order, as with a missing value. */
export function compare(left: unknown, right: unknown): number {
  const difference = numberOf(left) - numberOf(right);
  if (!Number.isNaN(difference) || typeof left !== typeof right || (left ?? null) === null) return difference;
  return compareText(textOf(left), textOf(right));
}

function equals(left: unknown, right: unknown): boolean {
  if ((left ?? null) === null || (right ?? null) === null) return (left ?? '') === (right ?? '');
  return (
    textOf(left) === textOf(right) ||
    ((typeof left === 'number' || typeof right === 'number') && compare(left, right) === 0)
  );
}

const contains = (whole: unknown, part: unknown): boolean =>
  Array.isArray(whole)
    ? whole.some((each) => equals(each, part))
    : whole !== undefined && textOf(whole).includes(textOf(part));

const OPERATORS = new Map<string, (left: unknown, right: unknown) => boolean>([
  ['==', equals],
  ['=', equals],
  ['!=', (left, right) => !equals(left, right)],
  ['<', (left, right) => compare(left, right) < 0],
  ['<=', (left, right) => compare(left, right) <= 0],
  ['>', (left, right) => compare(left, right) > 0],
  ['>=', (left, right) => compare(left, right) >= 0],
  ['in', (left, right) => contains(right, left)],
  ['contains', contains],
  ['starts_with', (left, right) => textOf(left).startsWith(textOf(right))],
  ['ends_with', (left, right) => textOf(left).endsWith(textOf(right))],
  ['matches', (left, right) => compilePattern(textOf(right)).test(textOf(left))],
]);

const isTrue = (value: unknown): boolean =>
  Array.isArray(value) ? value.length > 0 : !!value && !/^(?:false|0|no)$/i.test(textOf(value));

class Parser {
  private position = 0;

  constructor(private readonly tokens: string[]) {}

  whole(): Expression {
    const expression = this.either();
    if (this.position < this.tokens.length) this.refuse('an operator');
    return expression;
  }

  private refuse(wanted: string): never {
    throw new WorkflowError(`expected ${wanted}, and found ${this.tokens[this.position] ?? 'the end'}`);
  }

  private take(...spellings: string[]): boolean {
    const isThere = spellings.includes(this.tokens[this.position]?.toLowerCase() ?? '');
    if (isThere) this.position++;
    return isThere;
  }

  private either(): Expression {
    const parts = [this.both()];
    while (this.take('||', 'or')) parts.push(this.both());
    return (resolver) => parts.some((part) => isTrue(part(resolver)));
  }

  private both(): Expression {
    const parts = [this.comparison()];
    while (this.take('&&', 'and')) parts.push(this.comparison());
    return (resolver) => parts.every((part) => isTrue(part(resolver)));
  }

  private comparison(): Expression {
    if (this.take('!', 'not')) {
      const inner = this.comparison();
      return (resolver) => !isTrue(inner(resolver));
    }
    const left = this.operand();
    const operator = OPERATORS.get(this.tokens[this.position]?.toLowerCase() ?? '');
    if (!operator) return left;
    this.position++;
    const right = this.operand();
    return (resolver) => operator(left(resolver), right(resolver));
  }

  private listUpTo(closer: string): Expression[] {
    const entries: Expression[] = [];
    while (!this.take(closer)) {
      if (entries.length > 0 && !this.take(',')) this.refuse(closer);
      entries.push(this.operand());
    }
    return entries;
  }

  private operand(): Expression {
    if (this.take('(')) {
      const inner = this.either();
      return this.take(')') ? inner : this.refuse(')');
    }
    if (this.take('[')) {
      const entries = this.listUpTo(']');
      return (resolver) => entries.map((entry) => entry(resolver));
    }
    const token = this.tokens[this.position] ?? '';
    if (!/^[\p{L}\w$'"-]/u.test(token)) this.refuse('a value');
    this.position++;
    const operator = OPERATORS.get(token);
    if (operator && this.take('(')) {
      const [left, right] = this.listUpTo(')');
      return (resolver) => operator(left?.(resolver), right?.(resolver));
    }
    if (token.startsWith('$')) return ({ reference }) => reference(token);
    if (/^['"]/.test(token)) return ({ string }) => string(token.slice(1, -1).replace(/\\(['"\\])/g, '$1'));
    if (/^-?\d+(?:\.\d+)?$/.test(token)) return () => Number(token);
    return CONSTANTS.has(token) ? () => CONSTANTS.get(token) : ({ name }) => name(token);
  }
}

export function parseExpression(source: string): (resolver: Resolver) => boolean {
  const [text, tokens] = [source.trim(), [] as string[]];
  for (let index = 0; index < text.length; index = TOKEN.lastIndex) {
    TOKEN.lastIndex = index;
    const [, token] = TOKEN.exec(text) ?? [];
    if (token === undefined)
      throw new WorkflowError(`cannot read the condition from: ${text.slice(index, index + 30).trim()}`);
    if (tokens.push(token) > MAX_TOKENS) throw new WorkflowError(`a condition may have at most ${MAX_TOKENS} parts`);
  }
  const expression = new Parser(tokens).whole();
  return (resolver) => isTrue(expression(resolver));
}
