// What a function's outline says about its purity.
import type { Binding, FunctionNode, ParameterNode, SourceTree, SyntaxNode } from '@debtmap/model';
import { pathOf } from '@debtmap/parser/internal';
import { knownNames } from '../languages/index.js';
import type { Library } from './library.js';

export const takesMutable = ({ text }: SourceTree, { parameters }: FunctionNode, library: Library): boolean =>
  parameters.some(({ start, end }) => library.mutableParameter?.test(text.slice(start, end)));

const HARMLESS_DECORATORS = knownNames('harmlessDecorators');
const PLACEHOLDERS = knownNames('placeholders');

/** An empty body, or one that only throws, stands in for code that is somewhere else. */
function isPlaceholder(body: SyntaxNode | null): boolean {
  const [only, next] = body?.kind === 'block' ? body.body : [body];
  const step = only?.kind === 'statement' ? only.expression : only;
  const isStub = step?.kind === 'call' && PLACEHOLDERS.test(pathOf(step.callee)?.join() ?? '');
  return !next && (!step || isStub || step.kind === 'throw' || (step.kind === 'literal' && step.value === '...'));
}

export function doubtAbout(
  { body, decorators, isAsync, form }: FunctionNode,
  globals: string[],
  { ambient }: Library,
): string | null {
  const world = globals.find((name) => ambient.test(name));
  if (world) return `reads \`${world}\``;
  for (const { expression } of decorators) {
    const name = pathOf(expression.kind === 'call' ? expression.callee : expression)?.at(-1) ?? '';
    if (!HARMLESS_DECORATORS.test(name)) return `is wrapped by \`${name}\``;
  }
  if (isAsync) return 'is asynchronous';
  return form !== 'constructor' && isPlaceholder(body) ? 'is only a placeholder' : null;
}

/** The declaration of one of a function's own parameters. */
export const parameterOf = ({ parameters }: FunctionNode, binding: Binding | undefined): ParameterNode | undefined =>
  parameters.find((parameter) => parameter === binding?.declarations[0] && parameter.target?.kind === 'binding');

/** The name of a parameter's declared type, without pointers. */
export function typeOfParameter(parameter: ParameterNode | undefined): string | undefined {
  const type = parameter?.type;
  return pathOf(type?.kind === 'type' && type.form === 'pointer' ? type.parts.at(-1) : type)?.join('.');
}
