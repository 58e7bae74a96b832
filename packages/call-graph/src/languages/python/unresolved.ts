// Which of the imports that did not resolve look local, and what they could have meant.
import { remember } from '../../collections.js';
import { Bind, Op, Use } from '../../encoding.js';
import { stringsIn, tableAt, textOf } from '../../evidence/data.js';
import { isNode, type Referent, type Module, type Node } from '../../graph/node.js';
import type { Unresolved } from '../../link/ecosystem.js';
import type { Program } from '../../link/program.js';
import { membersTakenFrom } from '../../link/unresolved.js';
import { foldersUp, joinPath } from '../../paths.js';
import type { Manifests } from './manifests.js';
import { isPackageFile, type Packages } from './packages.js';
import { STANDARD_LIBRARY } from './standard-library.js';

function requirementsIn({ pyproject, tool, setupCfg, hatch }: Manifests): string[] {
  const [project, poetry] = [tableAt(pyproject, 'project'), tool('poetry')];
  const groups = [poetry, ...Object.values(tableAt(poetry, 'group'))];
  return [
    ...stringsIn([
      project.dependencies,
      project['optional-dependencies'],
      pyproject['dependency-groups'],
      tableAt(pyproject, 'build-system').requires,
      tool('uv')['dev-dependencies'],
      tool('pdm')['dev-dependencies'],
      Object.values(tableAt(hatch, 'envs')).map((environment) => tableAt(environment).dependencies),
      tableAt(setupCfg, 'options').install_requires,
      setupCfg['options.extras_require'],
    ]),
    ...groups.flatMap((group) =>
      Object.keys({ ...tableAt(group, 'dependencies'), ...tableAt(group, 'dev-dependencies') }),
    ),
  ];
}

/** A distribution is mostly imported by its name or by a part of it: `yaml` for PyYAML, `dateutil` for python-dateutil. */
function importNamesOf(requirement: string): string[] {
  const name = (/^[\w.-]+/.exec(requirement)?.[0] ?? '').toLowerCase().replace(/[.-]/g, '_');
  return [name, name.replace(/^(?:python_|py_?|django_)|_(?:python|py|binary)$/g, '')];
}

/** What a file takes from the module that it imports under this specifier. */
const namesTaken = (from: Module, specifier: string): string[] =>
  membersTakenFrom(from, (id) => {
    const { op, b } = from.expression(id);
    return (op === Op.Module || op === Op.Name) && from.name(b) === specifier;
  });

export class UnresolvedPythonImports {
  private declared: Set<string> | undefined;
  private readonly endings = new Map<string, Module[]>();

  constructor(
    private readonly program: Program,
    private readonly packages: Packages,
  ) {}

  private isLibrary(top: string): boolean {
    const { program, packages } = this;
    this.declared ??= new Set(
      [
        ...[...packages.layout.manifests.values()].flatMap(requirementsIn),
        ...[...program.manifests.values()]
          .filter(({ path }) => /requirements[^/]*\.(?:txt|in)$/.test(path))
          .flatMap(({ content }) => (textOf(content?.text) ?? '').split('\n')),
      ].flatMap(importNamesOf),
    );
    return STANDARD_LIBRARY.has(top) || this.declared.has(top.toLowerCase());
  }

  /** The modules whose paths end in these parts, wherever they start. */
  private endingIn(parts: string[]): Module[] {
    const tail = `/${parts.join('/')}`;
    return remember(this.endings, tail, () =>
      this.program.unresolvedImports
        .filesCalled(parts.at(-1) ?? '')
        .filter((module) => (isPackageFile(module) ? module.folder : module.path.replace(/\.\w+$/, '')).endsWith(tail)),
    );
  }

  /** A namesake that only imports the name from a library, as `backends/redis.py` does, is not what was meant. */
  private provides(holder: Node, name: string): boolean {
    const { names, ecosystem } = this.program;
    return (
      !!holder.bindings?.get(name)?.some(({ how }) => how === Bind.Declared) ||
      ecosystem.resolver.exported(holder, name).some((referent) => isNode(referent) && referent.kind !== 'hub') ||
      (!!holder.globs && names.globSourcesWith(holder, name).length > 0)
    );
  }

  /** Its package is in the project, and the module is not where it should be. */
  lost(from: Module, level: number, parts: string[]): Unresolved {
    const start = level > 0 ? foldersUp(from.folder)[level - 1] : this.homeOf(parts, from);
    const likely = this.endingIn(parts.slice(-1)).filter((module) => module !== from);
    const path = start && joinPath(start, ...(level > 0 ? parts : parts.slice(1)));
    return { likely: likely.map(({ node }) => node), path, isExpected: this.isBuiltOrVirtual(from, level, parts) };
  }

  private homeOf([top = '']: string[], from: Module): string | undefined {
    return this.packages.find([top], from.folder).flatMap((node) => this.packages.folderOf(node) ?? [])[0];
  }

  /** A plain module with submodules, as `six.moves`, makes them up, or only shares its name with a library. */
  private isBuiltOrVirtual(from: Module, level: number, parts: string[]): boolean {
    if (/^_?version$|_pb2(?:_grpc)?$/.test(parts.at(-1) ?? '')) return true;
    if (level === 0 && this.isLibrary(parts[0] ?? '')) return true;
    return parts.slice(1).some((_, index) => {
      const above = parts.slice(0, index + 1);
      const found =
        level > 0 ? this.packages.relative(from.folder, level, above) : this.packages.find(above, from.folder);
      return found.some(({ module }) => module && !isPackageFile(module));
    });
  }

  /** `from package import name` may mean a module that the package finds elsewhere, as it does through `__path__`. */
  addMissingSubmodules(module: Module): void {
    const { evaluator, ecosystem, unresolvedImports } = this.program;
    for (const { from, operand, line } of module.usesOf(Use.Load)) {
      const { op, a: source, b } = module.expression(operand);
      if (op !== Op.Imported) continue;
      const name = module.name(b);
      const likely = this.endingIn([name]).map(({ node }) => node);
      const holders = likely.length > 0 ? evaluator.evaluate(module, source) : [];
      const lacksIt = (holder: Referent): boolean =>
        isNode(holder) && !holder.bindings?.has(name) && ecosystem.resolver.exported(holder, name).length === 0;
      if (holders.length === 0 || !holders.every(lacksIt)) continue;
      // It may as well be a native module, or a name that a star import brings from a library.
      unresolvedImports.add({ from, line, specifier: name, names: null, likely, isExpected: true });
    }
  }

  /** Nothing on the known import path has its first part. It looks local if a file of the project fits it. */
  foreign(from: Module, parts: string[]): Unresolved | null {
    const [top = '', ...rest] = parts;
    if (this.isLibrary(top)) return null;
    const whole = this.endingIn(parts);
    // The folder of its package may have another name.
    const renamed = rest.length > 0 ? this.endingIn(rest) : [this.packages.topPackageOf(from.folder) ?? []].flat();
    if (whole.length + renamed.length === 0) return null;
    const names = namesTaken(from, parts.join('.'));
    const fits = (module: Module): boolean =>
      module !== from &&
      (whole.includes(module)
        ? names.length === 0 || names.some((name) => this.provides(module.node, name))
        : names.length === 0
          ? rest.length > 0
          : names.every((name) => this.provides(module.node, name)));
    const likely = [...new Set([...whole, ...renamed])].filter(fits);
    // A single word that fits, with no second one to confirm it, is too weak a sign to warn of.
    const matchedParts = likely.some((module) => whole.includes(module)) ? parts.length : rest.length;
    const isExpected = matchedParts + Math.min(names.length, 1) < 2;
    return likely.length > 0 ? { likely: likely.map(({ node }) => node), isExpected } : null;
  }
}
