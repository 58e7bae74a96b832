// A new function's header. Without Go's compiler, a type is known only where the declaration shows it.
import type { Variable } from '@debtmap/metrics/internal';
import type { FunctionNode, SyntaxNode } from '@debtmap/model';
import type { Extract } from '../../steps.js';
import { frameOf, textOf, type Subject } from '../../subject.js';

const UNKNOWN = '_';
const OF_LITERALS = { string: 'string', boolean: 'bool', number: 'int', null: null, other: null };

function typeOfValue(subject: Subject, value: SyntaxNode | null): string | null {
  if (!value) return null;
  const text = textOf(subject, value);
  if (value.kind === 'literal') return /^[\d.]*\.|^'/.test(text) ? null : OF_LITERALS[value.form];
  if (value.kind === 'logical' || /^!/.test(text)) return 'bool';
  const [, address = '', literal] =
    (value.kind === 'collection' || value.kind === 'unary' ? /^(&?)([\w.[\]*]+)\{/.exec(text) : null) ?? [];
  if (literal) return `${address && '*'}${literal}`;
  const [, maker, made] = /^(make|new)\(([\w.[\]* ]+)[,)]/.exec(text) ?? [];
  return made ? `${maker === 'new' ? '*' : ''}${made}` : /^len\([^()]*\)$/.test(text) ? 'int' : null;
}

function typeOf(subject: Subject, { binding }: Variable): string {
  const [declaration] = binding.declarations;
  if (declaration?.kind === 'parameter' && declaration.type)
    return `${declaration.form === 'rest' ? '[]' : ''}${textOf(subject, declaration.type).replace(/^\.\.\./, '')}`;
  if (declaration?.kind === 'variable' && declaration.type) return textOf(subject, declaration.type);
  const value = declaration?.kind === 'variable' && declaration.target.kind === 'binding' ? declaration.value : null;
  return typeOfValue(subject, value) ?? (binding.name === 'err' ? 'error' : UNKNOWN);
}

function resultsOfFunction(subject: Subject, { returnType }: FunctionNode): string[] {
  if (!returnType) return [];
  const parts = returnType.kind === 'type' && returnType.form === 'tuple' ? returnType.parts : [returnType];
  return parts.map((part) => textOf(subject, part.kind === 'parameter' ? (part.type ?? part) : part));
}

function resultsOf(subject: Subject, { call, outputs, region }: Extract): string[] {
  const own = outputs.map((output) => typeOf(subject, output));
  const passedOn = resultsOfFunction(subject, frameOf(subject, region.nodes[0] ?? region.parent));
  if (call === 'returned') return passedOn;
  if (call === 'optional') return [...passedOn, 'bool'];
  if (call === 'value') return [typeOfValue(subject, region.nodes[0] ?? null) ?? UNKNOWN];
  if (call === 'checked') return [...own.filter((type) => type !== 'error'), 'error'];
  return call === 'plain' ? own : [...own, 'bool'];
}

export function signatureOf(subject: Subject, step: Extract): string {
  const { name, inputs, byReference, region } = step;
  const [callback] = region.nodes;
  const oneLine = (text: string): string => text.replace(/\s+/g, ' ').trim();
  if (callback?.kind === 'function')
    return oneLine(
      `${name} := ${textOf(subject, { start: callback.start, end: callback.body?.start ?? callback.end })}`,
    );
  const receiver =
    step.usesReceiver && subject.fn.parameters[0] ? `(${textOf(subject, subject.fn.parameters[0])}) ` : '';
  const parameters = inputs.map(
    (input) => `${input.binding.name} ${byReference.includes(input) ? '*' : ''}${typeOf(subject, input)}`,
  );
  const results = resultsOf(subject, step);
  return oneLine(
    `func ${receiver}${name}(${parameters.join(', ')}) ${results.length > 1 ? `(${results.join(', ')})` : results.join('')}`,
  );
}
