const braced = (header, start, loop) => (name) => `${header(name)} {
  ${start} ${name}Sum = 0;
  ${loop(name)} {
    if (${name}.age > cutoff && !${name}.pinned) {
      ${name}Sum += ${name}.size * ${name}.copies - ${name}.shared;
      keep(${name}.path, ${name}.size);
    } else if (${name}.age < 0) {
      complain(explain(${name}, cutoff));
    }
  }
  return summarize(round(${name}Sum / max(count(rows), 1), 3), sorted(rows));
}
`;

/** The same twelve lines of logic in each language, with its identifiers made from `name`. */
export const sweep = {
  ts: braced(
    (name) => `export function ${name}Sweep(rows, cutoff)`,
    'let',
    (name) => `for (const ${name} of rows)`,
  ),
  rs: braced(
    (name) => `pub fn ${name}_sweep(rows: Rows, cutoff: u8) -> Sweep`,
    'let mut',
    (name) => `for ${name} in rows`,
  ),
  go: braced(
    (name) => `package p; func ${name}Sweep(rows Rows, cutoff int) Sweep`,
    'var',
    (name) => `for _, ${name} := range rows`,
  ),
  py: (name) => `def ${name}_sweep(rows, cutoff):
    ${name}_sum = 0
    for ${name} in rows:
        if ${name}.age > cutoff and not ${name}.pinned:
            ${name}_sum += ${name}.size * ${name}.copies - ${name}.shared
            keep(${name}.path, ${name}.size)
        elif ${name}.age < 0:
            complain(explain(${name}, cutoff))
        else:
            skip(${name})
    tidy(rows)
    return summarize(round(${name}_sum / max(count(rows), 1), 3), sorted(rows))
`,
};
export const family = (extension, write = sweep[extension]) =>
  Object.fromEntries(['blob', 'log', 'mail'].map((name) => [`${name}.${extension}`, write(name)]));

/** Of the three imports in the ring, the one from `till` takes the fewest names. */
export const RING = {
  'cart.ts': 'import { tax, net } from "./price";\nexport const sum = () => tax() + net(), size = () => 1;',
  'price.ts': 'import { rate, fee } from "./till";\nexport const tax = () => rate(), net = () => fee();',
  'till.ts': 'export const rate = () => 1;\nimport { size } from "./cart";\nexport const fee = () => size();',
  'page.ts': 'import { sum } from "./cart";\nsum();',
};

/** One finding from each group of error-handling rules, and one from outside them. */
export const FAULTS = {
  'src/lib.rs': `
    fn first(job: Job) { load(job).unwrap(); }
    fn second(job: Job) { job.save().ok(); }
    fn third(job: Job) -> Result<(), Halt> { job.save().map_err(|_| Halt) }
    fn fourth(at: &Path) -> Result<String> { Ok(std::fs::read_to_string(at)?) }`,
  'a.py': 'def fifth():\n    try: go()\n    except: pass\n# TODO: later',
  'a.js': 'async function send() { await post(); }\nasync function sixth() { send(); }',
};

export const times = (count, text) =>
  Array.from({ length: count }, (_, index) => text.replaceAll('#', index)).join('\n');
export const method = (name, field, paths = 14) =>
  `    def ${name}(self, a):\n${times(paths, `        if a > #: self.${field} += 1`)}\n`;
export const VERBS = ['send', 'check', 'load', 'cancel'];
export const SHOP = `class Shop:\n${['invoice', 'parcel', 'coupon'].flatMap((topic) => VERBS.map((verb) => method(`${verb}_${topic}`, `${topic}s`))).join('')}`;
