import type { CallNode, Comment, ExpressionId, SyntaxNode } from '@debtmap/model/internal';
import type { Collector, Dialect } from '../../collect/collector.js';
import { collectImports } from '../../collect/imports.js';
import { stringOf } from '../../collect/string-patterns.js';
import { classOf } from '../../collect/types.js';
import { Op, UNKNOWN, Use } from '../../encoding.js';
import { resultTypeOf, returnKind } from './return-kind.js';

const useMethod = (collector: Collector, name: string, node: SyntaxNode): ExpressionId =>
  collector.use(Use.Refer, collector.table.named(Op.Member, UNKNOWN, name), node);

function call(collector: Collector, { callee, arguments: [first, ...rest] }: CallNode): ExpressionId | undefined {
  if (callee.kind === 'identifier' && callee.name === 'new' && rest.length === 0) {
    collector.value(callee, Use.Call);
    return collector.table.derive(Op.Instance, classOf(collector, first));
  }
  // `(*T)(nil)`
  if (first?.kind === 'literal' && first.form === 'null' && callee.kind === 'unary')
    return collector.table.derive(Op.Instance, classOf(collector, callee.value));
  if (callee.kind === 'member' && callee.name === 'MethodByName') {
    const name = stringOf(first);
    if (name === null) collector.table.note('method by name', '');
    else useMethod(collector, name, callee);
  }
  return undefined;
}

/** Templates call methods, as in `{{ .Title }}`, and generators write imports and names. */
function text(collector: Collector, value: string, node: SyntaxNode): void {
  if (value.length < 80 && /^[a-zA-Z]\w{3,}$/.test(value)) collector.mention(Use.Text, value, node);
  if (value.includes('import'))
    for (const [, path = ''] of value.matchAll(/"([\w.-]+(?:\/[\w.-]+)+)"/g)) collector.mention(Use.Text, path, node);
  if (value.includes('{{'))
    for (const [, name = ''] of value.matchAll(/\.([A-Z]\w*)/g)) useMethod(collector, name, node);
}

function followDirective({ table }: Collector, directive: string, words: string[], offset: number): void {
  if (
    directive.endsWith('build') &&
    words.some((word) => /^(?:ignore|mage|tools|wireinject|ruleguard|gofuzz)$/.test(word))
  )
    table.traits.role = 'tool';
  for (const word of directive === 'go:embed' ? words : []) {
    const pattern = word.replace(/^["`]?(?:all:)?|["`]$/g, '');
    table.note('embedded', pattern);
    for (const path of [pattern, `${pattern}/*`]) table.note('mention', path);
  }
  if (!/^(?:export|go:linkname|go:wasmexport|go:cgo_\w*)$/.test(directive)) return;
  // `path/to/pkg.name`, or `pkg.(*Type).method`, which needs its type too.
  const names = words.flatMap((word) => word.replace(/^(?:.*\/)?[^./]*\./, '').match(/[\p{L}\w]+/gu) ?? []);
  for (const name of names) table.mention(0, Use.AnyNamed, name, offset);
}

/** The comments that generators read: `go generate`, swag's operations and types, and go-swagger's. */
const FOR_A_GENERATOR = /^\/\/(?:go:generate |\s*@(?:Router|Param|Success|Failure)\s|\s*swagger:)/;

/** A generator needs the types that such a comment names, and the declaration that it describes. */
function useAnnotated(collector: Collector, comment: Comment): void {
  const { text } = collector.tree;
  const written = text.slice(comment.start, comment.end);
  if (!FOR_A_GENERATOR.test(written)) return;
  const next = /^(?:\r?\n\/\/.*)*\r?\n(?:type|func(?: \([^)]*\))?) (\w+)/.exec(
    text.slice(comment.end, comment.end + 4000),
  );
  const named = written.replace(/"[^"]*"|\s-[\w-]+/g, '').match(/\w+(?:\.\w+)?/g) ?? [];
  for (const name of [...named, ...(written.startsWith('//go:') ? [] : (next?.slice(1) ?? []))]) {
    if (name.includes('.')) collector.mention(Use.AnyNamed, name.replace(/.*\./, ''), comment);
    else collector.use(Use.Refer, collector.lookUpByName(name, Use.Refer, comment), comment);
  }
}

/** Comments direct the compiler, the linker and generators. */
function finish(collector: Collector): void {
  const { tree, table } = collector;
  if (tree.root.packageName === 'main') table.traits.role = 'main';
  for (const comment of tree.comments) useAnnotated(collector, comment);
  for (const { start, end } of tree.comments) {
    if (!/^\/\/(?:go:|export | \+build )/.test(tree.text.slice(start, start + 10))) continue;
    const [directive = '', ...words] = tree.text
      .slice(start + 2, end)
      .trim()
      .split(/\s+/);
    followDirective(collector, directive, words, start);
  }
}

export const goDialect: Dialect = {
  extension: 'go',
  typing: 'static',
  hasResultLists: true,
  returnKind,
  resultTypeOf,
  imports: collectImports,
  text,
  call,
  finish,
};
