import type { CatchNode, Priority, TryNode } from '@debtmap/model';
import { isEmpty, statementsOf } from '../../syntax/nodes.js';
import { storesOrSends, takesAction } from '../../syntax/stakes.js';

/** Catching everything is likely a bug where work fails and nothing is done, and a matter of taste where a value has a fallback. */
export function severityOfCatchAll({ body, otherwise }: TryNode, handler: CatchNode): Priority {
  if (statementsOf(body).every(({ kind }) => kind === 'import')) return 'low';
  if (storesOrSends(body)) return 'high';
  const doesNothing = isEmpty(handler.body) || statementsOf(handler.body).every(({ kind }) => kind === 'jump');
  if (doesNothing && !otherwise) return 'high';
  return takesAction(body) && !statementsOf(body).some(({ kind }) => kind === 'return') ? 'medium' : 'low';
}
