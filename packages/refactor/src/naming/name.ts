// What to call a new function. Each source of names offers some, and the first that is free is taken.
import { calledName, walk } from '@debtmap/parser/internal';
import { DIALECTS } from '../languages/index.js';
import type { Cut } from '../steps.js';
import type { Subject } from '../subject.js';
import { descriptionOf } from './description.js';
import { borrowedVerb, ideasFromCase, ideasFromDeeds, ideasFromMatter, leadingVerb } from './places.js';
import { ideasFromOutputs } from './results.js';
import { sceneOf, type Idea, type Scene } from './scene.js';
import { ideasFromUse } from './values.js';
import { ASKING } from './verbs.js';
import { headOf, isTelling, singular, wordsOf, type Phrase } from './words.js';

export interface Naming {
  name: string;
  /** What the code is, as in "Move the dependency check into…". */
  description: string;
}

const MAX_WORDS = 4;

function ideasFromComment(scene: Scene): Idea[] {
  const { heading, owner, cut } = scene;
  if (!heading || !isTelling(heading.object)) return [];
  const isOfLoop = owner?.kind === 'loop' && scene.isWholeBody;
  const verb =
    heading.verb ??
    (cut.outputs.length > 0 ? ideasFromOutputs(scene)[0]?.verb : (leadingVerb(scene) ?? borrowedVerb(scene))) ??
    'handle';
  return [{ verb, object: isOfLoop ? singular(heading.object) : heading.object, does: heading.does }];
}

/** React allows a call of a hook only in a component or in another hook, and knows those by their names. */
function callsHook({ subject, cut: { region } }: Scene): boolean {
  if (!DIALECTS[subject.tree.language].hoistsFunctions) return false;
  let found = false;
  for (const root of region.nodes)
    walk(root, (node) => {
      found ||= /^use[A-Z]/.test(calledName(node));
      return node.kind !== 'function';
    });
  return found;
}

const SOURCES = [ideasFromUse, ideasFromComment, ideasFromCase, ideasFromOutputs, ideasFromDeeds, ideasFromMatter];

function ideasFor(scene: Scene): Idea[] {
  const ideas = SOURCES.flatMap((source) => source(scene)).filter(({ object }) => object.length > 0);
  const host = headOf(wordsOf(scene.subject.name.split(/\.|::/).at(-1) ?? ''));
  ideas.push({ verb: scene.host?.verb ?? 'run', object: [...(scene.host ? headOf(scene.host.object) : host), 'step'] });
  return callsHook(scene) ? ideas.map((idea) => ({ ...idea, verb: 'use' })) : ideas;
}

/** A long object loses its first words, since the last is what it is. */
function phraseOf({ verb, object }: Idea): Phrase {
  const words = [...new Set(object)].filter((word) => word !== verb);
  const keepsAll = ASKING.has(verb) || words.includes('and') || words.includes('if');
  return [verb, ...(keepsAll ? words : words.slice(1 - MAX_WORDS))];
}

/** `isTaken` knows the names in the file, and those of the plan's other steps. */
export function nameOf(subject: Subject, cut: Cut, isTaken: (name: string) => boolean): Naming {
  const scene = sceneOf(subject, cut);
  const spell = (words: Phrase): string => DIALECTS[subject.tree.language].spell(words, subject, cut);
  const ideas = ideasFor(scene).map((idea) => ({ words: phraseOf(idea), does: idea.does }));
  const free = ideas.find(({ words }) => words.length > 1 && words.length <= MAX_WORDS + 1 && !isTaken(spell(words)));
  let name = free && spell(free.words);
  for (let count = 2; !name || isTaken(name); count++) name = spell([...(ideas[0]?.words ?? []), String(count)]);
  return { name, description: descriptionOf(scene, free?.does || ideas[0]?.does) };
}
