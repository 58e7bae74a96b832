import type { IfNode, SyntaxNode } from '@debtmap/model';
import { forEachChild } from '@debtmap/parser';
import { rule } from '../../built-in.js';
import { atHeader, calledName, contains, expressionOf, statementsOf } from '../../syntax/nodes.js';
import { isAssertion, isTestCase } from '../../syntax/tests.js';

const TANGLED = 3;

/** `if got != want { t.Fatal() }` is how Go asserts. */
const onlyFails = ({ body }: IfNode): boolean =>
  statementsOf(body).some(
    (statement) =>
      /^(?:Error|Fatal|Fail|Skip|fail|skip|panic)/.test(calledName(expressionOf(statement))) ||
      statement.kind === 'throw',
  );

const checksValue = (node: SyntaxNode): boolean => isAssertion(node) && !calledName(node).includes('Type');

/** The branches with checks in them that depend on another branch. A flat one is a guard, or narrows a type. */
function countBranches(node: SyntaxNode, isInBranch: boolean): number {
  const isBranch = node.kind === 'if' && node.form !== 'ternary' && !onlyFails(node) && contains(node, checksValue);
  let count = Number(isBranch && isInBranch);
  forEachChild(node, (child) => {
    if (child.kind !== 'function' || calledName(node) === 'Run') count += countBranches(child, isInBranch || isBranch);
  });
  return count;
}

export const tangledTest = rule({
  id: 'tangled-test',
  summary: 'A test with logic of its own',
  reason: 'When it passes, nobody can tell which of its checks ran.',
  fix: 'Split it into straight tests, or drive it from a table of expected values',
  exemptions: [
    'An `if` that only fails or skips the test, and one loop over a table',
    'Branches that neither nest nor chain',
    'Branches inside callbacks, which stand for other code',
  ],
  debtType: 'TestQuality',
  category: 'Testing',
  appliesTo: 'tests',
  severity: 'low',
  examples: {
    firing: [
      {
        'test_app.py':
          'def test_prices():\n    for order in orders():\n        if order.paid:\n            if order.gift:\n                assert order.total == 0\n            elif order.rush:\n                assert order.total > 5\n        elif order.void:\n            assert not order.total',
      },
    ],
    silent: [
      {
        'app_test.go':
          'package app\nfunc TestPrices(t *testing.T) {\n\tfor _, c := range cases {\n\t\tif got := Total(c.in); got != c.want {\n\t\t\tt.Errorf("got %d", got)\n\t\t}\n\t}\n}',
      },
    ],
  },
  visit: {
    function(node, context) {
      if (!node.body || !isTestCase(context, node)) return;
      const branches = countBranches(node.body, false);
      if (branches >= TANGLED)
        context.report(atHeader(node), `Its checks are under ${branches} nested or chained branches`);
    },
  },
});
