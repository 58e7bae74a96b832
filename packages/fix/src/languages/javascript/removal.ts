import type { SourceTree, SyntaxNode } from '@debtmap/model';
import { calledName, lineAt } from '@debtmap/parser/internal';
import { textOf } from '../../nodes.js';
import type { RemovalTraits } from '../language.js';

/** Without a semicolon, a statement goes on wherever the next line can continue it. */
const wouldJoin = ({ text }: SourceTree, previous: SyntaxNode, next: SyntaxNode): boolean =>
  previous.kind !== 'function' &&
  previous.kind !== 'class' &&
  !/^;|^.[ \t]*;/.test(text.slice(previous.end - 1, previous.end + 8)) &&
  /[([`+*/<-]/.test(text.charAt(next.start));

export const javaScriptRemoval: RemovalTraits = {
  fileComments: /eslint-(?:dis|en)able(?!-)|@ts-nocheck|@flow|@jsx|<reference /,
  wouldJoin,
  // Without one, a TypeScript file is a script: it cannot be imported, and its names are global.
  moduleMarkerFor: (path) => (/\.tsx?$/.test(path) ? 'export {};' : undefined),
  usesImports: (comment, isDoc) => isDoc || comment.includes('@jsx'),
  // JSX calls its factory without naming it.
  isUsedUnnamed: ({ local }, _, code) => (local === 'React' || local === 'h') && /<\/|\/>/.test(code),
  effectOnLoad: (node) => (calledName(node) === 'require' ? null : undefined),
  exportsObject: /^(?:module\.)?exports\b/,
  toBareImport(tree, { node }, { source = '' }) {
    const written = textOf(tree, node);
    const quoted = [`'${source}'`, `"${source}"`].find((each) => written.includes(each)) ?? JSON.stringify(source);
    const isRequire = node.kind === 'variable' || written.includes('require(');
    // The span of a variable lacks its `const`.
    const lineStart = tree.lineStarts[lineAt(tree, node.start) - 1] ?? 0;
    return {
      start: lineStart + tree.text.slice(lineStart).search(/\S/),
      end: node.end - Number(written.endsWith(';')),
      text: isRequire ? `require(${quoted})` : `import ${quoted}`,
    };
  },
};
