import { dirname, join, posix } from 'node:path';
import { Layout } from '@debtmap/coverage/internal';
import { languagesOf } from '@debtmap/parser';
import { ancestors, isWithin, portablePath, relativePath } from '@debtmap/support';
import { walkFolder } from '../discovery/walk.js';
import { MEBIBYTE, readTextFile } from '../read-file.js';

const asPrefix = (path: string): string => (path === '' || path === '.' ? '' : `${path.replace(/\/$/, '')}/`);

function goModuleIn(top: string, manifest: string): [string, string][] {
  try {
    const name = /^\s*module\s+"?([^\s"]+)/m.exec(readTextFile(join(top, manifest), MEBIBYTE).text)?.[1];
    return name ? [[name, asPrefix(posix.dirname(manifest))]] : [];
  } catch {
    return []; // its paths are then matched like any others
  }
}

/** The whole project around the analyzed root, and the way between the two kinds of relative path. */
export class Places {
  readonly layout: Layout;
  private readonly rootPrefix: string;

  constructor(
    private readonly root: string,
    private readonly top: string,
    analyzed: string[],
  ) {
    this.rootPrefix = asPrefix(relativePath(top, root));
    const { files } = walkFolder(top, {
      listings: new Map(),
      isWanted: (name) => name === 'go.mod' || languagesOf(name).length > 0,
    });
    const modules = files.filter((path) => posix.basename(path) === 'go.mod').flatMap((path) => goModuleIn(top, path));
    this.layout = new Layout(
      asPrefix(portablePath(top)),
      [...analyzed.map((path) => this.rootPrefix + path), ...files.sort()],
      new Map(modules),
    );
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
