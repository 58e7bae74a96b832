import type * as Model from '@debtmap/model';
import type { Complexity, FunctionNode, Increment, SourceTree, Span, SyntaxNode } from '@debtmap/model';
import { forEachChild, lineAt } from '@debtmap/parser';
import { TRAITS } from './languages/index.js';

/** A switch with more than this share of the cognitive complexity is what the function is. */
const DOMINANT_SHARE = 2 / 3;

/** What a node, with all that is in it, adds to its function. */
export interface Cost {
  cognitive: number;
  cyclomatic: number;
  /** How many of its parts pay for their nesting, and how deep it stands. */
  structures: number;
  nesting: number;
}

/** Counts cyclomatic complexity and SonarSource's cognitive complexity in one pass. */
class Counter {
  cyclomatic = 1;
  cognitive = 0;
  nestingCost = 0;
  deepest = 0;
  deepestOffset: number;
  costliestSwitch = 0;
  readonly errorPassing = { cyclomatic: 0, cognitive: 0 };
  passesErrorOn?: (node: Model.IfNode) => boolean;
  costs: Map<SyntaxNode, Cost> | null = null;
  increments: (Omit<Increment, 'line'> & { offset: number })[] | null = null;
  private nesting = 0;
  private structures = 0;

  constructor(
    start: number,
    private readonly measuredAlone: Set<SyntaxNode>,
  ) {
    this.deepestOffset = start;
  }

  readonly visit = (node: SyntaxNode | null): void => {
    if (!node) return;
    if (!this.costs) return this.count(node);
    const { cognitive, cyclomatic, structures, nesting } = this;
    this.count(node);
    if (this.cognitive === cognitive && this.cyclomatic === cyclomatic) return;
    this.costs.set(node, {
      cognitive: this.cognitive - cognitive,
      cyclomatic: this.cyclomatic - cyclomatic,
      structures: this.structures - structures,
      nesting,
    });
  };

  private count(node: SyntaxNode): void {
    switch (node.kind) {
      case 'identifier':
      case 'literal':
      case 'type':
      case 'macro':
        return;
      case 'function':
        return this.visitFunction(node);
      case 'if':
        return this.visitIf(node);
      case 'logical':
        return this.visitLogical(node, { previous: null });
      case 'loop':
        return this.visitLoop(node);
      case 'switch':
        return this.visitSwitch(node);
      case 'try':
        return this.visitTry(node);
      case 'comprehension':
        return this.visitComprehension(node);
      case 'variable':
        return this.visitVariable(node);
      default:
        this.countJumpOrShortcut(node);
        forEachChild(node, this.visit);
    }
  }

  private add(offset: number, reason: string, cognitive: number, cyclomatic: number): void {
    this.cognitive += cognitive;
    this.cyclomatic += cyclomatic;
    this.increments?.push({ offset, reason, cognitive, cyclomatic });
  }

  private countJumpOrShortcut(node: SyntaxNode): void {
    if (node.kind === 'jump' && node.label !== null) this.add(node.start, 'jump', 1, 0);
    if (node.kind === 'propagate') {
      this.add(node.end - 1, '?', 0, 1);
      this.errorPassing.cyclomatic++;
    }
    if (node.kind === 'assign' && ['&&=', '||=', '??='].includes(node.operator))
      this.add(node.start, node.operator, 0, 1);
  }

  /** A structure that costs one, and one more for each level that it is nested. */
  private countStructure({ start }: Span, reason: string, paths = 1): void {
    this.add(start, reason, 1 + this.nesting, paths);
    this.nestingCost += this.nesting;
    this.structures++;
    if (this.nesting < this.deepest) return;
    this.deepest = this.nesting + 1;
    this.deepestOffset = start;
  }

  private visitNested(node: SyntaxNode | null): void {
    this.nesting++;
    this.visit(node);
    this.nesting--;
  }

  private visitFunction(node: FunctionNode): void {
    // Decorators run where the function is defined, not when it is called.
    if (this.measuredAlone.has(node)) return node.decorators.forEach(this.visit);
    this.nesting++;
    forEachChild(node, this.visit);
    this.nesting--;
  }

  private visitIf(node: Model.IfNode): void {
    if (node.form === 'else-if') this.add(node.start, 'else if', 1, 1);
    else this.countStructure(node, node.form === 'ternary' ? 'ternary' : 'if');
    if (node.form === 'if' && this.passesErrorOn?.(node)) {
      this.errorPassing.cyclomatic++;
      this.errorPassing.cognitive += 1 + this.nesting;
    }
    this.visit(node.setup);
    this.visit(node.condition);
    this.visitNested(node.body);
    if (node.form === 'ternary') return this.visitNested(node.otherwise);
    if (node.otherwise?.kind === 'if' && node.otherwise.form === 'else-if') this.visitIf(node.otherwise);
    else this.visitElse(node.otherwise);
  }

  private visitElse(node: SyntaxNode | null): void {
    if (!node) return;
    this.add(node.start, 'else', 1, 0);
    this.visitNested(node);
  }

  /** Each run of one operator costs one, in source order and whatever the parentheses. `??` is shorthand, and free. */
  private visitLogical(node: Model.LogicalNode, run: { previous: string | null }): void {
    node.operands.forEach((operand, index) => {
      if (index > 0) {
        const startsRun = node.operator !== run.previous && node.operator !== 'coalesce';
        this.add(operand.start, node.operator, Number(startsRun), 1);
        run.previous = node.operator;
      }
      if (operand.kind === 'logical') this.visitLogical(operand, run);
      else this.visit(operand);
    });
  }

  private visitLoop(node: Model.LoopNode): void {
    this.countStructure(node, 'loop');
    [node.setup, node.target, node.iterable, node.condition, node.update].forEach(this.visit);
    this.visitNested(node.body);
    this.visitElse(node.otherwise);
  }

  private visitSwitch(node: Model.SwitchNode): void {
    const before = this.cognitive;
    const deciding = node.isExhaustive ? node.cases.slice(1) : node.cases.filter(({ isDefault }) => !isDefault);
    this.countStructure(node, 'switch', 0);
    for (const { start } of deciding) this.add(start, 'case', 0, 1);
    this.visit(node.setup);
    this.visit(node.subject);
    for (const entry of node.cases) {
      if (entry.guard) this.add(entry.guard.start, 'guard', 1, 1);
      this.visitNested(entry);
    }
    this.costliestSwitch = Math.max(this.costliestSwitch, this.cognitive - before);
  }

  private visitTry(node: Model.TryNode): void {
    this.visit(node.body);
    for (const handler of node.handlers) {
      this.countStructure(handler, 'catch');
      this.visitNested(handler);
    }
    this.visitElse(node.otherwise);
    this.visit(node.finalizer);
  }

  private visitComprehension(node: Model.ComprehensionNode): void {
    for (const clause of node.clauses) {
      if (clause.form === 'for') this.countStructure(clause, 'loop');
      else this.add(clause.start, 'if', 1, 1);
      this.visit(clause);
    }
    this.visitNested(node.element);
  }

  /** `let … else` is an `if` that has only an `else`. */
  private visitVariable(node: Model.VariableNode): void {
    this.visit(node.target);
    this.visit(node.value);
    if (!node.otherwise) return;
    this.countStructure(node, 'let else');
    this.visitNested(node.otherwise);
  }
}

/** A function, or a module's top level. */
type Code = FunctionNode | Model.ModuleNode;

const partsOf = (code: Code): (SyntaxNode | null)[] =>
  code.kind === 'module' ? code.body : [...code.parameters, code.body];

/** The functions in `measuredAlone` add nothing to the code around them. */
export function measureComplexity(tree: SourceTree, code: Code, measuredAlone: Set<SyntaxNode>): Complexity {
  const counter = new Counter(code.start, measuredAlone);
  counter.passesErrorOn = TRAITS[tree.language].passesErrorOn;
  partsOf(code).forEach(counter.visit);

  const { cyclomatic, cognitive, nestingCost, deepest, deepestOffset, costliestSwitch } = counter;
  return {
    cyclomatic,
    cognitive,
    nestingCost,
    nesting: deepest,
    deepestLine: lineAt(tree, deepestOffset),
    isOneSwitch: costliestSwitch > cognitive * DOMINANT_SHARE,
    errorPassing: counter.errorPassing,
  };
}

/** The cost of each node of a function that has one. An `else if`, and a condition's inner `&&` or `||`, count as part of the node around them. */
export function costsIn(fn: FunctionNode, measuredAlone: Set<SyntaxNode>): Map<SyntaxNode, Cost> {
  const counter = new Counter(fn.start, measuredAlone);
  counter.costs = new Map();
  counter.visit(fn.body);
  return counter.costs;
}

/** The tree has no node for the keyword. It is the last one that starts a line or follows a brace, if one is near. */
function keywordBefore({ text }: SourceTree, offset: number): number {
  const from = Math.max(offset - 400, 0);
  const last = [...text.slice(from, offset + 'else'.length).matchAll(/(?:^[ \t]*|[};] *)else\b/gm)].at(-1);
  return last ? from + last.index : offset;
}

/** Each construct that adds to the complexity, in source order. */
export function incrementsIn(tree: SourceTree, code: Code, measuredAlone: Set<SyntaxNode>): Increment[] {
  const counter = new Counter(code.start, measuredAlone);
  counter.increments = [];
  partsOf(code).forEach(counter.visit);
  return counter.increments
    .sort((left, right) => left.offset - right.offset)
    .map(({ offset, ...increment }) => ({
      line: lineAt(tree, increment.reason === 'else' ? keywordBefore(tree, offset) : offset),
      ...increment,
    }));
}
