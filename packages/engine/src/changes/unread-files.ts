// Source that an analysis could not parse or read, and that a gate therefore cannot vouch for.
import { createHash } from 'node:crypto';
import { closeSync, lstatSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { contextOfPath, measureFile } from '@debtmap/metrics/internal';
import { isAnalysisGap, type CodeContext, type Config, type Diagnostic, type UnparsedFile } from '@debtmap/model';
import { parse } from '@debtmap/parser';
import type { Ranking } from '@debtmap/scoring/internal';
import { attempt, relativePath } from '@debtmap/support';
import type { SourceFile } from '../analyze-file.js';
import type { Inputs } from '../inputs.js';
import { CONVENTIONS } from '../languages/index.js';

export interface UnreadFile extends Diagnostic {
  context: CodeContext;
  /** Of its content, whatever its line ends. Empty if it cannot be read. */
  hash: string;
}

const HEAD_BYTES = 4096;
const LEADING_COMMENTS = /^(?:\s*(?:\/\/.*|#.*|\/\*[^]*?\*\/|"""[^]*?"""))*/;
/** Project templates, such as cookiecutter's, have placeholders in their paths, and are no source until filled in. */
const TEMPLATE = /\{\{.*\}\}/;

/** Empty for a file that cannot be read, whose diagnostic has the reason, and for a pipe, which may never end. */
const ifReadable = (file: string, read: () => string): string =>
  attempt(() => (statSync(file).isFile() ? read() : '')) ?? '';

export const hashOfFile = (file: string): string =>
  ifReadable(file, () =>
    createHash('sha256').update(readFileSync(file, 'latin1').replaceAll('\r\n', '\n')).digest('hex').slice(0, 16),
  );

const headOf = (file: string): string =>
  ifReadable(file, () => {
    const [descriptor, bytes] = [openSync(file, 'r'), Buffer.alloc(HEAD_BYTES)];
    try {
      return bytes.toString('latin1', 0, readSync(descriptor, bytes));
    } finally {
      closeSync(descriptor);
    }
  });

/** A file with no tree may still start with a comment that marks it as generated. Undefined if it is no source. */
async function contextByHead({ absolute, path, language, context }: SourceFile): Promise<CodeContext | undefined> {
  const head = headOf(absolute);
  if (CONVENTIONS[language].isOtherFormat?.(path, head)) return undefined;
  const tree = await parse(`${LEADING_COMMENTS.exec(head)?.[0] ?? ''}\n`, { language, path });
  return tree.status === 'failed' ? context : measureFile(tree, { path, context }).facts.context;
}

/** One for each file or folder, of any context. */
export async function findUnreadFiles({ project, files }: Inputs, ranking: Ranking): Promise<UnreadFile[]> {
  const sources = new Map(files.map((file) => [file.path, file]));
  const contexts = new Map(ranking.files.map(({ path, context }) => [path, context]));
  const contextOf = async (file: string): Promise<CodeContext | undefined> => {
    const [source, absolute] = [sources.get(file), join(project.root, file)];
    if (TEMPLATE.test(file)) return 'example';
    if (source) return contexts.get(file) ?? contextByHead(source);
    // What is left is a folder, or a link, whose target is no part of the project.
    const isLink = attempt(() => lstatSync(absolute).isSymbolicLink());
    return isLink ? undefined : contextOfPath(`${relativePath(project.home, absolute)}/any.file`);
  };
  const unread = new Map<string, UnreadFile>();
  for (const diagnostic of ranking.diagnostics) {
    const { file, kind } = diagnostic;
    const context = file && isAnalysisGap({ kind }) && !unread.has(file) && (await contextOf(file));
    if (context) unread.set(file, { ...diagnostic, context, hash: hashOfFile(join(project.root, file)) });
  }
  return [...unread.values()];
}

/** Whether a path is that of the unread file, or lies in the unread folder. */
export const coversPath = ({ file }: Pick<UnreadFile, 'file'>, path: string): boolean =>
  path === file || path.startsWith(`${file}/`);

/** The unread files of production code, as a gate's result lists them. */
export const listUnparsed = (
  unread: UnreadFile[],
  { check }: Config,
  isAccepted: (each: UnreadFile) => boolean = () => false,
): UnparsedFile[] =>
  unread
    .filter(({ context }) => context === 'production')
    .map((each) => {
      const { context, hash, ...diagnostic } = each;
      return { ...diagnostic, allowed: check.allow_unparsed || isAccepted(each) };
    });
