// Random programs that use what is hard to move: closures, hoisting, jumps, `finally`, `this`, `yield` and `await`.
import { randomFrom } from '../random.js';

/** Each defines `run`, whose body is `BODY`. */
const HOSTS = [
  'ASYNC function STAR run(a, b) BODY',
  'ASYNC function STAR run(a, b) BODY',
  'var run = ASYNC function STAR (a, b) BODY;',
  'class Box {\nn = 1;\nASYNC STAR go(a, b) BODY\n}\nvar run = (a, b) => new Box().go(a, b);',
  'class Box {\nstatic n = 1;\nstatic ASYNC STAR go(a, b) BODY\n}\nvar run = (a, b) => Box.go(a, b);',
  'var box = {\nn: 1,\nASYNC STAR go(a, b) BODY\n};\nvar run = (a, b) => box.go(a, b);',
  'function make(c) {\nreturn ASYNC function STAR go(a, b) BODY;\n}\nvar run = make(2).bind({ n: 1 });',
];

class Generator {
  count = 0;

  constructor(seed) {
    this.random = randomFrom(seed);
    this.end = this.chance(0.3) ? '' : ';';
    this.kind = this.pick(['plain', 'plain', 'plain', 'async', 'generator']);
    this.host = this.pick(HOSTS);
    this.usesVar = this.pick([0, 0.2, 1]);
    this.closures = this.pick([0, 0, 1]);
  }

  chance = (share) => this.random() < share;
  below = (limit) => Math.floor(this.random() * limit);
  pick = (items) => items[this.below(items.length)];
  fresh = (prefix) => `${prefix}${this.count++}`;

  /** Each option is a weight and a function. */
  choose(...options) {
    let left = this.random() * options.reduce((total, [weight]) => total + Number(weight), 0);
    return options.find(([weight]) => (left -= Number(weight)) < 0)[1]();
  }

  value(scope, depth = 2) {
    const inner = () => this.value(scope, depth - 1);
    const deep = Number(depth > 0);
    return this.choose(
      [5, () => this.pick(scope.names)],
      [2, () => String(this.below(4))],
      [0.3, () => this.pick(['undefined', 'null', 'NaN', "''", 'false'])],
      [0.6 * /Box|box|make/.test(this.host), () => 'this.n'],
      [0.03, () => 'arguments[0]'],
      [2 * deep, () => `(${inner()} ${this.pick(['+', '-', '%', '<'])} ${inner()})`],
      [1.5 * deep, () => `log(${inner()})`],
      [1.5 * deep, () => `(${this.test(scope, depth - 1)} ? ${inner()} : ${inner()})`],
      [0.7 * deep, () => `(${inner()} ${this.pick(['&&', '||', '??'])} ${inner()})`],
      [0.2 * deep, () => `(${this.pick(scope.mutable)} = ${inner()})`],
      [0.2 * deep, () => `risk(${inner()})`],
      [0.2 * deep, () => `[${inner()}]`],
      [0.15 * deep, () => `\`a\n  \${${inner()}}\n b\``],
    );
  }

  test(scope, depth = 1) {
    const operand = () => this.value(scope, depth);
    const inner = () => this.test(scope, depth - 1);
    return this.choose(
      [4, () => `${operand()} ${this.pick(['===', '!==', '<', '>=', '!='])} ${operand()}`],
      [2, () => 'coin()'],
      [1, () => `!${operand()}`],
      [2 * (depth > 0), () => `${inner()} ${this.pick(['&&', '||'])} ${inner()}`],
      [0.5 * (depth > 0), () => `!(${inner()} || ${inner()})`],
    );
  }

  declaration(scope) {
    const keyword = this.chance(this.usesVar) ? 'var' : this.pick(['let', 'const']);
    const declarators = Array.from({ length: this.chance(0.15) ? 2 : 1 }, () => {
      const name = keyword === 'var' ? `h${this.below(4)}` : this.unusedIn(scope);
      const others = { ...scope, names: scope.names.filter((each) => each !== name), mutable: ['a', 'b'] };
      const text = keyword !== 'const' && this.chance(0.3) ? name : `${name} = ${this.value(others)}`;
      scope.names.push(name, name);
      scope.mutable = [...scope.mutable.filter((each) => each !== name), ...(keyword === 'const' ? [] : [name])];
      if (keyword === 'var') scope.outer?.names.push(name);
      return text;
    });
    return `${keyword} ${declarators.join(', ')}${this.end}`;
  }

  /** Sibling blocks share names, so that lifting one into another may clash. */
  unusedIn(scope) {
    const name = `v${this.below(5)}`;
    return scope.names.includes(name) ? this.fresh('w') : name;
  }

  jump(scope) {
    const text = this.choose(
      [1, () => 'return'],
      [1, () => `return ${this.pick(['true', 'false', 'null'])}`],
      [1, () => `return ${this.value(scope)}`],
      [0.7, () => `return [${this.value(scope, 1)}]`],
      [0.4, () => `throw ${this.value(scope, 0)}`],
      [0.4 * (scope.kind === 'async'), () => `return later(${this.value(scope, 0)})`],
      [2 * scope.canBreak, () => 'break'],
      [3 * scope.inLoop, () => 'continue'],
      [scope.labels.length, () => `${this.pick(['break', 'continue'])} ${this.pick(scope.labels)}`],
    );
    return text + this.end;
  }

  simple(scope) {
    const target = () => this.pick(scope.mutable);
    const text = this.choose(
      [4, () => `log(${this.value(scope)})`],
      [3, () => `${target()} ${this.pick(['=', '=', '=', '+=', '||='])} ${this.value(scope)}`],
      [0.7, () => `${target()}++`],
      [0.3, () => `${this.end ? '' : ';'}[${target()}, ${target()}] = [${this.value(scope)}, 1]`],
      [0.5 * this.closures, () => 'flush()'],
      [1.5 * (scope.kind === 'async'), () => `await later(${this.value(scope, 1)})`],
      [0.5 * (scope.kind === 'async'), () => `${target()} = ${this.pick(['await ', ''])}later(1)`],
      [1.5 * (scope.kind === 'generator'), () => `${this.pick(['', `${target()} = `])}yield ${this.value(scope, 1)}`],
    );
    return text + this.end + (this.chance(0.05) ? ` // ${this.fresh('note')}` : '');
  }

  statements(outer, depth, changes = {}, length = 1 + this.below(3)) {
    const scope = { ...outer, names: [...outer.names], mutable: [...outer.mutable], outer, ...changes };
    const lines = Array.from({ length }, () => this.statement(scope, depth - 1));
    if (this.chance(0.2)) lines.push(this.jump(scope));
    return lines.map((line) => (this.chance(0.07) ? `\n// ${this.fresh('note')}\n${line}` : line)).join('\n');
  }

  block = (...given) => `{\n${this.statements(...given).replace(/^(?=.)/gm, '  ')}\n}`;

  body(scope, depth, changes = {}) {
    const inner = { ...scope, ...changes };
    const text = this.choose(
      [8, () => this.block(scope, depth, changes)],
      [1, () => this.jump(inner)],
      [1, () => this.simple(inner)],
      [0.7 * (depth > 1), () => this.branch(inner, depth - 1)],
    );
    return text.startsWith(';') ? `{ ${text}\n}` : text;
  }

  branch(scope, depth) {
    const compared = this.chance(0.15) && this.pick(scope.names);
    const length = compared ? 3 : this.pick([1, 1, 1, 2]);
    const arms = Array.from({ length }, (_, index) => {
      const test = compared ? `${compared} === ${index}` : this.test(scope);
      return `if (${test}) ${this.body(scope, depth)}`;
    });
    return [...arms, ...(this.chance(0.35) ? [this.body(scope, depth)] : [])].join('\nelse ');
  }

  loop(scope, depth) {
    const [name, label] = [this.fresh('i'), this.chance(0.2) && this.fresh('outer')];
    const keyword = this.chance(this.usesVar) ? 'var' : 'let';
    const head = this.pick([`${keyword} ${name} = 0; ${name} < 3; ${name}++`, `${keyword} ${name} of [0, 1, 2]`]);
    const labels = label ? [...scope.labels, label] : scope.labels;
    const body = this.body(scope, depth, { names: [...scope.names, name, name], inLoop: true, canBreak: true, labels });
    return `${label ? `${label}: ` : ''}for (${head}) ${body}`;
  }

  choice(scope, depth) {
    const cases = ['case 0', 'case 1', 'default'].map((label) => {
      const body = this.block(scope, depth, { canBreak: true });
      const isOpen = !/^ {2}(?:let|const) /m.test(body) && this.chance(0.6);
      return `${label}: ${isOpen ? body.slice(1, -2) : body}${this.chance(0.7) ? `\nbreak${this.end}` : ''}`;
    });
    return `switch (${this.value(scope, 1)}) {\n${cases.join('\n')}\n}`;
  }

  attempt(scope, depth) {
    const parts = this.pick([['catch (error)'], ['catch (error)'], ['finally'], ['catch', 'finally']]);
    return ['try', ...parts].map((head) => `${head} ${this.block(scope, depth)}`).join(' ');
  }

  closure(scope, depth) {
    const body = () =>
      this.block(scope, depth, { kind: 'plain', inLoop: false, canBreak: false, labels: [], outer: null });
    const name = this.fresh('inner');
    return this.choose(
      [2, () => `keep(() => ${body()})${this.end}`],
      [2, () => `twice(${this.pick(['() =>', 'function ()'])} ${body()})${this.end}`],
      [1, () => `log(${name}())${this.end}\n${this.simple(scope)}\nfunction ${name}() ${body()}`],
      [1, () => `const ${name} = () => ${body()}${this.end}\nkeep(${name})${this.end}`],
    );
  }

  statement(scope, depth) {
    const deep = Number(depth > 0);
    return this.choose(
      [3, () => this.simple(scope)],
      [2.5, () => this.declaration(scope)],
      [4 * deep, () => this.branch(scope, depth)],
      [1.5 * deep, () => this.loop(scope, depth)],
      [0.4 * deep, () => this.choice(scope, depth)],
      [0.7 * deep, () => this.attempt(scope, depth)],
      [1.2 * deep * this.closures, () => this.closure(scope, depth)],
    );
  }

  program() {
    const scope = {
      names: ['a', 'b'],
      mutable: ['a', 'b'],
      kind: this.kind,
      inLoop: false,
      canBreak: false,
      labels: [],
    };
    const directive = this.chance(0.3) ? "'use strict';\n" : '';
    return this.host
      .replace('ASYNC ', this.kind === 'async' ? 'async ' : '')
      .replace('STAR ', this.kind === 'generator' ? '*' : '')
      .replace('BODY', () => this.block(scope, 4, {}, 3 + this.below(3)))
      .replace(/^/, directive);
  }
}

export const programOf = (seed) => new Generator(seed).program();
