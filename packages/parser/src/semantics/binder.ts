// The one walk that finds a file's scopes, and what each node declares or uses.
import type * as Model from '@debtmap/model';
import type { Reference, SourceTree, SyntaxNode } from '@debtmap/model';
import { each, forEachChild } from '../tree/traverse.js';
import { NameTable, type Declaration } from './name-table.js';
import { Meaning, type MutableBinding, type MutableScope } from './scope.js';
import type { Scoping } from './scoping.js';

class Binder {
  readonly names: NameTable;
  private isInType = false;
  /** What a type, and a variable, can be named as. */
  private readonly asType: number;
  private readonly asValue: number;
  /** Go's `a, b int` gives both names the same node. */
  private lastType: SyntaxNode | null = null;

  constructor(
    private readonly tree: SourceTree,
    private readonly scoping: Scoping,
  ) {
    this.names = new NameTable(tree, scoping);
    this.asType = scoping.typeNames === 'erased' ? Meaning.Type : Meaning.Any;
    this.asValue = scoping.typeNames === 'shared' ? Meaning.Any : Meaning.Value;
  }

  readonly visit = (node: SyntaxNode | null): void => {
    if (!node) return;
    switch (node.kind) {
      case 'literal':
        return;
      case 'identifier':
        return this.use(node);
      case 'member':
        return node.form === 'path' ? this.visitPathStart(node.object) : this.visit(node.object);
      case 'statement':
        return this.visit(node.expression);
      case 'call':
        return this.visitCall(node);
      case 'variable':
        return this.visitVariable(node);
      case 'assign':
        this.visit(node.value);
        this.visitType(node.type);
        return this.bind(node.target, null, node.operator === '=' ? 'write' : 'update');
      case 'function':
        return this.visitFunction(node);
      case 'if':
        return this.visitIf(node);
      case 'loop':
        return this.visitLoop(node);
      case 'block':
      case 'switch':
      case 'case':
      case 'catch':
        return this.visitBlock(node);
      default:
        this.visitOther(node);
    }
  };

  private visitOther(node: SyntaxNode): void {
    switch (node.kind) {
      case 'type':
        return this.visitTypeParts(node);
      case 'comprehension':
        return this.visitComprehension(node);
      case 'collection':
        return this.visitCollection(node);
      case 'cast':
        this.visit(node.value);
        return this.visitType(node.type);
      case 'field':
        return forEachChild(node, (child) => (child === node.type ? this.visitType(child) : this.visit(child)));
      case 'binding':
      case 'pattern':
        return this.bind(node, this.variable(node, node.end));
      case 'class':
        return this.visitClass(node);
      case 'namespace':
        return this.visitNamespace(node);
      case 'import':
        return this.visitImport(node);
      case 'export':
        for (const { local } of node.entries) this.names.refer(node, local, 'read', Meaning.Any);
        return this.visit(node.value);
      case 'outer':
        return this.names.redirect(node);
      default:
        forEachChild(node, this.visit);
    }
  }

  private use(node: Model.IdentifierNode): void {
    if (!this.isInType) return this.names.refer(node, node.name, 'read', Meaning.Value);
    const isValue = this.scoping.isValueInType?.(this.tree.text, node);
    this.names.refer(node, node.name, 'type', isValue ? Meaning.Value : Meaning.Type);
  }

  private readonly visitType = (node: SyntaxNode | null): void => {
    if (!node || node === this.lastType) return;
    const { isInType } = this;
    this.isInType = true;
    this.visit(node);
    this.isInType = isInType;
    this.lastType = node;
  };

  /** `f<T>` and the base in `extends Base<T>` are values. */
  private visitTypeParts({ form, parts }: Model.TypeNode): void {
    parts.forEach((part, index) => (index === 0 && form === 'generic' ? this.visit(part) : this.visitType(part)));
  }

  /** A variable hides neither a path nor a macro. */
  private visitPathStart(node: SyntaxNode): void {
    if (node.kind === 'identifier') this.names.refer(node, node.name, this.isInType ? 'type' : 'read', Meaning.Type);
    else this.visit(node);
  }

  private visitCall(node: Model.CallNode): void {
    const { names, isInType } = this;
    const { scope } = names;
    const isMacro = node.form === 'macro';
    if (isMacro) this.visitPathStart(node.callee);
    // A call in a type, such as an array's length, is computed from values.
    this.isInType &&= this.scoping.typeNames !== 'separate';
    if (!isMacro) this.visit(node.callee);
    else if (this.scoping.hasOwnScope?.(node)) names.open('block', node);
    each(node.typeArguments, this.visitType);
    each(node.arguments, this.visit);
    if (isMacro) node.arguments.forEach(this.visitFormatString);
    names.scope = scope;
    this.isInType = isInType;
  }

  private readonly visitFormatString = (node: SyntaxNode): void => {
    const used = node.kind === 'literal' ? this.scoping.namesInString?.(node.value) : null;
    used?.forEach((name) => this.names.refer(node, name, 'read', Meaning.Value));
  };

  private visitCollection({ type, elements }: Model.CollectionNode): void {
    this.visitType(type);
    // A key that has a name and may be an expression too is taken for a field, unless the type is spelled as a map.
    const hasFields = type?.kind !== 'type' || type.form === 'generic';
    for (const element of elements) {
      const isField =
        element.kind === 'property' && element.name !== null && element.computedKey?.kind === 'identifier';
      this.visit(isField && hasFields ? element.value : element);
    }
  }

  private variable(node: SyntaxNode, after: number): Declaration {
    return { kind: 'variable', node, meanings: this.asValue, after };
  }

  /** Declares the names in a pattern. `use` is what it does to those that exist already. */
  private bind(target: SyntaxNode | null, declaration: Declaration | null, use: Reference['use'] = 'read'): void {
    if (target?.kind === 'binding') {
      // Unlike other Python names, those of a comprehension stay inside it.
      const isHoisted = target.isHoisted && declaration?.node.kind !== 'clause';
      this.names.declare(target, target.name, declaration ?? this.variable(target, target.end), isHoisted);
    } else if (target?.kind === 'identifier') this.names.refer(target, target.name, use, Meaning.Value);
    else if (target?.kind === 'pattern' || (target?.kind === 'collection' && use !== 'read')) {
      this.visit(target.type);
      target.elements.forEach((element, index) =>
        index > 0 && target.form === 'default' ? this.visit(element) : this.bind(element, declaration, use),
      );
    } else if (target?.kind === 'property') {
      this.visit(target.computedKey);
      this.bind(target.value, declaration, use);
    } else this.visit(target);
  }

  private visitVariable(node: Model.VariableNode): void {
    const { names, scoping } = this;
    each(node.decorators, this.visit);
    this.visitType(node.type);
    this.visit(node.value);
    this.visit(node.otherwise);
    const isItem = node.isConstant && scoping.constantsAreItems;
    // The span of Go's `switch v := x.(type)` holds the name alone.
    const after = Math.max(node.end, node.value?.end ?? 0);
    this.bind(
      node.target,
      isItem ? { kind: 'variable', node, meanings: Meaning.Any, after: null } : this.variable(node, after),
    );
    scoping.importsOf?.(node)?.forEach(([target, entry]) => names.addImport(node, entry, names.byNode.get(target)));
  }

  private declareItem(
    node: SyntaxNode,
    name: string,
    kind: Model.Binding['kind'],
    meanings: number,
  ): MutableBinding | undefined {
    const isHoisted = node !== this.names.scope.node && this.scoping.hoists?.includes(node.kind);
    return this.names.declare(node, name, { kind, node, meanings, after: null }, isHoisted);
  }

  private declareTypeParameters(parameters: Model.ParameterNode[]): void {
    for (const node of parameters) {
      this.bind(node.target, { kind: 'type', node, meanings: this.asType, after: null });
      [node.type, node.defaultValue].forEach(this.visitType);
    }
  }

  private visitSignature(node: Model.FunctionNode, results: Model.ParameterNode[]): void {
    for (const { decorators, type, defaultValue } of node.parameters) {
      each(decorators, this.visit);
      this.visitType(type);
      this.visit(defaultValue);
    }
    if (results.length === 0) this.visitType(node.returnType);
    for (const { type } of results) this.visitType(type);
  }

  private visitFunction(node: Model.FunctionNode): void {
    const { names, scoping, isInType } = this;
    const { scope } = names;
    const { form, name, returnType, body } = node;
    const results = returnType?.kind === 'type' ? returnType.parts.filter((part) => part.kind === 'parameter') : [];
    each(node.decorators, this.visit);
    if (form === 'named-expression') names.open('block', node);
    if (
      name !== null &&
      (form === 'declaration' || form === 'named-expression' || (scope.kind === 'class' && form !== 'lambda'))
    )
      this.declareItem(node, name, 'function', this.asValue);
    if (scoping.runsSignatures) this.visitSignature(node, results);
    names.open('function', node);
    this.declareTypeParameters(node.typeParameters);
    if (!scoping.runsSignatures) this.visitSignature(node, results);
    for (const parameter of results.length > 0 ? [...node.parameters, ...results] : node.parameters) {
      const after = body?.start ?? node.end;
      this.bind(parameter.target, { kind: 'parameter', node: parameter, meanings: this.asValue, after });
    }
    this.isInType = false;
    if (body?.kind === 'block') each(body.body, this.visit);
    else this.visit(body);
    this.isInType = isInType;
    names.scope = scope;
  }

  private visitClass(node: Model.ClassNode): void {
    const { names } = this;
    const { scope } = names;
    const { form, name, members } = node;
    const isOnlyAType = form === 'interface' || form === 'alias';
    each(node.decorators, this.visit);
    if (name !== null && form !== 'impl' && !node.isExpression)
      this.declareItem(node, name, 'type', isOnlyAType ? this.asType : Meaning.Any);
    // A class that is written as a value may have its name from the variable that holds it.
    const namesItself =
      node.isExpression &&
      this.tree.text.slice(node.start, members[0]?.start ?? node.end).includes(`class ${name ?? '{}'}`);
    if (namesItself || node.typeParameters.some(({ target }) => target)) names.open('block', node);
    if (namesItself && name !== null) this.declareItem(node, name, 'type', Meaning.Any);
    this.declareTypeParameters(node.typeParameters);
    [node.subject, ...node.interfaces].forEach(this.visitType);
    node.bases.forEach(form === 'class' ? this.visit : this.visitType);
    names.open('class', node);
    members.forEach(isOnlyAType && this.scoping.typeNames === 'erased' ? this.visitType : this.visit);
    names.scope = scope;
  }

  private visitNamespace(node: Model.NamespaceNode): void {
    const { names } = this;
    const { scope } = names;
    each(node.decorators, this.visit);
    this.declareItem(node, node.name.split('.')[0] ?? '', 'namespace', Meaning.Any);
    const own = names.open('namespace', node);
    // It sees no locals, even where it stands in a function.
    while (own.outer && own.outer.kind !== 'module' && own.outer.kind !== 'namespace') own.outer = own.outer.parent;
    if (this.scoping.isIsolated?.(node)) own.outer = null;
    node.body?.forEach(this.visit);
    names.scope = scope;
  }

  private visitImport(node: Model.ImportNode): void {
    each(node.decorators, this.visit);
    for (const entry of node.entries) {
      const name = node.form === 'forward' ? null : entry.local;
      this.names.addImport(node, entry, name ? this.declareItem(node, name, 'import', Meaning.Any) : undefined);
    }
  }

  /** Opens a node's scope if the language gives it one. Returns the scope around it. */
  private enter(node: SyntaxNode): MutableScope {
    const { scope } = this.names;
    if (this.scoping.blocks.has(node.kind)) this.names.open('block', node);
    return scope;
  }

  private visitBlock(node: SyntaxNode): void {
    const outer = this.enter(node);
    const patterns = node.kind === 'case' ? node.patterns : node.kind === 'catch' ? [node.target] : null;
    const visitPart = (part: SyntaxNode): void =>
      patterns?.includes(part) ? this.bind(part, this.variable(node, part.end)) : this.visit(part);
    forEachChild(node, patterns ? visitPart : this.visit);
    this.names.scope = outer;
  }

  private visitIf(node: Model.IfNode): void {
    const { names } = this;
    const outer = this.enter(node);
    [node.setup, node.condition, node.body].forEach(this.visit);
    // What `if let` binds is not there in its `else`.
    if (names.scope !== outer && !node.setup) [names.scope.end, names.scope] = [node.body.end, outer];
    this.visit(node.otherwise);
    names.scope = outer;
  }

  private visitLoop(node: Model.LoopNode): void {
    this.visit(node.iterable);
    const outer = this.enter(node);
    this.bind(node.target, this.variable(node, node.body.start), 'write');
    [node.setup, node.condition, node.update, node.body, node.otherwise].forEach(this.visit);
    this.names.scope = outer;
  }

  private visitComprehension(node: Model.ComprehensionNode): void {
    // What is iterated over first is computed outside.
    this.visit(node.clauses[0]?.value ?? null);
    const outer = this.enter(node);
    for (const clause of node.clauses) {
      if (clause !== node.clauses[0]) this.visit(clause.value);
      this.bind(clause.target, this.variable(clause, node.start));
    }
    this.visit(node.element);
    this.names.scope = outer;
  }
}

export function bindNames(tree: SourceTree, scoping: Scoping): NameTable {
  const { names, visit } = new Binder(tree, scoping);
  tree.root.body.forEach(visit);
  names.resolve();
  return names;
}
