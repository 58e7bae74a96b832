import type { CallNode, FunctionNode, SyntaxNode } from '@debtmap/model';
import { walk } from '@debtmap/parser/internal';
import { oncePer } from '@debtmap/support';
import { notableIf, rule } from '../../built-in.js';
import { example, TRAITS } from '../../languages/index.js';
import type { RuleContext } from '../../rule.js';
import { commentsAbove } from '../../syntax/intent.js';
import {
  atHeader,
  calledName,
  contains,
  dotted,
  expressionOf,
  isDeclaredIn,
  statementsOf,
  withoutAwait,
} from '../../syntax/nodes.js';
import { wordsOf } from '../../design/terms.js';
import { isAssertion, isTestCase } from '../../syntax/tests.js';

const ONLY_RUNS =
  /\b(?:smoke|should work|is (?:send|sync|unpin)|nil|^assert|set ?up|tear ?down|compil\w*|not|(?:doesn|don|won|shouldn)t|no (?:error|exception)s?|without|panics?|crash\w*|leaks?|race|hangs?|deadlocks?|issue|bug|regress\w*|types?|infer\w*|allows?|accepts?|valid|imports?|ok|can|nothing|compatible|creation|just|only|issues)\b/;

const BUILDS = /^(?:[A-Z][a-z]+[A-Z]\w*|new|default|repr|str|Promise)$/;

const EXERCISES =
  /\b(?:idempotent|twice|concurrent\w*|init|construct\w*|repr|debug|drop|close|poll|runs?|works?|load|stress)\b/;

const saysOnlyRuns = (text: string): boolean => ONLY_RUNS.test(wordsOf(text.replaceAll("'t", 't')).join(' '));

const isExplanation = (text: string): boolean => /^(?:\/\/|#|""")/.test(text) && wordsOf(text).length > 5;

const HELPERS = /test|help|util|support|common|fixture|setup/i;

const staysAmongTests = (path: string, source: string): boolean =>
  source.startsWith('./') && /(?:^|\/)(?:_*tests?_*|e2e|specs?)\//.test(path);

/** The names that the file defines, or takes from other test files. */
const helpersIn = oncePer((context: RuleContext) => {
  const { tree, path } = context;
  const { isAmongTests = () => true } = TRAITS[tree.language];
  const names = new Set(['common', 'support', 'utils']);
  walk(tree.root, (node) => {
    if (node.kind === 'function' && node.name && node.name !== 'main' && isAmongTests(node, context))
      names.add(node.name);
    for (const { source, local } of node.kind === 'import' ? node.entries : [])
      if (local && (HELPERS.test(source) || staysAmongTests(path, source))) names.add(local);
    if (node.kind === 'namespace') names.add(node.name);
  });
  return names;
});

/** `check(…)`, `Case { … }.run()` or `cases[0].run()`, where the tests define what it starts from or the method. */
function callsHelper(call: CallNode, context: RuleContext): boolean {
  const start = /^\W*(?:(?:new|await)\s+)?(\w+)/.exec(context.textOf(call.callee))?.[1] ?? '';
  const helpers = helpersIn(context);
  return (
    helpers.has(start) || helpers.has(calledName(call)) || /^(?:self|this|super)(?:\.\w+)?$/.test(dotted(call.callee))
  );
}

/** A function that its file calls is a helper, whatever its name. */
const isUsedInFile = ({ semantics }: RuleContext, name: string): boolean =>
  !!semantics.scopes[0]?.bindings.some((binding) => binding.name === name && binding.references.length > 0);

/** A method of the test's own class that is handed on, and may assert when it is called. */
const isCallback = (member: SyntaxNode): boolean => /^self\._\w+$/.test(dotted(member));

/** It only builds objects, or repeats a step to see that it may. Any other test has a result or an effect that nobody looks at. */
function isSmokeTest({ body }: FunctionNode, name: string): boolean {
  const steps = statementsOf(body).map((step) => withoutAwait(expressionOf(step)));
  const onlyBuilds = steps.every((step) => step.kind === 'call' && BUILDS.test(calledName(step)));
  const calls = steps.map(calledName).filter(Boolean);
  const triesSeveral = calls.length > 1 && calls.length === steps.length;
  return onlyBuilds || triesSeveral || EXERCISES.test(wordsOf(name).join(' '));
}

const PROMISES_A_RESULT =
  /\b(?:should|returns?|equals?|correct(?:ly)?|match(?:es)?|raises|throws|fails|rejects|prevents|keeps|sets|gives|adds|creates|updates|deletes|removes)\b/;

/** Its name promises a result, or it ends on a value that nobody looks at. Any other test may be content that nothing throws. */
function wasMeantToCheck({ body }: FunctionNode, name: string, { tree }: RuleContext): boolean {
  const last = statementsOf(body).map(expressionOf).at(-1);
  // Where a declaration alone is checked by the compiler, that may be the test.
  const dropsValue = last?.kind === 'variable' && !TRAITS[tree.language].loading?.erasesTypeImports;
  return (
    dropsValue || /^(?:print\w*|log|dbg)$/i.test(calledName(last)) || PROMISES_A_RESULT.test(wordsOf(name).join(' '))
  );
}

export const testWithoutAssertion = rule({
  id: 'test-without-assertion',
  summary: 'A test that checks nothing',
  reason: 'It passes whatever the code returns, and still counts as coverage.',
  fix: 'Assert on the result, or say in its name that it only has to run',
  exemptions: [
    'It checks types, or defines a class, or calls a parser, a validator or a program, which throws',
    'It calls a helper or a method from the tests, which may assert',
    'It hands on its `t`, its `done`, its suite or a fixture, unwraps, or should panic',
    'Its name says that it only has to run or compile, or a sentence in a comment explains it',
    'It is skipped or calls nothing, or drives a Tokio runtime, where not hanging is the check',
  ],
  debtType: 'TestQuality',
  category: 'Testing',
  appliesTo: 'tests',
  isLikelyBug: true,
  grouping: 'minor',
  examples: {
    firing: [
      { 'test_app.py': 'from shop import total\ndef test_total():\n    total([1, 2])' },
      { 'app.test.ts': 'it("adds", () => { total([1, 2]); });' },
      { 'app_test.go': 'package app\nfunc TestTotal(t *testing.T) { Total(1, 2) }' },
      example.rust('#[test]\nfn adds() { shop::total(1, 2); }'),
      { 'test_app.py': 'def test_change_password():\n    # call it\n    checkout()' },
    ],
    silent: [
      example.rust(
        '#[cfg(test)]\nmod tests {\n    impl Case { fn run(&self) { assert_eq!(total(self.of), self.is); } }\n    #[test]\n    fn adds() { Case { of: 1, is: 1 }.run(); }\n}',
      ),
      { 'app.test.ts': 'import { Scenario } from "./helpers";\nit("adds", () => { new Scenario(1).play(); });' },
      { 'app_test.go': 'package app\nfunc (s *HTTPSuite) TestPull() { pull(&s.Base) }' },
      { 'test_app.py': 'def test_subclass():\n    class Gift(Order):\n        total = Field()' },
      { 'test_app.py': 'from shop import total\ndef test_total():\n    assert total([1, 2]) == 3' },
      { 'app.test.ts': 'function same(a, b) { expect(a).toBe(b); }\nit("adds", () => { same(total([1]), 1); });' },
      { 'app.test.ts': 'it("does not throw when empty", () => { total([]); });' },
    ],
  },
  visit: {
    function(node, context) {
      if (
        !isTestCase(context, node) ||
        !contains(node.body, ({ kind }) => kind === 'call') ||
        (node.name !== null && isUsedInFile(context, node.name)) ||
        node.decorators.some((decorator) =>
          /should_panic|tokio::test|skip|ignore|xfail|raises/i.test(context.textOf(decorator)),
        )
      )
        return;
      if (
        [context.unit?.facts.name ?? '', ...context.commentsIn(node), ...commentsAbove(context, node.start)].some(
          (text) => !text.includes('debtmap:') && (saysOnlyRuns(text) || isExplanation(text)),
        )
      )
        return;
      const given = node.parameters.filter(({ form }) => form !== 'receiver');
      // A suite that is handed to a helper, or whose method is called, brings its assertions along.
      const receiver = node.owner === null ? undefined : node.parameters.find(({ form }) => form === 'receiver');
      if (receiver) given.push(receiver);
      const mayCheck = (inner: SyntaxNode): boolean =>
        isAssertion(inner) ||
        inner.kind === 'throw' ||
        inner.kind === 'schedule' ||
        inner.kind === 'propagate' ||
        inner.kind === 'cast' ||
        inner.kind === 'class' ||
        (inner.kind === 'function' && inner.form === 'declaration') ||
        (inner.kind === 'call' &&
          (inner.typeArguments.length > 0 ||
            /^(?:parse|validate|filterwarnings|simplefilter|Exit|recover|Benchmark|exec(?:File|Sync|a$|$)|block_|succe)|Test/.test(
              calledName(inner),
            ))) ||
        (inner.kind === 'variable' && !!inner.type) ||
        (inner.kind === 'member' && (/^(?:should|to)$/.test(inner.name) || isCallback(inner))) ||
        (inner.kind === 'identifier' && given.some((parameter) => isDeclaredIn(context, inner, parameter))) ||
        (inner.kind === 'call' &&
          (inner.form === 'macro'
            ? !/^(?:e?print\w*|vec|format|dbg)$/.test(calledName(inner))
            : callsHelper(inner, context)));
      if (contains(node.body, mayCheck)) return;
      const name = context.unit?.facts.name ?? '';
      const options = isSmokeTest(node, name)
        ? { severity: 'low' as const }
        : notableIf(wasMeantToCheck(node, name, context));
      context.report(atHeader(node), 'The test asserts nothing', options);
    },
  },
});
