import { notableIf, rule } from '../../built-in.js';
import { knownNames, TRAITS } from '../../languages/index.js';
import type { RuleContext } from '../../rule.js';
import { calledName, parentOf, quoted } from '../../syntax/nodes.js';

const SLEEPS = new RegExp(`^(?:sleep|delay)$|${knownNames('sleeps').source}`);
const FAKES_TIME = knownNames('fakeClock');

/** A shorter wait only lets other tasks run, or lets a clock tick. */
const NOTICEABLE_MS = 50;
/** From here on, a wait is felt in every run of the suite. */
const SLOW_MS = 3000;

/** Infinity where the text does not tell. */
function millisecondsOf(text: string, { tree }: RuleContext): number {
  if (/nano|micro/i.test(text)) return 0;
  const amount = Number(/^\D*?([\d._]+)\D*$/.exec(text)?.[1]?.replaceAll('_', '') ?? NaN);
  if (/milli/i.test(text)) return Number.isNaN(amount) ? Infinity : amount;
  if (/sec/i.test(text) && !Number.isNaN(amount)) return Math.max(amount * 1000, NOTICEABLE_MS);
  if (!/^[\d._]+$/.test(text)) return Infinity;
  return TRAITS[tree.language].sleepsInSeconds ? amount * 1000 : amount;
}

export const sleepInTest = rule({
  id: 'sleep-in-test',
  summary: 'A test that waits for a fixed time',
  reason: 'It is slow when the wait is too long, and flaky when it is too short.',
  fix: 'Wait for the event itself, or use a fake clock',
  exemptions: [
    'A wait of under 50 ms, or one in a loop that polls',
    'A wait in a callback or a task, which stands for slow work',
    'A wait that is not awaited',
    'Files that fake or pause the clock, and tests of timeouts, timestamps, races, load, or that something does not happen',
  ],
  debtType: 'TestQuality',
  category: 'Testing',
  appliesTo: 'tests',
  severity: 'low',
  grouping: 'widespread',
  examples: {
    firing: [
      { 'test_app.py': 'import time\ndef test_expiry():\n    time.sleep(2)\n    assert cache.get("a") is None' },
      {
        'app.test.ts':
          'it("expires", async () => { await new Promise((done) => setTimeout(done, 500)); expect(gone()).toBe(true); });',
      },
      { 'app_test.go': 'package app\nfunc TestExpiry(t *testing.T) { time.Sleep(time.Second); check(t) }' },
    ],
    silent: [
      { 'test_app.py': 'import time\ndef test_order():\n    time.sleep(0.01)\n    assert newest() == 2' },
      { 'test_app.py': 'import time\ndef test_expiry():\n    while cache.get("a"):\n        time.sleep(0.01)' },
    ],
  },
  visit: {
    call(node, context) {
      if (
        !/sleep|delay|wait|setTimeout/i.test(calledName(node)) ||
        (!/^(?:it|test)\b|^(?:test|Test)/.test(context.unit?.facts.name ?? '') &&
          !context.unit?.node.decorators.some((decorator) => /test\b(?!\.)/.test(context.textOf(decorator))))
      )
        return;
      const [outer, promise] = context.ancestors.filter(({ kind }) => kind === 'function' || kind === 'call').reverse();
      const isTimer =
        calledName(node) === 'setTimeout' && outer?.kind === 'function' && calledName(promise) === 'Promise';
      const path = context.ancestors.slice(context.ancestors.indexOf(context.unit?.node ?? node) + 1);
      const detours = path.filter(
        (around) =>
          around.kind === 'function' || around.kind === 'loop' || (around.kind === 'block' && around.form === 'async'),
      );
      const isWaitedFor = isTimer
        ? path.some(({ kind }) => kind === 'await')
        : SLEEPS.test(context.nameOf(node)) && /^(?:statement|await)$/.test(parentOf(context)?.kind ?? '');
      const duration = node.arguments[isTimer ? 1 : 0];
      if (
        !isWaitedFor ||
        detours.length > Number(isTimer) ||
        !duration ||
        millisecondsOf(context.textOf(duration), context) < NOTICEABLE_MS ||
        FAKES_TIME.test(context.tree.text) ||
        /timeout|deadline|idle|stress|helper|hook|race|does_?not|never|[acm]time|[_a-z]stat\b|stat_|time(?:stamp|s?\b|_)/i.test(
          context.unit?.facts.name ?? '',
        )
      )
        return;
      const wait = millisecondsOf(context.textOf(duration), context);
      const isSlow = Number.isFinite(wait) ? wait >= SLOW_MS : /minute/i.test(context.textOf(duration));
      context.report(node, `The test sleeps for ${quoted(context, duration)}`, notableIf(isSlow));
    },
  },
});
