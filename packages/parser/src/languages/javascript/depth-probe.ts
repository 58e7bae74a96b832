// Run as a child process by the depth guard: parses stdin, and fails if that crashes or the tree is too deep.
import { readFileSync } from 'node:fs';
import type { ParserOptions } from 'oxc-parser';
import { parseWithOxc } from './oxc.js';

/** In objects and arrays. More than the lowering accepts, and less than any thread's stack holds. */
const MAX_OBJECT_DEPTH = 2000;

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

const { program } = parseWithOxc(readFileSync(0, 'utf8'), JSON.parse(process.argv[2] ?? '{}') as ParserOptions);
let level: object[] = [program];
for (let depth = 0; depth < MAX_OBJECT_DEPTH && level.length > 0; depth++) {
  level = level.flatMap((node) => Object.values(node).filter(isObject));
}
process.exitCode = level.length > 0 ? 1 : 0;
