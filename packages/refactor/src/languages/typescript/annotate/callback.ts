// A callback gets its parameters' types from the call that it stands in. With a name of its own it has to state them.
import ts from 'typescript';
import { refuse, type Refusal } from '../../../steps.js';
import { isJavaScript } from '../syntax.js';
import type { Probed } from './probe.js';
import { combine, plainly, type Written } from './scribe.js';
import { annotationOf, type Speller } from './spell.js';
import { isAny, membersOf } from './types.js';

type Callback = ts.ArrowFunction | ts.FunctionExpression;

export interface CallbackTypes {
  /** For its variable. */
  whole: Written | null;
  /** Or else for its own header, at offsets of the plain text. */
  header: (Written & { at: number })[];
}

const MAX_NAME = 40;

/** Such as `RequestHandler`. */
function namedType({ checker }: Probed, speller: Speller, callback: Callback): Written | null {
  const expected = checker.getContextualType(callback);
  const type = expected && checker.getNonNullableType(expected);
  const isPlain = type?.getCallSignatures().length === 1 && !type.aliasTypeArguments?.length && !!type.aliasSymbol;
  const written = isPlain ? speller.spell(type) : null;
  return written && written.text.length <= MAX_NAME && !written.text.includes('=>') ? written : null;
}

/** A literal that it returns would be widened, and a pair would become an array. */
function returnTypeOf({ checker }: Probed, speller: Speller, callback: Callback): Written | null {
  const type = callback.type ? undefined : checker.getSignatureFromDeclaration(callback)?.getReturnType();
  const given = type && (checker.getAwaitedType(type) ?? type);
  const expected = checker.getContextualType(callback)?.getNonNullableType().getCallSignatures()[0]?.getReturnType();
  const isFragile = (each: ts.Type): boolean =>
    checker.isTupleType(each) || !!(each.flags & ts.TypeFlags.StringLiteral) || each.getSymbol()?.name === '__object';
  if (!given || !expected || !membersOf(given).some(isFragile)) return null;
  const isUseful = !isAny(expected) && !(expected.flags & (ts.TypeFlags.Unknown | ts.TypeFlags.Void));
  const isAsync = (ts.getCombinedModifierFlags(callback) & ts.ModifierFlags.Async) !== 0;
  const awaited = isAsync ? checker.getAwaitedType(expected) : expected;
  const written = isUseful && awaited ? speller.spell(awaited) : null;
  return written && isAsync ? combine([written], ([text = '']) => `Promise<${text}>`) : written;
}

export function callbackTypes(probed: Probed, speller: Speller, callback: Callback): CallbackTypes | Refusal {
  const { checker, plainOffset, source } = probed;
  const isScript = isJavaScript(source.fileName);
  const bare = callback.parameters.filter((parameter) => !annotationOf(parameter));
  const whole = bare.length > 0 && !isScript ? namedType(probed, speller, callback) : null;
  if (whole) return { whole, header: [] };
  const header: CallbackTypes['header'] = [];
  const insert = (at: number, written: Written, before = '', after = ''): number =>
    header.push({ ...combine([written], ([text = '']) => before + text + after), at: plainOffset(at) });
  const closing = callback.getChildren().find(({ kind }) => kind === ts.SyntaxKind.CloseParenToken);
  const close = closing?.end ?? callback.parameters.end;
  if (!closing) insert(callback.parameters[0]?.getStart() ?? close, plainly('('));
  for (const parameter of bare) {
    const type = checker.getTypeAtLocation(parameter);
    const written = speller.spell(type, parameter);
    if (written && isScript) insert(parameter.getStart(), written, '/** @type {', '} */ ');
    else if (written) insert((parameter.questionToken ?? parameter.name).end, written, ': ');
    else if (!isScript) return refuse(`the type of \`${parameter.name.getText()}\` ${speller.faultOf(type)}`);
  }
  if (!closing) insert(close, plainly(')'));
  const result = isScript ? null : returnTypeOf(probed, speller, callback);
  if (result) insert(close, result, ': ');
  return { whole: null, header };
}
