import type { AssignNode, CallNode, Comment, ExpressionId, SyntaxNode } from '@debtmap/model/internal';
import { pathOf } from '@debtmap/parser/internal';
import type { Collector, Dialect } from '../../collect/collector.js';
import { addExport, exportedValue } from '../../collect/exports.js';
import { collectFunction } from '../../collect/functions.js';
import { collectImports, loadModule } from '../../collect/imports.js';
import { noteMentions, quotedPath } from '../../collect/mentions.js';
import { isNamePattern, patternOf, stringOf } from '../../collect/string-patterns.js';
import { NOTHING, Op, UNKNOWN, Use, WHOLE_MODULE } from '../../encoding.js';
import { returnKind } from './return-kind.js';

const dotted = (node: SyntaxNode): string => pathOf(node)?.join('.') ?? '';

const LOADS_MODULE = /^(?:require|import|module\.require|(?:jest|vi)\.(?:requireActual|importActual))$/;
/** Vite's runners and jiti resolve names by rules of their own. */
const RUNNER_LOADS = /^(?:import|ssrLoadModule)$/;
/** It needs the file to exist, and uses none of its exports. */
const MOCKS_MODULE = /^(?:jest|vi)\.(?:mock|doMock)$/;
const LOADS_BY_GLOB = /^import\.meta\.glob(?:Eager)?$/;

function load(collector: Collector, node: CallNode, how: Use): ExpressionId {
  const [specifier, ...rest] = node.arguments;
  rest.forEach(collector.read);
  // A file may declare a `require` of its own.
  if (dotted(node.callee) === 'require') collector.value(node.callee, Use.Refer);
  const written = stringOf(specifier);
  if (written !== null) return loadModule(collector, written, how, node);
  collector.read(specifier);
  const pattern = patternOf(specifier);
  // The end of `require(join(here, 'a.js'))` is followed as any string is.
  const isSpelledOut = specifier?.kind === 'call' && /\.\w+$/.test(stringOf(specifier.arguments.at(-1)) ?? '');
  if (/\.(?:json|node|css|svg|md)$/.test(pattern)) return UNKNOWN;
  if (/^[^*]*\//.test(pattern)) collector.mention(Use.ModulePattern, pattern.replaceAll('*', '**'), node);
  else if (!isSpelledOut) collector.mention(Use.AnyModule, pattern, node);
  return collector.table.derive(Op.ComputedModule, 0);
}

function loadByPattern(collector: Collector, node: CallNode, suffix: string): ExpressionId {
  const [first] = node.arguments;
  for (const entry of first?.kind === 'collection' ? first.elements : [first]) {
    const pattern = stringOf(entry);
    if (pattern && !pattern.startsWith('!'))
      collector.mention(Use.ModulePattern, pattern.replace(/\/$/, '') + suffix, node);
  }
  return UNKNOWN;
}

/** `import('./a').then((a) => a.b)` uses `b` alone. */
function loadThen(collector: Collector, node: CallNode): ExpressionId | undefined {
  const { callee } = node;
  const [callback, ...rest] = node.arguments;
  if (callee.kind !== 'member' || callee.object.kind !== 'call' || dotted(callee.object.callee) !== 'import')
    return undefined;
  if (callee.name !== 'then' || callback?.kind !== 'function') {
    collector.read(callee.object);
    node.arguments.forEach(collector.read);
    return UNKNOWN;
  }
  const module = load(collector, callee.object, Use.Refer);
  collectFunction(collector, callback, { isAttached: true, firstArgument: module });
  rest.forEach(collector.read);
  return UNKNOWN;
}

function call(collector: Collector, node: CallNode, how: Use): ExpressionId | undefined {
  const { callee } = node;
  if (callee.kind === 'member' && callee.object.kind === 'call') return loadThen(collector, node);
  const name =
    callee.kind === 'identifier'
      ? callee.name
      : callee.kind === 'member' && /^(?:glob|context|require|importActual|mock|doMock)/.test(callee.name)
        ? dotted(callee)
        : '';
  if (LOADS_MODULE.test(name)) return load(collector, node, how);
  if (MOCKS_MODULE.test(name) && stringOf(node.arguments[0]) !== null) return load(collector, node, Use.Refer);
  if (LOADS_BY_GLOB.test(name)) return loadByPattern(collector, node, '');
  if (name === 'require.context') return loadByPattern(collector, node, '/**');
  if (callee.kind === 'member' && RUNNER_LOADS.test(callee.name)) {
    collector.callee(node);
    node.arguments.forEach(collector.read);
    return collector.table.derive(Op.ComputedModule, 0);
  }
  if (name === 'eval') collector.table.traits.isReflective = true;
  return undefined;
}

const isExportsObject = (collector: Collector, node: SyntaxNode): boolean =>
  /^(?:module\.)?exports$/.test(dotted(node)) && !collector.localAt(node.kind === 'member' ? node.object : node);

/** `module.exports = { a, b() {} }` exports each of them. */
function exportWhole(collector: Collector, value: SyntaxNode): void {
  if (value.kind === 'assign' && isExportsObject(collector, value.target) && value.value)
    return exportWhole(collector, value.value);
  if (value.kind !== 'collection' || value.form !== 'record')
    return addExport(collector, WHOLE_MODULE, exportedValue(collector, value));
  for (const entry of value.elements) {
    if (entry.kind === 'property' && entry.name !== null && entry.value)
      addExport(collector, entry.name, exportedValue(collector, entry.value));
    else collector.read(entry);
  }
}

function assign(collector: Collector, { target, value, operator }: AssignNode): ExpressionId | undefined {
  if (operator !== '=' || !value || collector.at.from !== 0) return undefined;
  // These describe a component, and go when it goes.
  if (
    target.kind === 'member' &&
    target.object.kind === 'identifier' &&
    /^(?:displayName|propTypes|defaultProps)$/.test(target.name)
  )
    return collector.value(value, Use.Read);
  if (isExportsObject(collector, target)) {
    exportWhole(collector, value);
    return collector.table.derive(Op.Symbol, 0);
  }
  if (target.kind !== 'member' || !isExportsObject(collector, target.object)) return undefined;
  const exported = exportedValue(collector, value);
  addExport(collector, target.name, exported);
  return exported;
}

function builtIn(collector: Collector, name: string): ExpressionId | undefined {
  const { at, table, tree } = collector;
  const mayBeModule =
    name === 'this' &&
    at.self === UNKNOWN &&
    (collector.thisMayBeModule ??= /\bexports(?:\.\w+)?\s*=[^=]/.test(tree.text));
  if (mayBeModule) return table.derive(Op.Either, table.derive(Op.Symbol, 0));
  if (name === 'this') return table.derive(Op.Instance, at.self);
  if (name === 'super') return at.self === UNKNOWN ? UNKNOWN : table.derive(Op.Super, at.type);
  if (name === 'undefined') return NOTHING;
  return name === 'exports' || name === 'module' ? table.derive(Op.Symbol, 0) : undefined;
}

function text(collector: Collector, value: string, node: SyntaxNode): void {
  // An inline template, as Angular and Vue have them.
  if (/^[\w$]+\([\w$., ]*\)$|\{\{|<\w[^<>]{0,200}[\s(][([@:*]\w|\bon[a-z]+=/.test(value.slice(0, 2000))) {
    for (const [word] of value.matchAll(/[A-Za-z_$][\w$]+/g)) collector.mention(Use.Text, word, node);
  }
  if (value.length < 2 || value.length > 200) return;
  if (isNamePattern(value))
    collector.namePatterns.push({ from: collector.at.from, pattern: value, offset: node.start });
  else if (/^[\p{L}\p{M}\w$@~./*-]+(?:\?[\w&=]+|\{[\w.,]+\})?$|^[^\n*]+\.[cm]?[jt]sx?$/u.test(value))
    collector.mention(Use.Text, value, node);
}

/** The markup of a component uses the script's names, with `my-button` for `MyButton` and `$store` for `store`. */
function useMarkup(collector: Collector): void {
  const { tree, table } = collector;
  // A parent can call what a component exports.
  table.use(0, Use.Read, table.derive(Op.Symbol, 0), 0);
  const markup = tree.markup.map(({ start, end }) => tree.text.slice(start, end)).join('\n');
  const words = new Set(markup.match(/[\p{L}_$][\p{L}\w$]*(?:-\w+)*/gu));
  for (const word of words) {
    const camel = word.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
    const capitalized = camel.charAt(0).toUpperCase() + camel.slice(1);
    for (const name of new Set([...word.split('-'), camel, capitalized, word.replace(/^\$/, '')])) {
      table.use(0, Use.Read, table.named(Op.Name, 0, name), 0);
      table.use(0, Use.Refer, table.named(Op.Member, UNKNOWN, name), 0);
    }
  }
  for (const [, specifier = ''] of markup.matchAll(/\b(?:src=|import\()["']([^"'\n]+)["']/g))
    table.mention(0, Use.Text, specifier, 0);
}

/** A pragma names the function that JSX calls, and in JavaScript the types of JSDoc name modules and classes. */
function useComment(collector: Collector, comment: Comment): void {
  const { tree, table } = collector;
  if (tree.language !== 'javascript' && comment.start > 2000) return;
  const text = tree.text.slice(comment.start, comment.end);
  const pragmas = [...text.matchAll(/@jsx(?:Frag)? (\w+)/g)].map(([, name = '']) => name);
  const referenced = /^\/\/\/\s*<reference\s+path=["']([^"'\n]+)/.exec(text)?.[1];
  if (referenced) collector.mention(Use.Text, referenced.replace(/^(?!\.)/, './'), comment);
  const typed = comment.isDoc && tree.language === 'javascript' ? text : '';
  const braced = typed.match(/\{[^{}\n]*\}/g) ?? [];
  const types = braced.join().match(/\b[A-Z]\w*/g) ?? [];
  for (const name of [...pragmas, ...types]) collector.use(Use.Refer, table.named(Op.Name, 0, name), comment);
  for (const [, specifier = ''] of typed.matchAll(/(?:\bimport\(|@import .* from )["'](\.[^"'\n]+)["']/g)) {
    const module = collector.use(Use.LoadTypes, table.named(Op.Module, 0, specifier), comment);
    for (const name of types) collector.use(Use.Refer, table.named(Op.Imported, module, name), comment);
  }
}

function doesSomething(node: SyntaxNode): boolean {
  if (node.kind === 'statement') return node.expression.kind !== 'literal';
  if (node.kind === 'assign') return !/^(?:module\.)?exports\b/.test(dotted(node.target));
  return (
    node.kind === 'if' || node.kind === 'loop' || node.kind === 'try' || node.kind === 'block' || node.kind === 'switch'
  );
}

const EXTENSION = '[cm]?[jt]sx?';

/** Vite imports such a file as text. */
const RAW_IMPORT = quotedPath(EXTENSION, String.raw`\?raw`);

function finish(collector: Collector): void {
  const { tree, table } = collector;
  if (tree.text.includes('?raw')) noteMentions(collector, RAW_IMPORT);
  if (tree.markup.length > 0) useMarkup(collector);
  for (const comment of tree.comments) useComment(collector, comment);
  if (tree.text.startsWith('#!') || /require\.main\s*===?\s*module|import\.meta\.main\b/.test(tree.text))
    table.traits.role = 'main';
  else if (tree.root.body.some(doesSomething)) table.traits.role = 'script';
}

export const javaScriptDialect: Dialect = {
  extension: EXTENSION,
  typing: 'dynamic',
  loaders: /^(?:require|import)$/,
  passiveCalls: /^(?:Symbol|Object|Math|Array|BigInt)\b/,
  indexesMembers: true,
  transparentTypes: new Set(['Promise', 'Readonly', 'NonNullable']),
  wrappers: /^(?:React\.)?(?:memo|forwardRef|observer)$/,
  returnKind,
  imports: collectImports,
  text,
  call,
  assign,
  builtIn,
  finish,
};
