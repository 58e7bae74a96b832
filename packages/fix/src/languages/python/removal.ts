import type { SourceTree, SyntaxNode } from '@debtmap/model';
import { isMainGuard } from '@debtmap/parser/internal';
import { wordsIn } from '../../nodes.js';
import type { LoadEffect, RemovalTraits } from '../language.js';

function effectOnLoad(node: SyntaxNode, tree: SourceTree): LoadEffect | undefined {
  if (isMainGuard(node, tree) || node.kind === 'import') return null;
  return node.kind === 'class' && node.bases.length > 0 ? 'may' : undefined;
}

export const pythonRemoval: RemovalTraits = {
  fileComments: /coding[:=]|^#\s*(?:pylint|ruff|flake8|mypy):/,
  emptyStatement: 'pass',
  packageInitializer: '__init__.py',
  moduleNamesOf: (path) => /(\w*)(?:\/__init__)?\.py$/.exec(path)?.slice(1) ?? [],
  unusedImport: 'runs',
  usesImports: (comment) => />>>|^# type:/.test(comment),
  importsSubmodules: true,
  effectOnLoad,
  inertDecorators:
    /^(?:dataclass|(?:lru_)?cache|(?:async)?contextmanager|total_ordering|final|overload|unique|runtime_checkable)$/,
  isLoadedOnPurpose: ({ text }, { node }) =>
    /#\s*noqa(?!:)|F401|unused-import/.test(text.slice(node.start, text.indexOf('\n', node.end) >>> 0)),
  toBareImport({ text }, { node: { start, end } }, { source = '' }) {
    // A relative module can only be imported from its package.
    const [, from = '', module = source] = /^(?=\.)(\.+(?:[\w.]+(?=\.))?)\.?(\w+)$/.exec(source) ?? [];
    const isNameTaken = wordsIn(text.slice(0, start) + text.slice(end)).has(module.split('.')[0] ?? '');
    return isNameTaken ? undefined : { start, end, text: `${from && `from ${from} `}import ${module}` };
  },
};
