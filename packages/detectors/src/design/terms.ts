// What names say about what code does.

/** The words of a name in snake_case, camelCase or PascalCase. */
export const wordsOf = (name: string): string[] =>
  (name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? []).map((word) => word.toLowerCase());

const RESPONSIBILITIES = {
  'Formatting & Output': 'format render write print display draw show',
  'Parsing & Input': 'parse read extract decode scan',
  'Filtering & Selection': 'filter select find search lookup',
  Transformation: 'transform convert map apply encode',
  'Data Access': 'get set',
  Validation: 'validate check verify is ensure assert',
  Computation: 'calculate compute evaluate measure',
  Construction: 'create build new make init',
  Persistence: 'save load store fetch retrieve',
  Processing: 'process handle',
  Communication: 'send receive emit notify',
  Modification: 'update modify change edit add',
  Deletion: 'delete remove clear reset',
  'State Query': 'has can should will',
};

const BY_VERB = new Map(
  Object.entries(RESPONSIBILITIES).flatMap(([responsibility, verbs]) =>
    verbs.split(' ').map((verb) => [verb, responsibility]),
  ),
);

export const OTHER_RESPONSIBILITY = 'Utilities';

/** By its first word. */
export const responsibilityOf = (name: string): string => BY_VERB.get(wordsOf(name)[0] ?? '') ?? OTHER_RESPONSIBILITY;

/** A verb says what is done, and so little about the subject that a part is named for. */
export const isVerb = (term: string): boolean => BY_VERB.has(term) && !/^(?:filter|select|search|lookup)$/.test(term);

const EMPTY_WORDS = new Set(
  `get set is has can should will add do make new init create to from of for with in on at by as and or not the a an all any if into self this
  util utils utility misc helper helpers manager common base core main data type value item object obj info impl internal func fn function method
  default try run use handle process inner other one mut ref constructor callback next current
  last first down big low high empty enable disable together int str sub gen prep`.split(/\s+/),
);

const singular = (word: string): string =>
  /(?:ss|us|is|as)$/.test(word)
    ? word
    : word.replace(/(?<=\w{2})ies$/, 'y').replace(/(?<=(?:ss|x|ch|sh|as))es$|(?<=\w{3})s$/, '');

/** The words of a name that could name a part of a design, each once and in the singular. */
export const termsOf = (name: string): string[] =>
  [...new Set(wordsOf(name).map(singular))].filter((word) => word.length > 2 && !EMPTY_WORDS.has(word));
