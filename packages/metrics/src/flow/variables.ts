// Which variable each name in a function means, and where each is read and written.
import type { FunctionNode, Span, SyntaxNode } from '@debtmap/model';
import { forEachChild } from '@debtmap/parser';

export interface Access {
  /** For a write, the end of its statement: `x = x + 1` reads first. */
  offset: number;
  /** Where the name is written. */
  at: number;
  /**
   * `declare` gives no value, and `bind` one that nobody chose to keep, as a loop or a pattern does. `merge` stands at
   * the end of a statement that writes the variable on each way through it.
   */
  how: 'read' | 'assign' | 'update' | 'bind' | 'declare' | 'merge';
  /** The innermost code around it that may not run. Within that, whatever comes later has passed through it. */
  region: Span;
  /** The function inside this one that it is in, which may run at any later time. */
  closure: FunctionNode | null;
}

export interface Variable {
  name: string;
  kind: 'parameter' | 'result' | 'receiver' | 'local' | 'outer';
  declaredAt: number;
  /** Its first assignment declares it, so it may have no value at all. */
  isImplicit: boolean;
  /** In source order. */
  accesses: Access[];
}

interface Scope {
  outer: Scope | null;
  isFunction: boolean;
  names: Map<string, Variable>;
}

const OPENS_SCOPE = new Set<SyntaxNode['kind']>(['block', 'if', 'loop', 'switch', 'case', 'catch']);

/** The branches of which one has to run. Empty where none need. */
function waysThrough(node: SyntaxNode): SyntaxNode[] {
  if (node.kind === 'if') return node.otherwise ? [node.body, node.otherwise] : [];
  if (node.kind === 'try') return [node.body, ...node.handlers];
  return node.kind === 'switch' && (node.isExhaustive || node.cases.some(({ isDefault }) => isDefault))
    ? node.cases
    : [];
}

function leaves(node: SyntaxNode | undefined): boolean {
  if (node?.kind === 'block' || node?.kind === 'case') return leaves(node.body.at(-1));
  if (node?.kind === 'catch') return leaves(node.body);
  return node?.kind === 'statement' ? leaves(node.expression) : node?.kind === 'return' || node?.kind === 'throw';
}

class Resolver {
  readonly variables: Variable[] = [];
  private readonly free: Scope = { outer: null, isFunction: true, names: new Map() };
  private scope = this.free;
  private region: Span = { start: 0, end: Infinity };
  private closure: FunctionNode | null = null;
  /** What each region surely writes. */
  private readonly written = new Map<Span, Set<Variable>>();

  private declare(
    scope: Scope,
    name: string,
    kind: Variable['kind'],
    declaredAt: number,
    isImplicit = false,
  ): Variable {
    const variable = { name, kind, declaredAt, isImplicit, accesses: [] };
    scope.names.set(name, variable);
    this.variables.push(variable);
    return variable;
  }

  private find(name: string): Variable {
    for (let scope: Scope | null = this.scope; scope; scope = scope.outer) {
      const variable = scope.names.get(name);
      if (variable) return variable;
    }
    return this.declare(this.free, name, 'outer', 0);
  }

  private access(variable: Variable, how: Access['how'], at: number, offset = at): void {
    variable.accesses.push({ offset, at, how, region: this.region, closure: this.closure });
    if (how !== 'read' && how !== 'declare')
      this.written.set(this.region, (this.written.get(this.region) ?? new Set<Variable>()).add(variable));
  }

  private within(isFunction: boolean, work: () => void): void {
    const outer = this.scope;
    this.scope = { outer, isFunction, names: new Map() };
    work();
    this.scope = outer;
  }

  /** Code that may not run. */
  private maybe(node: SyntaxNode, work: (node: SyntaxNode) => void = this.visit): void {
    const outer = this.region;
    this.region = node;
    work(node);
    this.region = outer;
  }

  private bind(name: string, isHoisted: boolean, at: number, kind: Variable['kind']): Variable {
    let { scope } = this;
    while (isHoisted && !scope.isFunction && scope.outer) scope = scope.outer;
    const known = scope.names.get(name);
    if (known) return known;
    const variable = this.declare(scope, name, kind, at, isHoisted);
    // A closure may name a variable that is declared further down.
    const early = this.closure ? undefined : this.free.names.get(name);
    if (early?.accesses.every(({ closure }) => closure)) variable.accesses.push(...early.accesses.splice(0));
    return variable;
  }

  private write(target: SyntaxNode | null, how: Access['how'], end: number, kind: Variable['kind'] = 'local'): void {
    if (!target) return;
    if (target.kind === 'binding') {
      this.access(this.bind(target.name, target.isHoisted, target.start, kind), how, target.start, end);
    } else if (target.kind === 'identifier' && how !== 'bind') {
      if (how === 'update') this.visit(target);
      this.access(this.find(target.name), how, target.start, end);
    } else if (target.kind === 'pattern' && target.form === 'default') {
      target.elements.slice(1).forEach(this.visit);
      this.write(target.elements[0] ?? null, how, end, kind);
    } else if (target.kind === 'pattern') for (const element of target.elements) this.write(element, how, end, kind);
    else if (target.kind === 'property' || target.kind === 'spread') this.write(target.value, how, end, kind);
    else this.visit(target);
  }

  enter({ parameters, returnType, body }: FunctionNode, isOutermost: boolean): void {
    this.within(true, () => {
      for (const { form, target, defaultValue, end } of parameters) {
        this.visit(defaultValue);
        this.write(target, 'bind', end, !isOutermost ? 'local' : form === 'receiver' ? 'receiver' : 'parameter');
      }
      for (const result of returnType?.kind === 'type' && returnType.form === 'tuple' ? returnType.parts : [])
        if (result.kind === 'parameter') this.write(result.target, 'bind', result.end, 'result');
      // The body shares the parameters' scope, in which Go's `:=` assigns to what is already there.
      if (body?.kind === 'block') body.body.forEach(this.visit);
      else this.visit(body);
    });
  }

  private visitFunction(node: FunctionNode): void {
    if (node.form === 'declaration' && node.name)
      this.access(this.bind(node.name, true, node.start, 'local'), 'bind', node.start);
    const outer = this.closure;
    this.closure ??= node;
    this.maybe(node, () => this.enter(node, false));
    this.closure = outer;
  }

  /** What the body of a class assigns are its attributes. */
  private visitMembers(node: SyntaxNode): void {
    const before = this.variables.length;
    this.within(true, () => forEachChild(node, this.visit));
    this.variables.push(...this.variables.splice(before).filter(({ kind }) => kind === 'outer'));
  }

  /** A Rust format string can name variables. */
  private visitFormat({ start }: Span, text: string): void {
    for (const [name] of text.matchAll(/(?<=\{)[a-z_]\w*(?=[:}])|[a-z_]\w*(?=\$)/g))
      this.access(this.find(name), 'read', start);
  }

  private visitBranches(node: SyntaxNode): void {
    const [always] = node.kind === 'logical' ? node.operands : [];
    const isSure = (child: SyntaxNode): boolean =>
      child === always ||
      (node.kind === 'if' && (child === node.setup || child === node.condition)) ||
      (node.kind === 'switch' && child.kind !== 'case');
    forEachChild(node, (child) => {
      // What `if let` binds is not there in its `else`.
      if (node.kind === 'if' && child === node.otherwise && !node.setup) this.scope.names.clear();
      if (isSure(child)) this.visit(child);
      else this.maybe(child);
    });
    const [first, ...others] = waysThrough(node)
      .filter((way) => !leaves(way))
      .map((way) => this.written.get(way));
    for (const variable of first ?? [])
      if (others.every((written) => written?.has(variable))) this.access(variable, 'merge', node.start, node.end);
  }

  private visitScoped(node: SyntaxNode): void {
    if (node.kind === 'block') node.body.forEach(this.visit);
    else if (node.kind === 'loop') {
      [node.setup, node.iterable, node.condition].forEach(this.visit);
      this.maybe(node.body, () => {
        this.write(node.target, node.target?.kind === 'identifier' ? 'assign' : 'bind', node.body.start);
        this.visit(node.body);
      });
      for (const part of [node.update, node.otherwise]) if (part) this.maybe(part);
    } else if (node.kind === 'case' || node.kind === 'catch') {
      for (const pattern of node.kind === 'case' ? node.patterns : [node.target])
        this.write(pattern, 'bind', pattern?.end ?? 0);
      (node.kind === 'case' ? [node.guard, ...node.body] : [...node.types, node.body]).forEach(this.visit);
    } else this.visitBranches(node);
  }

  private visitComprehension(node: Extract<SyntaxNode, { kind: 'comprehension' }>): void {
    const before = this.variables.length;
    for (const { value, target } of node.clauses) {
      this.visit(value);
      this.write(target, 'bind', node.start);
    }
    // The element is written first and runs last.
    for (const { kind, accesses } of this.variables.slice(before))
      for (const access of kind === 'local' ? accesses : [])
        if (access.how === 'assign') Object.assign(access, { how: 'bind', offset: node.start });
    this.visit(node.element);
  }

  private bindNamesOf(node: Extract<SyntaxNode, { kind: 'import' | 'class' }>): void {
    for (const name of node.kind === 'class' ? [node.name] : node.entries.map(({ local }) => local))
      if (name) this.access(this.bind(name, true, node.start, 'local'), 'bind', node.start);
  }

  private readonly visit = (node: SyntaxNode | null): void => {
    if (!node) return;
    if (OPENS_SCOPE.has(node.kind)) return this.within(false, () => this.visitScoped(node));
    switch (node.kind) {
      case 'identifier':
        return this.access(this.find(node.name), 'read', node.start);
      case 'type':
        return;
      case 'function':
        return this.visitFunction(node);
      case 'variable':
        [node.value, node.otherwise].forEach(this.visit);
        return this.write(
          node.target,
          !node.value ? 'declare' : node.target.kind === 'binding' && node.decorators.length === 0 ? 'assign' : 'bind',
          node.end,
        );
      case 'assign':
        this.visit(node.value);
        return this.write(node.target, node.operator === '=' ? 'assign' : 'update', node.end);
      case 'comprehension':
        return this.within(true, () => this.visitComprehension(node));
      case 'outer':
        for (const name of node.names) this.scope.names.set(name, this.find(name));
        return;
      case 'import':
      case 'class':
        this.bindNamesOf(node);
        return this.visitMembers(node);
      case 'labeled':
        // A `break` may leave it early.
        return this.maybe(node, () => this.visit(node.body));
      case 'try':
      case 'logical':
        return this.visitBranches(node);
      case 'property':
        // In Go's `T{key: value}` the key is mostly a field.
        return [node.name === null ? node.computedKey : null, node.value].forEach(this.visit);
      default:
        if (node.kind === 'call' && node.form === 'macro')
          for (const argument of node.arguments)
            if (argument.kind === 'literal') this.visitFormat(argument, argument.value);
        forEachChild(node, this.visit);
    }
  };
}

export function variablesOf(unit: FunctionNode): Variable[] {
  const resolver = new Resolver();
  resolver.enter(unit, true);
  for (const { accesses } of resolver.variables) accesses.sort((left, right) => left.offset - right.offset);
  return resolver.variables;
}
