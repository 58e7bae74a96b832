// Names for code that is there to work out a value.
import type { Variable } from '@debtmap/metrics/internal';
import type { SyntaxNode } from '@debtmap/model';
import { calledName, walk } from '@debtmap/parser/internal';
import { enclosing, holds } from '../subject.js';
import { ADDS, receiverOf } from './deeds.js';
import { innerValue, nounOfBinding } from './nouns.js';
import type { Idea, Scene } from './scene.js';
import { actionOf, ASKING, isProducing } from './verbs.js';
import { headOf, telling, withS, wordsOf, type Phrase } from './words.js';

/** How the region comes by a variable's value. */
interface Making {
  values: SyntaxNode[];
  /** It is added to, piece by piece. */
  grows: boolean;
  isSetInLoop: boolean;
}

function makingOf({ subject, cut: { region } }: Scene, { binding }: Variable): Making {
  const making: Making = { values: [], grows: false, isSetInLoop: false };
  const isIt = (node: SyntaxNode | undefined): boolean =>
    node?.kind === 'pattern' ? node.elements.some(isIt) : subject.semantics.bindingOf(node) === binding;
  const visit = (node: SyntaxNode): void => {
    if (node.kind === 'call') making.grows ||= ADDS.test(calledName(node)) && isIt(receiverOf(node));
    if (node.kind !== 'assign' && node.kind !== 'variable') return;
    making.grows ||= node.target.kind === 'index' && isIt(node.target.object);
    if (!isIt(node.target)) return;
    if (node.value) making.values.push(innerValue(node.value));
    making.grows ||= node.kind === 'assign' && node.operator.startsWith('+');
    making.isSetInLoop ||= [...enclosing(subject, node)].some((each) => each.kind === 'loop' && holds(region, each));
  };
  for (const root of region.nodes) walk(root, visit);
  return making;
}

const isNumeric = (node: SyntaxNode): boolean =>
  node.kind === 'binary' ? /^(?:[-*/]|<<|>>)$/.test(node.operator) : node.kind === 'literal' && node.form === 'number';

/** The verb for working out one of these values. */
export function verbFor(values: SyntaxNode[]): string {
  const verbs = values.flatMap((value) => actionOf(calledName(value))?.verb ?? []);
  const own = verbs.find(
    (verb) => isProducing(verb) && !/^(?:get|make|clone|split|format|list|filter|unwrap|count)$/.test(verb),
  );
  if (own) return own;
  if (values.some((value) => value.kind === 'comprehension')) return 'collect';
  if (values.some((value) => value.kind === 'call' && value.form === 'new')) return 'create';
  if (values.some((value) => value.kind === 'template' || value.kind === 'collection')) return 'build';
  return values.some(isNumeric) ? 'compute' : 'resolve';
}

/** A predicate's name, from that of the variable that holds its answer. */
export function questionsFor({ topics: [topic = []] }: Scene, name: string): Idea[] {
  const [first = '', ...rest] = wordsOf(name);
  const does = `works out \`${name}\``;
  if (/^(?:found|ok|exists|matched|match)$/.test(first) && rest.length === 0)
    return [{ verb: 'has', object: topic, does }];
  const isAsking = ASKING.has(first) && rest.length > 0;
  const [verb, object] = isAsking ? [first, rest] : [actionOf(first) ? 'should' : 'is', [first, ...rest]];
  return [object, rest.length < 2 ? [...object, ...topic.slice(-1)] : []]
    .map((each) => ({ verb, object: each, does }))
    .concat({ verb: 'check', object, does });
}

function verbOfMaking({ values, grows, isSetInLoop }: Making, noun: Phrase, isInput: boolean): string {
  if (grows && values.some(isNumeric)) return 'compute';
  if (grows) return isInput ? 'add' : noun.at(-1)?.endsWith('s') ? 'collect' : 'build';
  const verb = verbFor(values);
  if (verb !== 'resolve') return verb;
  return isSetInLoop ? 'find' : isInput && noun.length > 0 && values.length > 0 ? 'resolve' : 'get';
}

const isBoolean = (node: SyntaxNode): boolean => node.kind === 'literal' && node.form === 'boolean';

function ideasForOne(scene: Scene, output: Variable): Idea[] {
  const { subject, cut, host, deeds } = scene;
  const [making, { name }] = [makingOf(scene, output), output.binding];
  if (making.values.some(isBoolean)) return deeds.some(({ weight }) => weight > 1.4) ? [] : questionsFor(scene, name);
  const isResult = /^(?:res|ret|result|out|rv)s?$/.test(name);
  const object = telling(nounOfBinding(subject, output.binding), isResult ? headOf(host?.object ?? []) : []);
  const verb = verbOfMaking(making, object, cut.inputs.includes(output));
  const does = `${/^(?:get|resolve)$/.test(verb) ? 'works out' : verb === 'add' ? 'adds to' : withS(verb)} \`${name}\``;
  return [verb, 'resolve', 'compute'].map((each) => ({ verb: each, object, does }));
}

export function ideasFromOutputs(scene: Scene): Idea[] {
  const outputs = scene.cut.outputs.filter(({ binding }) => !/^(?:err|ok)$/.test(binding.name));
  const [first = [], second = []] = outputs
    .map((output) => ideasForOne(scene, output))
    .filter(([idea]) => idea?.object.length);
  const [one, other] = [first[0], second[0]];
  if (!one || !other || ASKING.has(one.verb)) return outputs.length > 1 && ASKING.has(one?.verb ?? '') ? second : first;
  const shared = one.object.filter((word) => other.object.includes(word));
  const both =
    one.object.length + other.object.length <= 3 && !ASKING.has(other.verb)
      ? [...one.object, 'and', ...other.object]
      : [];
  const does = `works out ${outputs
    .map(({ binding }) => `\`${binding.name}\``)
    .join(', ')
    .replace(/, (?!.*,)/, ' and ')}`;
  return [telling(shared), both, one.object].map((object) => ({ verb: one.verb, object, does }));
}
