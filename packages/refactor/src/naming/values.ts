// Names for an expression or a callback, from where its value goes.
import type { CallNode, IfNode, SyntaxNode } from '@debtmap/model';
import { calledName, walk } from '@debtmap/parser/internal';
import { enclosing, unwrapped, type Subject } from '../subject.js';
import { deedsOf, lastName, receiverOf } from './deeds.js';
import { kindOf, labelOf, matterOf } from './labels.js';
import { innerValue, nounOf } from './nouns.js';
import { questionsFor, verbFor } from './results.js';
import type { Idea, Scene } from './scene.js';
import { actionOf, ASKING } from './verbs.js';
import { headOf, singular, telling, wordsOf, type Phrase } from './words.js';

/** The node that uses a value. */
export function userOf({ parents }: Subject, node: SyntaxNode): SyntaxNode | undefined {
  let user = parents.get(node);
  while (user && (innerValue(user) !== user || user.kind === 'unary' || user.kind === 'logical'))
    user = parents.get(user);
  return user;
}

/** The variable, field or property that a value is given to. */
export function holderOf(user: SyntaxNode | undefined): string {
  if (user?.kind === 'property') return user.name ?? '';
  if (user?.kind !== 'variable' && user?.kind !== 'assign') return '';
  return lastName(user.target.kind === 'pattern' ? user.target.elements[0] : user.target);
}

export const isCondition = (user: SyntaxNode | undefined, node: SyntaxNode): boolean =>
  (user?.kind === 'if' || user?.kind === 'loop') &&
  !!user.condition &&
  user.condition.start <= node.start &&
  node.end <= user.condition.end;

/** The outermost element that an expression gives, if it is markup. */
export function markupIn(root: SyntaxNode): CallNode | null {
  let found: CallNode | null = null;
  walk(root, (node) => {
    if (node.kind === 'call' && node.form === 'element') found ??= node;
    return !found;
  });
  return found;
}

function ideasForGuard({ subject, cut, topics }: Scene, { body, condition }: IfNode): Idea[] {
  const [topic = []] = topics;
  const statements = body.kind === 'block' ? body.body : [body];
  const last = statements.map(unwrapped).at(-1);
  const [deed] = deedsOf(subject, { ...cut.region, start: body.start, end: body.end, nodes: statements });
  const tested = telling(...cut.inputs.map(({ binding }) => wordsOf(binding.name)).toReversed(), topic);
  const quality = topics.flat().find((word) => /(?:[a-z]{3}ed|able|^valid)$/.test(word));
  const ideas: Idea[] = [
    { verb: 'is', object: quality ? [quality, ...tested.slice(-1)] : kindOf(condition) },
    { verb: 'matches', object: topic },
  ];
  if (deed?.verb === 'validate' || deed?.verb === 'check')
    return [{ verb: 'is', object: ['invalid', ...tested] }, ...ideas];
  if (deed) return [{ verb: 'should', object: [deed.verb, ...telling(deed.object, tested)] }, ...ideas];
  const skips = statements.length === 1 && (last?.kind === 'jump' || (last?.kind === 'return' && !last.value));
  return skips
    ? [
        { verb: 'should', object: [last.kind === 'jump' && last.form === 'break' ? 'stop' : 'skip', ...tested] },
        ...ideas,
      ]
    : ideas;
}

const VERBS_OF_CALLBACKS: [RegExp, string][] = [
  [/^(?:filter|find|findIndex|findLast|some|every)$/, 'matches'],
  [/^(?:sort|toSorted|Slice|SliceStable|SortFunc)$/, 'compare'],
  [/^(?:map|flatMap)$/, 'convert'],
  [/^forEach$/, 'process'],
  [/^reduce$/, 'accumulate'],
  [/^replace(?:All)?$/, 'replace'],
  [/^(?:traverse|walk\w*|inspect|visit\w*)$/i, 'visit'],
];

function elementAround(subject: Subject, node: SyntaxNode): Phrase[] {
  const element = [...enclosing(subject, node)].find((each) => each.kind === 'call' && each.form === 'element');
  return element ? [wordsOf(calledName(element))] : [];
}

/** For a callback that is given to a property such as `onClick`. */
function ideasForHandler({ subject, topics }: Scene, node: SyntaxNode, holder: string): Idea[] {
  const [first = '', ...rest] = wordsOf(holder);
  const event = first === 'on' ? rest : telling([first, ...rest]);
  const sources = event.length === 0 ? [] : [[], ...elementAround(subject, node), ...topics.slice(0, 1)];
  return sources.map((source) => ({ verb: 'handle', object: [...source.slice(-2), ...event] }));
}

/** For a callback whose call gives the value of a variable, as that of `useMemo` does. */
const ideaForValue = (made: Phrase): Idea =>
  ASKING.has(made[0] ?? '') ? { verb: 'check', object: made.slice(1) } : { verb: 'compute', object: made };

function ideasForCallback(scene: Scene, node: SyntaxNode, user: SyntaxNode | undefined): Idea[] {
  const { subject } = scene;
  if (user?.kind !== 'call' || node.kind !== 'function') return ideasForHandler(scene, node, holderOf(user));
  const name = calledName(user);
  if (/^(?:on|once|add(?:Event)?Listener)$/.test(name)) return [{ verb: 'handle', object: labelOf(user.arguments[0]) }];
  const verb = VERBS_OF_CALLBACKS.find(([pattern]) => pattern.test(name))?.[1];
  const made = telling(wordsOf(holderOf(userOf(subject, user))));
  if (!verb) return [ideaForValue(made)];
  const parameter = node.parameters[Number(name === 'reduce')];
  const item = telling(nounOf(subject, parameter?.target), singular(nounOf(subject, receiverOf(user))));
  return [
    { verb: 'build', object: verb === 'convert' ? singular(made) : [] },
    { verb, object: item },
  ];
}

const isTest = (node: SyntaxNode): boolean =>
  node.kind === 'logical'
    ? node.operands.every(isTest)
    : node.kind === 'unary'
      ? node.operator === '!'
      : node.kind === 'binary'
        ? /^(?:[=!]==?|[<>]=?|is|in|not in|is not|instanceof)$/.test(node.operator)
        : ASKING.has(wordsOf(calledName(node) || lastName(node))[0] ?? '');

function ideasForResult(scene: Scene, node: SyntaxNode, user: SyntaxNode | undefined): Idea[] {
  const { subject, host } = scene;
  const holder = holderOf(user);
  if (holder && (isTest(node) || ASKING.has(wordsOf(holder)[0] ?? ''))) return questionsFor(scene, holder);
  if (isTest(node))
    return [
      { verb: 'is', object: kindOf(node) },
      { verb: 'has', object: matterOf(subject, node) },
    ];
  const taken = user?.kind === 'call' ? headOf(actionOf(calledName(user))?.object ?? []) : [];
  const object = telling(
    wordsOf(holder),
    node.kind === 'if' ? nounOf(subject, node.body) : nounOf(subject, node),
    taken,
    user?.kind === 'return' ? headOf(host?.object ?? []) : [],
  );
  const verb = verbFor(node.kind === 'if' && node.otherwise ? [node.body, node.otherwise] : [node]);
  return [verb === 'resolve' ? 'get' : verb, 'resolve', 'compute'].map((each) => ({ verb: each, object }));
}

function answersYesOrNo(callback: SyntaxNode): boolean {
  let found = false;
  walk(
    callback,
    (node) =>
      void (found ||= node.kind === 'return' && node.value?.kind === 'literal' && node.value.form === 'boolean'),
  );
  return found;
}

export function ideasFromUse(scene: Scene): Idea[] {
  const { subject, cut, topics } = scene;
  const [node] = cut.region.nodes;
  if (!node || cut.region.form === 'statements') return [];
  const user = userOf(subject, node);
  const markup = markupIn(node);
  if (markup) {
    const tag = lastName(markup.callee);
    const objects = [
      wordsOf(holderOf(user)),
      /^[A-Z]/.test(tag) && !/(?:Container|Fragment|Provider|Wrapper|^Box)$/.test(tag) ? wordsOf(tag) : [],
      ...topics,
    ];
    return objects.map((object) => ({ verb: 'render', object: telling(object) }));
  }
  if (cut.region.form === 'callback')
    return [
      ...ideasForCallback(scene, node, user),
      ...(answersYesOrNo(node) ? topics.map((object) => ({ verb: 'matches', object })) : []),
    ];
  if (!isCondition(user, node)) return ideasForResult(scene, node, user);
  return user?.kind === 'if' ? ideasForGuard(scene, user) : [{ verb: 'has', object: ['more', ...(topics[0] ?? [])] }];
}
