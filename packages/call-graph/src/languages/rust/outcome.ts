import type { FunctionNode, Outcome } from '@debtmap/model/internal';
import { pathOf } from '@debtmap/parser/internal';

export const outcome = ({ isAsync, returnType }: FunctionNode): Outcome => ({
  asynchronous: isAsync,
  fallible: /Result$/.test(pathOf(returnType)?.at(-1) ?? ''),
});
