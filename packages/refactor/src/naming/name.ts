// What to call a new function.
import { calledName, walk } from '@debtmap/parser/internal';
import { DIALECTS } from '../languages/index.js';
import type { Cut } from '../steps.js';
import type { Subject } from '../subject.js';

export interface Naming {
  name: string;
  /** What the code is, as in "Move the dependency check into…". */
  description: string;
}

const wordsOf = (name: string): string[] =>
  name
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .match(/[a-z][a-z\d]*/g) ?? [];

function candidatesFor(subject: Subject, { region, outputs, inputs }: Cut): string[][] {
  const calls: string[] = [];
  for (const root of region.nodes) walk(root, (node) => void calls.push(calledName(node)));
  return [
    ...outputs.map(({ binding }) => ['compute', ...wordsOf(binding.name)]),
    ...calls.filter(Boolean).map((name) => ['run', ...wordsOf(name)]),
    ...inputs.map(({ binding }) => ['process', ...wordsOf(binding.name)]),
    ['finish', ...wordsOf(subject.name)],
  ];
}

/** `isTaken` knows the names in the file, and those of the plan's other steps. */
export function nameOf(subject: Subject, cut: Cut, isTaken: (name: string) => boolean): Naming {
  const spell = (words: string[]): string => DIALECTS[subject.tree.language].spell(words, subject, cut);
  const candidates = candidatesFor(subject, cut);
  let words = candidates.find((each) => !isTaken(spell(each)));
  for (let count = 2; !words || isTaken(spell(words)); count++) words = [...(candidates[0] ?? []), String(count)];
  return { name: spell(words), description: `the code for \`${words.slice(1).join(' ')}\`` };
}
