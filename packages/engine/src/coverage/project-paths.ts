import { dirname, join, posix } from 'node:path';
import { Layout, MODULE_NAMES, modulesIn } from '@debtmap/coverage/internal';
import { languagesOf } from '@debtmap/parser';
import { ancestors, isWithin, portablePath, relativePath } from '@debtmap/support';
import { walkFolder } from '../discovery/walk.js';
import { MEBIBYTE, readOptionalFile } from '../read-file.js';

const asPrefix = (path: string): string => (path === '' || path === '.' ? '' : `${path.replace(/\/$/, '')}/`);

/** The files of the whole project. Their paths start from its top, which may be above the analyzed root. */
export class ProjectPaths {
  readonly layout: Layout;
  private readonly rootPrefix: string;

  constructor(
    readonly root: string,
    private readonly top: string,
    analyzed: string[],
  ) {
    this.rootPrefix = asPrefix(relativePath(top, root));
    const { files } = walkFolder(top, { isWanted: (name) => MODULE_NAMES.has(name) || languagesOf(name).length > 0 });
    const modules = modulesIn(files, (path) => readOptionalFile(join(top, path), MEBIBYTE));
    const paths = [...analyzed.map((path) => this.rootPrefix + path), ...files.sort()];
    this.layout = new Layout(asPrefix(portablePath(top)), paths, modules);
  }

  fromRoot(path: string): string {
    return path.startsWith(this.rootPrefix)
      ? path.slice(this.rootPrefix.length)
      : posix.relative(`/${this.rootPrefix}`, `/${path}`);
  }

  /** Where the tool that wrote a report may have run: above the report, or if that is outside the project, above the root. */
  basesFor(report: string): string[] {
    return ancestors(isWithin(this.top, report) ? dirname(report) : this.root)
      .filter((folder) => isWithin(this.top, folder))
      .map((folder) => asPrefix(relativePath(this.top, folder)));
  }
}
