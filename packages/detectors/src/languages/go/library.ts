import type { CallNode, FunctionNode, IfNode, SyntaxNode } from '@debtmap/model';
import { bindingName, dotted, expressionOf } from '../../syntax/nodes.js';

export const FALLIBLE_FUNCTIONS =
  /^(?:os\.(?:Open\w*|Create\w*|(?:Read|Write)File|ReadDir|Rename|Remove\w*|MkdirAll|Chdir|Symlink|Truncate)|ioutil\.(?:Read|Write)\w+|io\.(?:ReadAll|ReadFull|Copy)|(?:json|xml|yaml)\.(?:Unmarshal|Marshal\w*)|strconv\.(?:Atoi|Parse\w+)|http\.(?:Get|Post|NewRequest\w*|ListenAndServe\w*)|(?:url|time)\.Parse|sql\.Open|(?:\w+\.)?(?:db|DB|tx)\.(?:Exec\w*|Query(?:Context)?|Commit)|net\.(?:Dial|Listen))$/;

/** Names that promise work, whose failure somebody needs to know of. */
export const DOES_WORK =
  /^(?:save|store|persist|commit|insert|update|delete|create|send|publish|notify|exec(?:ute|Context)?$|run|sync|load|fetch|process|validate|connect|start|apply|migrate|do[A-Z]|(?:en|de)code|write\w*File)/i;

/** If these fail unnoticed, data may be lost. */
export const KEEPS_DATA =
  /^(?:save|store|persist|commit|insert|update|create|send|publish|exec|run|sync|process|validate|apply|migrate|do|write)/i;

export const isErrorName = (name: string | null): name is string =>
  /^(?:err|e)\d?$|^err[A-Z]|[a-z]Err(?:or)?$/.test(name ?? '');

/** The variable that `if err != nil` tests, or with `==`, that `if err == nil` does. */
export function testedError({ condition }: IfNode, operator = '!='): string | null {
  if (condition.kind !== 'binary' || condition.operator !== operator) return null;
  const [left, right] = condition.operands;
  const name = bindingName(left);
  return isErrorName(name) && isNil(right) ? name : null;
}

/** The call whose error an `if` tests: in its header, or in the statement before it. */
export function callTestedBy(node: IfNode, parent: SyntaxNode | undefined): CallNode | null {
  const siblings = parent?.kind === 'block' || parent?.kind === 'case' ? parent.body : [];
  const before = node.setup ?? siblings[siblings.indexOf(node) - 1];
  const source = before && expressionOf(before);
  return (source?.kind === 'variable' || source?.kind === 'assign') && source.value?.kind === 'call'
    ? source.value
    : null;
}

export const isNil = (node: SyntaxNode | null | undefined): boolean => node?.kind === 'literal' && node.form === 'null';

export const lastOf = (node: SyntaxNode | null): SyntaxNode | null =>
  node?.kind === 'collection' && node.form === 'tuple' ? (node.elements.at(-1) ?? null) : node;

export function returnsError({ returnType }: FunctionNode): boolean {
  const last = returnType?.kind === 'type' && returnType.form === 'tuple' ? returnType.parts.at(-1) : returnType;
  const type = last?.kind === 'parameter' ? last.type : last;
  return /^error$|Error$/.test(dotted(type?.kind === 'type' && type.form === 'pointer' ? type.parts[0] : type));
}
