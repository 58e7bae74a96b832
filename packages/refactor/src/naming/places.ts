// Names for statements, from the case or the loop that they belong to and from what they do.
import type { IfNode, SyntaxNode } from '@debtmap/model';
import type { Protocol } from '../steps.js';
import { holds, lineCount } from '../subject.js';
import type { Deed } from './deeds.js';
import { firstLabel, kindOf, matterOf } from './labels.js';
import { elementOf, nounOf } from './nouns.js';
import { ideasFromResults, isForResult } from './results.js';
import type { Idea, Scene } from './scene.js';
import { isProducing } from './verbs.js';
import { headOf, plural, telling, type Phrase } from './words.js';

/** A function's verb that its parts cannot borrow, since it fits only the whole. */
const OF_THE_WHOLE =
  /^(?:run|execute|call|start|init|get|set|make|serve|poll|dispatch|invoke|list|open|setup|create|wait|add|find|load|read|watch|report|upload|main|handle)$/;

/** The share of all deeds that makes one verb the verb of the code. */
const LEADING = 0.55;

/** One deed says little about many lines. */
const LINES_PER_WEIGHT = 9;

/** The verb that stands for most of what the code does, if one does. */
export function leadingVerb({ deeds, subject, cut }: Scene): string | undefined {
  const weightOf = (verb?: string): number =>
    deeds.reduce((sum, deed) => sum + (!verb || deed.verb === verb ? deed.weight : 0), 0);
  const least = Math.max(LEADING * weightOf(), 0.9, lineCount(subject, cut.region) / (2 * LINES_PER_WEIGHT));
  return deeds.find(({ verb }) => weightOf(verb) >= least)?.verb;
}

export const borrowedVerb = ({ host }: Scene): string | undefined =>
  host && !OF_THE_WHOLE.test(host.verb) ? host.verb : undefined;

const withVerbs = (verbs: (string | undefined)[], object: Phrase): Idea[] =>
  verbs.flatMap((verb) => (verb ? { verb, object } : []));

/** Verbs that say what a whole case is for, where most of its deeds have them. */
const OF_A_CASE = /^(?:write|print|validate|emit|render|draw|send)$/;

function ideasForLabel(scene: Scene, label: Phrase): Idea[] {
  const { host, cut } = scene;
  if (label.length === 0) return [];
  const result = isForResult(scene) ? ideasFromResults(scene).find(({ verb }) => isProducing(verb)) : undefined;
  const made = cut.call === 'returned' && host && isProducing(host.verb) ? host : result;
  const noun = headOf((made ?? (borrowedVerb(scene) ? host : null))?.object ?? []).slice(-1);
  const verbs = [made?.verb, borrowedVerb(scene), leadingVerb(scene)?.match(OF_A_CASE)?.[0], 'handle'];
  const object = [...label, ...(label.length <= (made ? 2 : 1) ? noun : [])];
  return [...withVerbs(verbs, object), ...withVerbs(verbs, [...label, 'case'])];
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
  return node?.kind === 'if' && !node.otherwise ? matterOf(subject, node.condition) : [];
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

/** The deed that all the rest leads up to, if there is one. */
function mainDeed({ deeds, cut, subject }: Scene): Deed | undefined {
  const [main] = deeds;
  const all = deeds.reduce((total, { weight }) => total + weight, 0);

  return main && main.weight >= Math.max(1.2, LEADING * all, lineCount(subject, cut.region) / LINES_PER_WEIGHT)
    ? main
    : undefined;
}

const CHECKING = /^(?:validate|check)$/;
/** Their object is where things go, and not what the code works on. */
const STORING = /^(?:fill|collect|get|create)$/;

export function ideasFromDeeds(scene: Scene): Idea[] {
  const { core, cut, owner } = scene;
  const [verb = '', main] = [leadingVerb(scene), mainDeed(scene)];
  const isBookkeeping = owner?.kind === 'loop' && /^(?:add|remove|update|fill)$/.test(verb);
  if (isBookkeeping && borrowedVerb(scene)) return [];
  const does = CHECKING.test(verb) && scene.mainName ? `checks \`${scene.mainName}\`` : '';
  const matters = mattersOf(scene).map((matter) => matter.filter((word) => !/^(?:missing|invalid)$/.test(word)));
  const ofVerb = verb && !STORING.test(verb) ? matters.slice(0, 2).map((object) => ({ verb, object, does })) : [];
  if (!main || main.object.length === 0) return ofVerb;
  const isOptional = cut.region.nodes.length === 1 && core?.kind === 'if' && !core.otherwise;
  const own = [main, ...(isOptional ? [{ ...main, object: [...main.object, 'if', 'needed'] }] : [])];
  return isBookkeeping ? [...ofVerb, ...own] : [...own, ...ofVerb];
}

const ASKED_BY: Partial<Record<Protocol, string>> = { optional: 'find', flag: 'check' };

/** The last resort: what the code works on, with the verb of its function or one that fits anything. */
export function ideasFromMatter(scene: Scene): Idea[] {
  const { owner, core, cut, deeds, host } = scene;
  const isLoop = owner?.kind === 'loop' || core?.kind === 'loop';
  const asking = deeds.some(({ isEffect }) => isEffect) ? undefined : ASKED_BY[cut.call];
  const givesResult = !!host && isProducing(host.verb) && (cut.call === 'returned' || cut.call === 'optional');
  const noun = headOf(host?.object ?? []).slice(-2);
  return mattersOf(scene).flatMap((matter) => {
    if (matter[0] === 'missing') return [{ verb: 'handle', object: matter }];
    const ofHost =
      givesResult && noun.length > 0 && matter.length < 3
        ? [{ verb: host.verb, object: [...matter, ...noun.slice(matter.length - 1)] }]
        : [];
    return [...ofHost, ...withVerbs([asking, borrowedVerb(scene), isLoop ? 'process' : 'handle'], matter)];
  });
}
