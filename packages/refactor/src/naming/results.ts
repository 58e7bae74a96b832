// Names for code that is there to work out a value.
import type { Variable } from '@debtmap/metrics/internal';
import type { SyntaxNode } from '@debtmap/model';
import { calledName, walk } from '@debtmap/parser/internal';
import { enclosing, holds } from '../subject.js';
import { ADDS, receiverOf, type Deed } from './deeds.js';
import { innerValue, nounOfBinding } from './nouns.js';
import type { Idea, Scene } from './scene.js';
import { actionOf, ASKING, isProducing } from './verbs.js';
import { headOf, plural, telling, withS, wordsOf, type Phrase } from './words.js';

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
    (verb) => isProducing(verb) && !/^(?:get|make|clone|split|list|filter|unwrap|count|transform|wrap)$/.test(verb),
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
  return isSetInLoop ? 'find' : isInput || values.length > 2 ? 'resolve' : 'get';
}

const isBoolean = (node: SyntaxNode): boolean => node.kind === 'literal' && node.form === 'boolean';

function ideasForOne(scene: Scene, output: Variable): Idea[] {
  const { subject, cut, host } = scene;
  const [making, { name }] = [makingOf(scene, output), output.binding];
  if (making.values.some(isBoolean)) return questionsFor(scene, name);
  const isResult = /^(?:res|ret|result|out|rv)s?$/.test(name) || cut.call === 'returned';
  const named = telling(
    nounOfBinding(subject, output.binding, isResult ? 0 : undefined),
    isResult ? headOf(host?.object ?? []) : [],
  );
  const ofHost = /^(?:type|kind|size|length|count|start|end)$/.test(name)
    ? [...headOf(host?.object ?? []).slice(-1), name]
    : [];
  const object = named.length > 0 ? named : ofHost;
  const verb = verbOfMaking(making, object, cut.inputs.includes(output));
  const does = `${verb === 'add' ? 'adds to' : /^(?:collect|build|create|parse|compute)$/.test(verb) ? withS(verb) : 'works out'} \`${name}\``;
  return [verb, 'resolve', 'compute'].map((each) => ({ verb: each, object, does }));
}

/** The variables that the code hands back, the one that it has most to do with first. */
function resultsOf({ subject, cut }: Scene): { variable: Variable; uses: number }[] {
  const { region, outputs, call } = cut;
  const last = region.nodes.at(-1);
  const named = call === 'returned' && last?.kind === 'return' ? subject.semantics.bindingOf(last.value) : undefined;
  const returned = named?.kind === 'free' ? undefined : named;
  const isOwn = ({ binding }: Variable): boolean =>
    binding === returned && binding.declarations.every((node) => holds(region, node));
  return [...outputs, ...subject.graph.variables.filter(isOwn)]
    .filter(({ binding }) => !/^(?:err|ok)$/.test(binding.name))
    .map((variable) => ({
      variable,
      uses: variable.accesses.filter(({ at }) => region.start <= at && at < region.end).length,
    }))
    .sort((left, right) => right.uses - left.uses);
}

/** Code that does much else is not there for its result. */
export function isForResult(scene: Scene): boolean {
  const results = resultsOf(scene);
  const isOfResult = ({ does }: Deed): boolean =>
    results.some(({ variable }) => does.endsWith(`\`${variable.binding.name}\``));
  const others = scene.deeds.filter((deed) => deed.isEffect && !isOfResult(deed));
  const isTurnOfLoop =
    scene.owner?.kind === 'loop' && results.every(({ variable }) => scene.cut.inputs.includes(variable));
  return (
    results.length > 0 &&
    !isTurnOfLoop &&
    !scene.cut.isGenerator &&
    others.length <= results.reduce((total, { uses }) => total + uses, 0) / 2
  );
}

export function ideasFromResults(scene: Scene): Idea[] {
  const results = resultsOf(scene).map(({ variable, uses }) => ({
    ideas: ideasForOne(scene, variable),
    uses,
    name: variable.binding.name,
  }));
  const [first, second] = results.filter(({ ideas }) => ideas[0]?.object.length);
  const [one, other] = [first?.ideas[0], second?.ideas[0]];
  if (!first || !second || !one || !other || ASKING.has(one.verb) || ASKING.has(other.verb)) return first?.ideas ?? [];
  const shared = telling(one.object.filter((word) => other.object.includes(word)));
  const isPair = one.object.length + other.object.length <= 3 && 2 * second.uses > first.uses;
  const does = `works out \`${first.name}\` and \`${second.name}\``;
  const objects = [
    shared.length === 1 ? plural(shared) : shared,
    isPair ? [...one.object, 'and', ...other.object] : [],
  ];
  return [...objects.map((object) => ({ verb: one.verb, object, does })), ...first.ideas];
}
