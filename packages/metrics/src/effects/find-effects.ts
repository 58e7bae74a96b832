// What each function's own body does to the world.
import type * as Model from '@debtmap/model/internal';
import type { CallNode, CallSite, FunctionNode, Origin, SourceTree, SyntaxNode } from '@debtmap/model/internal';
import { calledName, forEachChild, fullNameOf, isInFunction, semanticsOf } from '@debtmap/parser/internal';
import { TRAITS } from '../languages/index.js';
import type { Measured } from '../measure-file.js';
import { further, originOfPart, Origins, rootNodeOf, rootOf } from './origins.js';
import { doubtAbout, parameterOf, takesMutable, typeOfParameter } from './signature.js';
import type { Library } from './library.js';
import { blocks, effectOf, meaningOf, namedCallbackOf } from './meanings.js';

interface File {
  tree: SourceTree;
  library: Library;
  measuredAlone: Set<SyntaxNode>;
  callees: Map<CallNode, Model.ExpressionId>;
}

const ENVIRONMENT = /^(?:environ|env|argv)$/;

const addOnce = <Entry>(list: Entry[], entry: Entry): unknown => list.includes(entry) || list.push(entry);

const isMutableLiteral = (node: SyntaxNode | null): boolean =>
  node?.kind === 'comprehension' || (node?.kind === 'collection' && node.form !== 'tuple');

class EffectFinder {
  readonly effects: Model.Effects = {
    kinds: [],
    evidence: null,
    isBlocking: false,
    mutatesReceiver: false,
    mutatesArguments: false,
    doubt: null,
    calls: [],
    fields: [],
    globals: [],
    writtenGlobals: [],
  };
  private readonly origins: Origins;
  private readonly semantics: Model.Semantics;
  private readonly receiver: Model.Binding | undefined;
  private readonly globals = new Set<Model.Binding>();
  private readonly sites = new Map<Model.ExpressionId, CallSite>();
  private awaited: SyntaxNode | null = null;

  constructor(
    private readonly file: File,
    private readonly fn: FunctionNode,
  ) {
    const { library, tree } = file;
    const declared = fn.parameters.find(({ form }) => form === 'receiver')?.target;
    const semantics = (this.semantics = semanticsOf(tree));
    this.origins = new Origins(library, semantics);
    this.receiver = semantics.bindingOf(declared);
    if (library.implicitReceiver) this.receiver ??= semantics.lookUp(library.implicitReceiver, fn.start);
    this.origins.bind(this.receiver, fn.form === 'constructor' ? 'fresh' : 'argument');
    for (const { form, target, defaultValue } of fn.parameters) {
      if (form !== 'receiver')
        this.write(target, form !== 'rest' ? 'argument' : library.copiesStructs ? 'unsure' : 'fresh');
      this.visit(defaultValue);
    }
    const results = fn.returnType?.kind === 'type' && fn.returnType.form === 'tuple' ? fn.returnType.parts : [];
    for (const result of results) if (result.kind === 'parameter') this.write(result.target, 'fresh');
    if (takesMutable(tree, fn, library)) {
      this.note('argument_mutation', 'takes a `&mut`');
      this.effects.mutatesArguments = true;
    }
    this.visit(fn.body);
    for (const binding of this.globals) if (!this.origins.has(binding)) addOnce(this.effects.globals, binding.name);
    this.effects.doubt ??= doubtAbout(fn, this.effects.globals, library);
  }

  private note(kind: Model.EffectKind, evidence: string): void {
    addOnce(this.effects.kinds, kind);
    this.effects.evidence ??= evidence;
  }

  /** Something inside `target` is changed. */
  private mutate(target: SyntaxNode): void {
    const root = rootOf(target);
    const origin = this.origins.ofPlace(target.kind === 'member' || target.kind === 'index' ? target.object : target);
    if (origin === 'global') {
      this.note('global_mutation', `changes \`${root ?? 'shared state'}\``);
      if (root) addOnce(this.effects.writtenGlobals, root);
    } else if (this.file.library.mutableParameter) return;
    else if (origin === 'unsure') this.effects.doubt ??= `changes \`${root ?? 'a value'}\`, which may not be its own`;
    else if (origin === 'argument') {
      this.note('argument_mutation', `changes \`${root ?? 'an argument'}\``);
      const binding = this.semantics.bindingOf(rootNodeOf(target));
      const isReceiver = !!binding && binding === this.receiver;
      this.effects.mutatesReceiver ||= isReceiver || !parameterOf(this.fn, binding);
      this.effects.mutatesArguments ||= !isReceiver;
    }
  }

  private isFieldOfCopy(target: SyntaxNode): boolean {
    if (!this.file.library.copiesStructs || target.kind !== 'member') return false;
    const parameter = parameterOf(this.fn, this.semantics.bindingOf(target.object));
    return !!parameter && parameter.type?.kind !== 'type';
  }

  private write(target: SyntaxNode | null, origin: Origin): void {
    if (!target || target.kind === 'literal') return;
    if (target.kind === 'binding' || target.kind === 'identifier') {
      const binding = this.semantics.bindingOf(target);
      if (binding && isInFunction(binding.scope, this.fn)) this.origins.bind(binding, origin);
      else if (target.name !== '_') this.mutate(target);
    } else if (target.kind === 'pattern' || target.kind === 'collection') {
      const [first, ...rest] = target.elements;
      if (target.form === 'default') rest.forEach(this.visit);
      for (const element of target.form === 'default' ? [first ?? null] : target.elements)
        this.write(element, originOfPart(origin));
    } else if (target.kind === 'property' || target.kind === 'spread') this.write(target.value, origin);
    else {
      this.visit(target);
      if (!this.isFieldOfCopy(target)) this.mutate(target);
    }
  }

  /** A pattern declares its bindings, and only names anything else in it. */
  private readonly match = (pattern: SyntaxNode): void => {
    if (pattern.kind === 'binding') this.origins.bind(this.semantics.bindingOf(pattern), 'unsure');
    else if (pattern.kind === 'pattern' || pattern.kind === 'property') forEachChild(pattern, this.match);
    else this.visit(pattern);
  };

  private visitCall(node: CallNode): void {
    const { library, callees } = this.file;
    const { callee, arguments: given } = node;
    const isAwaited = this.awaited === node;
    const object = callee.kind === 'member' ? callee.object : null;
    if (callee.kind !== 'identifier') this.visit(object ?? callee);
    given.forEach(this.visit);
    if (node.form === 'element' || callee.kind === 'type' || callee.kind === 'function') return;

    const name = calledName(node);
    const isLocal = callee.kind === 'identifier' && this.origins.has(this.semantics.bindingOf(callee));
    const fullName = isLocal ? '' : fullNameOf(this.semantics, node) || (object ? `.${name}` : '');
    const isOnLocal = !!object && this.origins.of(object) !== 'global';
    const type = isOnLocal ? typeOfParameter(parameterOf(this.fn, this.semantics.bindingOf(object))) : undefined;
    const likely =
      (type ? effectOf(library, `${type}.${name}`) : undefined) ?? meaningOf(library, node, fullName, isOnLocal);
    if (namedCallbackOf(library, node)) this.effects.doubt ??= `has \`${name}\` call a function that it names`;
    if (fullName === 'append' && given[0]?.kind === 'index') this.effects.doubt ??= 'appends to a part of a slice';
    if (likely === 'mutates_first') return given[0] && this.mutate(given[0]);
    this.effects.isBlocking ||= !isAwaited && blocks(library, fullName, likely);
    if (likely === 'mutates' && object && !isOnLocal) addOnce(this.effects.writtenGlobals, rootOf(object) ?? '');

    // Handing on a global mostly hands on a constant or a function.
    let reach: Origin = 'fresh';
    for (const argument of given) {
      const origin = this.origins.of(argument);
      reach = further(reach, origin === 'global' ? 'unsure' : origin);
    }
    const receiver = object ? this.origins.ofPlace(object) : 'fresh';
    const id = callees.get(node) ?? 0;
    const earlier = id > 0 ? this.sites.get(id) : undefined;
    if (earlier?.likely === likely) {
      earlier.receiver = further(earlier.receiver, receiver);
      earlier.given = further(earlier.given, reach);
    } else {
      const site = { callee: id, name, receiver, given: reach, likely };
      this.sites.set(id, site);
      this.effects.calls.push(site);
    }
  }

  private visitAssignment(node: Model.VariableNode | Model.AssignNode): void {
    const { target, value } = node;
    this.visit(value);
    const isUpdate = node.kind === 'assign' && node.operator !== '=' && target.kind === 'identifier';
    // Python's `+=` extends a list in place.
    if (isUpdate && isMutableLiteral(value)) this.mutate(target);
    if (node.kind === 'variable' && target.kind === 'pattern' && target.type) this.match(target);
    else this.write(target, isUpdate ? this.origins.of(target) : this.origins.ofPlace(value));
    if (node.kind === 'variable') this.visit(node.otherwise);
  }

  private visitOperator(node: Model.UnaryNode | Model.BinaryNode): void {
    if (node.operator === '<-') this.note('concurrency', 'uses a channel');
    if (node.kind === 'binary' || node.operator !== 'delete') return forEachChild(node, this.visit);
    const targets = node.value.kind === 'collection' ? node.value.elements : [node.value];
    for (const target of targets) this.write(target, 'fresh');
  }

  private visitFunction(node: FunctionNode): void {
    if (this.file.measuredAlone.has(node)) {
      if (node.name && node.form === 'declaration') this.origins.bind(this.semantics.bindingOf(node), 'fresh');
      return;
    }
    for (const { target } of node.parameters) if (target) this.match(target);
    this.visit(node.body);
  }

  private readonly visit = (node: SyntaxNode | null): void => {
    if (!node) return;
    switch (node.kind) {
      case 'literal':
      case 'type':
      case 'class':
        return;
      case 'identifier': {
        const binding = this.semantics.bindingOf(node);
        if (binding && !this.origins.has(binding)) this.globals.add(binding);
        return;
      }
      case 'member':
        if (
          node.object.kind === 'identifier' &&
          node.object.name === this.receiver?.name &&
          this.semantics.bindingOf(node.object) === this.receiver
        )
          addOnce(this.effects.fields, node.name);
        if (ENVIRONMENT.test(node.name) && this.origins.of(node) === 'global')
          this.effects.doubt ??= `reads \`${node.name}\``;
        return this.visit(node.object);
      case 'call':
        return this.visitCall(node);
      case 'function':
        return this.visitFunction(node);
      case 'variable':
      case 'assign':
        return this.visitAssignment(node);
      case 'loop':
      case 'clause': {
        const source = node.kind === 'loop' ? node.iterable : node.value;
        this.write(node.target, originOfPart(this.origins.of(source)));
        return forEachChild(node, (child) => child !== node.target && this.visit(child));
      }
      case 'binding':
        return this.origins.bind(this.semantics.bindingOf(node), 'unsure');
      case 'unary':
      case 'binary':
        return this.visitOperator(node);
      default:
        this.visitOther(node);
    }
  };

  private visitOther(node: SyntaxNode): void {
    if (node.kind === 'await') this.awaited = node.value;
    if (node.kind === 'schedule' && node.form === 'spawn') this.note('concurrency', 'starts a goroutine');
    if (node.kind === 'await' || node.kind === 'yield' || node.kind === 'with' || node.kind === 'import')
      this.effects.doubt ??= `uses \`${node.kind}\``;
    if (node.kind === 'block' && node.form === 'unsafe') this.effects.doubt ??= 'uses `unsafe`';
    forEachChild(node, this.visit);
  }
}

/** The facts with each function's `effects`. `callees` says what the call graph knows each call by. */
export function withEffects(tree: SourceTree, { facts, units }: Measured, callees: File['callees']): Measured['facts'] {
  const file = {
    tree,
    library: TRAITS[tree.language].library,
    measuredAlone: new Set(units.map(({ node }) => node)),
    callees,
  };
  const nodes = new Map(units.map(({ key, node }) => [key, node]));
  const functions = facts.functions.map((fn) => {
    const node = nodes.get(fn.key);
    return node ? { ...fn, effects: new EffectFinder(file, node).effects } : fn;
  });
  return { ...facts, functions };
}
