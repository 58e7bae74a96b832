import { realpathSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { compilePatterns } from '@debtmap/metrics/internal';
import { InputError, NoSourceError, type Diagnostic } from '@debtmap/model/internal';
import { languagesOf } from '@debtmap/parser';
import { attempt, compareText, reasonOf, relativePath } from '@debtmap/support';
import type { SourceFile } from '../analyze-file.js';
import type { ProjectScope } from '../project.js';
import { pathClassifier, type PathClassifier } from './path-context.js';
import { diagnoseSymlink } from './symlinks.js';
import type { Target } from './targets.js';
import { walkFolder, type Exclusion, type Listings } from './walk.js';

const SUPPORTED = 'Rust, Python, JavaScript, TypeScript, Vue, Svelte or Go';

class Discovery {
  readonly files = new Map<string, SourceFile>();
  readonly diagnostics = new Map<string, Diagnostic>();
  private readonly classify: PathClassifier;
  private readonly isIgnored: (path: string) => boolean;
  private readonly realTargets: string[];

  constructor(
    private readonly project: ProjectScope,
    private readonly listings: Listings,
  ) {
    this.classify = pathClassifier(project.config);
    this.isIgnored = compilePatterns(project.config.ignore.patterns);
    this.realTargets = project.targets.map(({ absolute }) => realpathSync(absolute));
  }

  /** Adds the file, or else says why not. */
  addNamedFile({ asWritten, absolute }: Target): string | null {
    const languages = languagesOf(absolute);
    if (languages.length === 0) return `${asWritten} is not a supported file (${SUPPORTED})`;
    if (!languages.some((language) => this.project.config.languages.enabled.includes(language))) {
      return `${asWritten} is left out by the choice of languages`;
    }
    this.addFile(absolute, basename(absolute));
    return null;
  }

  /** Adds the folder's files, or else says why it has none. */
  addFolder({ asWritten, absolute }: Target): string | null {
    const { config, home } = this.project;
    const prefix = absolute === home ? '' : `${relativePath(home, absolute)}/`;
    const walked = walkFolder(absolute, {
      listings: this.listings,
      isWanted: (name) => languagesOf(name).length > 0,
      languages: config.languages.enabled,
      isIgnored: (path) => this.isIgnored(prefix + path),
    });
    for (const path of walked.files) this.addFile(join(absolute, path), path);
    for (const path of walked.symlinks)
      this.report(join(absolute, path), diagnoseSymlink(join(absolute, path), this.realTargets));
    for (const { path, error } of walked.unreadableFolders) {
      if (path === '') throw new InputError(`Cannot read ${asWritten}: ${reasonOf(error)}`, { cause: error });
      this.report(join(absolute, path), { kind: 'unreadable', message: `Cannot read the folder: ${reasonOf(error)}` });
    }
    return walked.files.length > 0 ? null : explainEmptyFolder(asWritten, walked.exclusions);
  }

  private addFile(absolute: string, namedPath: string): void {
    const { root, home } = this.project;
    const [language] = languagesOf(absolute);
    if (!language || this.files.has(absolute)) return;
    const context = this.classify(language, relativePath(home, absolute), namedPath);
    // If it has no size, reading it will fail too, and say why.
    const size = attempt(() => statSync(absolute).size) ?? 0;
    this.files.set(absolute, { absolute, path: relativePath(root, absolute), language, context, size });
  }

  private report(absolute: string, diagnostic: Omit<Diagnostic, 'file'> | null): void {
    if (diagnostic) this.diagnostics.set(absolute, { file: relativePath(this.project.root, absolute), ...diagnostic });
  }
}

function explainEmptyFolder(folder: string, exclusions: Set<Exclusion>): string {
  const excluded = exclusions.size > 0 ? ` that is not left out by ${[...exclusions].sort().join(' or ')}` : '';
  return `${folder} holds no supported file (${SUPPORTED})${excluded}`;
}

/** The files to analyze, sorted by path. A named file bypasses .gitignore and `[ignore]`. */
export function discover(
  project: ProjectScope,
  listings: Listings,
): { files: SourceFile[]; diagnostics: Diagnostic[] } {
  const discovery = new Discovery(project, listings);
  // Innermost first, so that a folder which is named counts as named whatever else is.
  const targets = project.targets.toSorted((left, right) => right.absolute.length - left.absolute.length);
  const empty = targets.flatMap((target) => {
    const reason = target.isFolder ? discovery.addFolder(target) : discovery.addNamedFile(target);
    return reason ? { target, reason } : [];
  });
  if (discovery.files.size === 0) throw new NoSourceError(empty.map(({ reason }) => reason).join('\n'));
  // Among several paths, as from a shell glob, one with nothing in it does not stop the rest.
  const skipped = empty.map(({ target, reason }): Diagnostic => ({
    file: relativePath(project.root, target.absolute),
    kind: 'unsupported',
    message: reason,
  }));
  return {
    files: [...discovery.files.values()].sort((left, right) => compareText(left.path, right.path)),
    diagnostics: [...discovery.diagnostics.values(), ...skipped],
  };
}
