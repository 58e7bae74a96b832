import type { SourceTree } from '@debtmap/model';
import { oncePer } from '@debtmap/support';
import { rule } from '../../built-in.js';
import { example, languagesWith, TRAITS } from '../../languages/index.js';
import { described, parentOf } from '../../syntax/nodes.js';
import { supportsTests } from '../../syntax/test-support.js';

/** A local file holds the thread for a moment, where a sleep, a request or a process holds it for long. */
const OF_A_FILE = /(?:^|\.)fs\.|^open$/;
const HABITUAL = 4;

const isHabit = oncePer(({ text }: SourceTree) => (text.match(/\wSync\(/g)?.length ?? 0) >= HABITUAL);

export const blockingInAsync = rule({
  id: 'blocking-in-async',
  summary: 'Blocking I/O or a sleep inside async code',
  reason: 'It stalls every other task on the same thread.',
  fix: 'Use the asynchronous form, or move it to a worker thread',
  exemptions: [
    'It is in a closure, which may run on another thread',
    'Scripts, `main` and build code, where nothing else is waiting',
    'Reading or writing a file, in JavaScript that makes four or more `\u2026Sync` calls and so has chosen them',
  ],
  languages: languagesWith('blockingCalls'),
  debtType: 'BlockingIO',
  category: 'Performance',
  grouping: 'widespread',
  examples: {
    firing: [
      example.python('import time\nasync def poll():\n    time.sleep(1)'),
      example.rust('use std::fs;\nasync fn page() -> Page { parse(fs::read("page.html")) }'),
      example.typescript(
        'import { readFileSync } from "node:fs";\nasync function page() { return readFileSync("page.html"); }',
      ),
    ],
    silent: [
      example.typescript(
        `import fs from "node:fs";\nasync function copy() { ${'use(fs.readFileSync(next())); '.repeat(4)}}`,
      ),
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
        /(?:^|\/)(?:scripts?|bin|tools|build|extra|playwright|playgrounds?)\/|\.config\./.test(context.path) ||
        context.unit?.facts.name === 'main' ||
        context.tree.text.startsWith('#!');
      const isOfAFile = OF_A_FILE.test(context.nameOf(node));
      if (isAwaited || isScript || supportsTests(context) || (isOfAFile && isHabit(context.tree))) return;
      // A process that is given the terminal is what the user is waiting for.
      const isInForeground = /\binherit\b/.test(context.textOf(node));
      context.report(node, `${described(context, node)} blocks the thread in async code`, {
        severity: isOfAFile || isInForeground ? 'low' : 'medium',
      });
    },
  },
});
