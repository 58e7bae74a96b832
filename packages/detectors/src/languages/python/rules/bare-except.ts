import type { LanguageRule } from '../../../built-in.js';
import { handlesError } from '../../../syntax/intent.js';

export const bareExcept: LanguageRule = {
  id: 'bare-except',
  summary: '`except:` that neither logs nor raises',
  reason: 'It also catches Ctrl-C and `sys.exit()`, and hides plain bugs such as a misspelled name.',
  fix: 'Name the exceptions that you expect',
  exemptions: ['The handler logs or raises'],
  group: 'bare_except',
  severity: 'critical',
  examples: {
    firing: ['def read(path):\n    try:\n        return load(path)\n    except:\n        return None'],
    silent: [
      'def read(path):\n    try:\n        return load(path)\n    except:\n        undo()\n        raise',
      'try:\n    run()\nexcept ValueError:\n    recover()',
    ],
  },
  visit: {
    catch(node, context) {
      if (node.types.length === 0 && !handlesError(node))
        context.report(node, 'A bare `except` swallows everything, Ctrl-C included');
    },
  },
};
