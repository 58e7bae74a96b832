import type { FunctionNode, ParameterNode } from '@debtmap/model';
import type { RuleContext } from '../rule.js';

/** Without those after Python's `*` or `*args`, which callers have to name. */
export function positionalParametersOf(
  { parameters, nameStart }: FunctionNode,
  { textOf }: RuleContext,
): ParameterNode[] {
  const firstNamed = parameters.findIndex(({ start }, index) => {
    const previous = parameters[index - 1];
    return (
      previous?.form === 'rest' || /(?:^|[(,])\s*\*\s*,/.test(textOf({ start: previous?.end ?? nameStart, end: start }))
    );
  });
  return firstNamed < 0 ? parameters : parameters.slice(0, firstNamed);
}
