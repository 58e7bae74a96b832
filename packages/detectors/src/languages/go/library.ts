import type { FunctionNode, IfNode, SyntaxNode } from '@debtmap/model';
import { bindingName, dotted } from '../../syntax/nodes.js';

export const FALLIBLE_FUNCTIONS =
  /^(?:os\.(?:Open\w*|Create\w*|(?:Read|Write)File|ReadDir|Rename|Remove\w*|MkdirAll|Chdir|Symlink|Truncate)|ioutil\.(?:Read|Write)\w+|io\.(?:ReadAll|ReadFull|Copy)|(?:json|xml|yaml)\.(?:Unmarshal|Marshal\w*)|strconv\.(?:Atoi|Parse\w+)|http\.(?:Get|Post|NewRequest\w*|ListenAndServe\w*)|(?:url|time)\.Parse|sql\.Open|(?:\w+\.)?(?:db|DB|tx)\.(?:Exec\w*|Query(?:Context)?|Commit)|net\.(?:Dial|Listen))$/;

export const isErrorName = (name: string | null): name is string =>
  /^(?:err|e)\d?$|^err[A-Z]|[a-z]Err(?:or)?$/.test(name ?? '');

/** The variable that `if err != nil` tests. */
export function testedError({ condition }: IfNode): string | null {
  if (condition.kind !== 'binary' || condition.operator !== '!=') return null;
  const [left, right] = condition.operands;
  const name = bindingName(left);
  return isErrorName(name) && isNil(right) ? name : null;
}

export const isNil = (node: SyntaxNode | null | undefined): boolean => node?.kind === 'literal' && node.form === 'null';

export const lastOf = (node: SyntaxNode | null): SyntaxNode | null =>
  node?.kind === 'collection' && node.form === 'tuple' ? (node.elements.at(-1) ?? null) : node;

export function returnsError({ returnType }: FunctionNode): boolean {
  const last = returnType?.kind === 'type' && returnType.form === 'tuple' ? returnType.parts.at(-1) : returnType;
  return dotted(last?.kind === 'parameter' ? last.type : last) === 'error';
}
