// Names for statements, from the case or the loop that they belong to and from what they do.
import type { IfNode, SyntaxNode } from '@debtmap/model';
import { holds } from '../subject.js';
import { firstLabel, kindOf, matterOf } from './labels.js';
import { elementOf, nounOf } from './nouns.js';
import type { Idea, Scene } from './scene.js';
import { headOf, plural, telling, type Phrase } from './words.js';

/** A function's verb that its parts cannot borrow, since it fits only the whole. */
const OF_THE_WHOLE =
  /^(?:run|execute|call|start|init|get|set|make|serve|poll|dispatch|invoke|list|open|setup|create|wait)$/;

/** The share of all deeds that makes one verb the verb of the code. */
const LEADING = 0.55;

/** The verb that stands for most of what the code does, if one does. */
export function leadingVerb({ deeds }: Scene): string | undefined {
  const weightOf = (verb?: string): number =>
    deeds.reduce((sum, deed) => sum + (!verb || deed.verb === verb ? deed.weight : 0), 0);
  return deeds.find(({ verb }) => weightOf(verb) >= Math.max(LEADING * weightOf(), 0.9))?.verb;
}

export const borrowedVerb = ({ host }: Scene): string | undefined =>
  host && !OF_THE_WHOLE.test(host.verb) ? host.verb : undefined;

const withVerbs = (verbs: (string | undefined)[], object: Phrase): Idea[] =>
  verbs.flatMap((verb) => (verb ? { verb, object } : []));

function ideasForLabel(scene: Scene, label: Phrase): Idea[] {
  const noun =
    label.length === 1
      ? headOf(scene.host?.object ?? [])
          .slice(-1)
          .filter((word) => !label.includes(word))
      : [];
  const verbs = [borrowedVerb(scene), 'handle'];
  return label.length === 0
    ? []
    : verbs.flatMap((verb) => [...withVerbs([verb], [...label, ...noun]), ...withVerbs([verb], [...label, 'case'])]);
}

export const isThen = ({ cut }: Scene, { body }: IfNode): boolean => holds(body, cut.region);

/** One of several cases is named for its case. */
export function ideasFromCase(scene: Scene): Idea[] {
  const { owner } = scene;
  if (owner?.kind === 'case') return ideasForLabel(scene, firstLabel(owner.patterns));
  if (owner?.kind === 'catch')
    return [
      {
        verb: 'handle',
        object: telling(firstLabel(owner.types), [...headOf(scene.host?.object ?? []).slice(-1), 'error']),
      },
    ];
  return owner?.kind === 'if' && isThen(scene, owner) ? ideasForLabel(scene, kindOf(owner.condition)) : [];
}

/** What the statement that holds most of the code works on. */
function matterOfCore({ subject }: Scene, node: SyntaxNode | null): Phrase {
  if (node?.kind === 'loop') return plural(elementOf(subject, node));
  if (node?.kind === 'switch') return nounOf(subject, node.subject);
  return node?.kind === 'if' ? matterOf(subject, node.condition) : [];
}

/** What the code works on, best first. */
export function mattersOf(scene: Scene): Phrase[] {
  const { subject, owner, core, topics, heading } = scene;
  const ofOwner =
    owner?.kind === 'loop'
      ? elementOf(subject, owner)
      : owner?.kind === 'if' && isThen(scene, owner)
        ? matterOf(subject, owner.condition)
        : [];
  return [heading?.object ?? [], ofOwner, matterOfCore(scene, core), ...topics.slice(0, 3)].filter(
    (matter) => matter.length > 0,
  );
}

export function ideasFromDeeds(scene: Scene): Idea[] {
  const { deeds, core, cut } = scene;
  const [verb, matters] = [leadingVerb(scene), mattersOf(scene)];
  const [main, second] = deeds.filter((deed) => !verb || deed.verb === verb);
  const standsOut = !!main && main.weight >= 1.2 && main.weight >= 1.4 * (second?.weight ?? 0);
  const isOptional = cut.region.nodes.length === 1 && core?.kind === 'if' && !core.otherwise;
  const own =
    standsOut && main.object.length > 0
      ? [main, ...(isOptional ? [{ ...main, object: [...main.object, 'if', 'needed'] }] : [])]
      : [];
  const isCheck = verb === 'validate' || verb === 'check';
  const objects = isCheck ? matters.map((matter) => matter.filter((word) => word !== 'missing')) : matters;
  const ofVerb = objects.flatMap((object) =>
    withVerbs([verb === 'fill' || verb === 'collect' ? undefined : verb], object),
  );
  return [...own, ...ofVerb];
}

export function ideasFromMatter(scene: Scene): Idea[] {
  const { owner, core, cut, deeds } = scene;
  const isLoop = owner?.kind === 'loop' || core?.kind === 'loop';
  const onlyAsks = deeds.every(({ weight }) => weight < 1) && cut.outputs.length === 0;
  const asking = !onlyAsks ? undefined : cut.call === 'optional' ? 'find' : cut.call === 'flag' ? 'check' : undefined;
  return mattersOf(scene).flatMap((matter) =>
    withVerbs(
      matter[0] === 'missing' ? ['handle'] : [asking, borrowedVerb(scene), isLoop ? 'process' : 'handle'],
      matter,
    ),
  );
}
