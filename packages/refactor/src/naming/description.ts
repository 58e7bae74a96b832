// What a cut is, in the words of "Move the loop that collects `errors` into…".
import type { LoopNode, Span, SyntaxNode } from '@debtmap/model';
import { calledName } from '@debtmap/parser/internal';
import { textOf, type Subject } from '../subject.js';
import { lastName } from './deeds.js';
import { isThen } from './places.js';
import type { Scene } from './scene.js';
import { holderOf, isCondition, markupIn, userOf } from './values.js';

const MAX_QUOTE = 50;

/** Code as it can stand between backticks on one line. */
export function quote(subject: Subject, span: Span): string {
  const text = textOf(subject, span).replace(/\s+/g, ' ').replace(/;$/, '').replaceAll('`', "'");
  return text.length > MAX_QUOTE ? `${text.slice(0, MAX_QUOTE - 1).trimEnd()}…` : text;
}

const code = (subject: Subject, span: Span): string => `\`${quote(subject, span)}\``;

function describeLoop(subject: Subject, { iterable, condition }: LoopNode): string {
  if (iterable) return `the loop over ${code(subject, iterable)}`;
  return condition ? `the loop on ${code(subject, condition)}` : 'the loop';
}

function describeValue({ subject, cut }: Scene, node: SyntaxNode): string {
  const user = userOf(subject, node);
  const [holder, called, markup] = [holderOf(user), calledName(user), markupIn(node)];
  if (cut.region.form === 'callback') return holder || called ? `the \`${holder || called}\` callback` : 'the callback';
  if (markup) return lastName(markup.callee) ? `the markup of \`<${lastName(markup.callee)}>\`` : 'the markup';
  if (isCondition(user, node)) return 'the condition';
  if (holder) return `the computation of \`${holder}\``;
  return user?.kind === 'return' ? 'the computation of the result' : `the expression ${code(subject, node)}`;
}

function describeBody(scene: Scene): string {
  const { subject, owner } = scene;
  switch (owner?.kind) {
    case 'case':
      return owner.patterns[0] && !owner.isDefault
        ? `the ${code(subject, owner.patterns[0])} case`
        : 'the default case';
    case 'loop':
      return `the body of ${describeLoop(subject, owner)}`;
    case 'if':
      return `the ${isThen(scene, owner) ? 'branch for' : '`else` branch of'} ${code(subject, owner.condition)}`;
    default:
      return 'the error handler';
  }
}

function describeCore({ subject, core, mainName, cut }: Scene): string {
  if (core?.kind === 'loop') return describeLoop(subject, core);
  if (core?.kind === 'switch' && core.subject) return `the \`${core.form}\` on ${code(subject, core.subject)}`;
  const isShort = core?.kind === 'if' && !quote(subject, core.condition).endsWith('…');
  if (isShort && !core.otherwise && cut.region.nodes.length <= 2)
    return `the code for ${code(subject, core.condition)}`;
  return mainName ? `the handling of \`${mainName}\`` : 'the code';
}

/** `does` is the clause that goes with the chosen name, if it has one. */
export function descriptionOf(scene: Scene, does = ''): string {
  const { cut, core, isWholeBody } = scene;
  const [node, more] = cut.region.nodes;
  if (node && cut.region.form !== 'statements') return describeValue(scene, node);
  if (isWholeBody) return describeBody(scene);
  return does ? `the ${core?.kind === 'loop' && !more ? 'loop' : 'code'} that ${does}` : describeCore(scene);
}
