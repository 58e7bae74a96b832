// What the other Python files of a project say about its classes. They are searched as text, which errs towards finding too much.

export interface Module {
  path: string;
  /** Each with the last names of its bases. */
  classes: { name: string; bases: string[] }[];
  /** The words that start with an underscore, and the names of the methods that this run has added. */
  privateNames: Set<string>;
  /** Such as `Class.method`, with `(self` where that follows. */
  members: Set<string>;
}

export function moduleOf(path: string, text: string): Module {
  const aliases = new Map([...text.matchAll(/\b(_*[A-Z]\w*) as (\w+)/g)].map(([, name = '', alias]) => [alias, name]));
  const classes = [...text.matchAll(/^[ \t]*class\s+(\w+)(?:\[[^\]]*\])?\s*(?:\(([^:]*)\))?\s*:/gm)].map(
    ([, name = '', list = '']) => {
      const bases =
        list.replace(/#.*|\[[^[\]]*(?:\[[^[\]]*\][^[\]]*)*\]|\w+\s*=[^,]*/g, '').match(/\b\w+\b(?!\.)/g) ?? [];
      return { name, bases: bases.map((base) => aliases.get(base) ?? base) };
    },
  );
  return {
    path,
    classes,
    privateNames: new Set(text.match(/\b_\w+/g)),
    members: new Set(text.replace(/^\s*#.*|^\s*"""[^]*?"""$|\.\w+\(\)/gm, '').match(/\b_*[A-Z]\w*\.\w+(?:\(self\b)?/g)),
  };
}
