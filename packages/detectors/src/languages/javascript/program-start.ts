import type { CallNode } from '@debtmap/model';
import type { RuleContext } from '../../rule.js';
import { calledName, functionAround } from '../../syntax/nodes.js';

const STARTS = /^(?:main|run|start|init|bootstrap|createServer)(?![a-z])/;

const isScript = ({ path, tree }: RuleContext): boolean =>
  tree.text.startsWith('#!') || /(?:^|\/)(?:scripts|bin)\//.test(path);

/** `main()`, `(async () => { … })()` or a script's own function, at the top level. A failure there ends the program with its trace. */
export const startsProgram = (call: CallNode, context: RuleContext): boolean =>
  !functionAround(context) &&
  (call.callee.kind === 'function' ||
    calledName(call) === 'main' ||
    (call.callee.kind === 'identifier' && (STARTS.test(call.callee.name) || isScript(context))));
