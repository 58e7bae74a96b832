import type { SyntaxNode } from '@debtmap/model';
import type { Scoping } from '../../semantics/scoping.js';
import { calledName } from '../../tree/names.js';

const takesAllFromParent = (node: SyntaxNode): boolean =>
  node.kind === 'import' && node.entries.some(({ form, source }) => form === 'glob' && source === 'super');

/** `{name}`, `{name:?}` and the `width$` of `{:width$}`. */
const FORMAT_NAMES = /(?<=\{)[a-zA-Z_]\w*(?=[:}])|[a-z_]\w*(?=\$)/g;

export const rustScoping: Scoping = {
  blocks: new Set(['block', 'if', 'loop', 'case']),
  variablesCover: 'rest',
  redeclarationShadows: true,
  constantsAreItems: true,
  membersVisibleIn: 'nothing',
  typeNames: 'separate',
  isIsolated: ({ body }) => !body?.some(takesAllFromParent),
  hasOwnScope: (macro) => macro.arguments.length > 0 && calledName(macro) !== 'pin',
  namesInString: (value) => (value.includes('{') ? value.replaceAll('{{', '').match(FORMAT_NAMES) : null),
};
