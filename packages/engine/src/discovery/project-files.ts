// The files around the analyzed ones that tell how those are used: manifests, config, templates and other source.
import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { evidenceKindOf, isForeignPath, projectTopOf, readEvidence } from '@debtmap/call-graph/internal';
import { contextOfPath } from '@debtmap/metrics/internal';
import type { Diagnostic, Evidence, Language, Omission } from '@debtmap/model/internal';
import { languagesOf } from '@debtmap/parser';
import { ancestors, compareText, findUpwards, isWithin, portablePath, relativePath } from '@debtmap/support';
import type { SourceFile } from '../analyze-file.js';
import type { ProjectScope } from '../project.js';
import { MEBIBYTE, readTextFile } from '../read-file.js';
import { walkFolder, type Listings } from './walk.js';

export interface ProjectFiles {
  /** The folder of the whole project, which may be above the root. */
  top: string;
  evidence: Evidence[];
  omissions: Omission[];
  /** Source among the analyzed paths that the settings leave out, and that .gitignore does. */
  ignored: string[];
  gitignored: string[];
  diagnostics: Diagnostic[];
}

/** A file that is larger than this is data. */
const MAX_BYTES: Record<Evidence['kind'], number> = {
  manifest: 4 * MEBIBYTE,
  source: 8 * MEBIBYTE,
  page: 8 * MEBIBYTE,
  template: 8 * MEBIBYTE,
  config: MEBIBYTE / 2,
};

/** How much source that is not analyzed is searched for names, so that one file of a large project stays quick. */
const SOURCE_BUDGET = 32 * MEBIBYTE;

function readText(file: string, limit: number): string | null {
  try {
    return statSync(file).isFile() ? readTextFile(file, limit).text : null;
  } catch {
    return null;
  }
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

function manifestsFrom(root: string, repository: string | undefined): Evidence[] {
  const folders = ancestors(root).filter((folder) => !repository || isWithin(repository, folder));
  const files = folders.flatMap((folder) =>
    namesIn(folder)
      .filter((name) => evidenceKindOf(name) === 'manifest')
      .map((name) => join(folder, name)),
  );
  return files.flatMap((file) => {
    const text = readText(file, MAX_BYTES.manifest);
    return text === null ? [] : readEvidence(relativePath(root, file), 'manifest', text);
  });
}

const isPackage = (folder: string): boolean => existsSync(join(folder, '__init__.py'));

const MANIFEST_LANGUAGES: [RegExp, Language[]][] = [
  [/Cargo\.toml$/, ['rust']],
  [/go\.(?:mod|work)$/, ['go']],
  [/(?:pyproject\.toml|setup\.\w+)$/, ['python']],
  [/\.(?:jsonc?|yaml)$/, ['javascript', 'typescript']],
];

function topOf(root: string, analyzed: SourceFile[]): string {
  const languages = new Set(analyzed.map(({ language }) => language));
  // Above the root, another language's manifest says nothing of this code.
  const isRelevant = ({ path }: Evidence): boolean =>
    !path.startsWith('../') ||
    MANIFEST_LANGUAGES.some(([name, owners]) => name.test(path) && owners.some((owner) => languages.has(owner)));
  const repository = findUpwards(root, '.git');
  const declared = projectTopOf(portablePath(root), manifestsFrom(root, repository).filter(isRelevant));
  const outermostPackage = ancestors(root).find((folder) => !isPackage(dirname(folder)));
  return declared
    ? resolve(root, relativePath(portablePath(root), declared))
    : (repository ?? outermostPackage ?? root);
}

class Surveyor {
  readonly found: Omit<ProjectFiles, 'top'> = {
    evidence: [],
    omissions: [],
    ignored: [],
    gitignored: [],
    diagnostics: [],
  };
  private budget = SOURCE_BUDGET;
  private otherBudget = 4 * SOURCE_BUDGET;

  constructor(private readonly project: ProjectScope) {}

  addOther(file: string, kind: Evidence['kind']): void {
    const text = kind === 'manifest' || this.otherBudget > 0 ? readText(file, MAX_BYTES[kind]) : null;
    if (text === null && kind !== 'manifest') return;
    this.otherBudget -= text?.length ?? 0;
    const path = relativePath(this.project.root, file);
    const evidence: Evidence =
      text === null ? { path, kind, words: [], references: [], content: null } : readEvidence(path, kind, text);
    this.found.evidence.push(evidence);
    if (evidence.content === null && contextOfPath(evidence.path) === 'production') {
      this.found.diagnostics.push({
        file: evidence.path,
        kind: 'bad_manifest',
        message: `It is ${text === null ? 'no text file of up to 4 MiB' : 'not valid'}, so the entry points and aliases in it are not known`,
      });
    }
  }

  /** A link to a source file is compiled where the link is too, and there its names mean other things. */
  addLink(link: string, top: string): void {
    const isInside =
      languagesOf(link).length > 0 && existsSync(link) && isWithin(realpathSync(top), realpathSync(link));
    const text = isInside ? readText(link, MAX_BYTES.source) : null;
    if (text !== null) this.found.evidence.push(readEvidence(relativePath(this.project.root, link), 'source', text));
  }

  addSource(file: string): void {
    const [language] = languagesOf(file);
    if (!language) return;
    const path = relativePath(this.project.root, file);
    if (this.project.targets.some(({ absolute }) => isWithin(absolute, file))) this.found.ignored.push(path);
    else this.found.omissions.push({ path, language, cause: 'outside' });
    const text = this.budget > 0 ? readText(file, MAX_BYTES.source) : null;
    if (text === null) this.found.omissions.push({ path, language, cause: 'unread' });
    else this.found.evidence.push(readEvidence(path, 'source', text));
    this.budget -= text?.length ?? 0;
  }
}

/** Covers the whole project, also where only part of it is analyzed or `[ignore]` leaves files out. */
export function readProjectFiles(project: ProjectScope, analyzed: SourceFile[], listings: Listings): ProjectFiles {
  const { root, isConfined } = project;
  const top = isConfined ? root : topOf(root, analyzed);
  const surveyor = new Surveyor(project);
  if (isConfined && (findUpwards(root, '.git') ?? root) !== root)
    surveyor.found.omissions = analyzed.map(({ path, language }) => ({ path, language, cause: 'alone' }));
  const known = new Set(analyzed.map(({ absolute }) => absolute));
  const { files, symlinks, gitignored } = walkFolder(top, {
    listings,
    isWanted: (name) => languagesOf(name).length > 0 || evidenceKindOf(name) !== null,
  });
  for (const path of files.sort(compareText)) {
    const file = join(top, path);
    if (known.has(file) || isForeignPath(path)) continue;
    const kind = evidenceKindOf(basename(path));
    if (kind) surveyor.addOther(file, kind);
    surveyor.addSource(file);
  }
  for (const path of symlinks.sort(compareText)) surveyor.addLink(join(top, path), top);
  for (const path of gitignored.filter((each) => each.endsWith('/') || languagesOf(each).length > 0)) {
    if (
      !known.has(join(top, path)) &&
      project.targets.some(({ absolute }) => absolute !== resolve(top, path) && isWithin(absolute, join(top, path)))
    )
      surveyor.found.gitignored.push(relativePath(root, join(top, path)) + (path.endsWith('/') ? '/' : ''));
  }
  return { top, ...surveyor.found };
}
