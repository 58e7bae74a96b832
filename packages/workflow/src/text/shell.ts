// Puts values into a shell command as text. Each goes into a shell variable, and only a reference to that enters the
// command. So even where this misjudges the quoting, no value is ever read as code.
import { WorkflowError } from '../errors.js';
import { isOwn, referenceAt, textOf, valueOf, type Scope } from './variables.js';

type Quoting = 'bare' | 'double' | 'single' | 'dollar-single' | 'literal-document' | 'arithmetic';

const REFER: Record<Quoting, (name: string) => string> = {
  bare: (name) => `"\${${name}}"`,
  double: (name) => `\${${name}}`,
  single: (name) => `'"\${${name}}"'`,
  'dollar-single': (name) => `'"\${${name}}"$'`,
  'literal-document': (name) => `\${${name}}`,
  arithmetic: (name) => `\${${name}}`,
};

const HERE_DOCUMENT = /<<(-?)[ \t]*((?:'[^'\n]*'|"[^"\n]*"|\\.|[^\s;&|<>()'"\\])+)/y;

interface HereDocument {
  delimiter: string;
  stripsTabs: boolean;
  isQuoted: boolean;
  /** What ends it in the output. */
  end: string;
}

const quote = (text: string): string => `'${text.replaceAll("'", `'\\''`)}'`;

class Compiler {
  output = '';
  private index = 0;
  private waiting: HereDocument[] = [];

  constructor(
    private readonly text: string,
    private readonly scope: Scope,
    private readonly values: string[],
  ) {}

  /** Commands, up to the character that closes them. */
  commands(closer?: string): void {
    const { text } = this;
    while (this.index < text.length && text[this.index] !== closer) {
      if (this.expansion('bare') || this.hereDocumentStart()) continue;
      const character = text[this.index];
      if (character === '#' && /^[\s;&|(]?$/.test(text[this.index - 1] ?? '')) this.copyUpTo('\n');
      else if (character === "'") this.singleQuoted('single');
      else if (character === '"') this.enclosed(1, () => this.quoted('double', '"'));
      else if (character === '(') this.enclosed(1, () => this.commands(')'));
      else this.copy(1);
      if (character === '\n') for (const document of this.waiting.splice(0)) this.hereDocument(document);
    }
  }

  /** Text in which expansions work and nothing else does. */
  quoted(quoting: 'double' | 'arithmetic', closer?: string): void {
    while (this.index < this.text.length && this.text[this.index] !== closer) {
      if (this.expansion(quoting)) continue;
      if (quoting === 'arithmetic' && this.text[this.index] === '(') this.enclosed(1, () => this.quoted(quoting, ')'));
      else this.copy(1);
    }
  }

  /** The body of a quoted here-document, for one that is not quoted. */
  literal(): void {
    while (this.index < this.text.length)
      if (!this.reference('literal-document')) this.output += (this.text[this.index++] ?? '').replace(/[$`\\]/, '\\$&');
  }

  private copy(length: number): void {
    this.output += this.text.slice(this.index, (this.index += length));
  }

  private copyUpTo(end: string): void {
    const found = this.text.indexOf(end, this.index);
    this.copy((found < 0 ? this.text.length : found) - this.index);
  }

  private enclosed(openerLength: number, inside: () => void): void {
    this.copy(openerLength);
    inside();
    this.copy(1);
  }

  private singleQuoted(quoting: 'single' | 'dollar-single'): void {
    this.enclosed(quoting === 'single' ? 1 : 2, () => {
      while (this.index < this.text.length && this.text[this.index] !== "'")
        if (!this.reference(quoting)) this.copy(quoting === 'dollar-single' && this.text[this.index] === '\\' ? 2 : 1);
    });
  }

  private expansion(quoting: Quoting): boolean {
    const startsWith = (start: string): boolean => this.text.startsWith(start, this.index);
    if (this.reference(quoting)) return true;
    if (startsWith('\\') || startsWith('$$') || startsWith('$#')) this.copy(2);
    else if (startsWith('$((')) this.enclosed(2, () => this.quoted('arithmetic', ')'));
    else if (startsWith('$(')) this.enclosed(2, () => this.commands(')'));
    else if (startsWith('`')) this.enclosed(1, () => this.commands('`'));
    else if (startsWith("$'") && quoting === 'bare') this.singleQuoted('dollar-single');
    else return false;
    return true;
  }

  private reference(quoting: Quoting): boolean {
    const reference = this.text[this.index] === '$' && referenceAt(this.text, this.index);
    if (!reference) return false;
    // Elsewhere the shell expands the workflow's environment itself.
    const isHidden = quoting.endsWith('single') || (quoting === 'literal-document' && reference.text.startsWith('${'));
    const isEnvironment = !isOwn(reference, this.scope);
    if (isEnvironment && !(isHidden && this.scope.declared.has(reference.name))) return false;
    const value = textOf(valueOf(reference, this.scope));
    if (value.includes('\0'))
      throw new WorkflowError(`${reference.text} holds a NUL character, which a shell cannot pass on`);
    // Some shells run commands that are hidden in arithmetic.
    if (quoting === 'arithmetic' && !reference.isRaw && !/^\s*-?\d+\s*$/.test(value))
      throw new WorkflowError(`${reference.text} is not a whole number`);
    // By its own name, a secret stays out of the command line.
    const name =
      isEnvironment && reference.fallback === undefined
        ? reference.name
        : reference.isRaw
          ? ''
          : `__debtmap_${this.values.push(value)}`;
    this.output += reference.isRaw ? value : REFER[quoting](name);
    this.index += reference.text.length;
    return true;
  }

  private hereDocumentStart(): boolean {
    if (this.text.startsWith('<<<', this.index)) {
      this.copy(3);
      return true;
    }
    HERE_DOCUMENT.lastIndex = this.index;
    const [whole, dash = '', word = ''] = HERE_DOCUMENT.exec(this.text) ?? [];
    if (!whole) return false;
    const delimiter = word.replace(/['"\\]/g, '');
    const isQuoted = delimiter !== word;
    const end = isQuoted ? `DEBTMAP_END_${this.index}` : delimiter;
    this.waiting.push({ delimiter, isQuoted, end, stripsTabs: dash === '-' });
    this.output += `<<${dash}${end}`;
    this.index += whole.length;
    return true;
  }

  private hereDocument({ delimiter, stripsTabs, isQuoted, end }: HereDocument): void {
    const lines = this.text.slice(this.index).split(/(?<=\n)/);
    const last = lines.findIndex((line) => line.replace(stripsTabs ? /^\t+|\n$/g : /\n$/, '') === delimiter);
    const body = (last < 0 ? lines : lines.slice(0, last)).join('');
    const inner = new Compiler(body, this.scope, this.values);
    if (isQuoted) inner.literal();
    else inner.quoted('double');
    this.output += last < 0 ? inner.output : `${inner.output}${end}\n`;
    this.index += body.length + (lines[last]?.length ?? 0);
  }
}

export function compileShell(command: string, scope: Scope): string {
  const values: string[] = [];
  const compiler = new Compiler(command, scope, values);
  compiler.commands();
  return values.map((value, index) => `__debtmap_${index + 1}=${quote(value)}; `).join('') + compiler.output;
}
