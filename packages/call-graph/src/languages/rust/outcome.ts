import type { FunctionNode, CallOutcome } from '@debtmap/model/internal';
import { pathOf } from '@debtmap/parser/internal';

export const outcome = ({ isAsync, returnType }: FunctionNode): CallOutcome => ({
  asynchronous: isAsync,
  fallible: /Result$/.test(pathOf(returnType)?.at(-1) ?? ''),
});
