import type { CallNode, Priority } from '@debtmap/model';
import type { RuleContext } from '../../../rule.js';
import type { LanguageRule } from '../../../built-in.js';
import { isExplained } from '../../../syntax/intent.js';
import { calledName, described, functionAround, parentOf, statementsOf } from '../../../syntax/nodes.js';
import { storesOrSends } from '../../../syntax/stakes.js';
import { startsProgram, startsServices } from '../program-start.js';
import { isUserInterface } from '../user-interface.js';

const RETURNS_PROMISE =
  /^(?:fetch|axios(?:\.(?:get|post|put|patch|delete))?|fs\.promises\.\w+|Promise\.(?:all|any|race|reject))$/;

/** What comes next, such as a message of success, takes it as done. */
function isFollowedByWork(call: CallNode, context: RuleContext): boolean {
  const next = statementsOf(parentOf(context)).find(({ start }) => start >= call.end);
  return !!next && next.kind !== 'return' && next.kind !== 'jump';
}

function severityOf(call: CallNode, context: RuleContext): Priority {
  const losesData = storesOrSends(call);
  // Where `await` cannot be written, it was seldom forgotten.
  if (!functionAround(context)?.isAsync) return losesData && !isUserInterface(context) ? 'medium' : 'low';
  if (isUserInterface(context)) return losesData && isFollowedByWork(call, context) ? 'high' : 'low';
  return !losesData && startsServices(call, context) ? 'low' : 'high';
}

export const floatingPromise: LanguageRule = {
  id: 'floating-promise',
  summary: 'A promise that is neither awaited nor handled',
  reason: 'The code goes on before the work is done, and a failure becomes an unhandled rejection.',
  fix: 'Await it, add `.catch`, or mark it with `void`',
  exemptions: [
    'A call at the top level that starts the program, such as `main()`',
    'The function is not known to return a promise',
    'It catches its own errors',
    'It is marked with `void`, or a comment explains it',
  ],
  group: 'async',
  severity: 'high',
  isLikelyBug: true,
  since: 2,
  grouping: 'widespread',
  examples: {
    firing: [
      {
        'mail.ts': 'export async function send(to) { await post(to); }',
        'app.ts': 'import { send } from "./mail";\nasync function register(user) {\n  send(user.email);\n}',
      },
      'async function load(id) { return (await fetch(id)).json(); }\nload(1);',
      'class Store {\n  async import(row) { await post(row); }\n}\nnew Store().import(1);',
    ],
    silent: [
      'async function run() { await write(); }\nrun();\n(async () => { await run(); })();',
      { 'scripts/docs.ts': 'async function generate() { await write(); }\ngenerate();' },
      'async function send(to) { await post(to); }\nasync function register(user) {\n  await send(user.email);\n  void send("audit");\n}',
      'async function sync() { try { await post(); } catch (error) { console.error(error); } }\nsync();',
      'function send() {}\nsend(); unknown();',
    ],
  },
  visit: {
    statement({ expression: call }, context) {
      if (call.kind !== 'call' || call.form === 'new' || /^(?:then|catch|finally)$/.test(calledName(call))) return;
      if (startsProgram(call, context)) return;
      const couldAwait = functionAround(context)?.isAsync;
      const severity = severityOf(call, context);
      const message = couldAwait
        ? `${described(context, call)} is not awaited`
        : `Nothing handles a failure of ${described(context, call)}`;
      const otherwise = RETURNS_PROMISE.test(context.nameOf(call));
      if (!isExplained(context, call))
        context.report(call, message, { severity, onlyIf: { call, is: 'asynchronous', otherwise } });
    },
  },
};
