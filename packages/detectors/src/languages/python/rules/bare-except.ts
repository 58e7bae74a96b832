import type { LanguageRule } from '../../../built-in.js';
import { handlesError } from '../../../syntax/intent.js';
import { severityOfCatchAll } from '../catch-all.js';

export const bareExcept: LanguageRule = {
  id: 'bare-except',
  summary: '`except:` that neither logs nor raises',
  reason: 'It also catches Ctrl-C and `sys.exit()`, and hides plain bugs such as a misspelled name.',
  fix: 'Name the exceptions that you expect',
  exemptions: ['The handler logs or raises'],
  group: 'bare_except',
  severity: 'high',
  isLikelyBug: true,
  grouping: 'widespread',
  examples: {
    firing: ['def read(path):\n    try:\n        return load(path)\n    except:\n        return None'],
    silent: [
      'def read(path):\n    try:\n        return load(path)\n    except:\n        undo()\n        raise',
      'try:\n    run()\nexcept ValueError:\n    recover()',
    ],
  },
  visit: {
    try(tried, context) {
      const node = tried.handlers.find(({ types }) => types.length === 0);
      if (!node || handlesError(node)) return;
      // Even with a fallback, it keeps Ctrl-C from ending the program.
      const severity = severityOfCatchAll(tried, node, context) === 'low' ? 'medium' : 'high';
      context.report(node, 'A bare `except` swallows everything, Ctrl-C included', { severity });
    },
  },
};
