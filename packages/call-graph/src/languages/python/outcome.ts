import type { FunctionNode, CallOutcome } from '@debtmap/model/internal';
import { pathOf } from '@debtmap/parser/internal';

/** Any other decorator may run the coroutine itself. */
const KEEPS_IT_ASYNC = /^(?:(?:static|class|abstract)method|override|final)$/;

export const outcome = ({ isAsync, decorators }: FunctionNode): CallOutcome =>
  decorators.every(({ expression }) => KEEPS_IT_ASYNC.test(pathOf(expression)?.at(-1) ?? ''))
    ? { asynchronous: isAsync }
    : {};
