// Turns the uses that each file recorded into edges.
import { posix } from 'node:path';
import type { ExpressionId, Resolution } from '@debtmap/model/internal';
import { Bind, isOfExpression, Op, Use, USE_CELLS } from '../encoding.js';
import { isCallable, isNamespace, isNode, isType, type Module, type Node, type SymbolNode } from '../graph/node.js';
import { nodesOrTypesIn, type Value } from '../graph/value.js';
import { isBelow, isFolderEntry } from '../paths.js';
import type { DynamicSite, Program } from './program.js';

function resolutionOf(from: SymbolNode, to: Node): Resolution {
  if (to.kind === 'hub') return to.resolution;
  if (to.kind === 'method') return 'receiver';
  const isNear =
    to.module === from.module || (to.module?.conventions.hasFolderPackages && to.module.folder === from.module.folder);
  return isNear ? 'scope' : 'import';
}

function linkValue(program: Program, from: SymbolNode, how: Use, value: Value, line: number): void {
  const { constructors, hasModuleValues } = program.conventions;
  for (const to of value) {
    if (!isNode(to)) continue;
    from.link(to, how === Use.Call ? 'call' : 'reference', resolutionOf(from, to), line);
    if (how === Use.Read && isNamespace(to) && hasModuleValues)
      from.link(program.hubs.exportsOf(to), 'reference', 'dynamic', line);
    if (how !== Use.Call || to.kind !== 'class' || !constructors) continue;
    for (const method of program.members.inherited(to, constructors[0])) {
      if (isNode(method) && isCallable(method)) from.link(method, 'call', 'receiver', line);
    }
  }
}

function linkLoad(from: SymbolNode, kind: 'loads' | 'types', value: Value, line: number): void {
  for (const to of value) {
    if (!isNode(to)) continue;
    if (isNamespace(to)) from.link(to, kind, 'import', line);
    // To import a symbol is to depend on its module.
    else if (to.module?.conventions.importsSymbols) from.link(to.module.node, kind, 'import', line);
  }
}

function linkAnyMember({ hubs }: Program, from: SymbolNode, value: Value, line: number): void {
  for (const type of nodesOrTypesIn(value).filter(isType))
    from.link(hubs.allMethodsOf(type), 'reference', 'dynamic', line);
}

function linkModules(program: Program, site: DynamicSite): void {
  const { from, line, modules } = site;
  program.dynamicSites.push(site);
  for (const { node } of modules ?? []) {
    from.link(node, 'loads', 'dynamic', line);
    from.link(program.hubs.apiOf(node), 'reference', 'dynamic', line);
  }
}

/** A loader that computes its paths mostly spells out the folder somewhere: `readdirSync(join(here, 'plugins'))`. */
function modulesInNamedFolders({ files }: Program, loader: Module): Module[] | null {
  const words = new Set(
    loader.usesOf(Use.Text).map(({ operand }) => /[\w-]+(?=[/.*]*$)/.exec(loader.name(operand))?.[0]),
  );
  const nearby = posix.dirname(loader.folder);
  const isNamed = (folder: string): boolean =>
    isBelow(nearby, folder) && folder !== loader.folder && words.has(posix.basename(folder));
  const found = files.filter(
    ({ folder, path }) => isNamed(folder) || (isFolderEntry(path) && isNamed(posix.dirname(folder))),
  );
  // Many hits are words that only happen to be the names of folders.
  const named = new Set(found.map(({ folder }) => (isNamed(folder) ? folder : posix.dirname(folder))));
  return named.size > 0 && named.size <= 3 ? found : null;
}

function enclosingNamespace(symbol: SymbolNode): SymbolNode {
  return isNamespace(symbol) ? symbol : enclosingNamespace(symbol.module.symbol(symbol.facts.parent));
}

function linkMention(program: Program, from: SymbolNode, how: Use, text: string, line: number): void {
  const { hubs, ecosystem } = program;
  if (how === Use.AnyModule)
    linkModules(program, {
      from,
      line,
      pattern: text,
      modules: modulesInNamedFolders(program, from.module),
      isGuess: true,
    });
  else if (how === Use.ModulePattern) {
    const matched = ecosystem.resolver.matchModules?.(text, from.module) ?? [];
    // A relative pattern that matches no source is for assets. Any other may go through an alias.
    linkModules(program, {
      from,
      line,
      pattern: text,
      modules: matched.length > 0 || text.startsWith('.') ? matched : null,
    });
  } else if (how === Use.AnyNamed) linkValue(program, from, Use.Refer, hubs.anyNamed(text), line);
  else if (how === Use.NamePattern) linkValue(program, from, Use.Refer, hubs.matching(text), line);
  else if (how === Use.Text) {
    program.texts.add(text);
    for (const to of ecosystem.resolver.followText(text, from.module.folder, enclosingNamespace(from))) {
      from.link(to, to.kind === 'module' ? 'loads' : 'reference', 'string', line);
    }
  }
}

function linkExpression(program: Program, from: SymbolNode, how: Use, value: Value, line: number): void {
  if (how === Use.Refer || how === Use.Read || how === Use.Call) linkValue(program, from, how, value, line);
  else if (how === Use.AnyMember) linkAnyMember(program, from, value, line);
  else if (how !== Use.Submodules) linkLoad(from, how === Use.Load ? 'loads' : 'types', value, line);
  else {
    const modules = value.filter(isNode).flatMap((holder) => program.ecosystem.resolver.submodules?.(holder) ?? []);
    linkModules(program, { from, line, pattern: '*', modules: modules.length > 0 ? modules : null });
  }
}

/** When what is called turns out to be a field, a method of the same name may be meant, as through Rust's `Deref`. */
function targetsOf({ evaluator, hubs }: Program, module: Module, how: Use, id: ExpressionId): Value {
  const value = evaluator.evaluate(module, id);
  const { op, b } = module.expression(id);
  return how === Use.Call && op === Op.Member && !value.some(isNode) ? hubs.guessedMember(module.name(b)) : value;
}

export function linkUses(program: Program, module: Module): void {
  const { uses } = module.table;
  for (let cell = 0; cell < uses.length; cell += USE_CELLS) {
    const from = module.symbol(uses[cell] ?? 0);
    const how = uses[cell + 1] as Use;
    const operand = uses[cell + 2] ?? 0;
    const line = uses[cell + 3] ?? 0;
    if (isOfExpression(how)) linkExpression(program, from, how, targetsOf(program, module, how, operand), line);
    else linkMention(program, from, how, module.name(operand), line);
  }
}

/** Whoever deletes a symbol has to delete the imports of it too. */
export function noteImports({ evaluator }: Program, module: Module): void {
  for (const holder of module.nodes.filter(isNamespace)) {
    for (const { how, value } of [...(holder.bindings?.values() ?? []), ...(holder.exports?.values() ?? [])].flat()) {
      if (how !== Bind.Imported && how !== Bind.Exported) continue;
      for (const symbol of evaluator.evaluate(module, value))
        if (isNode(symbol) && symbol.module !== module) symbol.importedBy ??= module;
    }
  }
}
