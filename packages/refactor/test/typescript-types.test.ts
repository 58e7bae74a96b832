import { describe, expect, it } from 'vitest';
import { moved } from './typescript.js';

const SHAPES = `
export interface Circle { kind: 'circle'; radius: number }
export interface Square { kind: 'square'; side: number }
export type Shape = Circle | Square;
export declare function shapes(): Shape[];
export interface Box<T = Circle | Square | Vault> { value: T }
interface Secret { key: string }
export interface Vault { secret: Secret }
export declare function hidden(): () => Secret;
`;

/** A function with these parameters and this body, in a file that has `use` and starts with `head`. */
const inFunction = (parameters, body, head = '') =>
  moved(
    `${head}\ndeclare function use(...values: unknown[]): boolean;\nexport function f${parameters} {\n  ${body}\n}\n`,
    {
      'shapes.ts': SHAPES,
    },
  );

const check = (cases) =>
  it.each(cases)('%s', async (_, parameters, body, expected, head) => {
    const text = await inFunction(parameters, body, head);
    for (const part of [expected].flat()) expect(text).toContain(part);
  });

const SHAPE = "import type { Shape } from './shapes.js';";

// prettier-ignore
describe('a parameter', () => check([
  ['keeps its annotation', '(ids: Array<Id>)', '«if (ids) use(ids);» use();', 'g(ids: Array<Id>): void', 'type Id = string;'],
  ['may be undefined if it was optional', '(a?: () => void)', '«if (a) a();» use();', 'g(a: (() => void) | undefined)'],
  ['is narrowed as it was', '(a: string | number | null)', 'if (a === null) return; «if (a.valueOf()) use();» use();', 'g(a: string | number)'],
  ['is not narrowed by the region', '(a: string | null)', '«if (a) use(a.length);» use();', 'g(a: string | null)'],
  ['has a widened literal', '()', 'const n = 1; «if (n > 0) use();» use();', 'g(n: number)'],
  ['keeps a literal that is needed', '()', "const m = 'r'; «if (use()) open(m);» use();", "g(m: 'r')", "declare function open(mode: 'r' | 'w'): void;"],
  ['holds what the region puts into it', '()', 'let a: string | null = null; «if (use(a)) a = "x";» use(a);', 'g(a: string | null): string | null'],
  ['is named by its tag', '(e: Event)', "if (e.type !== 'key') return; «if (e.code) use();» use();", "g(e: Extract<Event, { type: 'key' }>)",
    "type Event = { type: 'key'; code: string; repeat: boolean; location: number } | { type: 'tick' };"],
  ['is named by its owner', '(v: Vault)', 'const { secret } = v; «if (secret.key) use();» use();', "g(secret: Vault['secret'])", "import type { Vault } from './shapes.js';"],
  ['leaves default arguments out', '()', 'const box = make(); «if (box.value) use();» use();', 'g(box: Box)', 'interface Box<T = any> { value: T }\ndeclare function make(): Box;'],
  ['is short once its default arguments are left out', '()', 'const all = boxes(); «if (all) use();» use();', 'g(all: Box | Box[] | Set<Box>)',
    "import type { Box } from './shapes.js';\ndeclare const boxes: <T>() => Box | Box[] | Set<Box>;"],
  ['is unknown where any was not needed', '(a: any)', '«if (typeof a === "string") use(a.length);» use();', 'g(a: unknown)'],
  ['holds unknown where narrowing gave any', '(a: unknown)', 'if (!Array.isArray(a)) return; «if (a.length) use();» use();', 'g(a: unknown[])'],
  ['holds unknown where the region only puts values in', '(b: string)', 'const c: Record<string, any> = {}; «if (b) c[b] = 1;» use();', 'g(b: string, c: Record<string, unknown>)'],
  ['is never any', '(a: any)', '«if (a.b) use();» use();', 'the type of `a` has `any` in it'],
  ['needs a name', '()', 'const [s] = [hidden()()]; «if (s.key) use();» use();', 'the type of `s` has no short name', "import { hidden } from './shapes.js';"],
  ['gives an empty array its type', '()', 'const out = []; «if (use()) out.push(1);» return out;', ['const out: number[] = []', 'g(out: number[])']],
  ['cannot carry the narrowing of a property', '(a: { b?: string })', 'if (!a.b) return; «if (a.b.length) use();» use();', `"'a.b' is possibly 'undefined'" (TS18048)`],
]));

// prettier-ignore
describe('a type that is not in scope', () => check([
  ['joins an import of types', '(s: Shape)', "if (s.kind !== 'circle') return; «if (s.radius) use();» use();", ['import type { Circle, Shape }', 'g(s: Circle)'], SHAPE],
  ['joins an import of values', '()', 'const all = shapes(); «if (all[0]) use();» use();', "import { type Shape, shapes } from './shapes.js'", "import { shapes } from './shapes.js';"],
  ['comes through a namespace', '()', 'const all = S.shapes(); «if (all[0]) use();» use();', 'g(all: S.Shape[])', "import * as S from './shapes.js';"],
  ['does not take a name that is in use', '(own: Shape)', 'const all = shapes(); «if (all[0]) use();» use(own);', 'g(all: ReturnType<typeof shapes>)', "import { shapes } from './shapes.js';\ntype Shape = 1;"],
]));

// prettier-ignore
describe('a result', () => check([
  ['is narrowed for the caller', '(a: string | null)', '«if (!a) a = "x";» use(a.length);', 'g(a: string | null): string {'],
  ['holds what the caller puts into it later', '()', '«let a: string | null = "x"; if (use()) a = "y";» use(a); a = null; use(a);', 'g(): string | null'],
  ['is built in a local that keeps its literals', "(o: { m?: 'r' | 'w' })", "let { m } = o; use(m); «if (use()) m = 'r'; else m = 'w';» use(m);", ["let m: 'r' | 'w' | undefined", "g(): 'r' | 'w' {"]],
  ['has the return type of its function', '(a: number): Shape', "use(); «if (a) return { kind: 'circle', radius: a }; return { kind: 'square', side: 1 };»", 'g(a: number): Shape', SHAPE],
  ['is awaited', '(a: number): Promise<string>', 'return (async () => { use(); «if (a) await use(); return String(a);» })();', 'async function g(a: number): Promise<string>'],
  ['has the type of the place where it goes', '(a: number)', "draw(«a ? { kind: 'circle', radius: a } : { kind: 'square', side: 1 }»);", 'g(a: number): Shape', `${SHAPE}\ndeclare function draw(shape: Shape): void;`],
  ['keeps an inferred return type', '(a: number)', "if (!a) return 'none'; «if (a > 1) return 'many'; return 'one';»", "g(a: number): 'many' | 'one'"],
  ['cannot carry the narrowing of a check', '(a: string | null)', '«if (!a) return; if (use()) return;» use(a.length);', "'a' is possibly 'null'"],
]));

// prettier-ignore
describe('type parameters', () => check([
  ['are only those that are needed', '<T extends object, U>(a: T[], b: U)', '«if (a[0]) use();» use(b);', ['g(a);', 'g<T extends object>(a: T[])']],
  ['bring their constraints along', '<T, K extends keyof T>(a: T, k: K)', '«if (use()) use(k);» use(a);', ['g<T, K>(k);', 'g<T, K extends keyof T>(k: K)']],
  ['are passed where only a cast names them', '<T>(a: unknown)', '«if (a) use(a as T);» use();', 'g<T>(a);'],
]));

// prettier-ignore
describe('a callback that gets a name', () => check([
  ['states the types of its parameters', '(all: string[])', 'use(all.map(«name => (name ? 1 : 2)»));', 'const g = (name: string) =>'],
  ['takes the name of its type', '()', 'on(«(code) => (code ? 1 : 2)»);', 'const g: Handler = (code) =>', 'type Handler = (code: number) => number;\ndeclare function on(handler: Handler): void;'],
  ['still returns a pair', '(all: string[])', 'use(new Map(all.map(«(name) => [name, name ? 1 : 2]»)));', 'const g = (name: string): [string, number] =>'],
]));

describe('the receiver', () => {
  const inClass = (body) =>
    moved(
      `export class Box<T> {\n  readonly size: number;\n  items: T[] = [];\n  constructor(item: T) {\n    ${body}\n  }\n}\n`,
    );

  it("lends a method its class's type parameters", async () =>
    expect(await inClass('«if (item) this.items.push(item);» this.size = 1;')).toContain('private g(item: T): void'));

  it('keeps what only a constructor may set', async () =>
    expect(await inClass('«if (item) this.size = 1; else this.size = 0;» this.items = [];')).toMatch(
      /TS2564|TS2540|constructor/,
    ));

  it('is declared for a function', async () =>
    expect(
      await moved('export function f(this: Date) {\n  «if (this.getDay()) this.setDate(1);» return 1;\n}\n'),
    ).toContain('function g(this: Date): void'));
});

describe('a type from a module that is not installed', () => {
  const HEAD = "import type { Request } from 'absent';";
  // prettier-ignore
  check([
    ['keeps its annotation', '(r: Request | null)', '«if (r) use(r.url);»', 'g(r: Request | null)', HEAD],
    ['is known from its list', '(all: Request[])', 'for (const r of all) { «if (r.url) use();» use(); }', 'g(r: Request)', HEAD],
    ['does not name its parts', '(r: Request)', 'const { url } = r; «if (url) use();» use();', 'is not installed', HEAD],
    ['may have been narrowed', '(r?: Request)', 'if (!r) return; «if (r.url) use();» use();', 'may be narrowed', HEAD],
    ['is not taken for unknown', '()', 'const all = first(load); «if (all) use(all);»', 'is not installed', "import { load } from 'absent';\ndeclare function first<T>(make: () => T): T;"],
    ['is not guessed', '(r: Request)', 'const body = r.json(); «if (body) use();» use();', 'is not installed', HEAD],
  ].map(([name, parameters, body, ...rest]) => [name, parameters, `${body} use();`, ...rest]));
});
