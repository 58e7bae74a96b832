// The files around the analyzed ones that tell how those are used: manifests, config, templates and other source.
import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { evidenceKindOf, isForeignPath, projectTopOf, readEvidence } from '@debtmap/call-graph/internal';
import { contextOfPath } from '@debtmap/metrics/internal';
import type { Diagnostic, Evidence, Omission } from '@debtmap/model/internal';
import { languagesOf } from '@debtmap/parser';
import {
  ancestors,
  attempt,
  compareText,
  findUpwards,
  isReallyWithin,
  isWithin,
  portablePath,
  relativePath,
} from '@debtmap/support';
import type { SourceFile } from '../analyze-file.js';
import { ALL_CONVENTIONS, CONVENTIONS } from '../languages/index.js';
import type { ProjectScope } from '../project.js';
import { MEBIBYTE, readOptionalFile } from '../read-file.js';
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

/** Whether an analysis reads a file of this name: as source, or for what it tells about the source. */
export const isAnalysisInput = (path: string): boolean =>
  languagesOf(path).length > 0 || evidenceKindOf(path.slice(path.lastIndexOf('/') + 1)) !== null;

function manifestsFrom(root: string, repository: string | undefined): Evidence[] {
  const folders = ancestors(root).filter((folder) => !repository || isWithin(repository, folder));
  const files = folders.flatMap((folder) =>
    (attempt(() => readdirSync(folder)) ?? [])
      .sort()
      .filter((name) => evidenceKindOf(name) === 'manifest')
      .map((name) => join(folder, name)),
  );
  return files.flatMap((file) => {
    const text = readOptionalFile(file, MAX_BYTES.manifest);
    return text === undefined ? [] : readEvidence(relativePath(root, file), 'manifest', text);
  });
}

const isPackage = (folder: string): boolean =>
  ALL_CONVENTIONS.some(({ packageMarkers }) => packageMarkers?.some((name) => existsSync(join(folder, name))));

export function topOf(root: string, analyzed: Pick<SourceFile, 'language'>[]): string {
  const languages = [...new Set(analyzed.map(({ language }) => language))];
  // Above the root, another language's manifest says nothing of this code.
  const isRelevant = ({ path }: Evidence): boolean =>
    !path.startsWith('../') || languages.some((language) => CONVENTIONS[language].manifests.test(path));
  const repository = findUpwards(root, '.git');
  const declared = projectTopOf(portablePath(root), manifestsFrom(root, repository).filter(isRelevant));
  const outermostPackage = ancestors(root).find((folder) => !isPackage(dirname(folder)));
  return declared
    ? resolve(root, relativePath(portablePath(root), declared))
    : (repository ?? outermostPackage ?? root);
}

class EvidenceReader {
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
    const text = kind === 'manifest' || this.otherBudget > 0 ? readOptionalFile(file, MAX_BYTES[kind]) : undefined;
    if (text === undefined && kind !== 'manifest') return;
    this.otherBudget -= text?.length ?? 0;
    const path = relativePath(this.project.root, file);
    const evidence: Evidence =
      text === undefined ? { path, kind, words: [], references: [], content: null } : readEvidence(path, kind, text);
    this.found.evidence.push(evidence);
    if (evidence.content === null && contextOfPath(evidence.path) === 'production') {
      this.found.diagnostics.push({
        file: evidence.path,
        kind: 'bad_manifest',
        message: `It is ${text === undefined ? 'no text file of up to 4 MiB' : 'not valid'}, so the entry points and aliases in it are not known`,
      });
    }
  }

  /** A link to a source file is compiled where the link is too, and there its names mean other things. */
  addLink(link: string, top: string): void {
    const isInside = languagesOf(link).length > 0 && isReallyWithin(top, link);
    const text = isInside ? readOptionalFile(link, MAX_BYTES.source) : undefined;
    if (text !== undefined)
      this.found.evidence.push(readEvidence(relativePath(this.project.root, link), 'source', text));
  }

  addSource(file: string): void {
    const [language] = languagesOf(file);
    if (!language) return;
    const path = relativePath(this.project.root, file);
    if (this.project.targets.some(({ absolute }) => isWithin(absolute, file))) this.found.ignored.push(path);
    else this.found.omissions.push({ path, language, cause: 'outside' });
    const text = this.budget > 0 ? readOptionalFile(file, MAX_BYTES.source) : undefined;
    if (text === undefined) this.found.omissions.push({ path, language, cause: 'unread' });
    else this.found.evidence.push(readEvidence(path, 'source', text));
    this.budget -= text?.length ?? 0;
  }
}

/** Covers the whole project, also where only part of it is analyzed or `[ignore]` leaves files out. */
export function readProjectFiles(project: ProjectScope, analyzed: SourceFile[], listings: Listings): ProjectFiles {
  const { root, isConfined } = project;
  const top = isConfined ? root : topOf(root, analyzed);
  const reader = new EvidenceReader(project);
  if (isConfined && (findUpwards(root, '.git') ?? root) !== root)
    reader.found.omissions = analyzed.map(({ path, language }) => ({ path, language, cause: 'alone' }));
  const known = new Set(analyzed.map(({ absolute }) => absolute));
  const { files, symlinks, gitignored } = walkFolder(top, { listings, isWanted: isAnalysisInput });
  for (const path of files.sort(compareText)) {
    const file = join(top, path);
    if (known.has(file) || isForeignPath(path)) continue;
    const kind = evidenceKindOf(basename(path));
    if (kind) reader.addOther(file, kind);
    reader.addSource(file);
  }
  for (const path of symlinks.sort(compareText)) reader.addLink(join(top, path), top);
  for (const path of gitignored.filter((each) => each.endsWith('/') || languagesOf(each).length > 0)) {
    const file = resolve(top, path);
    const isInTarget = project.targets.some(({ absolute }) => absolute !== file && isWithin(absolute, file));
    if (isInTarget && !known.has(file))
      reader.found.gitignored.push(relativePath(root, file) + (path.endsWith('/') ? '/' : ''));
  }
  return { top, ...reader.found };
}
