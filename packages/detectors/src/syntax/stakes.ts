// What is lost when some code fails unnoticed. It sets the severity of a dropped error.
import type { SyntaxNode } from '@debtmap/model';
import { calledName, contains, withoutAwait } from './nodes.js';

const STORES_OR_SENDS =
  /^_*(?:save|store|persist|write|insert|upsert|commit|put|post|patch|send|publish|upload|submit|charge|pay|refund|migrate)(?![a-z])/;

/** Whether it calls something for its effect, and does not just work out a value. */
export const takesAction = (node: SyntaxNode | null): boolean =>
  contains(node, (inner) => inner.kind === 'statement' && withoutAwait(inner.expression).kind === 'call');

/** Whether it calls something whose name says that data is stored or sent. */
export const storesOrSends = (node: SyntaxNode | null): boolean =>
  contains(node, (inner) => inner.kind === 'call' && STORES_OR_SENDS.test(calledName(inner)));
