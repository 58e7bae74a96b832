import type { CallNode, SyntaxNode } from '@debtmap/model';
import {
  callbackExpectedToThrow,
  claimOf,
  errorExpectedBy,
  expectedValueOf,
  isTruthyConstant,
  type ExpectedError,
} from '../../assertions/claims.js';
import { rule } from '../../built-in.js';
import { example, TRAITS } from '../../languages/index.js';
import type { RuleContext } from '../../rule.js';
import { commentsAbove, hasCommentIn } from '../../syntax/intent.js';
import {
  ancestorsInFunction,
  calledName,
  contains,
  decoratorNames,
  dotted,
  expressionOf,
  functionAround,
  mentions,
  quoted,
  statementsOf,
  withoutAwait,
} from '../../syntax/nodes.js';

const COMPARES = /^(?:[=!]==?|[<>]=?|(?:not )?in|is(?: not)?|not|instanceof)$/;
const TEST_NAME = /^(?:it\b|test)/;
const TESTS_EQUALITY = /eq(?:ual|\b|_)|hash|compar|cmp|ident|same|reflex|order|cach|stable|singleton|memo|\bnan\b/i;

const script = (body: string): Record<string, string> => ({ 'app.test.ts': `it("adds", () => { ${body} });` });

/** In a helper, a callback, a `try` or a block that expects an error or a warning, working it out may be the point. */
function isMeantAsCheck(context: RuleContext, statement: SyntaxNode): boolean {
  const around = functionAround(context);
  const isWatched = (outer: SyntaxNode): boolean =>
    outer.kind === 'try' ||
    (outer.kind === 'call' && outer.form === 'macro') ||
    (outer.kind === 'with' && outer.resources.some((each) => /raise|warn|assert|deprec/i.test(context.textOf(each))));
  return (
    !!around &&
    around === context.unit?.node &&
    (TEST_NAME.test(context.unit.facts.name) || decoratorNames(around).some((name) => name.endsWith('test'))) &&
    !ancestorsInFunction(context).some(isWatched) &&
    !hasCommentIn(context, statement) &&
    !/@ts-|raise|throw|crash/.test(context.commentsIn(around).join())
  );
}

/** Testing Library's queries throw when nothing is found. Playwright's, on `page`, do not. */
const isThrowingQuery = (node: SyntaxNode | undefined): boolean => {
  const query = node && withoutAwait(node);
  return (
    query?.kind === 'call' &&
    /^(?:screen\.)?get(?:All)?By[A-Z]|\bfind(?:All)?By(?:Text|Role|TestId|Label)/.test(dotted(query.callee))
  );
};

/** `expect(x)`, `expect(x).not` or `expect(x).toBeTruthy`. Chai's matchers are properties, and end in other names. */
function lacksMatcher(node: SyntaxNode): boolean {
  if (node.kind !== 'member') return !!expectedValueOf(node) && !isThrowingQuery(expectedValueOf(node));
  return /^(?:not|resolves|rejects|to[A-Z]\w+)$/.test(node.name) && lacksMatcher(node.object);
}

const isDefinedInFile = ({ semantics }: RuleContext, name: string, { start }: SyntaxNode): boolean =>
  !!semantics.lookUp(name, start)?.declarations.some(({ kind }) => kind === 'function' || kind === 'variable') &&
  !semantics.lookUp(name, start)?.imported;

function checkStatement(statement: SyntaxNode, context: RuleContext): void {
  const value = withoutAwait(expressionOf(statement));
  const text = (): string => quoted(context, value);
  if (value.kind === 'binary' && COMPARES.test(value.operator)) {
    if (isMeantAsCheck(context, statement)) context.report(value, `${text()} is worked out, but not asserted`);
  } else if (lacksMatcher(value)) {
    const isOfTypes = commentsAbove(context, value.start).length > 0 && context.tree.text.includes('@ts-expect-error');
    if (TRAITS[context.tree.language].hasMatchers && !isDefinedInFile(context, 'expect', value) && !isOfTypes)
      context.report(value, `${text()} calls no matcher, so it checks nothing`);
  } else if (value.kind === 'member' && /^assert_(?:not_|any_|has_)?(?:call|await)/.test(value.name))
    context.report(value, `\`${value.name}\` is not called, so it checks nothing`);
}

const isAlwaysTrue = (node: SyntaxNode): boolean =>
  isTruthyConstant(node) ||
  (node.kind === 'collection' && node.elements.some(({ kind }) => kind !== 'spread')) ||
  (node.kind === 'logical' && node.operator === 'or' && node.operands.slice(1).some(isTruthyConstant));

/** Written alike, and with no call that could give another value the second time. */
const areAlike = (left: SyntaxNode, right: SyntaxNode, { textOf }: RuleContext): boolean =>
  textOf(left) === textOf(right) && !contains(left, ({ kind }) => !/^(?:identifier|member|index|literal)$/.test(kind));

/** A test of equality itself compares a value with itself on purpose, and goes on to other values. */
function isSelfComparison([left, right]: [SyntaxNode, SyntaxNode], context: RuleContext): boolean {
  if (!areAlike(left, right, context)) return false;
  const text = context.textOf(left);
  const contrasts = (node: SyntaxNode): boolean =>
    (left.kind === 'member' && node.kind === 'call' && isOtherSelfComparison(node)) ||
    (node.kind === 'binary' && /^(?:!==?|[<>]=?|is not)$/.test(node.operator) && node.operands.some(isIt)) ||
    (node.kind === 'call' && /_ne$|[nN]ot\w*(?:Equal|Same)|IsNot$/.test(calledName(node)) && node.arguments.some(isIt));
  const isOtherSelfComparison = (call: CallNode): boolean => {
    const claim = claimOf(call, context);
    return !!claim && 'areEqual' in claim && !isIt(claim.areEqual[0]) && areAlike(...claim.areEqual, context);
  };
  const isIt = (node: SyntaxNode): boolean => context.textOf(node) === text;
  return !TESTS_EQUALITY.test(context.unit?.facts.name ?? '') && !contains(context.unit?.node, contrasts);
}

function checkClaim(call: CallNode, context: RuleContext): void {
  const claim = claimOf(call, context);
  if (!claim || isDefinedInFile(context, dotted(call.callee), call)) return;
  const [value] = 'isTrue' in claim ? [claim.isTrue] : claim.areEqual;
  // `assert True` is written knowingly, to say that a line was reached.
  const severity = value.kind === 'literal' && (value.form !== 'string' || 'areEqual' in claim) ? 'low' : undefined;
  if ('isTrue' in claim) {
    if (isAlwaysTrue(value)) context.report(call, `${quoted(context, value)} is always true`, { severity });
  } else if (isSelfComparison(claim.areEqual, context)) {
    // Reading a property twice shows that its getter keeps the object.
    const asksForIdentity =
      value.kind !== 'identifier' && !severity && /\.toBe\(| is |assertIs\(/.test(context.textOf(call));
    if (!asksForIdentity) context.report(call, `${quoted(context, value)} is compared with itself`, { severity });
  }
}

/** The values that a statement checks. Empty for `assert False`, which only marks a line that must not be reached. */
function valuesCheckedBy(statement: SyntaxNode | undefined): SyntaxNode[] {
  const call = statement && expressionOf(statement);
  if (call?.kind !== 'call') return [];
  const actual = call.callee.kind === 'member' && expectedValueOf(call.callee.object);
  const isAssertion =
    !!actual || /^(?:(?:self|cls)\.)?assert(?!Raises|Warns|_)|\.assert_(?:not_)?called/.test(dotted(call.callee));
  const values = isAssertion ? [actual || call.callee, ...call.arguments] : [];
  return call.arguments[0]?.kind === 'literal' && call.form === 'keyword' ? [] : values;
}

/** The last statement of a block that has to raise is either what raises, or never runs. */
function checkRaisingBlock(body: SyntaxNode | null, { call, name }: ExpectedError, context: RuleContext): void {
  const statements = statementsOf(body);
  const expected = context.textOf(call.arguments[0]?.kind === 'function' ? call.callee : (call.arguments[0] ?? call));
  const mayRaise = (node: SyntaxNode): boolean =>
    (node.kind === 'call' && !/^(?:str|isinstance|type)$/.test(dotted(node.callee))) ||
    (node.kind === 'binary' && !/^(?:[=!]==?|is(?: not)?)$/.test(node.operator)) ||
    node.kind === 'await' ||
    (node.kind === 'index' && /(?:Key|Index|Lookup)Error/.test(expected)) ||
    /AttributeError|TypeError|DoesNotExist/.test(expected);
  const isHarmless = (statement: SyntaxNode): boolean => {
    const values = valuesCheckedBy(statement);
    return values.length > 0 && values.every((value) => mentions(statement, name) || !contains(value, mayRaise));
  };
  const raising = statements.findLastIndex((statement) => !isHarmless(statement));
  const unreached = statements[raising + 1];
  const canRaise = contains(statements[raising], ({ kind }) => kind === 'call' || kind === 'throw' || kind === 'await');
  // After an object is made, reading one of its properties may be what raises.
  const made = statements[raising];
  const makesObject = made?.kind === 'variable' && /^[A-Z]/.test(calledName(made.value));
  if (unreached && canRaise && !makesObject && !/Assertion|Fail|fail/.test(expected))
    context.report(unreached, 'The assertion never runs, since it comes after the call that raises');
}

export const ineffectiveAssertion = rule({
  id: 'ineffective-assertion',
  summary: 'A check in a test that cannot fail',
  reason: 'The test passes whatever the code does, while it reads as if it checked it.',
  fix: 'Assert on the result, outside any block that expects an error',
  exemptions: [
    'A comparison that is expected to raise or warn, is in a helper or a callback, or has a comment',
    'A test of equality, hashing or caching that compares a value with itself',
    'An assertion that may itself be what raises, or a Testing Library query that throws',
  ],
  debtType: 'TestQuality',
  category: 'Testing',
  appliesTo: 'tests',
  isLikelyBug: true,
  grouping: 'minor',
  since: 2,
  examples: {
    firing: [
      { 'test_app.py': 'def test_total():\n    total([1, 2]) == 3' },
      {
        'test_app.py':
          'def test_total():\n    with pytest.raises(ValueError):\n        sum = total(["x"])\n        assert sum == 0',
      },
      {
        'test_app.py':
          'def test_total():\n    with self.assertRaises(Refused) as caught:\n        pay()\n        self.assertIn("x", why(caught))',
      },
      { 'test_app.py': 'def test_total():\n    assert (total([1]) == 1, "one item")' },
      { 'test_app.py': 'def test_total():\n    assert total([1]) == 1 or 2' },
      { 'test_app.py': 'def test_total():\n    pay()\n    bank.charge.assert_called_once' },
      script('expect(total([1, 2]) === 3);'),
      script('expect(isPaid()).toBeTruthy;'),
      script('expect(true).toBe(true);'),
      script('expect(() => { const sum = total(null); expect(sum).toBe(0); }).toThrow();'),
      example.rust('#[test]\nfn adds() { let sum = total(1, 2); assert_eq!(sum, sum); }'),
      example.rust('#[test]\nfn adds() { total(1, 2) == 3; }'),
      { 'app_test.go': 'package app\nfunc TestTotal(t *testing.T) { got := Total(1); assert.Equal(t, got, got) }' },
      { 'app_test.go': 'package app\nfunc TestTotal(t *testing.T) { got := Total(1); if got != got { t.Fail() } }' },
    ],
    silent: [
      example.rust(
        '#[test]\nfn adds() { assert!(1 <= total()); assert_eq!(8 * 8, total()); assert_eq!(&sum, &sum.x); }',
      ),
      script('function assert(tag) { expect(parse(tag)).toBeDefined(); } assert("div");'),
      {
        'test_app.py':
          'def test_total():\n    with pytest.raises(ValueError):\n        cart = Cart()\n        assert cart.total == 0',
      },
      {
        'test_app.py':
          'def test_total():\n    with pytest.raises(ZeroDivisionError):\n        price = money(1)\n        assert price / 0',
      },
      {
        'test_app.py':
          'def test_total():\n    with pytest.raises(DbError):\n        rows = query()\n        assert len(rows) == 0',
      },
      script('expect(() => { const cart = new Cart(); expect(cart.total).toBe(0); }).toThrow();'),
      { 'test_app.py': 'def test_total():\n    assert cart.add == cart.add\n    assert Cart.of == Cart.of' },
      { 'test_app.py': 'def test_total():\n    with pytest.raises(TypeError):\n        Money(1) < "a"' },
      {
        'test_app.py':
          'def test_total():\n    with pytest.raises(ValueError):\n        cart = Cart()\n        assert cart.total() == 0',
      },
      {
        'test_app.py':
          'def test_total():\n    with pytest.raises(ValueError):\n        total(["x"])\n        assert False',
      },
      {
        'test_app.py':
          'def test_total():\n    with pytest.raises(Refused) as caught:\n        pay()\n    assert caught.value.code == 2',
      },
      { 'test_app.py': 'def test_total():\n    assert price == price\n    assert price != other' },
      script('expect(next()).toBe(next()); expect(cart.items).toBe(cart.items); expect(paid).to.be.true;'),
      script('expect(screen.getByText("Paid")); expect(screen.findByRole("alert"));'),
      script('expect(() => total(null)).toThrow(); expect(sum).not.toBe(sum);'),
    ],
  },
  visit: {
    statement: checkStatement,
    call(node, context) {
      checkClaim(node, context);
      checkRaisingBlock(callbackExpectedToThrow(node), { call: node, name: null }, context);
    },
    with({ resources, body }, context) {
      const expected = resources.map(errorExpectedBy).find(Boolean);
      if (expected) checkRaisingBlock(body, expected, context);
    },
    if({ condition, body }, context) {
      const [left, right] = condition.kind === 'binary' && condition.operator === '!=' ? condition.operands : [];
      if (!left || !right || !areAlike(left, right, context)) return;
      const fails = contains(body, (node) =>
        /^t\.(?:Error|Fatal|Fail)/.test(node.kind === 'call' ? dotted(node.callee) : ''),
      );
      if (fails && !TESTS_EQUALITY.test(context.unit?.facts.name ?? ''))
        context.report(condition, `${quoted(context, left)} is compared with itself`);
    },
  },
});
