// The verbs that programmers start names and comments with.
import { withoutS, wordSet, wordsOf, type Phrase } from './words.js';

/** They give a value. */
const PRODUCING = wordSet(`
  allocate assemble build calculate choose classify clone collect combine compile compose compute construct convert count
  create decode decompress decrypt derive describe deserialize detect determine discover download encode encrypt escape
  estimate evaluate expand extract fetch filter find flatten format gather generate get guess infer interpolate list load
  locate lookup make marshal measure merge normalize obtain open parse pick prepare prompt query read receive render
  resolve retrieve sanitize scan search select serialize split tokenize transform translate unmarshal unpack unwrap wrap
`);

/** They act. */
const ACTING = wordSet(`
  abort accept accumulate acquire activate add adjust advance align analyze annotate append apply assert assign attach
  authenticate bind broadcast cache call cancel capture check clamp clean cleanup clear clip close coerce commit compare
  complete compress configure connect consume copy declare decrement dedupe deduplicate define delete deploy destroy detach
  disable discard disconnect dispatch display dispose drain draw drop dump emit enable enforce enqueue ensure evict exclude
  execute export extend fill finalize finish fire fix flush fold forward free grow handle hide ignore import include
  increment init initialize inject insert inspect install instantiate invalidate invoke issue keep link log mark match migrate
  mount move notify optimize output override pack pad paint patch persist place poll populate prefetch prepend print process
  propagate prune publish purge push put rebuild recompute record redirect reduce refresh register reject release reload
  remap remove rename reorder repair replace report require reserve reset resize restart restore resume retry reverse
  rewrite rotate round run save scale schedule send serve set setup shift show shrink shutdown sign simplify skip sort
  spawn start stop store strip submit subscribe substitute sum swap sync synchronize toggle track traverse trigger trim
  truncate uninstall unmount unregister update upgrade upload validate verify visit wait wake walk warn watch write
`);

export const isVerb = (word: string): boolean => PRODUCING.has(word) || ACTING.has(word);

export const isProducing = (verb: string): boolean => PRODUCING.has(verb);

/** The first word of a name that asks a question. */
export const ASKING = wordSet('is has have can should needs must was are will contains matches allows supports');

/** The plain form of "checks" or "checking". Null for what is no known verb. */
export function plainVerb(word: string): string | null {
  const stem = word.replace(/ing$/, '');
  const forms = [word, withoutS(word), word.replace(/s$/, ''), stem, `${stem}e`, stem.replace(/(.)\1$/, '$1')];
  return forms.find(isVerb) ?? null;
}

const SYNONYMS = new Map(
  Object.entries({
    new: 'create',
    calc: 'calculate',
    gen: 'generate',
    construct: 'build',
    exec: 'execute',
    del: 'delete',
    eval: 'evaluate',
  }),
);

export interface Action {
  verb: string;
  object: Phrase;
}

/** What a function's name says that it does: `tryParseHeader` parses a header. */
export function actionOf(name: string): Action | null {
  const words = wordsOf(name).map((word) => SYNONYMS.get(word) ?? word);
  if (ASKING.has(words[0] ?? '')) return null;
  const index = words.findIndex((word, at) => isVerb(word) && (at < 2 || at === words.length - 1));
  const [verb, after] = [words[index], words.slice(index + 1)];
  return verb ? { verb, object: after.length > 0 ? after : words.slice(0, index) } : null;
}
