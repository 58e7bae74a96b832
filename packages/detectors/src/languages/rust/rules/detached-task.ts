import type { LanguageRule } from '../../../built-in.js';
import { taskSpawnedBy } from '../library.js';
import { isExplained } from '../../../syntax/intent.js';
import { calledName, receiverOf, statementsOf, withoutAwait } from '../../../syntax/nodes.js';

export const detachedTask: LanguageRule = {
  id: 'detached-task',
  summary: 'A spawned task whose result nobody can see',
  reason: 'With its `JoinHandle` dropped, an error that the task returns is lost.',
  fix: 'Keep the handle and await it, or handle the error inside the task',
  exemptions: [
    'The task ends in a statement, and so returns nothing',
    'What it runs is known not to return a `Result`',
    'A comment explains it',
  ],
  group: 'async',
  severity: 'high',
  isLikelyBug: true,
  since: 2,
  examples: {
    firing: [
      'async fn start() {\n    tokio::spawn(async { sync().await });\n}',
      'fn start(jobs: Vec<Job>) { for job in jobs { tokio::spawn(run(job)); } }',
    ],
    silent: [
      'async fn start() -> Result<(), Error> {\n    let task = tokio::spawn(async { sync().await });\n    task.await?\n}',
      'fn start() { tokio::spawn(async { if let Err(error) = sync().await { warn!("{error}"); } }); }',
      'async fn tick() {}\nfn start() { tokio::spawn(tick()); }',
    ],
  },
  visit: {
    statement({ expression }, context) {
      const task = taskSpawnedBy(context, expression);
      if (!task || isExplained(context, expression)) return;
      const last = statementsOf(task.kind === 'function' ? task.body : task).at(-1);
      const call = last && withoutAwait(last);
      if (call?.kind !== 'call' || call.form === 'macro') return;
      const otherwise = last?.kind === 'await' || (call === task && !receiverOf(call));
      context.report(expression, "The task's handle is dropped, and with it any error", {
        severity: call === task ? 'medium' : 'high',
        onlyIf: /^(?:Ok|Err)$/.test(calledName(call)) ? undefined : { call, is: 'fallible', otherwise },
      });
    },
  },
};
