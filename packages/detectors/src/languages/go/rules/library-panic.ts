import type { CallNode, FunctionNode, Priority } from '@debtmap/model';
import type { RuleContext } from '../../../rule.js';
import type { LanguageRule } from '../../../built-in.js';
import { commentsAbove, documentationOf, isExplained } from '../../../syntax/intent.js';
import { calledName, comesFromInput, contains, dotted, guardOf, quoted, statementsOf } from '../../../syntax/nodes.js';
import { supportsTests } from '../../../syntax/test-support.js';
import { callTestedBy, DOES_WORK, FALLIBLE_FUNCTIONS, returnsError, testedError } from '../library.js';

const NAMES_A_BUG =
  /\bbug\b|unreachable|not reached|impossible|internal|invariant|(?:should|must|can) ?(?:never|(?:not|n?'t) (?:happen|occur|be reach))|unexpected|unknown|misuse|overlap|out of (?:range|bounds)|called|nil\b/i;

/** A function of the public API panics over an argument, and not in the customary "pkg: misuse" form. */
const rejectsInput = (context: RuleContext, node: CallNode): boolean =>
  context.unit?.node.visibility === 'public' &&
  context.unit.node.owner === null &&
  node.arguments[0]?.kind === 'literal' &&
  !/(?:^|\/)(?:internal|cmd)\//.test(context.path) &&
  !/"[\w./]+(?::|\.[A-Z])/.test(context.textOf(node)) &&
  comesFromInput(context, guardOf(context) ?? null);

/** These fail only over a mistake in the program. */
const CANNOT_FAIL = /^(?:Marshal\w*|ReadRune|ReadByte|Add|Register\w*|NewDevelopment|NewProduction)$|Logger$/;

const RULES_IT_OUT = /\b(?:never|always|impossible|(?:can|should|must) ?(?:not|n?'t)|should have)\b/i;

function severityOfError(context: RuleContext, node: CallNode, around: FunctionNode): Priority | null {
  const index = context.ancestors.findLastIndex((outer) => outer.kind === 'if' && testedError(outer) !== null);
  const branch = context.ancestors[index];
  const failed = branch?.kind === 'if' ? callTestedBy(branch, context.ancestors[index - 1]) : null;
  const name = calledName(failed);
  const remarks = [failed, branch, node].flatMap((each) => (each ? commentsAbove(context, each.start) : []));
  const isOfRandomness = !!failed && /\brand\./.test(context.textOf(failed));
  if (CANNOT_FAIL.test(name) || isOfRandomness || remarks.some((text) => RULES_IT_OUT.test(text))) return null;
  const isOfOutside =
    FALLIBLE_FUNCTIONS.test(dotted(failed?.callee)) || DOES_WORK.test(name) || /^(?:read|(?:re)?open|dial)/i.test(name);
  // Under `internal` or `cmd`, the only caller is the program itself.
  const hasOtherCallers = !/(?:^|\/)(?:internal|cmd)\//.test(context.path);
  if (!isOfOutside) return returnsError(around) && hasOtherCallers ? 'medium' : 'low';
  if (returnsError(around)) return 'high';
  return hasOtherCallers ? 'medium' : 'low';
}

export const libraryPanic: LanguageRule = {
  id: 'library-panic',
  summary: '`panic` in a library, where an error could be returned',
  reason: "It takes down the caller's whole program.",
  fix: 'Return an error, or name the function `Must\u2026` and document the panic',
  exemptions: [
    'Package `main`, `init`, and functions named `Must\u2026`',
    'The documentation says that it panics, or what the argument must be',
    'Packages that support tests, and those under `tools` or `scripts`',
    'Marshalling, registering and making a logger, which fail only over a mistake in the program, and reading random bytes',
    'A panic that is passed on after `recover`, or one that the file recovers from',
    'A message that names a bug or misuse, or a comment that rules the error out',
    'A panic with no error behind it, unless a public function rejects an argument with it',
  ],
  group: 'panics',
  isLikelyBug: true,
  since: 2,
  grouping: 'widespread',
  examples: {
    firing: [
      'func Width(text string) int { if text == "" { panic("no width given") }; return 8 }',
      'func Load(path string) []byte {\n\tdata, err := os.ReadFile(path)\n\tif err != nil {\n\t\tpanic(err)\n\t}\n\treturn data\n}',
    ],
    silent: [
      'func Sum(h Hash, data []byte) error {\n\t// Writing to a hash never fails.\n\t_, err := h.Write(data)\n\tif err != nil {\n\t\tpanic(err)\n\t}\n\treturn nil\n}',
      'func Key(r Request) []byte { data, err := json.Marshal(r); if err != nil { panic(err) }; return data }',
      'func (q *Queue) Pop() int { if q.size == 0 { panic("empty") }; return q.take() }',
      'func MustLoad(path string) []byte {\n\tdata, err := os.ReadFile(path)\n\tif err != nil {\n\t\tpanic(err)\n\t}\n\treturn data\n}',
      { 'main.go': 'package main\nfunc Run(err error) { panic(err) }' },
    ],
  },
  visit: {
    call(node, context) {
      const { unit, tree } = context;
      if (
        dotted(node.callee) !== 'panic' ||
        !unit ||
        tree.root.packageName === 'main' ||
        supportsTests(context) ||
        /(?:^|\/)(?:tools?|scripts?|hack)\//.test(context.path) ||
        /^(?:init$|ServeHTTP$|[mM]ust|Fuzz)|[pP]anic|[aA]ssert|[fF]atal/.test(unit.facts.name)
      )
        return;
      const isOfAnError = contains(
        node,
        (inner) => inner.kind === 'identifier' && /^err\d?$|[a-z]Err$/.test(inner.name),
      );
      if (
        (!isOfAnError && !rejectsInput(context, node)) ||
        NAMES_A_BUG.test(context.textOf(node)) ||
        tree.text.includes('recover()')
      )
        return;
      // A constructor or a parser that is given fixed values cannot fail.
      const before = context.ancestors.findLast(
        (around) => around.kind === 'block' && around.body.some(({ kind }) => kind === 'if'),
      );
      const source = statementsOf(before).findLast(({ kind, end }) => kind === 'variable' && end <= node.start);
      if (
        unit.node.visibility !== 'public' &&
        source?.kind === 'variable' &&
        /^(?:New|Parse)/.test(calledName(source.value))
      )
        return;
      const documentation = documentationOf(context, unit.node);
      if (
        (isOfAnError ? /panic/i : /panic|must|require|only|cannot|an error/i).test(documentation) ||
        isExplained(context, node) ||
        (!isOfAnError && commentsAbove(context, node.start).length > 0)
      )
        return;
      const severity = isOfAnError ? severityOfError(context, node, unit.node) : 'low';
      if (severity) context.report(node, `${quoted(context, node)} stops the caller's program`, { severity });
    },
  },
};
