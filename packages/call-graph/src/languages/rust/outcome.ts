import type { FunctionNode, Outcome } from '@debtmap/model';
import { pathOf } from '@debtmap/parser';

export const outcome = ({ isAsync, returnType }: FunctionNode): Outcome => ({
  asynchronous: isAsync,
  fallible: /Result$/.test(pathOf(returnType)?.at(-1) ?? ''),
});
