// Whether an import does more than bring in names, so that it has to stay when those are no longer used.
import { posix } from 'node:path';
import { contextOfPath } from '@debtmap/metrics/internal';
import type { ClassNode, FunctionNode, Report, SourceTree, SyntaxNode } from '@debtmap/model';
import { forEachChild, pathOf } from '@debtmap/parser/internal';
import { anyLanguage, removalTraitsOf, TRAITS } from '../languages/index.js';
import type { LoadEffect, RemovalTraits } from '../languages/language.js';
import { importersOf } from './removal-tasks.js';

const INERT_DECORATORS = anyLanguage(({ removal }) => removal.inertDecorators);

const isRegistered = ({ decorators }: FunctionNode | ClassNode): boolean =>
  decorators.some(
    ({ expression: used }) => !INERT_DECORATORS.test(pathOf(used.kind === 'call' ? used.callee : used)?.at(-1) ?? ''),
  );

function isForEffect(node: SyntaxNode, { exportsObject }: RemovalTraits): boolean {
  if (node.kind === 'import') return node.entries.some(({ form }) => form === 'effect');
  if (node.kind === 'statement') return ['call', 'await'].includes(node.expression.kind);
  return (
    node.kind === 'assign' &&
    ['member', 'index'].includes(node.target.kind) &&
    !exportsObject?.test(pathOf(node.target)?.join('.') ?? '')
  );
}

function effectOf(node: SyntaxNode, tree: SourceTree): LoadEffect {
  const traits = TRAITS[tree.language].removal;
  const special = traits.effectOnLoad?.(node, tree);
  if (node.kind === 'function' || node.kind === 'class') return isRegistered(node) ? 'sure' : (special ?? null);
  if (special !== undefined) return special;
  if (node.kind === 'call') return 'may';
  if (isForEffect(node, traits)) return 'sure';
  const effects = new Set<LoadEffect>();
  forEachChild(node, (child) => effects.add(effectOf(child, tree)));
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
  async mustStayLoaded(importer: string, files: string[]): Promise<boolean> {
    const { importsRunNothing, importedFolders } = removalTraitsOf(importer);
    if (importsRunNothing) return false;
    // Where a folder is one package, any of its files may do the loading.
    const isSibling = (path: string): boolean => posix.dirname(path) === posix.dirname(importer);
    if (importedFolders && files.some((file) => this.lastingImportersOf(file).some(isSibling))) return false;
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
