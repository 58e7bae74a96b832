import { rule } from '../../built-in.js';
import { example, languagesWith, TRAITS } from '../../languages/index.js';
import { described, parentOf } from '../../syntax/nodes.js';

export const blockingInAsync = rule({
  id: 'blocking-in-async',
  summary: 'Blocking I/O or a sleep inside async code',
  reason: 'It stalls every other task on the same thread.',
  fix: 'Use the asynchronous form, or move it to a worker thread',
  exemptions: [
    'It is in a closure, which may run on another thread',
    'Scripts, `main` and build code, where nothing else is waiting',
  ],
  languages: languagesWith('blockingCalls'),
  debtType: 'BlockingIO',
  category: 'Performance',
  examples: {
    firing: [
      example.python('import time\nasync def poll():\n    time.sleep(1)'),
      example.rust('use std::fs;\nasync fn page() -> Page { parse(fs::read("page.html")) }'),
      example.typescript(
        'import { readFileSync } from "node:fs";\nasync function page() { return readFileSync("page.html"); }',
      ),
    ],
    silent: [
      example.python('async def poll():\n    await asyncio.sleep(1)'),
      example.rust('use tokio::fs;\nasync fn page() -> Page { parse(fs::read("page.html").await) }'),
      example.rust('async fn page() { spawn_blocking(|| std::fs::read("page.html")).await; }'),
    ],
  },
  visit: {
    call(node, context) {
      if (!TRAITS[context.tree.language].blockingCalls?.test(context.nameOf(node))) return;
      const around = context.ancestors.findLast(
        (outer) => outer.kind === 'function' || (outer.kind === 'block' && outer.form === 'async'),
      );
      if (!around || (around.kind === 'function' && !around.isAsync)) return;
      const isAwaited = parentOf(context)?.kind === 'await';
      const isScript =
        /(?:^|\/)(?:scripts?|bin|tools|build|extra|playwright)\/|\.config\./.test(context.path) ||
        context.unit?.facts.name === 'main' ||
        context.tree.text.startsWith('#!');
      if (!isAwaited && !isScript) context.report(node, `${described(context, node)} blocks the thread in async code`);
    },
  },
});
