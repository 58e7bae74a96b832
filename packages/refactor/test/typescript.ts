import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, onTestFinished } from 'vitest';
import { DIALECTS } from '../src/languages/index.js';
import { applyEdits } from '../src/rewrite/edits.js';
import { markedCut } from './cut.js';

/** Without the DOM's types, which take most of the time. */
export const OPTIONS = { strict: true, target: 'es2022', lib: ['es2022'], module: 'preserve', types: [] };

/** One folder for all tests, so that the standard library is parsed once. */
const root = realpathSync(mkdtempSync(join(tmpdir(), 'debtmap-types-')));
afterAll(() => rmSync(root, { recursive: true }));

/** Writes a project, with a strict `tsconfig.json` unless it has its own, and gives the path of each file. */
export function projectOf(files) {
  const all = { 'tsconfig.json': { compilerOptions: { ...OPTIONS, noUnusedLocals: true } }, ...files };
  for (const [name, content] of Object.entries(all)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    if (content) writeFileSync(join(root, name), typeof content === 'string' ? content : JSON.stringify(content));
    onTestFinished(() => rmSync(join(root, name), { force: true }));
  }
  return (name) => join(root, name);
}

export function open(absolutePath, text = readFileSync(absolutePath, 'utf8')) {
  const language = absolutePath.endsWith('.js') ? 'javascript' : 'typescript';
  return DIALECTS[language].openRewriter({ path: absolutePath, text, absolutePath });
}

/** The checked text once the code between `«` and `»` is a function `g`, or why it cannot be one. */
export async function moved(marked, files = {}, name = 'a.ts') {
  const { subject, cut } = await markedCut(name.split('.').at(-1), marked);
  if (cut.refusal) return cut.refusal;
  const { text } = subject.tree;
  const rewriter = await open(projectOf({ ...files, [name]: text })(name));
  const edits = rewriter.rewrite(subject, { ...cut, kind: 'extract', name: 'g' });
  if (edits.refusal) return edits.refusal;
  const after = applyEdits(text, subject.tree, edits);
  return rewriter.check?.(after)?.refusal ?? after;
}
