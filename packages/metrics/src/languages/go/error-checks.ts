import type { IfNode } from '@debtmap/model';

/** `if err != nil { return … }`, and nothing else. */
export function passesErrorOn({ condition, body, otherwise }: IfNode): boolean {
  if (otherwise || condition.kind !== 'binary' || condition.operator !== '!=' || body.kind !== 'block') return false;
  const [[error, other], [only, next]] = [condition.operands, body.body];
  const isNil = other?.kind === 'literal' && other.form === 'null';
  return (
    error?.kind === 'identifier' && /^err|Err(?:or)?$/.test(error.name) && isNil && only?.kind === 'return' && !next
  );
}
