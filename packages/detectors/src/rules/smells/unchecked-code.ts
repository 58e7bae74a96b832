import type { SourceTree, SyntaxNode } from '@debtmap/model';
import { walk } from '@debtmap/parser';
import { rule } from '../../built-in.js';
import { example, TRAITS } from '../../languages/index.js';
import type { RuleContext } from '../../rule.js';
import { commentsOf, linterDirectivesIn, onlyMentions } from '../../suppression/directives.js';

interface Escape {
  line: number;
  message: string;
}

/** In a bound such as `F extends (...args: any[]) => any` it loses nothing, since the type is still inferred. */
function usesOf(name: string, { root, text }: SourceTree): SyntaxNode[] {
  const uses: SyntaxNode[] = [];
  const bounds = new Set<SyntaxNode>();
  if (!new RegExp(`\\b${name}\\b`).test(text)) return uses;
  walk(root, (node) => {
    if (node.kind === 'function' || node.kind === 'class') for (const each of node.typeParameters) bounds.add(each);
    if (node.kind === 'literal' && node.form === 'other' && node.value === name) uses.push(node);
    return !bounds.has(node);
  });
  return uses;
}

function escapesIn({ tree, textOf, lineOf }: RuleContext): Escape[] {
  const { comment: pattern, type } = TRAITS[tree.language].typeEscapes ?? {};
  const ofTypes = (start: number, what: string): Escape => ({
    line: lineOf(start),
    message: `\`${what}\` turns the type checker off`,
  });
  const comments = (pattern ? commentsOf(tree) : []).flatMap((comment) => {
    const what = pattern?.exec(textOf(comment))?.[1];
    return pattern && what && !onlyMentions(tree, comment, pattern) ? ofTypes(comment.start, what) : [];
  });
  const types = (type ? usesOf(type, tree) : []).map((node) => ofTypes(node.start, textOf(node)));
  const blankets = linterDirectivesIn(tree)
    .filter(({ scope, checks }) => scope !== 'end' && checks.length === 0)
    .map(({ start }) => ({ line: lineOf(start), message: "A blanket waiver turns all of a linter's checks off" }));
  return [...comments, ...types, ...blankets].sort((left, right) => left.line - right.line);
}

export const uncheckedCode = rule({
  id: 'unchecked-code',
  summary: 'An escape from the type checker or the linter',
  reason:
    '`any`, `@ts-ignore`, `@ts-nocheck`, `# type: ignore` and waivers that name no check also hide the mistakes that are made there later.',
  fix: 'Write the real type, or name the one check that does not apply',
  exemptions: [
    "A linter's waiver that names its checks",
    '`@ts-expect-error` with a reason',
    '`any` in the bound of a type parameter',
    'A comment that only mentions a directive',
    "Python's `Any` and Go's `any`",
  ],
  severity: 'low',
  since: 2,
  weight: 1,
  grouping: 'by-file',
  examples: {
    firing: [
      example.typescript('export const parse = (text: string): Map<string, any> => JSON.parse(text);'),
      example.typescript('// @ts-ignore\nsend(1);'),
      example.typescript('/* eslint-disable */\nsend(1);'),
      example.python('send(1)  # type: ignore[arg-type]'),
      example.python('import os  # noqa'),
      example.python('import os  # needed for its side effects  # noqa'),
      example.go('var limit = 3 //nolint'),
      example.rust('#![allow(clippy::all)]\npub fn run() {}'),
    ],
    silent: [
      example.typescript(
        'export function once<F extends (...args: any[]) => any>(run: F) { return Promise.any([run]); }',
      ),
      example.typescript('// @ts-expect-error the typings lack this option\nsend(1); // eslint-disable-line no-undef'),
      example.python('import os  # noqa: F401\nhint = "# type: ignore"'),
      example.python('# Lines that end in # noqa\nskip()  # or a "# type: ignore"\nrun()  # unless a # noqa is there'),
      example.go('// Generated code gets a //nolint comment.\nvar limit = 3'),
      example.rust('#[allow(clippy::ptr_arg)]\npub fn hint() -> &\'static str { "#[allow(warnings)]" }'),
    ],
  },
  note: escapesIn,
  // They go to the file, so that they never make an item of a simple function.
  conclude({ files, report }) {
    for (const { facts, notes } of files) {
      const isInProduct = ({ line }: Escape): boolean =>
        !facts.functions.some((fn) => fn.context !== facts.context && fn.line <= line && line <= fn.endLine);
      const fn = facts.topLevel;
      if (fn) for (const escape of notes.filter(isInProduct)) report(facts, { ...escape, fn });
    }
  },
});
