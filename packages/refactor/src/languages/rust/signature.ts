// A new function's header. Without Rust's compiler, a type is known only where the declaration shows it.
import type { Variable } from '@debtmap/metrics/internal';
import type { SyntaxNode } from '@debtmap/model';
import type { Extract } from '../../steps.js';
import { frameOf, textOf, type Subject } from '../../subject.js';
import { isChanged, isUsedLater } from './borrows.js';
import { valueOf } from './values.js';

const UNKNOWN = '_';
const COPIED = /^(?:&|bool$|char$|[iuf](?:\d+|size)$|_$)/;

function typeOfValue(subject: Subject, value: SyntaxNode | null | undefined): string | null {
  if (value?.kind === 'logical' || (value?.kind === 'literal' && value.form === 'boolean')) return 'bool';
  if (value?.kind === 'cast') return textOf(subject, value.type);
  const text = value ? textOf(subject, value) : '';
  if (/^[\w.]+\.len\(\)$/.test(text)) return 'usize';
  if (/^(?:vec!\[[^\]]*\]|Vec::\w+\([^()]*\))$/.test(text)) return 'Vec<_>';
  if (value?.kind === 'collection' && value.type) return textOf(subject, value.type);
  return /^(String|PathBuf)::\w+\([^()]*\)$/.exec(text)?.[1] ?? null;
}

function typeOf(subject: Subject, { binding }: Variable): string {
  const [declaration] = binding.declarations;
  if ((declaration?.kind !== 'parameter' && declaration?.kind !== 'variable') || declaration.target?.kind !== 'binding')
    return UNKNOWN;
  if (declaration.type) return textOf(subject, declaration.type);
  return typeOfValue(subject, declaration.kind === 'variable' ? declaration.value : null) ?? UNKNOWN;
}

function parameterOf(subject: Subject, { byReference, region }: Extract, input: Variable): string {
  const type = typeOf(subject, input);
  const { name } = input.binding;
  if (byReference.includes(input)) return `${name}: &mut ${type}`;
  if (isChanged(subject, input, region.nodes)) return `mut ${name}: ${type}`;
  return `${name}: ${isUsedLater(subject, input, region.nodes) && !COPIED.test(type) ? '&' : ''}${type}`;
}

/** The function's own `Result` or `Option`, around another value. */
function wrapped(returnType: string, value: string): string {
  const [, wrapper, rest = ''] = /^([\w:]*(?:Result|Option))(?:<(.*)>)?$/.exec(returnType) ?? [];
  if (!wrapper || (!rest && value !== '()')) return `Result<${value}, _>`;
  const error = /,\s*([\w:]+(?:<[^<>]*>)?)$/.exec(rest)?.[1];
  return rest ? `${wrapper}<${value}${error ? `, ${error}` : ''}>` : wrapper;
}

function resultOf(subject: Subject, { call, outputs, region }: Extract): string {
  const [first, value] = [region.nodes[0] ?? region.parent, valueOf(subject, region)];
  const { returnType, form } = frameOf(subject, first);
  const undeclared = form === 'lambda' ? UNKNOWN : '()';
  const passedOn = returnType ? textOf(subject, returnType).replace(/\s+/g, ' ') : undeclared;
  const types = [
    ...outputs.map((output) => typeOf(subject, output)),
    ...(value ? [typeOfValue(subject, value) ?? UNKNOWN] : []),
  ];
  const own = types.length === 1 ? types.join('') : `(${types.join(', ')})`;
  const results = {
    plain: own,
    value: own,
    returned: passedOn,
    checked: wrapped(passedOn, own),
    flag: 'bool',
    optional: `Option<${passedOn}>`,
    required: `Option<${own}>`,
  };
  return results[call];
}

export function signatureOf(subject: Subject, step: Extract): string {
  const [first] = subject.fn.parameters;
  const declared = first && step.usesReceiver ? textOf(subject, first) : null;
  const receiver =
    declared && (/^(?:mut )?self$/.test(declared) && step.call !== 'returned' ? `&${declared}` : declared);
  const parameters = [
    ...(receiver ? [receiver] : []),
    ...step.inputs.map((input) => parameterOf(subject, step, input)),
  ];
  const result = resultOf(subject, step);
  return `${step.isAsync ? 'async ' : ''}fn ${step.name}(${parameters.join(', ')})${result === '()' ? '' : ` -> ${result}`}`.replace(
    /\s+/g,
    ' ',
  );
}
