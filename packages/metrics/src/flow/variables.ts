// Where each variable of a function is read and written, and which of those surely run.
import type { Binding, ComprehensionNode, FunctionNode, LoopNode, Semantics, Span, SyntaxNode } from '@debtmap/model';
import { forEachChild, functionOf, isInFunction } from '@debtmap/parser/internal';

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
  /** The function that it is in, if that captures the variable. It may run at any later time, and more than once. */
  closure: FunctionNode | null;
}

export interface Variable {
  name: string;
  /** An `inner` one belongs to a function inside this one, and an `outer` one to the code around it. */
  kind: 'parameter' | 'result' | 'receiver' | 'local' | 'inner' | 'outer';
  binding: Binding;
  declaredAt: number;
  /** Its first assignment declares it, so it may have no value at all. */
  isImplicit: boolean;
  /** In source order. */
  accesses: Access[];
}

/** The branches of which one has to run. Empty where none need. */
function waysThrough(node: SyntaxNode): SyntaxNode[] {
  if (node.kind === 'if') return node.otherwise ? [node.body, node.otherwise] : [];
  if (node.kind === 'try') return [node.body, ...node.handlers];
  return node.kind === 'switch' && (node.isExhaustive || node.cases.some(({ isDefault }) => isDefault))
    ? node.cases
    : [];
}

function endsInExit(node: SyntaxNode | undefined): boolean {
  if (node?.kind === 'block' || node?.kind === 'case') return endsInExit(node.body.at(-1));
  if (node?.kind === 'catch') return endsInExit(node.body);
  return node?.kind === 'statement' ? endsInExit(node.expression) : node?.kind === 'return' || node?.kind === 'throw';
}

/** Not an attribute of a class, a type parameter, or the name by which a function expression calls itself. */
const isVariable = ({ kind, scope, declarations: [first] }: Binding): boolean =>
  scope.kind !== 'class' &&
  (kind === 'type' ? first?.kind !== 'parameter' : kind !== 'function' || scope.node !== first);

function kindOf({ scope, kind, declarations: [first] }: Binding, fn: FunctionNode): Variable['kind'] {
  if (functionOf(scope) !== fn) return isInFunction(scope, fn) ? 'inner' : 'outer';
  if (kind !== 'parameter' || first?.kind !== 'parameter') return 'local';
  return first.form === 'receiver' ? 'receiver' : fn.parameters.includes(first) ? 'parameter' : 'result';
}

class AccessFinder {
  readonly variables = new Map<Binding, Variable>();
  private region: Span = { start: 0, end: Infinity };
  private function: FunctionNode;
  /** The comprehension whose clauses these are. */
  private comprehension: Span | null = null;
  /** What each region surely writes. */
  private readonly written = new Map<Span, Set<Binding>>();

  constructor(
    private readonly semantics: Semantics,
    private readonly fn: FunctionNode,
  ) {
    this.function = fn;
  }

  private access(binding: Binding | undefined, how: Access['how'], at: number, offset = at): Variable | undefined {
    if (!binding || !isVariable(binding)) return undefined;
    let variable = this.variables.get(binding);
    if (!variable) {
      const kind = kindOf(binding, this.fn);
      variable = { name: binding.name, kind, binding, declaredAt: -1, isImplicit: false, accesses: [] };
      this.variables.set(binding, variable);
    }
    const closure = functionOf(binding.scope) === this.function ? null : this.function;
    variable.accesses.push({ offset, at, how, region: this.region, closure });
    if (how !== 'read' && how !== 'declare')
      this.written.set(this.region, (this.written.get(this.region) ?? new Set<Binding>()).add(binding));
    return variable;
  }

  private declare(node: SyntaxNode, how: Access['how'], end: number, binding = this.semantics.bindingOf(node)): void {
    const variable = this.access(binding, how, node.start, end);
    if (!variable || variable.declaredAt >= 0 || variable.kind === 'outer') return;
    variable.declaredAt = node.start;
    // A function that is called above its declaration is there from the start.
    const isCalledAbove =
      node.kind === 'function' && variable.accesses.some(({ how, closure }) => how === 'read' && !closure);
    variable.isImplicit = node.kind === 'binding' ? node.isHoisted : !isCalledAbove;
  }

  /** Code that may not run. */
  private maybe(node: SyntaxNode, work: (node: SyntaxNode) => void = this.visit): void {
    const outer = this.region;
    this.region = node;
    work(node);
    this.region = outer;
  }

  private write(target: SyntaxNode | null, how: Access['how'], end: number): void {
    if (!target) return;
    if (target.kind === 'binding') this.declare(target, how, end);
    else if (target.kind === 'identifier' && how !== 'bind') {
      if (how === 'update') this.visit(target);
      this.access(this.semantics.bindingOf(target), how, target.start, end);
    } else if (target.kind === 'pattern' && target.form === 'default') {
      target.elements.slice(1).forEach(this.visit);
      this.write(target.elements[0] ?? null, how, end);
    } else if (target.kind === 'pattern') for (const element of target.elements) this.write(element, how, end);
    else if (target.kind === 'property' || target.kind === 'spread') this.write(target.value, how, end);
    else this.visit(target);
  }

  enter({ parameters, returnType, body }: FunctionNode): void {
    for (const { target, defaultValue, end } of parameters) {
      this.visit(defaultValue);
      this.write(target, 'bind', end);
    }
    for (const result of returnType?.kind === 'type' && returnType.form === 'tuple' ? returnType.parts : [])
      if (result.kind === 'parameter') this.write(result.target, 'bind', result.end);
    this.visit(body);
  }

  private visitFunction(node: FunctionNode): void {
    this.declare(node, 'bind', node.start);
    const outer = this.function;
    this.function = node;
    this.maybe(node, () => this.enter(node));
    this.function = outer;
  }

  private visitBranches(node: SyntaxNode): void {
    const [always] = node.kind === 'logical' ? node.operands : [];
    const isSure = (child: SyntaxNode): boolean =>
      child === always ||
      (node.kind === 'if' && (child === node.setup || child === node.condition)) ||
      (node.kind === 'switch' && child.kind !== 'case');
    forEachChild(node, (child) => {
      if (isSure(child)) this.visit(child);
      else this.maybe(child);
    });
    const [first, ...others] = waysThrough(node)
      .filter((way) => !endsInExit(way))
      .map((way) => this.written.get(way));
    for (const binding of first ?? [])
      if (others.every((written) => written?.has(binding))) this.access(binding, 'merge', node.start, node.end);
  }

  private visitLoop(node: LoopNode): void {
    [node.setup, node.iterable, node.condition].forEach(this.visit);
    this.maybe(node.body, () => {
      this.write(node.target, node.target?.kind === 'identifier' ? 'assign' : 'bind', node.body.start);
      this.visit(node.body);
    });
    for (const part of [node.update, node.otherwise]) if (part) this.maybe(part);
  }

  private visitComprehension(node: ComprehensionNode): void {
    // The element is written first and runs last.
    const outer = this.comprehension;
    this.comprehension = node;
    for (const { value, target } of node.clauses) {
      this.visit(value);
      this.write(target, 'bind', node.start);
    }
    this.comprehension = outer;
    this.visit(node.element);
  }

  private readonly visit = (node: SyntaxNode | null): void => {
    if (!node) return;
    switch (node.kind) {
      case 'identifier':
        return void this.access(this.semantics.bindingOf(node), 'read', node.start);
      case 'literal':
        for (const binding of this.semantics.bindingsOf(node)) this.access(binding, 'read', node.start);
        return;
      case 'type':
        return;
      case 'function':
        return this.visitFunction(node);
      case 'variable':
        [node.value, node.otherwise].forEach(this.visit);
        if (this.comprehension) return this.write(node.target, 'bind', this.comprehension.start);
        return this.write(
          node.target,
          !node.value ? 'declare' : node.target.kind === 'binding' && node.decorators.length === 0 ? 'assign' : 'bind',
          node.end,
        );
      case 'assign':
        this.visit(node.value);
        return this.write(node.target, node.operator === '=' ? 'assign' : 'update', node.end);
      case 'comprehension':
        return this.visitComprehension(node);
      case 'loop':
        return this.visitLoop(node);
      case 'case':
        for (const pattern of node.patterns) this.write(pattern, 'bind', pattern.end);
        return [node.guard, ...node.body].forEach(this.visit);
      case 'catch':
        this.write(node.target, 'bind', node.target?.end ?? 0);
        return [...node.types, node.body].forEach(this.visit);
      case 'import':
        for (const binding of this.semantics.bindingsOf(node)) this.declare(node, 'bind', node.start, binding);
        return;
      case 'class':
        this.declare(node, 'bind', node.start);
        return forEachChild(node, this.visit);
      case 'labeled':
        // A `break` may leave it early.
        return this.maybe(node, () => this.visit(node.body));
      case 'if':
      case 'switch':
      case 'try':
      case 'logical':
        return this.visitBranches(node);
      default:
        forEachChild(node, this.visit);
    }
  };
}

export function variablesOf(semantics: Semantics, fn: FunctionNode): Variable[] {
  const finder = new AccessFinder(semantics, fn);
  finder.enter(fn);
  const variables = [...finder.variables.values()];
  for (const { accesses } of variables) accesses.sort((left, right) => left.offset - right.offset);
  return variables;
}
