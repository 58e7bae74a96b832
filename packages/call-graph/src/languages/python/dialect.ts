import type { CallNode, ReturnKind, ExpressionId, FunctionNode, SyntaxNode } from '@debtmap/model/internal';
import { pathOf, walk } from '@debtmap/parser/internal';
import type { Collector, Dialect } from '../../collect/collector.js';
import { collectImports, loadModule } from '../../collect/imports.js';
import { isNamePattern, patternOf, stringOf } from '../../collect/string-patterns.js';
import { lastNameOf } from '../../collect/symbols.js';
import { Op, UNKNOWN, Use } from '../../encoding.js';
import { noteDocTests } from '../doc-tests.js';
import { notePathSettings } from './path-settings.js';

/** The second argument of `import_module`, from which a relative name starts. */
function anchorOf({ callee, arguments: [, second] }: CallNode): string | null {
  if (lastNameOf(callee) !== 'import_module') return null;
  const anchor = second?.kind === 'property' ? second.value : second;
  return anchor && /^__(?:package|name)__$/.test(lastNameOf(anchor)) ? '.' : stringOf(anchor);
}

function load(collector: Collector, node: CallNode, how: Use): ExpressionId {
  const { table } = collector;
  const [name, ...rest] = node.arguments;
  collector.value(node.callee, Use.Call);
  rest.forEach(collector.read);
  const written = stringOf(name);
  if (written !== null && !written.startsWith('.')) return loadModule(collector, written, how, node);
  collector.read(name);
  const [spelled, anchor] = [patternOf(name), anchorOf(node)];
  const isOpen = !!anchor && !/\w/.test(spelled);
  if (isOpen) collector.use(Use.Submodules, table.named(Op.Module, 0, anchor), node);
  // Only a name with one leading dot is sure to stay below the anchor.
  if (!isOpen || !/^\.(?!\.)/.test(spelled)) {
    // A relative name may be relative to any package.
    const pattern = spelled.replace(/^\.+/, '*.');
    collector.mention(/\w/.test(pattern) ? Use.ModulePattern : Use.AnyModule, pattern, node);
  }
  return table.derive(Op.ComputedModule, 0);
}

/** `pkgutil.iter_modules(plugins.__path__)`; with no package named, the one that this file is in. */
function listModules(collector: Collector, node: CallNode): void {
  const [path] = node.arguments;
  const isNamed = path?.kind === 'member' && path.name === '__path__';
  const holder = isNamed ? collector.value(path.object, Use.Refer) : collector.table.named(Op.Module, 0, '.');
  collector.use(Use.Submodules, holder, node);
}

function call(collector: Collector, node: CallNode, how: Use): ExpressionId | undefined {
  const { table, at } = collector;
  const name = lastNameOf(node.callee);
  notePathSettings(collector, node, name);
  switch (name) {
    case 'super':
      node.arguments.forEach(collector.read);
      return at.self === UNKNOWN ? UNKNOWN : table.derive(Op.Super, at.type);
    case 'import_module':
    case '__import__':
      return load(collector, node, how);
    case 'iter_modules':
    case 'walk_packages':
    case 'attach_stub':
      listModules(collector, node);
      return undefined;
    case 'spec_from_file_location':
    case 'run_path':
      collector.mention(Use.AnyModule, '*', node);
      return undefined;
    case 'wraps':
    case 'update_wrapper':
      for (const argument of [node.callee, ...node.arguments]) collector.value(argument, Use.Refer);
      return UNKNOWN;
    case 'dir':
    case 'vars':
    case 'Fire':
    case 'getmembers':
      table.traits.isReflective ||= node.arguments.length === 0;
      collector.hasComputedMembers = true;
      collector.use(Use.AnyMember, collector.value(node.arguments[0], Use.Read), node);
      node.arguments.slice(1).forEach(collector.read);
      collector.read(node.callee);
      return UNKNOWN;
    case 'globals':
    case 'locals':
    case 'eval':
    case 'exec':
      if (node.callee.kind === 'identifier') table.traits.isReflective = collector.hasComputedMembers = true;
      return undefined;
    case 'startswith':
      text(collector, `${stringOf(node.arguments[0]) ?? ''}*`, node);
      return undefined;
    default:
      return undefined;
  }
}

/** A type in quotes or in a comment. */
function useAnnotation(collector: Collector, annotation: string, place: { start: number }): void {
  for (const [word] of annotation.matchAll(/\b[A-Za-z_]\w*/g)) {
    if (/^[A-Z]/.test(word)) collector.mention(Use.Text, word, place);
    else collector.use(Use.Refer, collector.lookUpByName(word, Use.Refer, place), place);
  }
}

/** Code in a string, for `exec`, `timeit`, `python -c` or a generator. */
function useCodeIn(collector: Collector, value: string, node: SyntaxNode): void {
  for (const [, called = ''] of value.includes('(') ? value.matchAll(/[\w)\]]\.(\w+)\(/g) : [])
    collector.mention(Use.AnyNamed, called, node);
  const [, module, names] = /^from ([\w.]+) import (\w+(?:, ?\w+)*)/.exec(value) ?? [];
  for (const name of names?.split(/, ?/) ?? [])
    collector.mention(Use.Text, module === '__main__' ? name : `${module ?? ''}:${name}`, node);
}

function text(collector: Collector, value: string, node: SyntaxNode): void {
  if (value.includes('\n') && value.includes('_scripts]'))
    for (const line of value.split('\n')) text(collector, line.trim(), node);
  if (value.length > 200) return;
  for (const [, attribute = ''] of value.includes('{') ? value.matchAll(/\{\w*\.(\w+)/g) : [])
    collector.mention(Use.Text, attribute, node);
  useCodeIn(collector, value, node);
  if (isNamePattern(value))
    collector.namePatterns.push({ from: collector.at.from, pattern: value, offset: node.start });
  else if (/^[\p{L}\p{M}\w./:*-]+$|^[^\n]+\.py$/u.test(value)) collector.mention(Use.Text, value, node);
  else if (/^[\p{L}\w.-]+\s*=\s*[\p{L}\w.]+:[\p{L}\w.]+$/u.test(value))
    collector.mention(Use.Text, value.replace(/.*=\s*/, ''), node);
  else if (/^[\w.]+\s*[[|][\w.,[\]|\s'"*()]+$/.test(value)) useAnnotation(collector, value, node);
}

function declaredPublicNames(body: SyntaxNode[]): string[] | null {
  let names: string[] | null = null;
  const collect = (node: SyntaxNode): void => {
    const written = stringOf(node);
    if (written !== null) names?.push(written);
    // Names taken from elsewhere make the list unknown.
    else if (node.kind === 'comprehension' || (node.kind === 'member' && node.name === '__all__')) names?.push('*');
  };
  for (const node of body) {
    const callee = node.kind === 'statement' && node.expression.kind === 'call' ? node.expression.callee : null;
    const subject = 'target' in node ? node.target : callee;
    if ((subject?.kind === 'binding' ? subject.name : pathOf(subject)?.[0]) !== '__all__') continue;
    names ??= [];
    walk(node, collect);
  }
  return names;
}

const isMainGuard = (node: SyntaxNode): boolean =>
  node.kind === 'if' &&
  node.condition.kind === 'binary' &&
  node.condition.operands.some((operand) => stringOf(operand) === '__main__');

const doesSomething = (node: SyntaxNode): boolean =>
  (node.kind === 'statement' && node.expression.kind === 'call') || node.kind === 'loop' || node.kind === 'with';

function finish(collector: Collector): void {
  const { tree, table } = collector;
  for (const { start, end } of tree.comments.filter((comment) => tree.text.startsWith('# type:', comment.start)))
    useAnnotation(collector, tree.text.slice(start, end).replace(/^# type:(?: ignore.*)?/, ''), { start });
  noteDocTests(collector, (comment) => comment.match(/^[ \t]*(?:>>>|\.\.\.) .*/gm) ?? []);
  const { body } = tree.root;
  table.traits.publicNames = declaredPublicNames(body);
  if (/\bsys\.modules\[__name__\]/.test(tree.text)) table.traits.isReflective = true;
  if (body.some(isMainGuard) || tree.text.startsWith('#!')) table.traits.role = 'main';
  else if (body.some(doesSomething)) table.traits.role = 'script';
}

/** Any other decorator may run the coroutine itself. */
const KEEPS_IT_ASYNC = /^(?:(?:static|class|abstract)method|override|final)$/;

const returnKind = ({ isAsync, decorators }: FunctionNode): ReturnKind =>
  decorators.every(({ expression }) => KEEPS_IT_ASYNC.test(pathOf(expression)?.at(-1) ?? ''))
    ? { asynchronous: isAsync }
    : {};

export const pythonDialect: Dialect = {
  extension: 'py',
  typing: 'dynamic',
  runsDefinitions: true,
  importsSubmodules: true,
  transparentTypes: new Set(['Optional', 'Final', 'ClassVar', 'Annotated', 'Awaitable']),
  returnKind,
  imports: collectImports,
  text,
  call,
  finish,
};
