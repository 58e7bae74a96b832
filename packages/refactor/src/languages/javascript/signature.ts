// A new function's name and header, as a plan shows them.
import type { Variable } from '@debtmap/metrics/internal';
import type { Cut, Extract } from '../../steps.js';
import { textOf, type Subject } from '../../subject.js';
import { camelCase } from '../spelling.js';
import { hostOf, type Method } from './host.js';
import { nameOf } from './syntax.js';

function prefixFor({ tree }: Subject, { owner, isHashed }: Method): string {
  if (isHashed) return '';
  const hasUnderscores = owner.members.some((member) => member.kind === 'function' && member.name?.startsWith('_'));
  return tree.language === 'javascript' || hasUnderscores ? '_' : '';
}

export function spell(words: string[], subject: Subject, cut: Cut): string {
  const host = hostOf(subject, cut);
  return (host.kind === 'method' ? prefixFor(subject, host) : '') + camelCase(words);
}

/** All of a method's header up to its parameters. */
export function methodHead({ tree }: Subject, { name, isAsync, isGenerator }: Extract, host: Method): string {
  const isPrivate = tree.language === 'typescript' && !host.isHashed;
  const words = [
    isPrivate && 'private ',
    host.isStatic && 'static ',
    isAsync && 'async ',
    isGenerator && '*',
    host.isHashed && '#',
  ];
  return words.filter(Boolean).join('') + name;
}

export const functionHead = ({ name, isAsync, isGenerator }: Extract): string =>
  `${isAsync ? 'async ' : ''}function${isGenerator ? '*' : ''} ${name}`;

const MAX_TYPE = 40;

function parameterOf(subject: Subject, input: Variable): string {
  const [declaration] = input.binding.declarations;
  const isPlain =
    (declaration?.kind === 'parameter' || declaration?.kind === 'variable') && declaration.target?.kind === 'binding';
  const type = isPlain && declaration.type ? textOf(subject, declaration.type).replace(/^:\s*/, '') : '';
  return type && type.length <= MAX_TYPE ? `${nameOf(input)}: ${type}` : nameOf(input);
}

function headerOf(subject: Subject, step: Extract): string {
  const [node] = step.region.nodes;
  if (step.region.form === 'callback' && node?.kind === 'function')
    return `const ${step.name} = ${textOf(subject, { start: node.start, end: node.body?.start ?? node.end })}`;
  const host = hostOf(subject, step);
  const parameters = `(${step.inputs.map((input) => parameterOf(subject, input)).join(', ')})`;
  if (host.kind === 'arrow') return `const ${step.name} = ${step.isAsync ? 'async ' : ''}${parameters} =>`;
  return (host.kind === 'method' ? methodHead(subject, step, host) : functionHead(step)) + parameters;
}

export const signatureOf = (subject: Subject, step: Extract): string =>
  headerOf(subject, step)
    .replace(/\s+/g, ' ')
    .replace(/[\s(]+$/, '');
