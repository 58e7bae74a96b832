// Whether an import does more than bring in names, so that it has to stay when those are no longer used.
import { posix } from 'node:path';
import { contextOfPath } from '@debtmap/metrics/internal';
import type { ClassNode, FunctionNode, Report, SourceTree, SyntaxNode } from '@debtmap/model';
import { calledName, forEachChild, pathOf } from '@debtmap/parser/internal';
import { importersOf } from './removals.js';

/** Decorators that register nothing. */
const INERT =
  /^(?:dataclass|(?:lru_)?cache|(?:async)?contextmanager|total_ordering|final|overload|unique|runtime_checkable)$/;

/** Go packages that register a format, a hash, a handler or a database driver. */
const REGISTERS =
  /^(?:image\/(?:png|jpeg|gif)|crypto\/(?:md5|sha\d+)|expvar|net\/http\/pprof)$|^golang\.org\/x\/image\/|\..*\/(?:[^/]*sql[^/]*|pq|stdlib|[^/]*driver[^/]*)(?:\/v\d+)?$/;

export const isRegisteringPackage = (path: string): boolean => REGISTERS.test(path);

const isMainGuard = (node: SyntaxNode, { text }: SourceTree): boolean =>
  node.kind === 'if' && text.slice(node.condition.start, node.condition.end).includes('__main__');

/** A statement that is there for its effect is `sure`. A value that is computed, or a subclass, `may` register itself. */
type Effect = 'sure' | 'may' | null;

function effectOfDefinition(node: FunctionNode | ClassNode, { language }: SourceTree): Effect {
  const names = node.decorators.map(({ expression: used }) => pathOf(used.kind === 'call' ? used.callee : used));
  if (names.some((name) => !INERT.test(name?.at(-1) ?? ''))) return 'sure';
  if (language === 'go' && node.name === 'init') return 'sure';
  return language === 'python' && node.kind === 'class' && node.bases.length > 0 ? 'may' : null;
}

function isForEffect(node: SyntaxNode, { language }: SourceTree): boolean {
  if (node.kind === 'import') return language !== 'python' && node.entries.some(({ form }) => form === 'effect');
  if (node.kind === 'statement') return ['call', 'await'].includes(node.expression.kind);
  return (
    node.kind === 'assign' &&
    ['member', 'index'].includes(node.target.kind) &&
    !/^(?:module\.)?exports\b/.test(pathOf(node.target)?.join('.') ?? '')
  );
}

function effectOf(node: SyntaxNode, tree: SourceTree): Effect {
  if (node.kind === 'function' || node.kind === 'class') return effectOfDefinition(node, tree);
  if (node.kind === 'call') return calledName(node) === 'require' ? null : 'may';
  if (isForEffect(node, tree)) return 'sure';
  const effects = new Set<Effect>();
  if (!isMainGuard(node, tree)) forEachChild(node, (child) => effects.add(effectOf(child, tree)));
  return (['sure', 'may'] as const).find((effect) => effects.has(effect)) ?? null;
}

export class ImportEffects {
  /** `changed` are the files that are being edited or deleted, whose imports may be about to go. */
  constructor(
    private readonly report: Report,
    private readonly changed: Set<string>,
    private readonly treeOf: (path: string) => Promise<SourceTree>,
  ) {}

  private importsOf(file: string): string[] {
    const imports = this.report.modules?.find((module) => module.file === file)?.imports ?? [];
    return imports.flatMap(({ file: imported, kind }) => (kind === 'static' ? imported : []));
  }

  private lastingImportersOf(file: string): string[] {
    const isLive = (path: string): boolean =>
      contextOfPath(path) === 'production' &&
      this.report.modules?.find((module) => module.file === path)?.status === 'reachable';
    return importersOf(this.report, file).filter(
      (importer) => !this.changed.has(importer) && isLive(importer) && this.importsOf(importer).includes(file),
    );
  }

  /** Another importer may be part of another program, so it excuses only the effects that are not sure. */
  async matter(importer: string, files: string[]): Promise<boolean> {
    if (importer.endsWith('.rs')) return false;
    const isSibling = (path: string): boolean => posix.dirname(path) === posix.dirname(importer);
    if (importer.endsWith('.go') && files.some((file) => this.lastingImportersOf(file).some(isSibling))) return false;
    return this.anyHasEffect(importer, files);
  }

  private async anyHasEffect(importer: string, files: string[]): Promise<boolean> {
    const loaded = new Set(files);
    for (const file of loaded) {
      const tree = await this.treeOf(file);
      const effect = effectOf(tree.root, tree);
      if (effect === 'sure' && files.includes(file)) return true;
      if (this.lastingImportersOf(file).some((other) => !loaded.has(other))) continue;
      if (effect) return true;
      for (const next of this.importsOf(file).filter((other) => other !== importer)) loaded.add(next);
    }
    return false;
  }
}
