import { errorRule, go } from '../../built-in.js';
import { isErrorName } from '../../library/go.js';
import { documentationOf, isExplained } from '../../syntax/intent.js';
import { contains, dotted, quoted } from '../../syntax/nodes.js';

const NAMES_A_BUG =
  /\bbug\b|unreachable|not reached|impossible|internal|invariant|(?:should|must|can) ?(?:never|not|n?'t)|unexpected|unknown|misuse|overlap|out of (?:range|bounds)|called|nil\b/i;

export const libraryPanic = errorRule({
  id: 'library-panic',
  summary: '`panic` in a library, where an error could be returned',
  reason: "It takes down the caller's whole program.",
  fix: 'Return an error, or name the function `Must\u2026` and document the panic',
  exemptions: [
    'Package `main`, `init`, and functions named `Must\u2026`',
    'The documentation says that it panics',
    'A panic that is passed on after `recover`, or one that the file recovers from',
    'A message that names a bug, and any message in a function that is not exported',
  ],
  languages: ['go'],
  group: 'panics',
  severity: 'critical',
  examples: {
    firing: [
      go(
        'func Load(path string) []byte {\n\tdata, err := os.ReadFile(path)\n\tif err != nil {\n\t\tpanic(err)\n\t}\n\treturn data\n}',
      ),
    ],
    silent: [
      go(
        'func MustLoad(path string) []byte {\n\tdata, err := os.ReadFile(path)\n\tif err != nil {\n\t\tpanic(err)\n\t}\n\treturn data\n}',
      ),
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
        /^(?:init$|[mM]ust)|[pP]anic|[aA]ssert|[fF]atal/.test(unit.facts.name)
      )
        return;
      const isOfAnError = contains(node, (inner) => inner.kind === 'identifier' && isErrorName(inner.name));
      if (
        (!isOfAnError && unit.node.visibility !== 'public') ||
        NAMES_A_BUG.test(context.textOf(node)) ||
        tree.text.includes('recover()')
      )
        return;
      if (/panic/i.test(documentationOf(context, unit.node)) || isExplained(context, node)) return;
      context.report(
        node,
        `${quoted(context, node)} stops the caller's program`,
        isOfAnError ? {} : { severity: 'high' },
      );
    },
  },
});
