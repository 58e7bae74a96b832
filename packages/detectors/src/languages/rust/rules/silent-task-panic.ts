import type { SyntaxNode } from '@debtmap/model';
import type { LanguageRule } from '../../../built-in.js';
import { isMacro, taskSpawnedBy } from '../library.js';
import { calledName, contains, receiverOf } from '../../../syntax/nodes.js';
import { supportsTests } from '../../../syntax/test-support.js';

export const silentTaskPanic: LanguageRule = {
  id: 'silent-task-panic',
  summary: 'A task that can panic, with its handle dropped',
  reason: 'The task dies, and the rest of the program goes on as if it were running.',
  fix: 'Await the handle and check it, or return an error from the task',
  exemptions: ['The handle is kept', 'Support for tests'],
  group: 'async',
  severity: 'high',
  isLikelyBug: true,
  examples: {
    firing: ['fn start() {\n    tokio::spawn(async { panic!("lost the connection"); });\n}'],
    silent: [
      { 'tests-support/src/lib.rs': 'fn start() { tokio::spawn(async { serve().await.unwrap(); }); }' },
      'async fn start() {\n    let task = tokio::spawn(async { panic!("lost the connection"); });\n    if let Err(error) = task.await { warn!("{error}"); }\n}',
    ],
  },
  visit: {
    statement({ expression }, context) {
      const canPanic = (node: SyntaxNode): boolean =>
        isMacro(node, /^(?:panic|todo|unimplemented)$/) ||
        (calledName(node) === 'unwrap' && receiverOf(node)?.kind === 'await');
      if (contains(taskSpawnedBy(context, expression), canPanic) && !supportsTests(context))
        context.report(expression, 'The task can panic, and nothing watches it');
    },
  },
};
