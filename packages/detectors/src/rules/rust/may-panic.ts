import type { RuleContext } from '../../rule.js';
import { documentationOf } from '../../syntax/intent.js';
import { dotted } from '../../syntax/nodes.js';

/** Where a panic is the agreed way to fail: at build time, or in a function that says so. */
export function mayPanic(context: RuleContext): boolean {
  const { unit, path } = context;
  if (!unit || /(?:^|\/)(?:build\.rs$|xtask\/)/.test(path)) return true;
  const { decorators, returnType, name } = unit.node;
  if (decorators.some(({ expression }) => /^(?:track_caller|proc_macro)/.test(dotted(expression)))) return true;
  return (
    (!!returnType && context.textOf(returnType) === '!') ||
    /^(?:unwrap|expect|assert|must)|panic/.test(name ?? '') ||
    /panic/i.test(documentationOf(context, unit.node))
  );
}
