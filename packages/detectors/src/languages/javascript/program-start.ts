import type { CallNode } from '@debtmap/model';
import type { RuleContext } from '../../rule.js';
import { calledName, expressionOf, functionAround, statementsOf } from '../../syntax/nodes.js';

const STARTS = /^(?:main|run|start|init|bootstrap|createServer)(?![a-z])/;

const isScript = ({ path, tree }: RuleContext): boolean =>
  tree.text.startsWith('#!') || /(?:^|\/)(?:scripts|bin)\//.test(path);

const RUNS_ON = /^(?:start|watch|poll|listen|schedule|spawn)(?![a-z])|(?:Loop|Worker|Polling|Processing|InBackground)$/;

/** It sets off work that runs as long as the program, or stands beside such a call in a start-up function. */
export function startsServices(call: CallNode, context: RuleContext): boolean {
  if (RUNS_ON.test(calledName(call))) return true;
  const around = functionAround(context);
  const siblings = statementsOf(around?.body).map(expressionOf);
  return STARTS.test(around?.name ?? '') && siblings.some((step) => RUNS_ON.test(calledName(step)));
}

/** `main()`, `(async () => { … })()` or a script's own function, at the top level. A failure there ends the program with its trace. */
export const startsProgram = (call: CallNode, context: RuleContext): boolean =>
  !functionAround(context) &&
  (call.callee.kind === 'function' ||
    calledName(call) === 'main' ||
    (call.callee.kind === 'identifier' && (STARTS.test(call.callee.name) || isScript(context))));
