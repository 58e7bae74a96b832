// Follows each way through a function. Where the ways are hard to tell, it adds more of them and never fewer.
import type * as Model from '@debtmap/model';
import type { FunctionNode, Semantics, SourceTree, SyntaxNode } from '@debtmap/model';
import { forEachChild, semanticsOf } from '@debtmap/parser';
import { TRAITS } from '../languages/index.js';
import type { FlowTraits } from '../languages/language.js';
import { isWrite, type Access, type FlowGraph, type Point } from './points.js';
import { newPoint, Recorder } from './recorder.js';

/** Where the jumps of one function go. */
interface Frame {
  end: Point;
  constantReturns: Map<string, Point>;
  /** The loops, switches and labelled statements around the current point, innermost last. */
  targets: { label: string | null; isPlain: boolean; exit: Point; turn: Point | null }[];
  labels: Map<string, Point>;
}

export const isConstant = (value: SyntaxNode): boolean =>
  value.kind === 'literal' ||
  (value.kind === 'collection' && value.form === 'tuple' && value.elements.every(isConstant));

const isEndless = ({ form, condition }: Model.LoopNode): boolean =>
  form !== 'each' && (!condition || (condition.kind === 'literal' && /^(?:true|1)$/i.test(condition.value)));

class GraphBuilder extends Recorder {
  private readonly semantics: Semantics;
  private readonly traits: FlowTraits;
  private frame: Frame = { end: newPoint(), constantReturns: new Map(), targets: [], labels: new Map() };
  /** The label of the statement that is about to be visited. */
  private label: string | null = null;
  private fallsThroughTo: Point | null = null;

  constructor(
    private readonly tree: SourceTree,
    fn: FunctionNode,
    private readonly isWanted: (node: SyntaxNode) => boolean,
  ) {
    super(fn);
    this.semantics = semanticsOf(tree);
    this.traits = TRAITS[tree.language].flow;
  }

  private readonly visit = (node: SyntaxNode | null): void => {
    if (!node) return;
    if (this.isWanted(node)) this.visitStatement(node);
    else this.dispatch(node);
  };

  private readonly visitStatement = (node: SyntaxNode): void => {
    const first = this.advance();
    this.dispatch(node);
    this.graph.stretches.set(node, { first, after: this.advance() });
  };

  private dispatch(node: SyntaxNode): void {
    switch (node.kind) {
      case 'identifier':
        return void this.access(this.semantics.bindingOf(node), 'read', node.start);
      case 'literal':
        this.current.acts = true;
        return this.semantics.bindingsOf(node).forEach((binding) => this.access(binding, 'read', node.start));
      case 'type':
        return;
      case 'statement':
        return this.visit(node.expression);
      case 'block':
        return node.form === 'async' ? this.later(node, () => this.enterBody(node, [])) : this.visitAll(node.body);
      case 'call':
        return this.visitCall(node);
      case 'variable':
        return this.visitVariable(node);
      case 'assign':
        return this.visitAssignment(node);
      case 'if':
        return this.visitIf(node);
      case 'logical':
        return this.visitLogical(node);
      case 'return':
        return this.visitReturn(node);
      default:
        return this.dispatchRare(node);
    }
  }

  private dispatchRare(node: SyntaxNode): void {
    switch (node.kind) {
      case 'loop':
        return this.visitLoop(node);
      case 'switch':
        return this.visitSwitch(node);
      case 'try':
        return this.visitTry(node);
      case 'with':
        return this.visitWith(node);
      case 'jump':
        return this.visitJump(node);
      case 'labeled':
        return this.visitLabeled(node);
      case 'comprehension':
        return this.visitComprehension(node);
      case 'function':
      case 'class':
        this.later(node, () => (node.kind === 'function' ? this.enter(node) : forEachChild(node, this.visit)));
        return void this.access(this.semantics.bindingOf(node), 'bind', node.start);
      case 'import':
        return this.semantics.bindingsOf(node).forEach((binding) => this.access(binding, 'bind', node.start));
      default:
        return this.visitOperation(node);
    }
  }

  private visitOperation(node: SyntaxNode): void {
    forEachChild(node, this.visit);
    this.current.acts = true;
    if (node.kind === 'throw') this.from();
    if (node.kind === 'propagate') this.maybe(() => this.jump(node, this.frame.end));
    if (node.kind === 'unary' && node.operator === 'delete') this.unset(node.value);
  }

  private visitAll(statements: SyntaxNode[]): void {
    for (const statement of statements) this.visitStatement(statement);
  }

  /** The body of a branch or a loop, which may be one statement with no block around it. */
  private visitBody(node: SyntaxNode | null): void {
    if (node) this.visitStatement(node);
  }

  /** Code that may not run. */
  private maybe(work: () => void): void {
    const before = this.current;
    this.advance();
    work();
    this.from(before, this.current);
  }

  /** Code that runs later. It hangs from where it is made, and leads nowhere. */
  private later(node: SyntaxNode, work: () => void): void {
    const { current, handler } = this;
    current.acts = true;
    this.handler = null;
    this.closures.push(node);
    this.advance();
    work();
    this.closures.pop();
    this.handler = handler;
    this.from(current);
  }

  private write(target: SyntaxNode | null, how: Access['how']): void {
    if (target?.kind === 'binding') return this.declare(target, how);
    if (target?.kind === 'identifier' && how !== 'bind')
      return void this.access(this.semantics.bindingOf(target), how, target.start);
    if (target?.kind === 'property') this.visit(target.computedKey);
    if (target?.kind === 'property' || target?.kind === 'spread') return this.write(target.value, how);
    if (target?.kind === 'pattern' || target?.kind === 'collection') return this.writeParts(target, how);
    this.visit(target);
  }

  private writeParts({ form, type, elements }: Model.PatternNode | Model.CollectionNode, how: Access['how']): void {
    this.visit(type);
    if (form === 'default') this.maybe(() => elements.slice(1).forEach(this.visit));
    for (const element of form === 'default' ? elements.slice(0, 1) : elements) this.write(element, how);
  }

  private declare(node: Model.BindingNode, how: Access['how']): void {
    // Declaring a hoisted name again leaves its value as it is.
    const record = (): void => {
      const variable = this.access(this.semantics.bindingOf(node), how, node.start);
      if (variable) variable.isHoisted ||= node.isHoisted;
    };
    if (how === 'declare' && node.isHoisted) this.maybe(record);
    else record();
  }

  private unset(target: SyntaxNode | null): void {
    if (!this.traits.unsetsVariables || !target) return;
    if (target.kind === 'identifier' || target.kind === 'binding')
      this.access(this.semantics.bindingOf(target), 'unset', target.start);
    else if (target.kind === 'collection' || target.kind === 'group') forEachChild(target, (part) => this.unset(part));
  }

  private visitVariable({ target, value, otherwise, decorators }: Model.VariableNode): void {
    this.visit(value);
    if (otherwise) {
      const matched = this.current;
      this.visitBody(otherwise);
      this.from(matched);
    }
    this.write(target, !value ? 'declare' : target.kind === 'binding' && decorators.length === 0 ? 'assign' : 'bind');
  }

  private visitAssignment({ operator, target, value }: Model.AssignNode): void {
    const isUpdate = operator !== '=' && target.kind === 'identifier';
    const assign = (): void => {
      this.visit(value);
      this.write(target, isUpdate ? 'update' : 'assign');
    };
    if (isUpdate) this.visit(target);
    if (/^(?:&&|\|\||\?\?)=$/.test(operator)) this.maybe(assign);
    else assign();
  }

  private visitCall(node: Model.CallNode): void {
    const { callee, arguments: given } = node;
    const runsNow = this.traits.consumesAtOnce?.(node);
    const visitArguments = (): void =>
      given.forEach((each) => (runsNow && each.kind === 'comprehension' ? this.visitEagerly(each) : this.visit(each)));
    this.visit(callee);
    if (given[0] && this.tree.text.slice(node.start, given[0].start).includes('?.')) this.maybe(visitArguments);
    else visitArguments();
    this.current.acts = true;
    const leaves = this.traits.leaves?.(node);
    if (leaves === 'panics') this.from();
    else if (leaves === 'returns') this.jump(node, this.frame.end);
    else if (leaves === 'may-return') this.maybe(() => this.jump(node, this.frame.end));
  }

  private visitIf({ setup, condition, body, otherwise }: Model.IfNode): void {
    this.visit(setup);
    this.visit(condition);
    const tested = this.current;
    this.visitBody(body);
    const taken = this.current;
    this.from(tested);
    this.visitBody(otherwise);
    this.from(taken, this.current);
  }

  private visitLogical({ operands }: Model.LogicalNode): void {
    const ends = operands.map((operand) => {
      this.advance();
      this.visit(operand);
      return this.current;
    });
    this.from(...ends);
  }

  private visitLoop(node: Model.LoopNode): void {
    const [exit, turn, label] = [newPoint(), newPoint(), this.takeLabel()];
    this.visit(node.setup);
    this.visit(node.iterable);
    const head = this.advance();
    head.acts = true;
    if (node.form !== 'do-while') this.visit(node.condition);
    let tested = this.current;
    this.advance();
    this.write(node.target, node.target?.kind === 'identifier' ? 'assign' : 'bind');
    this.frame.targets.push({ label, isPlain: true, exit, turn });
    this.visitBody(node.body);
    this.frame.targets.pop();
    this.graph.ends.set(node, this.place(turn, this.current));
    turn.acts = true;
    this.visit(node.form === 'do-while' ? node.condition : node.update);
    if (node.form === 'do-while') tested = this.current;
    this.current.next.push(head);
    this.from(...(isEndless(node) ? [] : [tested]));
    this.visitBody(node.otherwise);
    this.place(exit, this.current);
  }

  private visitSwitch(node: Model.SwitchNode): void {
    const [exit, label] = [newPoint(), this.takeLabel()];
    this.visit(node.setup);
    this.visit(node.subject);
    this.frame.targets.push({ label, isPlain: node.form !== 'match', exit, turn: null });
    let [untaken, body] = [[this.current], newPoint()];
    for (const entry of node.cases) {
      const following = newPoint();
      untaken = this.visitCase(entry, untaken, body, following);
      this.current.next.push(this.traits.casesFallThrough ? following : exit);
      body = following;
    }
    this.frame.targets.pop();
    const isTaken = node.isExhaustive || node.form === 'select' || node.cases.some(({ isDefault }) => isDefault);
    this.place(exit, this.place(body), ...(isTaken ? [] : untaken));
  }

  /** Returns the points from which the next case is tried. */
  private visitCase(node: Model.CaseNode, untaken: Point[], body: Point, following: Point): Point[] {
    const tried = this.from(...untaken);
    this.advance();
    for (const pattern of node.patterns) this.write(pattern, 'bind');
    this.visit(node.guard);
    const tested = this.current;
    this.place(body, tested);
    const { fallsThroughTo } = this;
    this.fallsThroughTo = following;
    this.visitAll(node.body);
    this.fallsThroughTo = fallsThroughTo;
    return [tried, tested];
  }

  /** Runs `work` with exceptions going to a new point, which is returned and is not yet placed. */
  private guarded(work: () => void): Point {
    const [outer, handler] = [this.handler, newPoint()];
    this.handler = handler;
    this.advance();
    work();
    this.advance();
    this.handler = outer;
    this.advance();
    return handler;
  }

  private visitTry(node: Model.TryNode): void {
    if (!node.finalizer) return this.visitHandled(node);
    const handler = this.guarded(() => this.visitHandled(node));
    const { current: finished, graph } = this;
    const { firstAccess } = this.place(handler);
    this.visitBody(node.finalizer);
    const written = graph.accesses.slice(firstAccess).filter((access) => isWrite(access) && !access.closure);
    const end = this.advance();
    end.acts = true;
    graph.keptAlive.set(end, [...new Set(written.map(({ variable }) => variable))]);
    this.from(finished);
    for (const { variable, how, at } of written) if (how === 'unset') this.access(variable.binding, how, at);
  }

  private visitHandled({ body, handlers, otherwise }: Model.TryNode): void {
    if (handlers.length === 0) return this.visitBody(body);
    const handler = this.guarded(() => this.visitBody(body));
    this.visitBody(otherwise);
    const ends = [this.current];
    this.place(handler);
    for (const { types, target, body: block } of handlers) {
      this.from(handler);
      types.forEach(this.visit);
      this.write(target, 'bind');
      this.visitBody(block);
      this.unset(target);
      ends.push(this.current);
    }
    this.from(...ends);
  }

  private visitWith(node: Model.WithNode): void {
    node.resources.forEach(this.visit);
    this.current.acts = true;
    if (!this.traits.maySuppress?.(this.tree, node)) return this.visitBody(node.body);
    const handler = this.guarded(() => this.visitBody(node.body));
    const finished = this.current;
    this.from(finished, this.place(handler));
  }

  private jump(node: SyntaxNode, to: Point): void {
    this.current.next.push(to);
    this.graph.jumps.push({ node, from: this.current, to });
    this.from();
  }

  private visitReturn(node: Model.ReturnNode): void {
    const { value } = node;
    if (!value || !isConstant(value) || this.semantics.bindingsOf(value).length > 0) {
      this.visit(value);
      return this.jump(node, this.frame.end);
    }
    const text = this.tree.text.slice(value.start, value.end);
    const shared = this.frame.constantReturns.get(text) ?? { ...newPoint(), acts: true };
    this.frame.constantReturns.set(text, shared);
    this.graph.constantReturns.set(shared, node);
    this.jump(node, shared);
  }

  private visitJump(node: Model.JumpNode): void {
    const { form, label, value } = node;
    this.visit(value);
    if (form === 'goto') return this.jump(node, this.labelled(label ?? ''));
    const target = this.frame.targets.findLast(
      (each) => (label === null ? each.isPlain : each.label === label) && (form !== 'continue' || each.turn),
    );
    const to = form === 'fallthrough' ? this.fallsThroughTo : form === 'break' ? target?.exit : target?.turn;
    this.jump(node, to ?? this.frame.end);
  }

  private labelled(label: string): Point {
    const point = this.frame.labels.get(label) ?? newPoint();
    this.frame.labels.set(label, point);
    return point;
  }

  private takeLabel(): string | null {
    const { label } = this;
    this.label = null;
    return label;
  }

  private visitLabeled({ label, body }: Model.LabeledNode): void {
    const [start, exit] = [this.labelled(label), newPoint()];
    this.place(start.index < 0 ? start : newPoint(), this.current);
    this.frame.targets.push({ label, isPlain: false, exit, turn: null });
    this.label = body?.kind === 'loop' || body?.kind === 'switch' ? label : null;
    this.visitBody(body);
    this.frame.targets.pop();
    this.place(exit, this.current);
  }

  private visitComprehension(node: Model.ComprehensionNode): void {
    if (this.traits.isLazy?.(this.tree, node)) this.later(node, () => this.visitEagerly(node));
    else this.visitEagerly(node);
  }

  private visitEagerly({ clauses, element }: Model.ComprehensionNode): void {
    this.visit(clauses[0]?.value ?? null);
    const [head, skipped] = [this.advance(), [] as Point[]];
    for (const clause of clauses) {
      this.advance();
      if (clause !== clauses[0]) this.visit(clause.value);
      skipped.push(this.current);
      this.advance();
      this.write(clause.target, 'bind');
    }
    this.visit(element);
    for (const point of [...skipped, this.current]) point.next.push(head);
    this.from(head);
  }

  enter(node: FunctionNode): void {
    const { decorators, parameters, returnType, body } = node;
    const results = returnType?.kind === 'type' ? returnType.parts.filter((part) => part.kind === 'parameter') : [];
    if (this.closures.length > 0) decorators.forEach(this.visit);
    for (const { target, defaultValue } of [...parameters, ...results]) {
      this.visit(defaultValue);
      this.write(target, 'bind');
    }
    if (body) this.graph.ends.set(node, this.enterBody(body, results));
  }

  /** Returns the point at which it ends. */
  private enterBody(body: SyntaxNode, results: Model.ParameterNode[]): Point {
    const outer = this.frame;
    const frame: Frame = { end: newPoint(), constantReturns: new Map(), targets: [], labels: new Map() };
    this.frame = frame;
    if (body.kind === 'block' && body.form === 'async') this.visitAll(body.body);
    else this.visitBody(body);
    const ends = [this.current, ...[...frame.constantReturns.values()].map((point) => this.place(point))];
    for (const point of frame.labels.values()) if (point.index < 0) ends.push(this.place(point));
    this.place(frame.end, ...ends).acts = true;
    for (const { target } of results) if (target) this.access(this.semantics.bindingOf(target), 'read', body.end);
    this.frame = outer;
    return frame.end;
  }
}

/** `isWanted` names the expressions whose stretches are needed. */
export function flowGraphOf(
  tree: SourceTree,
  fn: FunctionNode,
  isWanted: (node: SyntaxNode) => boolean = () => false,
): FlowGraph {
  const builder = new GraphBuilder(tree, fn, isWanted);
  builder.enter(fn);
  return builder.graph;
}
