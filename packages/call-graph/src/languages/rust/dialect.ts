import type { CallNode, ReturnKind, ExpressionId, FunctionNode, ImportNode, SyntaxNode } from '@debtmap/model/internal';
import { pathOf, walk } from '@debtmap/parser/internal';
import type { Collector, Dialect } from '../../collect/collector.js';
import { noteMentions } from '../../collect/mentions.js';
import { stringOf } from '../../collect/string-patterns.js';
import { Bind, Op, UNKNOWN, Use } from '../../encoding.js';
import { privateNamesIn } from '../../evidence/mentions.js';
import { noteDocTests } from '../doc-tests.js';

/** A `use` inside a function is lifted to its module. That can add a meaning to a name, but never hides one. */
function imports(collector: Collector, node: ImportNode): void {
  const { table, at } = collector;
  const visibility = node.form === 'public' ? 'public' : at.holder < 0 ? 'internal' : 'private';
  const valueOf = ([first = 'crate', ...rest]: string[]): ExpressionId =>
    rest.reduce(
      (owner, name) => table.named(Op.Path, owner, name),
      collector.localOf(collector.semantics.lookUp(first, node.start, 'type'))
        ? collector.lookUpByName(first, Use.Refer, node, 'type')
        : table.named(Op.PathStart, at.namespace, first),
    );
  for (const { source, imported, local } of node.entries) {
    const path = [...source.split('::'), imported ?? ''].filter(Boolean);
    const value = valueOf(path);
    const how = local === null ? Bind.Glob : Bind.Imported;
    table.bind(at.namespace, local?.replace(/^r#/, '') ?? '*', value, how, visibility);
    collector.use(Use.Load, value, node);
    // An enum whose variants are imported is used without being named again.
    const container = local === null ? path : path.slice(0, -1);
    if (container.length > 0) collector.use(Use.Refer, valueOf(container), node);
  }
}

/** Code that a build script writes may use all that stands beside its `include!`. */
function mentionDeclarations(collector: Collector, include: CallNode): void {
  walk(collector.tree.root, (node) => {
    if ((node.kind === 'function' || node.kind === 'class') && node.name)
      collector.mention(Use.AnyNamed, node.name, include);
  });
}

function call(collector: Collector, node: CallNode): ExpressionId | undefined {
  if (node.form !== 'macro') return undefined;
  const path = pathOf(node.callee) ?? [];
  const name = path.at(-1) ?? '';
  collector.use(Use.Call, collector.table.named(Op.Member, UNKNOWN, `${name}!`), node);
  if (path.length > 1 || !/^(?:vec|format|print(?:ln)?|write(?:ln)?|assert\w*|matches|panic)$/.test(name)) {
    // A procedural macro is a function of another crate.
    const step = (owner: ExpressionId, part: string): ExpressionId =>
      owner === UNKNOWN
        ? collector.lookUpByName(part, Use.Call, node, 'type')
        : collector.table.named(Op.Path, owner, part);
    collector.use(Use.Call, path.reduce(step, UNKNOWN), node);
  }
  const included = /^(?:include|dir)$/.test(name) ? stringOf(node.arguments.at(-1)) : null;
  if (included !== null) collector.mention(Use.ModulePattern, name === 'dir' ? `${included}/*` : included, node);
  else if (name === 'include') mentionDeclarations(collector, node);
  // A macro may put any name that it is given after a dot or a `::`.
  for (const argument of node.arguments) {
    if (argument.kind === 'identifier' && !collector.localAt(argument))
      collector.mention(Use.Text, argument.name, argument);
  }
  collector.within({ holder: -1 }, () => node.arguments.forEach(collector.read));
  return UNKNOWN;
}

/** Attributes whose strings are never code. */
const PROSE_KEYS =
  /^(?:feature|target_\w+|rename\w*|alias|since|note|reason|doc|name|long|tag|path|help|about|expected)$/;

/** Attributes name functions in strings, as `serde(default = "f")` does, and modules too, as `serde(with = "m")`. */
function decorator(collector: Collector, attribute: SyntaxNode): void {
  walk(attribute, (node) => {
    if (node.kind === 'property' && PROSE_KEYS.test(node.name ?? '')) return false;
    if (node.kind === 'property' && node.name === 'with') {
      for (const name of ['serialize', 'deserialize']) collector.mention(Use.AnyNamed, name, node);
    }
    const value = stringOf(node) ?? '';
    if (/^[\w:<>.&]+(?:\(.*)?$/.test(value))
      for (const [name] of value.matchAll(/\w+/g)) collector.mention(Use.AnyNamed, name, node);
    return true;
  });
}

/** A string may be the path of a source file. A format string captures what it names, as in `"{Marker:?}"`. */
function text(collector: Collector, value: string, node: SyntaxNode): void {
  if (value.length < 200 && value.endsWith('.rs')) collector.mention(Use.Text, value, node);
  for (const [, name = ''] of value.includes('{') ? value.matchAll(/\{(\p{Lu}[\p{L}\w]*)\s*[:}]/gu) : [])
    collector.use(Use.Read, collector.lookUpByName(name, Use.Read, node), node);
}

/** rustdoc runs each block of code, unless it is marked as ignored or as another language. */
function docTestsIn(documentation: string): string[] {
  const blocks = documentation.split('```').filter((_, index) => index % 2 === 1);
  return blocks.filter((block) => /^(?:rust|no_run|should_panic|edition\d+|[ ,])*\r?\n/.test(block));
}

/** How PyO3 imports a Python module. */
const PYTHON_IMPORT = /\bimport(?:_bound|_exception!)?\(\s*(?:py,\s*)?"?(\w+\.[\w.]+)/g;

/** The names that macros and generators take from text which is not parsed as code. */
function finish(collector: Collector): void {
  const { tree, table } = collector;
  noteDocTests(collector, docTestsIn);
  if (noteMentions(collector, PYTHON_IMPORT)) for (const name of privateNamesIn(tree.text)) table.note('mention', name);
  // A cxx bridge declares the functions and types that C++ calls.
  for (const { 0: block, index } of tree.text.matchAll(/\bextern "Rust" \{[^}]*/g))
    for (const [, name = ''] of block.matchAll(/\b(?:fn|type) (\w+)/g)) table.mention(0, Use.AnyNamed, name, index);
  // `paste!` joins `[<get_ $field>]` into one name.
  for (const [, parts = ''] of tree.text.matchAll(/\[<([\w$: ]{1,200})>\]/g)) {
    const pattern = parts.replace(/\$[\w:]+/g, '*').replaceAll(' ', '');
    if (/[A-Za-z]{2}/.test(pattern)) table.note('pasted name', pattern);
  }
  // A procedural macro may write its output as a string.
  for (const { 1: code = '', index } of tree.text.matchAll(/"([^"\n]{0,200}[(!][^"\n]{0,200})"\s*\.parse\b/g))
    for (const [name] of code.matchAll(/\w+/g)) table.mention(0, Use.AnyNamed, name, index);
}

const returnKind = ({ isAsync, returnType }: FunctionNode): ReturnKind => ({
  asynchronous: isAsync,
  fallible: /Result$/.test(pathOf(returnType)?.at(-1) ?? ''),
});

function resultTypeOf({ returnType }: FunctionNode): SyntaxNode | null {
  const type = returnType?.kind === 'type' && returnType.form === 'generic' ? returnType.parts[0] : returnType;
  return type && /^(?!(?:Self|Option|Vec|String|Box)$)[A-Z]/.test(pathOf(type)?.at(-1) ?? '') ? type : null;
}

export const rustDialect: Dialect = {
  extension: 'rs',
  typing: 'static',
  conditionalAttribute: 'cfg',
  transparentTypes: new Set(['Box', 'Rc', 'Arc']),
  returnKind,
  resultTypeOf,
  imports,
  decorator,
  call,
  text,
  finish,
  builtIn: ({ at }, name) => (name === 'Self' ? at.self : undefined),
};
