// A parsed file and its functions.
import { measureFile, type Unit } from '@debtmap/metrics';
import type { CodeContext, FileFacts, SourceTree, SyntaxNode } from '@debtmap/model';
import { lineAt, parse } from '@debtmap/parser';

export interface ParsedFile {
  path: string;
  context: CodeContext;
  tree: SourceTree;
  units: Unit[];
}

/** A function, or the code of a file that is in no function. */
export interface Code {
  file: ParsedFile;
  node: SyntaxNode;
  /** Null for top-level code. */
  unit: Unit | null;
}

export async function parseFile(
  { path, language, context }: Pick<FileFacts, 'path' | 'language' | 'context'>,
  text: string,
): Promise<ParsedFile> {
  const tree = await parse(text, { language, path });
  return { path, context, tree, units: measureFile(tree, { path, context }).units };
}

export const codeIn = (file: ParsedFile): Code[] => [
  { file, node: file.tree.root, unit: null },
  ...file.units.map((unit) => ({ file, node: unit.node, unit })),
];

export const nameOf = ({ file, unit }: Code): string => (unit ? `${unit.qualifiedName} in ${file.path}` : file.path);
export const lineOf = ({ file, unit }: Code): number => (unit ? lineAt(file.tree, unit.node.nameStart) : 1);
export const isNotTest = ({ context }: ParsedFile): boolean => context !== 'test';

export const isTest = ({ file, unit }: Code): boolean => (unit ?? file).context === 'test';
