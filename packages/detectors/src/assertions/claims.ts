// What an assertion claims, in the spelling of any of the common test libraries.
import type { CallNode, SyntaxNode } from '@debtmap/model';
import type { RuleContext } from '../rule.js';
import { bindingName, calledName, dotted, receiverOf } from '../syntax/nodes.js';

export type Claim = { isTrue: SyntaxNode } | { areEqual: [SyntaxNode, SyntaxNode] };

const CLAIMS_TRUTH =
  /^(?:(?:debug_)?assert|(?:self|cls)\.assert(?:True|_)|(?:assert|t)\.(?:ok|isTrue|true|truthy)|(?:assert|require)\.Truef?)$/;
const CLAIMS_EQUALITY =
  /^(?:(?:debug_)?assert_eq|(?:self|cls)\.assert(?:\w*(?<!Not|NotAlmost)Equals?|Is)|(?:assert|t)\.(?:is|equal|(?:strict|deep|deepStrict)Equal)|(?:assert|require)\.(?:Equal(?:Values)?|Exactly|ElementsMatch|JSONEq)f?)$/;

/** The `x` of `expect(x)`. */
export const expectedValueOf = (node: SyntaxNode | null): SyntaxNode | undefined =>
  node?.kind === 'call' && /^expect(?:\.soft)?$/.test(dotted(node.callee)) ? node.arguments[0] : undefined;

function claimOfMatcher(call: CallNode, actual: SyntaxNode): Claim | undefined {
  const [expected] = call.arguments;
  if (calledName(call) === 'toBeTruthy') return { isTrue: actual };
  return expected && /^to(?:Be|Equal|StrictEqual)$/.test(calledName(call))
    ? { areEqual: [actual, expected] }
    : undefined;
}

function claimOfCondition(condition: SyntaxNode): Claim {
  const [left, right, ...more] =
    condition.kind === 'binary' && /^(?:===?|is)$/.test(condition.operator) ? condition.operands : [];
  return left && right && more.length === 0 ? { areEqual: [left, right] } : { isTrue: condition };
}

/** A macro's arguments come as loose tokens without their operators, so the text has to show where each begins and ends. */
function claimOfMacro(call: CallNode, { textOf }: RuleContext): Claim | undefined {
  const [first, second] = call.arguments;
  if (!first || !/^\w+!\s*\(\s*$/.test(textOf({ start: call.start, end: first.start }))) return undefined;
  const after = ({ end }: SyntaxNode): string => textOf({ start: end, end: call.end });
  const isWhole = (node: SyntaxNode): boolean => /^\s*[,)]/.test(after(node));
  const claimsTruth = CLAIMS_TRUTH.test(calledName(call));
  if (claimsTruth && isWhole(first)) return claimOfCondition(first);
  if (!second || !isWhole(second) || !(claimsTruth || CLAIMS_EQUALITY.test(calledName(call)))) return undefined;
  const between = textOf({ start: first.end, end: second.start }).trim();
  return between === (claimsTruth ? '==' : ',') ? { areEqual: [first, second] } : undefined;
}

/** Undefined for any other call. */
export function claimOf(call: CallNode, context: RuleContext): Claim | undefined {
  if (call.form === 'macro') return claimOfMacro(call, context);
  const actual = expectedValueOf(receiverOf(call));
  if (actual) return claimOfMatcher(call, actual);
  const name = dotted(call.callee);
  // testify takes the test first.
  const [first, second] = call.arguments.slice(Number(/^(?:assert|require)\.[A-Z]/.test(name)));
  if (first && CLAIMS_TRUTH.test(name)) return claimOfCondition(first);
  return first && second && CLAIMS_EQUALITY.test(name) ? { areEqual: [first, second] } : undefined;
}

export const isTruthyConstant = (node: SyntaxNode): boolean =>
  node.kind === 'literal' && node.form !== 'null' && !/^(?:[fF]alse|0[.0]*|)$/.test(node.value);

/** What a block says that it expects to be raised in it. */
export interface ExpectedError {
  /** The call that says so. */
  call: CallNode;
  /** The name that the error is given. */
  name: string | null;
}

/** For a resource of `with`, such as `pytest.raises(ValueError) as caught`. */
export function errorExpectedBy(resource: SyntaxNode): ExpectedError | undefined {
  const [call, target] = resource.kind === 'variable' ? [resource.value, resource.target] : [resource, null];
  return call?.kind === 'call' && /^(?:raises|assertRaises\w*)$/.test(calledName(call))
    ? { call, name: bindingName(target) }
    : undefined;
}

/** The callback of `expect(callback).toThrow()` or `assert.throws(callback)`. */
export function callbackExpectedToThrow(call: CallNode): SyntaxNode | null {
  const callback = /^toThrow/.test(calledName(call))
    ? expectedValueOf(receiverOf(call))
    : /^assert\.(?:throws|rejects)$/.test(dotted(call.callee)) && call.arguments[0];
  return callback && callback.kind === 'function' ? callback.body : null;
}
