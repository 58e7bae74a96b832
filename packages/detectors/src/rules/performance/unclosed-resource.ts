import type { FunctionNode, SyntaxNode } from '@debtmap/model';
import { forEachChild } from '@debtmap/parser';
import { rule } from '../../built-in.js';
import { example, languagesWith, TRAITS } from '../../languages/index.js';
import { bindingName, calledName, described, dotted } from '../../syntax/nodes.js';

/** These use what they are given, and do not keep or close it. */
const READERS =
  /^(?:(?:safe_)?load|dump|reader|DictReader|print|Read(?:All|Full)|Copy|New(?:Scanner|Decoder|Encoder)|Fprint\w*|(?:read|write|fstat)Sync)$/;

/** Whether a local is closed, or goes somewhere that may close it. */
function isReleased(around: FunctionNode, name: string): boolean {
  const isIt = (node: SyntaxNode): boolean => dotted(node) === name || dotted(node) === `${name}.Body`;
  let isFound = false;
  const visit = (parent: SyntaxNode): void =>
    forEachChild(parent, (child) => {
      if (!isIt(child)) return visit(child);
      const isOnlyUsed =
        parent.kind === 'member'
          ? !/^(?:[cC]lose|detach|fileno|Fd|createReadStream|createWriteStream)/.test(parent.name)
          : parent.kind === 'call'
            ? READERS.test(calledName(parent))
            : parent.kind === 'loop' || parent.kind === 'clause' || parent.kind === 'binary';
      isFound ||= !isOnlyUsed;
    });
  visit(around);
  return isFound;
}

export const unclosedResource = rule({
  id: 'unclosed-resource',
  summary: 'A file, socket or response that is opened and never closed',
  reason: 'Handles run out under load, and buffered writes can be lost.',
  fix: 'Close it with `with`, `defer` or `finally`',
  exemptions: [
    'It is closed, returned, stored, or handed to anything but a reader',
    'Top-level code and `main`, whose files close when the program ends',
    'Rust, which closes by itself',
  ],
  languages: languagesWith('openingCalls'),
  debtType: 'ResourceManagement',
  category: 'Performance',
  isLikelyBug: true,
  examples: {
    firing: [
      example.python('def lines(path):\n    file = open(path)\n    return file.readlines()'),
      example.python('def settings(path):\n    return json.load(open(path))'),
      example.go(
        'func size(path string) int { file, _ := os.Open(path); data, _ := io.ReadAll(file); return len(data) }',
      ),
      example.typescript(
        'import fs from "node:fs";\nfunction mark(path) { const fd = fs.openSync(path, "w"); fs.writeSync(fd, "x"); }',
      ),
    ],
    silent: [
      example.python('def lines(path):\n    with open(path) as file:\n        return file.readlines()'),
      example.python('def log(path):\n    file = open(path)\n    return Log(file)'),
      example.go('func ping(url string) { reply, _ := http.Get(url); defer reply.Body.Close() }'),
    ],
  },
  visit: {
    call(node, context) {
      const { unit, tree, ancestors } = context;
      if (!unit || unit.facts.name === 'main' || !TRAITS[tree.language].openingCalls?.test(context.nameOf(node)))
        return;
      const [parent, outer] = ancestors.filter(({ kind }) => kind !== 'await').reverse();
      const isUsedAndDropped =
        (parent?.kind === 'member' && /^(?:read|write)/.test(parent.name)) ||
        (parent?.kind === 'call' && READERS.test(calledName(parent)));
      const target = parent?.kind === 'variable' && outer?.kind !== 'with' ? parent.target : null;
      const name = bindingName(target?.kind === 'pattern' ? target.elements[0] : target);
      if (isUsedAndDropped || (name !== null && !isReleased(unit.node, name)))
        context.report(node, `What ${described(context, node)} opens is never closed`, {
          severity: TRAITS[tree.language].closesUnreferenced ? 'low' : 'medium',
        });
    },
  },
});
