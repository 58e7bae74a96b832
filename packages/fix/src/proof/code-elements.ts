// What code is made of, apart from its control flow and its local names. A refactoring rearranges these and keeps them.
import type { AssignNode, CallNode, LiteralNode, SyntaxNode } from '@debtmap/model';
import { calledName, forEachChild } from '@debtmap/parser/internal';
import { boundNamesIn, calledPathOf } from '../nodes.js';
import { forEachReachableChild } from './reachable.js';

export interface CodeElement {
  /**
   * An `effect` is a call whose result is dropped, and a `write` changes what outlives the function.
   * A `check` raises an error or asserts, and a `message` is a string in one. An `input` is a field that is read, or
   * a resource that is held.
   */
  kind: 'call' | 'effect' | 'write' | 'check' | 'message' | 'string' | 'number' | 'input' | 'name' | 'operator';
  text: string;
  offset: number;
}

export interface CodeElements {
  found: CodeElement[];
  /** Every name that the code uses, local ones too. */
  mentions: Set<string>;
}

/** A parameter goes by another name in a helper, so all writes into one share this text. */
export const ARGUMENT = 'an argument';

/** By the whole path of what is called. */
const ASSERTS = /(?:^|\.)(?:debug_)?assert\w*(?:\.\w+)*$|^(?:require\.\w+|expect|invariant|t\.(?:Fatal|Error)f?)$/;
const MAKES_AN_ERROR = /(?:^|\.)(?:Err|\w*Errorf|\w+Error|errors\.New|anyhow|bail|ensure|panic)$/;
/** Comparisons get inverted and sums become calls, so only these tell of lost arithmetic. */
const ARITHMETIC = /^(?:[*/%^]|\*\*|\/\/|<<|>>>?)$/;
/** Loops, collections and results have many spellings, which a refactoring is free to swap. */
const IDIOMS = new Set(
  `forEach for_each map filter reduce some every any all find includes indexOf has contains contains_key get keys values
  items entries iter into_iter iter_mut collect enumerate range zip len length size is_empty concat make new from into
  clone copy to_owned to_string as_ref as_str as_deref as_mut list dict tuple str bool vec sorted Ok Err Some None
  unwrap is_some is_none is_ok is_err self this Self cls super undefined errors fmt _`.split(/\s+/),
);
/** These only fill a collection, so what counts is whose collection it is. */
const FILLS = /^(?:push|push_str|append|add|set|extend\w*|insert|unshift|update|setdefault|sort|reverse)$/;

/** Go's `err := save()` drops all that there is to the call but its failure. */
const isErrorOnly = ({ target }: { target: SyntaxNode }): boolean => 'name' in target && target.name === 'err';

export function droppedCallIn(node: SyntaxNode | null): CallNode | null {
  if (node?.kind === 'await' || node?.kind === 'propagate') return droppedCallIn(node.value);
  return node?.kind === 'call' ? node : null;
}

function rootOf(node: SyntaxNode): string | null {
  if (node.kind === 'member' || node.kind === 'index') return rootOf(node.object);
  return node.kind === 'identifier' ? node.name : null;
}

const isAnnotationOf = (node: SyntaxNode, child: SyntaxNode): boolean =>
  ('type' in node && node.type === child && node.kind !== 'collection' && node.kind !== 'pattern') ||
  (node.kind === 'function' && node.returnType === child) ||
  ('typeParameters' in node && child.kind === 'parameter' && node.typeParameters.includes(child)) ||
  (node.kind === 'call' && node.typeArguments.includes(child));

export function checkIn(node: SyntaxNode): 'assertion' | 'error' | null {
  if (node.kind !== 'call') return node.kind === 'throw' ? 'error' : null;
  const path = calledPathOf(node);
  return ASSERTS.test(path) ? 'assertion' : MAKES_AN_ERROR.test(path) ? 'error' : null;
}

/** A link of a chain stands on the line of its name. */
const offsetOf = (node: SyntaxNode): number =>
  node.kind === 'call' ? offsetOf(node.callee) : node.kind === 'member' ? node.end - 1 : node.start;

/** The last name of a path such as `order.customer.name`, unless it is called. */
const isFieldRead = (node: SyntaxNode, child: SyntaxNode): boolean =>
  child.kind === 'member' &&
  child.form !== 'path' &&
  node.kind !== 'member' &&
  !(node.kind === 'call' && node.callee === child);

const isResourceOf = (node: SyntaxNode, child: SyntaxNode): boolean => node.kind === 'with' && node.body !== child;

/** A bare string and a declared type do nothing, and a macro's body is not analyzed. */
const isInert = (node: SyntaxNode): boolean =>
  node.kind === 'macro' ||
  (node.kind === 'statement' && node.expression.kind === 'literal') ||
  (node.kind === 'class' && (node.form === 'interface' || node.form === 'alias'));

class ElementReader implements CodeElements {
  readonly found: CodeElement[] = [];
  readonly mentions = new Set<string>();
  private readonly locals: Set<string>;
  private readonly parameters: Set<string>;
  private checkDepth = 0;

  constructor(
    private readonly root: SyntaxNode,
    private readonly isApart: (node: SyntaxNode) => boolean,
  ) {
    this.parameters = new Set(
      (root.kind === 'function' ? root.parameters : []).flatMap((each) => [...boundNamesIn(each)]),
    );
    this.locals = new Set([...boundNamesIn(root)].filter((name) => !this.parameters.has(name)));
  }

  private add(kind: CodeElement['kind'], text: string, node: SyntaxNode): void {
    const isIdiom = /^(?:call|effect|input|name)$/.test(kind) && (IDIOMS.has(text) || FILLS.test(text));
    if (text && !isIdiom) this.found.push({ kind, text, offset: offsetOf(node) });
  }

  private addName(name: string, node: SyntaxNode): void {
    this.mentions.add(name);
    if (node.kind !== 'identifier' || !this.locals.has(name)) this.add('name', name, node);
  }

  private addInput(node: SyntaxNode): void {
    if (node.kind === 'member' || (node.kind === 'identifier' && !this.locals.has(node.name)))
      this.add('input', node.name, node);
  }

  private addLiteral(node: LiteralNode): void {
    if (node.form === 'string' || node.form === 'other')
      this.add(this.checkDepth ? 'message' : 'string', node.value, node);
    const number = node.form === 'number' ? Number(node.value.replace(/_|[iuf](?:8|16|32|64|128|size)$/g, '')) : 0;
    if (Math.abs(number) > 0 && Math.abs(number) !== 1) this.add('number', `${Math.abs(number)}`, node);
  }

  private addWrite(target: SyntaxNode): void {
    if (target.kind === 'pattern') return forEachChild(target, (element) => this.addWrite(element));
    if (target.kind !== 'identifier' || !this.parameters.has(target.name)) this.addChangeOf(target);
  }

  private addChangeOf(changed: SyntaxNode): void {
    const root = rootOf(changed);
    if (changed.kind === 'index') return this.addChangeOf(changed.object);
    if (root === null || this.locals.has(root) || !('name' in changed) || !changed.name) return;
    this.add('write', changed.kind === 'identifier' && this.parameters.has(root) ? ARGUMENT : changed.name, changed);
  }

  private addAssignment(node: AssignNode): void {
    const operator = node.operator.slice(0, -1);
    if (ARITHMETIC.test(operator)) this.add('operator', operator, node);
    if (isErrorOnly(node)) this.addEffect(node.value);
    else this.addWrite(node.target);
  }

  private addEffect(value: SyntaxNode | null): void {
    const call = droppedCallIn(value);
    if (!call || checkIn(call)) return;
    if (call.callee.kind === 'member' && FILLS.test(call.callee.name)) this.addChangeOf(call.callee.object);
    else if (!this.callsLocal(call)) this.add('effect', calledName(call), call);
  }

  private callsLocal({ callee }: CallNode): boolean {
    return callee.kind === 'identifier' && this.locals.has(callee.name);
  }

  private note(node: SyntaxNode): void {
    switch (node.kind) {
      case 'identifier':
      case 'member':
      case 'property':
        return this.addName(node.name ?? '', node);
      case 'literal':
        return this.addLiteral(node);
      case 'call':
        return this.add('call', this.callsLocal(node) ? '' : calledName(node), node);
      case 'assign':
        return this.addAssignment(node);
      case 'variable':
        return this.addEffect(isErrorOnly(node) ? node.value : null);
      case 'statement':
        return this.addEffect(node.expression);
      case 'schedule':
        return this.addEffect(node.value);
      case 'import':
        return node.entries.forEach(({ form, source }) => this.add('effect', form === 'effect' ? source : '', node));
      case 'binary':
        return this.add('operator', ARITHMETIC.test(node.operator) ? node.operator : '', node);
      default:
    }
  }

  visit(node: SyntaxNode): void {
    if (node !== this.root && this.isApart(node)) return;
    if (isInert(node)) return;
    const check = checkIn(node);
    if (check) this.add('check', check, node);
    this.note(node);
    this.checkDepth += Number(!!check);
    forEachReachableChild(node, (child) => {
      if (isAnnotationOf(node, child)) return;
      if (isFieldRead(node, child) || isResourceOf(node, child)) this.addInput(child);
      this.visit(child);
    });
    this.checkDepth -= Number(!!check);
  }
}

/** `isApart` picks the definitions inside it that are read on their own. */
export function readElements(root: SyntaxNode, isApart: (node: SyntaxNode) => boolean): CodeElements {
  const reader = new ElementReader(root, isApart);
  reader.visit(root);
  return reader;
}
