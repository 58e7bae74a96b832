import type { LanguageRule } from '../../../built-in.js';
import { hasOrdinaryError, isMacro } from '../library.js';
import { described, mentions } from '../../../syntax/nodes.js';

export const ignoredSelectBranch: LanguageRule = {
  id: 'ignored-select-branch',
  summary: 'A `select!` branch that never looks at its result',
  reason: 'The branch is taken on failure as on success.',
  fix: 'Check the result in the branch, or pass it up with `?`',
  exemptions: ['What it waits for is not known to return a `Result`, and the variable is not named like one'],
  group: 'async',
  isLikelyBug: true,
  since: 2,
  examples: {
    firing: [
      'async fn run() {\n    tokio::select! {\n        result = upload() => { done(); }\n        _ = sleep(LIMIT) => {}\n    }\n}',
    ],
    silent: [
      'async fn run() -> Result<(), Error> {\n    tokio::select! {\n        result = upload() => { result?; }\n        _ = sleep(LIMIT) => {}\n    }\n    Ok(())\n}',
    ],
  },
  visit: {
    call(node, context) {
      if (!isMacro(node, /^select$/)) return;
      node.arguments.forEach((call, index) => {
        const before = context.textOf({ start: Math.max(call.start - 80, node.start), end: call.start });
        const [, name] = /(?:^|[{},;]|\n)\s*(\w+)\s*=\s*$/.exec(before) ?? [];
        if (call.kind !== 'call' || !name || hasOrdinaryError(call)) return;
        if (name !== '_' && node.arguments.slice(index + 1).some((later) => mentions(later, name))) return;
        context.report(call, `The branch ignores whether ${described(context, call)} failed`, {
          onlyIf: { call, is: 'fallible', otherwise: /^_?res(?:ult)?$/.test(name) },
        });
      });
    },
  },
};
