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

/** Whether a word is one of the verbs that stand for a responsibility. */
export const isCommonVerb = (word: string): boolean => BY_VERB.has(word);
