// A block's last expression is its value, so statements that end a block may have to return it.
import type { SyntaxNode } from '@debtmap/model';
import type { Region } from '../../steps.js';
import type { Subject } from '../../subject.js';

const NO_VALUE = /^(?:statement|variable|assign|return|jump|throw|function|class|import)$/;

function isUsed(subject: Subject, node: SyntaxNode): boolean {
  const parent = subject.parents.get(node);
  switch (parent?.kind) {
    case undefined:
    case 'statement':
    case 'loop':
      return false;
    case 'function':
      return !!parent.returnType || parent.form === 'lambda';
    case 'if':
      return node === parent.condition || (!!parent.otherwise && isUsed(subject, parent));
    case 'block':
    case 'case':
      return parent.body.at(-1) === node && isUsed(subject, parent);
    case 'switch':
      return node === parent.subject || isUsed(subject, parent);
    case 'labeled':
      return isUsed(subject, parent);
    default:
      return true;
  }
}

/** The node whose value the code around a region goes on with, if there is one. */
export function valueOf(subject: Subject, { form, nodes }: Region): SyntaxNode | null {
  const last = nodes.at(-1);
  if (!last || form === 'expression') return last ?? null;
  const isUnit = NO_VALUE.test(last.kind) || (last.kind === 'if' && !last.otherwise);
  return !isUnit && (last.kind !== 'loop' || !(last.iterable ?? last.condition)) && isUsed(subject, last) ? last : null;
}
