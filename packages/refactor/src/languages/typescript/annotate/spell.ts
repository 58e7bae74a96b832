// Chooses among the ways to write a type: its annotation, its own name, or a name by where its value comes from.
import ts from 'typescript';
import { isHidden, isJavaScript } from '../syntax.js';
import { aliasFor } from './aliases.js';
import { hasGaps } from './gaps.js';
import { combine, inBrackets, plainly, type Scribe, type Written } from './scribe.js';
import { elementOf, isAny, isNullish, isPartOf, isSame, isUnresolved, membersOf, symbolOf } from './types.js';

/** Up to here, no shorter way is looked for. */
const SHORT = 40;
const MAX_LENGTH = 100;
const MAX_DEPTH = 4;

/** A type that has been written, and from which others can be named. */
interface Known {
  type: ts.Type;
  written: Written;
}

const wrap = (written: Written, before: string, after: string): Written =>
  combine([written], ([text = '']) => before + text + after);

/** Whether it can stand before `[]`, or in a union, without parentheses. */
export function isTight(text: string): boolean {
  let outer = text.replaceAll('=>', '→');
  for (let last = ''; last !== outer;)
    [last, outer] = [outer, outer.replace(/<[^<>]*>|\{[^{}]*\}|\[[^[\]]*\]|\([^()]*\)/g, '')];
  return !outer.includes(' ');
}

const indexed = (written: Written, index: string): Written =>
  isTight(written.text) ? wrap(written, '', `[${index}]`) : wrap(written, '(', `)[${index}]`);

const isLoose = (node: ts.TypeNode): boolean =>
  ts.isFunctionOrConstructorTypeNode(node) || ts.isConditionalTypeNode(node);

export function annotationOf(node: ts.Node): ts.TypeNode | undefined {
  if (ts.isAsExpression(node)) return node.type;
  if (!ts.isVariableDeclaration(node) && !ts.isParameter(node) && !ts.isPropertyDeclaration(node)) return undefined;
  const documented = isJavaScript(node.getSourceFile().fileName) ? ts.getJSDocType(node) : undefined;
  // JSDoc's own forms, such as `...T` and `T=`, mean something only where they stand.
  return node.type ?? (documented && documented.kind < ts.SyntaxKind.FirstJSDocNode ? documented : undefined);
}

export class Speller {
  private readonly checker: ts.TypeChecker;

  constructor(readonly scribe: Scribe) {
    this.checker = scribe.checker;
  }

  /** `origin` is the declaration or the expression that has this type, or a wider one. */
  spell(type: ts.Type, origin?: ts.Node, depth = 0): Written | null {
    const annotation = origin && annotationOf(origin);
    const copied = annotation && this.fromAnnotation(type, annotation);
    if (copied && copied.text.length <= MAX_LENGTH) return copied;
    if (isAny(type) && !isUnresolved(type)) return null;
    const isCaught = !!origin && ts.isCatchClause(origin.parent);
    if (type.flags & ts.TypeFlags.Unknown) return isCaught ? plainly('unknown') : this.scribe.print(type);
    return this.shortestFor(type, origin, depth);
  }

  private shortestFor(type: ts.Type, origin: ts.Node | undefined, depth: number): Written | null {
    // The compiler gives the parts of an unresolved type that type's name.
    const printed = isUnresolved(type) ? null : this.print(type);
    if (printed && printed.text.length <= SHORT) return printed;
    const known = origin && depth < MAX_DEPTH ? this.trace(origin, depth + 1) : null;
    const [shortest] = [printed, known && this.narrow(known, type)]
      .flatMap((each) => each ?? [])
      .sort((left, right) => left.text.length - right.text.length);
    return shortest && shortest.text.length <= MAX_LENGTH ? shortest : null;
  }

  /** Why a type could not be written, as the rest of a sentence. */
  faultOf(type: ts.Type): string {
    const text = this.checker.typeToString(type);
    if (isUnresolved(type) || (/\b(?:any|unknown)\b/.test(text) && hasGaps(this.scribe.compiled)))
      return 'may come from a module that is not installed';
    return /\bany\b/.test(text) ? 'has `any` in it' : 'has no short name';
  }

  /** For a parameter, whose type may be wider than its argument's. */
  spellWider(type: ts.Type, origin: ts.Node): Written | null {
    const written = this.spell(type, origin) ?? (isAny(type) ? null : this.scribe.printUnknown(type));
    return written && written.text.length <= MAX_LENGTH ? written : null;
  }

  /** The annotation, less the members of a union that narrowing has ruled out. */
  fromAnnotation(type: ts.Type, annotation: ts.TypeNode): Written | null {
    if (ts.isConstTypeReference(annotation)) return null;
    const { checker } = this;
    const isOptional = ts.isParameter(annotation.parent) && !!annotation.parent.questionToken;
    const all = ts.isUnionTypeNode(annotation) ? [...annotation.types] : [annotation];
    const typeOf = (node: ts.TypeNode): ts.Type => checker.getTypeFromTypeNode(node);
    const isWhole = isSame(checker, typeOf(annotation), type) || (isUnresolved(type) && isAny(typeOf(annotation)));
    const kept = isWhole ? all : all.filter((node) => isPartOf(checker, typeOf(node), type));
    const missing = isWhole
      ? []
      : membersOf(type).filter((member) => !kept.some((node) => isPartOf(checker, member, typeOf(node))));
    if (kept.length === 0 || missing.some(({ flags }) => flags !== ts.TypeFlags.Undefined)) return null;
    const parts = kept.flatMap((node) => this.scribe.copy(node) ?? []);
    if (parts.length < kept.length) return null;
    const union = combine(parts, (texts) => texts.join(' | '));
    if (missing.length === 0 && !(isOptional && isUnresolved(type))) return union;
    return isLoose(annotation) ? wrap(union, '(', ') | undefined') : wrap(union, '', ' | undefined');
  }

  private print(type: ts.Type): Written | null {
    return this.scribe.print(aliasFor(this.checker, this.scribe.compiled.source, type)) ?? this.scribe.print(type);
  }

  /** Names a type by a wider one. */
  private narrow({ type: wide, written }: Known, type: ts.Type): Written | null {
    const { checker } = this;
    if (isSame(checker, wide, type) || (isUnresolved(wide) && isUnresolved(type))) return written;
    const present = checker.getNonNullableType(wide);
    const bare = written.text.replace(/(?: \| (?:null|undefined))+$/, '');
    if (bare !== written.text && !membersOf(type).some(isNullish) && present !== wide)
      return this.narrow({ type: present, written: { ...written, text: bare } }, type);
    if (isSame(checker, present, type)) return wrap(written, 'NonNullable<', '>');
    if (isSame(checker, checker.getNullableType(wide, ts.TypeFlags.Undefined), type))
      return wrap(written, '', ' | undefined');
    if (!isPartOf(checker, type, wide)) return null;
    const others = membersOf(wide).filter((member) => !isPartOf(checker, member, type));
    const [picked, dropped] = [this.patternFor(membersOf(type), others), this.patternFor(others, membersOf(type))];
    if (picked && (!dropped || picked.text.length <= dropped.text.length))
      return combine([written, picked], (texts) => `Extract<${texts.join(', ')}>`);
    return dropped && combine([written, dropped], (texts) => `Exclude<${texts.join(', ')}>`);
  }

  /** A type that these members of a union match, and the others do not: their tags, or else they themselves. */
  private patternFor(members: ts.Type[], others: ts.Type[]): Written | null {
    const { checker } = this;
    const list = (types: ts.Type[]): Written | null => {
      const parts = [...new Set(types)].map((type) => this.scribe.print(type));
      return parts.every((part) => !!part) ? combine(parts, (texts) => texts.join(' | ')) : null;
    };
    for (const { name } of members[0]?.getProperties() ?? []) {
      const tagsOf = (types: ts.Type[]): ts.Type[] =>
        types
          .flatMap((type) => type.getProperty(name) ?? [])
          .flatMap((each) => membersOf(checker.getTypeOfSymbol(each)));
      const [tags, otherTags] = [tagsOf(members), tagsOf(others)];
      const tells = tags.every((tag) => tag.flags & ts.TypeFlags.Literal && !otherTags.includes(tag));
      const written = tells && /^\w+$/.test(name) && members.every((each) => each.getProperty(name)) && list(tags);
      if (written) return wrap(written, `{ ${name}: `, ' }');
    }
    return list(members);
  }

  private known(node: ts.Node, depth: number, type = this.checker.getTypeAtLocation(node)): Known | null {
    const written = this.spell(type, node, depth);
    return written && { type, written };
  }

  /** Follows a value back to one whose type has a name. */
  private trace(node: ts.Node, depth: number): Known | null {
    if (ts.isParenthesizedExpression(node) || ts.isNonNullExpression(node)) return this.trace(node.expression, depth);
    if (ts.isIdentifier(node)) return this.traceName(node, depth);
    if (ts.isPropertyAccessExpression(node)) return this.property(this.present(node.expression, depth), node.name.text);
    if (ts.isElementAccessExpression(node)) return this.element(this.present(node.expression, depth));
    if (ts.isCallExpression(node)) return this.traceCall(node, depth);
    if (ts.isAwaitExpression(node)) {
      const promise = this.known(node.expression, depth);
      return promise && { type: this.checker.getTypeAtLocation(node), written: wrap(promise.written, 'Awaited<', '>') };
    }
    const annotation = annotationOf(node);
    const written = annotation && !ts.isConstTypeReference(annotation) && this.scribe.copy(annotation);
    if (written && written.text.length <= MAX_LENGTH)
      return { type: this.checker.getTypeFromTypeNode(annotation), written };
    if (ts.isParameter(node)) return this.traceParameter(node);
    return ts.isVariableDeclaration(node) || ts.isBindingElement(node) ? this.traceDeclaration(node, depth) : null;
  }

  private traceName(name: ts.Identifier, depth: number): Known | null {
    const symbol = symbolOf(this.checker, name);
    const type = symbol && this.checker.getTypeOfSymbol(symbol);
    if (type && this.scribe.sees(name)) return { type, written: plainly(`typeof ${name.text}`) };
    // Nothing tells how an unresolved type has been narrowed here.
    return symbol?.valueDeclaration && type && !isUnresolved(type)
      ? this.known(symbol.valueDeclaration, depth, type)
      : null;
  }

  private traceDeclaration(node: ts.VariableDeclaration | ts.BindingElement, depth: number): Known | null {
    if (ts.isVariableDeclaration(node)) {
      const loop = node.parent.parent;
      if (ts.isForOfStatement(loop)) return this.element(this.present(loop.expression, depth));
      return node.initializer ? this.known(node.initializer, depth - 1) : null;
    }
    const whole = node.dotDotDotToken ? null : this.present(node.parent.parent, depth, node.parent);
    if (ts.isArrayBindingPattern(node.parent))
      return this.element(whole) ?? this.property(whole, String(node.parent.elements.indexOf(node)));
    const name = node.propertyName ?? node.name;
    return ts.isIdentifier(name) ? this.property(whole, name.text) : null;
  }

  private traceParameter(parameter: ts.ParameterDeclaration): Known | null {
    const { parent: fn } = parameter;
    const holder = ts.isVariableDeclaration(fn.parent) ? fn.parent : ts.isFunctionDeclaration(fn) ? fn : undefined;
    const name = holder?.name;
    if (!name || !ts.isIdentifier(name) || !this.scribe.sees(name) || parameter.dotDotDotToken) return null;
    const [only, other] = this.checker.getTypeAtLocation(name).getCallSignatures();
    const generics = (only?.typeParameters ?? []).flatMap((each) => this.scribe.print(each) ?? []);
    const index = only?.parameters.findIndex(({ valueDeclaration }) => valueDeclaration === parameter) ?? -1;
    if (other || index < 0) return null;
    const type = this.checker.getTypeAtLocation(parameter);

    return {
      type: parameter.initializer ? this.checker.getNullableType(type, ts.TypeFlags.Undefined) : type,
      written: combine(generics, (texts) => `Parameters<typeof ${name.text}${inBrackets(texts)}>[${index}]`),
    };
  }

  private traceCall(call: ts.CallExpression, depth: number): Known | null {
    const signatures = this.checker.getTypeAtLocation(call.expression).getCallSignatures();
    const [only] = signatures;
    const callee = signatures.length === 1 && this.trace(call.expression, depth);
    return callee && only ? { type: only.getReturnType(), written: wrap(callee.written, 'ReturnType<', '>') } : null;
  }

  private present(node: ts.Node, depth: number, typed = node): Known | null {
    return this.known(node, depth, this.checker.getNonNullableType(this.checker.getTypeAtLocation(typed)));
  }

  private element(list: Known | null): Known | null {
    const type = list && elementOf(this.checker, list.type);
    if (!list || !type) return null;
    const inner = isTight(list.written.text) && /^(\w.*)\[\]$/.exec(list.written.text)?.[1];
    return { type, written: inner ? { ...list.written, text: inner } : indexed(list.written, 'number') };
  }

  private property(object: Known | null, name: string): Known | null {
    if (!object) return null;
    const written = indexed(object.written, /^\d+$/.test(name) ? name : this.scribe.quote + name + this.scribe.quote);

    const symbol = this.checker.getPropertyOfType(this.checker.getApparentType(object.type), name);
    const isBarred = symbol?.valueDeclaration && isHidden(symbol.valueDeclaration) && object.written.text === 'this';
    return symbol && !isBarred ? { type: this.checker.getTypeOfSymbol(symbol), written } : null;
  }
}
