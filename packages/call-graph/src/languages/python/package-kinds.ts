// Python has no mark for what is public, so whether a package is a library has to be told from its manifests and the files around it.
import { posix } from 'node:path';
import { remember } from '../../collections.js';
import { Bind } from '../../encoding.js';
import { tableAt, textOf } from '../../evidence/data.js';
import { isNode, type Module } from '../../graph/node.js';
import type { Program } from '../../link/program.js';
import { foldersUp, joinPath, stemOf } from '../../paths.js';
import type { Packages } from './packages.js';

/** A `tool` is installed for its commands, but could be imported too. A `marked` one uses `@public_api`. */
export type PackageKind = 'library' | 'marked' | 'tool' | 'application';

const LAUNCHERS = ['manage.py', 'main.py', 'app.py', 'run.py', 'server.py', 'wsgi.py', 'asgi.py'];

export const isMarkedPublic = (name: string): boolean => /(?:^|\.)public_api$/.test(name);

interface Packaging {
  name: string | undefined;
  isDeclared: boolean;
  isBuilt: boolean;
  hasCommands: boolean;
}

export class PackageKinds {
  private readonly known = new Map<Module, PackageKind>();
  private readonly projects = new Map<string, string[]>();
  private readonly programFolders: Set<string>;

  constructor(
    private readonly program: Program,
    private readonly packages: Packages,
  ) {
    const programs = program.files.filter(
      ({ table, path, node }) =>
        table.role === 'main' && node.context === 'production' && !/\/(?:setup|noxfile|tasks)\.py$/.test(path),
    );
    this.programFolders = new Set(programs.map(({ folder }) => folder));
  }

  projectOf(folder: string): string | undefined {
    const { modules, manifests } = this.program;
    return remember(this.projects, folder, () =>
      foldersUp(folder).filter(
        (candidate) =>
          modules.has(`${candidate}/setup.py`) ||
          ['pyproject.toml', 'setup.cfg', 'setup.py'].some((name) => manifests.has(joinPath(candidate, name))),
      ),
    )[0];
  }

  private packagingOf(folder: string): Packaging {
    const { modules, manifests } = this.program;
    const project = this.projectOf(folder) ?? '';
    const toml = manifests.get(`${project}/pyproject.toml`)?.content;
    const cfg = textOf(manifests.get(`${project}/setup.cfg`)?.content?.text) ?? '';
    const setup = modules.get(`${project}/setup.py`);
    const poetry = tableAt(toml, 'tool', 'poetry');
    const name = textOf(tableAt(toml, 'project').name ?? poetry.name);
    const isOptedOut = poetry['package-mode'] === false || tableAt(toml, 'tool', 'uv').package === false;
    const isBuilt =
      !isOptedOut &&
      (!!toml?.['build-system'] || !!setup || manifests.has(`${project}/setup.py`) || cfg.includes('[metadata]'));
    const hasCommands =
      !!(tableAt(toml, 'project').scripts ?? poetry.scripts) ||
      cfg.includes('console_scripts') ||
      !!setup?.table.names.includes('console_scripts');
    return { name, isBuilt, isDeclared: isBuilt || (!!name && !isOptedOut), hasCommands };
  }

  private declaresApi({ node, table }: Module): boolean {
    const imports = [...(node.bindings?.values() ?? []), node.globs ?? []]
      .flat()
      .filter(({ how }) => how !== Bind.Declared);
    return !!table.publicNames || this.program.names.valueOf(imports).some(isNode);
  }

  private classify(top: Module): PackageKind {
    const { modules } = this.program;
    const marks = ({ table }: Module): boolean =>
      table.symbols.some(({ decorators }) => decorators.some(({ name }) => isMarkedPublic(name)));
    if (this.packages.modulesIn(top.folder).some(marks)) return 'marked';
    const { isDeclared, isBuilt, hasCommands } = this.packagingOf(top.folder);
    const outside = foldersUp(posix.dirname(top.folder));
    const isLaunched = outside.some((folder) => LAUNCHERS.some((name) => modules.has(joinPath(folder, name))));
    const hasApi = this.declaresApi(top);
    if (isLaunched || (!isBuilt && this.programFolders.has(outside[0] ?? '')))
      return isBuilt && hasApi ? 'library' : 'application';
    if (hasApi && (isDeclared || !LAUNCHERS.some((name) => modules.has(joinPath(top.folder, name))))) return 'library';
    if (!isDeclared) return 'application';
    return hasCommands ||
      ['__main__.py', ...LAUNCHERS].some((name) => modules.get(joinPath(top.folder, name))?.table.role === 'main')
      ? 'tool'
      : 'library';
  }

  of(module: Module): PackageKind {
    const top = this.packages.topPackageOf(module.folder);
    if (top) return remember(this.known, top, () => this.classify(top));
    // A library of one file, or a namespace package, bears the project's name or lies in `src`.
    const { name, isBuilt, hasCommands } = this.packagingOf(module.folder);
    const [first = ''] = posix.relative(this.projectOf(module.folder) ?? module.folder, module.path).split('/');
    const expected = name?.toLowerCase().replace(/[-.]/g, '_');
    const isShipped =
      stemOf(first) === expected ||
      !!this.packages.layout.installedNameOf(module.path) ||
      (isBuilt && (first === 'src' || !!expected?.startsWith(`${first}_`)));
    if (!isShipped) return 'application';
    return hasCommands || this.programFolders.has(module.folder) ? 'tool' : 'library';
  }

  /** Whether others may import it: no part of its name starts with `_`, and it is not among the tests. */
  isPublicModule(module: Module): boolean {
    const start = posix.dirname(this.packages.topPackageOf(module.folder)?.folder ?? module.path);
    const path =
      this.packages.layout.installedNameOf(module.path)?.join('/') ??
      posix.relative(start, module.path).replace(/\/__init__\.py$/, '');
    // A package's `test` or `testing` is what it offers for testing, as `django.test` is.
    const isOffered =
      module.node.context === 'production' ||
      (/\/test(?:ing)?(?:\/|$)/.test(path) && !/\/(?:test_|tests\b|conftest)|_test(?:\.py)?$/.test(path));
    return isOffered && !/(?:^|\/)_/.test(path);
  }
}
