import type { LanguageRule } from '../../../built-in.js';
import { described } from '../../../syntax/nodes.js';

export const unawaitedCoroutine: LanguageRule = {
  id: 'unawaited-coroutine',
  summary: 'A coroutine that is called and never awaited',
  reason: 'Its body never runs.',
  fix: 'Await it, or hand it to `create_task` or `run`',
  exemptions: ['The function is not known to be `async`, or a decorator may have changed it'],
  group: 'async',
  severity: 'high',
  isLikelyBug: true,
  examples: {
    firing: ['async def flush(): ...\nasync def close():\n    flush()', 'async def pause():\n    asyncio.sleep(1)'],
    silent: ['async def flush(): ...\nasync def close():\n    await flush()\n    asyncio.create_task(flush())'],
  },
  visit: {
    statement({ expression: call }, context) {
      if (call.kind !== 'call') return;
      const otherwise = /^asyncio\.(?:sleep|wait|wait_for)$/.test(context.nameOf(call));
      context.report(call, `${described(context, call)} is never awaited, so it never runs`, {
        onlyIf: { call, is: 'asynchronous', otherwise },
      });
    },
  },
};
