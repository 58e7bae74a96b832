// The source files of a change as trees, with each old function paired with what became of it.
import { measureFile, type Unit } from '@debtmap/metrics';
import type { CodeContext, FileFacts, SourceTree, SyntaxNode } from '@debtmap/model';
import { lineAt, parse, walk } from '@debtmap/parser';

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
export const isTest = ({ file, unit }: Code): boolean => (unit ?? file).context === 'test';

/** The wanted nodes at and below some roots, each once. */
export function nodesIn<Wanted extends SyntaxNode>(
  roots: SyntaxNode[],
  isWanted: (node: SyntaxNode) => node is Wanted,
): Wanted[];
export function nodesIn(roots: SyntaxNode[], isWanted: (node: SyntaxNode) => boolean): SyntaxNode[];
export function nodesIn(roots: SyntaxNode[], isWanted: (node: SyntaxNode) => boolean): SyntaxNode[] {
  const found = new Set<SyntaxNode>();
  for (const root of roots)
    walk(root, (node) => {
      if (isWanted(node)) found.add(node);
    });
  return [...found];
}

export const POSITIONS = new Set(['start', 'end', 'nameStart']);

/** Equal for two nodes that differ only in layout and comments. */
export const shapeOf = (node: unknown): string =>
  JSON.stringify(node, (key, value: unknown) => (POSITIONS.has(key) ? undefined : value));

export class ParsedChange {
  readonly before: Code[];
  readonly after: Code[];
  private readonly successors = new Map<Code, Code>();
  private readonly predecessors = new Map<Code, Code>();
  private readonly unedited = new Set<Code>();

  constructor(
    readonly oldFiles: ParsedFile[],
    readonly newFiles: ParsedFile[],
  ) {
    this.before = oldFiles.flatMap(codeIn);
    this.after = newFiles.flatMap(codeIn);
    // Callbacks of one name are numbered in order, so equal code goes before an equal key.
    this.pairBy(({ file, unit, node }) => unit && `${file.path}\0${unit.qualifiedName}\0${shapeOf(node)}`, true);
    this.pairBy(({ file, unit }) => `${file.path}\0${unit?.key ?? ''}`);
    // A module may become a folder of the same name.
    this.pairBy(({ file, unit }) => (unit ? null : file.path.replace(/\/(?:__init__|index|mod)(?=\.\w+$)/, '')));
    this.pairBy(({ unit }) => unit?.key ?? null);
    this.pairBy(({ unit }) => unit?.name ?? null);
  }

  private pairBy(keyOf: (code: Code) => string | null, isUnedited = false): void {
    const waiting = new Map<string | null, Code[]>();
    for (const code of this.after.filter((each) => !this.predecessors.has(each))) {
      const key = keyOf(code);
      if (key !== null) waiting.set(key, [...(waiting.get(key) ?? []), code]);
    }
    for (const old of this.before.filter((each) => !this.successors.has(each))) {
      const code = waiting.get(keyOf(old))?.shift();
      if (!code) continue;
      this.successors.set(old, code);
      this.predecessors.set(code, old);
      if (isUnedited) this.unedited.add(old).add(code);
    }
  }

  successorOf(old: Code): Code | undefined {
    return this.successors.get(old);
  }

  predecessorOf(code: Code): Code | undefined {
    return this.predecessors.get(code);
  }

  /** For code of either side. New, deleted and moved code is edited too. */
  isEdited(code: Code): boolean {
    return !this.unedited.has(code);
  }
}
