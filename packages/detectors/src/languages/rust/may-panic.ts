import type { SourceTree, SyntaxNode } from '@debtmap/model';
import { oncePer } from '@debtmap/support';
import type { RuleContext } from '../../rule.js';
import { documentationOf } from '../../syntax/intent.js';
import { bindingName, dotted } from '../../syntax/nodes.js';
import { supportsTests } from '../../syntax/test-support.js';
import { isBuildScript, isQuotedOrAsserted } from './library.js';

const isStatic = (node: SyntaxNode): boolean =>
  node.kind === 'variable' && /^[A-Z][A-Z\d_]+$/.test(bindingName(node.target) ?? '');

const isProceduralMacro = oncePer(({ text }: SourceTree) => /^use proc_macro2?::/m.test(text));

/** The tree keeps the attributes of items alone, so those of a field's value or a statement are read from the text. */
const isOnlyForTests = (context: RuleContext, { kind, start }: SyntaxNode): boolean =>
  kind !== 'module' &&
  (/#\[cfg\(test\)\]\s*$/.test(context.textOf({ start: Math.max(start - 80, 0), end: start })) ||
    context.textOf({ start, end: start + 12 }) === '#[cfg(test)]');

/** Where a panic is the agreed way to fail: at build time, in support for tests, in a constant, a macro or an assertion, or in a function that says so. */
export function mayPanic(context: RuleContext): boolean {
  const { unit, path } = context;
  if (!unit || isBuildScript(context) || /asserts?\.rs$/.test(path) || isQuotedOrAsserted(context)) return true;
  if (supportsTests(context) || isProceduralMacro(context.tree)) return true;
  if (
    context.ancestors.some((around) => around.kind === 'macro' || isStatic(around) || isOnlyForTests(context, around))
  )
    return true;
  const { decorators, body, name, nameStart } = unit.node;
  if (decorators.some(({ expression }) => /^(?:track_caller|proc_macro)/.test(dotted(expression)))) return true;
  return (
    /->\s*!/.test(context.textOf({ start: nameStart, end: body?.start ?? nameStart })) ||
    /^(?:unwrap|expect|assert|must)|panic|for_tests?$/.test(name ?? '') ||
    /panic/i.test(documentationOf(context, unit.node))
  );
}
