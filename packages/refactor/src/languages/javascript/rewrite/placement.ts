// Writes a new function's header, and puts the function in its place.
import type { SyntaxNode } from '@debtmap/model';
import type { Edit } from '../../../steps.js';
import type { Subject } from '../../../subject.js';
import { isStrict, pathToHost, type Method } from '../host.js';
import { functionHead, methodHead } from '../signature.js';
import { pathFrom, statementsOf } from '../syntax.js';
import {
  endOf,
  hasLaterDeclarator,
  indentAt,
  isLaterDeclarator,
  startOf,
  tokenAfter,
  withCommentBeside,
  withCommentsAbove,
} from '../tokens.js';
import { typed } from './body.js';
import { jsdocOf } from './jsdoc.js';
import { inlineTypes, type Move } from './move.js';
import type { Printer } from './printer.js';
import { returnTypeOf } from './results.js';

/** The first and the last node of the statement that a node is in, which differ for `let a, b`. */
export function wholeStatement({ tree }: Subject, siblings: SyntaxNode[], node: SyntaxNode): [SyntaxNode, SyntaxNode] {
  const index = siblings.indexOf(node);
  return [
    siblings.findLast((each, at) => at <= index && !isLaterDeclarator(tree, each)) ?? node,
    siblings.find((each, at) => at >= index && !hasLaterDeclarator(tree, each)) ?? node,
  ];
}

function functionText(move: Move, body: string, depth: string): string {
  const { subject, step, host, printer, results } = move;
  const types = inlineTypes(move);
  const { afterName, quote, semicolon } = printer.style;
  const type = types && returnTypeOf(printer, step, results, types);
  const receiver = host.kind === 'bound' && types ? [`this: ${types.receiver ?? 'unknown'}`] : [];
  const header = (head: string, tail = ''): string =>
    printer.list(
      head,
      [...receiver, ...step.inputs.map((input) => typed(move, input))],
      (type ? `: ${type}` : '') + tail,
      depth,
    );
  const site = pathFrom(subject, step.region.nodes[0] ?? step.region.parent);
  const losesStrictness = isStrict(subject, site) && !isStrict(subject, pathToHost(subject, host));
  const block = printer.block(printer.paragraphs(losesStrictness ? `${quote}use strict${quote};` : '', body));
  const generics = types?.typeParameters ?? '';
  if (host.kind === 'arrow') {
    // In a file with JSX, a lone `<T>` would be a tag.
    const unambiguous = generics.replace(/^<(\w+)>$/, '<$1,>');
    return header(`const ${step.name} = ${step.isAsync ? 'async ' : ''}${unambiguous}`, ' =>') + block + semicolon;
  }
  return (
    header((host.kind === 'method' ? methodHead(subject, step, host) : functionHead(step)) + generics + afterName) +
    block
  );
}

function insertAfter(printer: Printer, last: SyntaxNode, text: string, depth: string): Edit {
  const { tree } = printer;
  const at = withCommentBeside(tree, endOf(tree, last));
  const isCrowded = /^[ \t]*\n[ \t]*[^\s}]/.test(tree.text.slice(at, at + 200));
  return printer.put({ start: at, end: at }, `\n\n${text}${isCrowded ? '\n' : ''}`, depth);
}

export function insertBefore(printer: Printer, first: SyntaxNode, text: string): Edit {
  const { tree } = printer;
  const start = startOf(tree, first);
  const [at, depth] = [withCommentsAbove(tree, start), indentAt(tree.text, start)];
  const closed = /[([`]/.test(tree.text.charAt(tokenAfter(tree, at))) && !text.endsWith(';') ? `${text};` : text;
  const edit = printer.put({ start: at, end: at }, `${closed}\n\n`, depth);
  return { ...edit, text: edit.text + depth };
}

/** A getter keeps its setter beside it. */
function lastOfMember({ owner, member }: Method): SyntaxNode {
  const next = owner.members[owner.members.indexOf(member) + 1];
  return next?.kind === 'function' && member.kind === 'function' && next.name === member.name ? next : member;
}

export function placeFunction(move: Move, body: string): Edit {
  const { subject, host, printer } = move;
  const siblings = statementsOf(pathToHost(subject, host).at(-1));
  const [first, last] =
    host.kind === 'method' ? [host.member, lastOfMember(host)] : wholeStatement(subject, siblings, subject.home);
  const depth = indentAt(subject.tree.text, first.start);
  const doc = move.types && !inlineTypes(move) ? jsdocOf(move, move.types) : '';
  const text = doc + functionText(move, body, depth);
  // An arrow function is not hoisted.
  return host.kind === 'arrow' || first.kind === 'return'
    ? insertBefore(printer, first, text)
    : insertAfter(printer, last, text, depth);
}
