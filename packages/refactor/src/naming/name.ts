// What to call a new function. Each source of names offers some, and the first that is free is taken.
import { DIALECTS } from '../languages/index.js';
import type { Cut } from '../steps.js';
import type { Subject } from '../subject.js';
import { descriptionOf } from './description.js';
import { borrowedVerb, ideasFromCase, ideasFromDeeds, ideasFromMatter, leadingVerb } from './places.js';
import { ideasFromResults, isForResult } from './results.js';
import { sceneOf, type Idea, type Scene } from './scene.js';
import { ideasFromUse, markupIn } from './values.js';
import { ASKING } from './verbs.js';
import { headOf, isTelling, PREPOSITIONS, singular, withoutS, wordsOf, type Phrase } from './words.js';

export interface Naming {
  name: string;
  /** What the code is, as in "Move the dependency check into…". */
  description: string;
}

const MAX_WORDS = 4;

function ideasFromComment(scene: Scene): Idea[] {
  const { heading, owner } = scene;
  if (!heading || !isTelling(heading.object)) return [];
  const isOfLoop = owner?.kind === 'loop' && scene.isWholeBody;
  const guessed = isForResult(scene) ? ideasFromResults(scene)[0]?.verb : (leadingVerb(scene) ?? borrowedVerb(scene));
  const object = isOfLoop ? singular(heading.object) : heading.object;
  return [{ verb: heading.verb ?? guessed ?? 'handle', object, does: heading.does }];
}

const returnsMarkup = ({ call, exits }: Cut): boolean =>
  (call === 'returned' || call === 'optional') && exits.some(markupIn);

function ideasFor(scene: Scene): Idea[] {
  const forResult = isForResult(scene) ? [ideasFromResults] : [];
  const sources = [ideasFromUse, ideasFromComment, ideasFromCase, ...forResult, ideasFromDeeds, ideasFromMatter];
  const ideas = sources.flatMap((source) => source(scene)).filter(({ object }) => object.length > 0);
  const host = scene.host ?? { verb: 'run', object: wordsOf(scene.subject.name).slice(-2) };
  ideas.push({ ...host, object: [...headOf(host.object), 'step'] });
  return returnsMarkup(scene.cut) ? ideas.map((idea) => ({ ...idea, verb: 'render' })) : ideas;
}

/** A long object loses its first words, since the last is what it is. */
function phraseOf({ verb, object }: Idea): Phrase {
  const isRepeated = (word: string, index: number): boolean =>
    object.slice(index + 1).some((later) => withoutS(later) === withoutS(word));
  const words = object.filter((word, index) => word !== verb && !isRepeated(word, index));
  const isClause = ASKING.has(verb) || words.some((word) => PREPOSITIONS.has(word));
  return [verb, ...(isClause && words.length <= MAX_WORDS ? words : headOf(words).slice(1 - MAX_WORDS))];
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
