import { readFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { Layout } from '@debtmap/coverage';
import type { Surroundings } from '../discovery/surroundings.js';
import { ancestors, isWithin, portablePath, relativePath } from '../paths.js';

const asPrefix = (path: string): string => (path === '' || path === '.' ? '' : `${path.replace(/\/$/, '')}/`);

/** The whole project around the analyzed root, and the way between the two kinds of relative path. */
export class Places {
  readonly layout: Layout;
  private readonly rootPrefix: string;

  constructor(
    private readonly root: string,
    analyzed: string[],
    private readonly around: Surroundings,
  ) {
    this.rootPrefix = asPrefix(relativePath(around.top, root));
    const others = [...around.omissions, ...around.evidence.filter(({ kind }) => kind === 'source')].map(
      ({ path }) => path,
    );
    const modules = around.evidence
      .filter(({ path }) => posix.basename(path) === 'go.mod')
      .flatMap(({ path }) => {
        const name = /^\s*module\s+"?([^\s"]+)/m.exec(readFileSync(join(root, path), 'utf8'))?.[1];
        return name ? [[name, asPrefix(posix.dirname(this.fromTop(path)))] as const] : [];
      });
    this.layout = new Layout(
      asPrefix(portablePath(around.top)),
      [...analyzed, ...others].map((path) => this.fromTop(path)),
      new Map(modules),
    );
  }

  private fromTop(path: string): string {
    return this.rootPrefix ? posix.join(this.rootPrefix, path) : path;
  }

  fromRoot(path: string): string {
    return path.startsWith(this.rootPrefix)
      ? path.slice(this.rootPrefix.length)
      : posix.relative(`/${this.rootPrefix}`, `/${path}`);
  }

  /** Where the tool that wrote a report may have run: above the report, or else above the root. */
  basesFor(report: string): string[] {
    const { top } = this.around;
    const folders = [...ancestors(dirname(report)), ...ancestors(this.root)].filter((folder) => isWithin(top, folder));
    return [...new Set(folders)].map((folder) => asPrefix(relativePath(top, folder)));
  }
}
