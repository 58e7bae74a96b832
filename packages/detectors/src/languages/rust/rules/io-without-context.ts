import type { SourceTree, SyntaxNode } from '@debtmap/model';
import { oncePer } from '@debtmap/support';
import type { LanguageRule } from '../../../built-in.js';
import { isBuildScript, OPENS_A_PATH } from '../library.js';
import type { RuleContext } from '../../../rule.js';
import { calledName, described, receiverOf, withoutAwait } from '../../../syntax/nodes.js';

/** Where no error gets a context, adding one here would not help much. */
const addsContextElsewhere = oncePer(({ text }: SourceTree) => /\.(?:(?:with_)?context|wrap_err\w*)\(/.test(text));

function check(call: SyntaxNode, context: RuleContext): void {
  const type = context.unit?.node.returnType;
  if (call.kind !== 'call' || !type || !OPENS_A_PATH.test(context.nameOf(call)) || isBuildScript(context)) return;
  if (!/\bio::(?:Result|Error)\b/.test(context.textOf(type)))
    context.report(call, `The error of ${described(context, call)} will not name the file`, {
      severity: addsContextElsewhere(context.tree) ? 'medium' : 'low',
    });
}

export const ioWithoutContext: LanguageRule = {
  id: 'io-without-context',
  summary: 'A file error that is passed up with no context',
  reason: '"No such file or directory" does not say which file.',
  fix: 'Add the path, as with `with_context`',
  exemptions: ['The function returns `io::Result`, and so is itself a thin layer over I/O', 'Build scripts'],
  group: 'propagation',
  grouping: 'widespread',
  examples: {
    firing: [
      'fn theme(path: &Path) -> anyhow::Result<Theme> {\n    Ok(parse(&fs::read_to_string(path)?))\n}',
      'fn all(paths: &[PathBuf]) -> Result<Vec<String>> { paths.iter().map(|path| fs::read_to_string(path)).collect() }',
    ],
    silent: [
      'fn theme(path: &Path) -> anyhow::Result<String> {\n    Ok(fs::read_to_string(path).with_context(|| format!("reading {path:?}"))?)\n}',
      'fn theme(path: &Path) -> io::Result<Theme> { Ok(parse(&fs::read_to_string(path)?)) }',
    ],
  },
  visit: {
    propagate: ({ value }, context) => check(withoutAwait(value), context),
    call(node, context) {
      const [mapper] = node.arguments;
      const source = receiverOf(node);
      const isFixedText = calledName(node) === 'context' && mapper?.kind === 'literal';
      if (source && isFixedText && context.limits.contextNeedsValues) check(withoutAwait(source), context);
      if (calledName(node) === 'map' && mapper?.kind === 'function' && mapper.body) check(mapper.body, context);
    },
  },
};
