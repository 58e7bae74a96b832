import { isBuiltin } from 'node:module';

/** Each package may import only from the rows above its own. */
const ROWS = [
  ['model'],
  ['support'],
  ['parser', 'coverage', 'history', 'dashboard'],
  ['metrics'],
  ['call-graph'],
  ['detectors', 'refactor'],
  ['scoring'],
  ['reporting'],
  ['engine'],
  ['gates'],
  ['fix'],
  ['core', 'workflow'],
  ['cli'],
];

/** Narrower than their row allows. */
const ONLY: Partial<Record<string, string[]>> = {
  reporting: ['model', 'support', 'dashboard'],
  workflow: ['support'],
  cli: ['core', 'workflow', 'support'],
};

const APPS = new Set(['cli', 'dashboard']);

/** Only these may touch the outside. The parser reads its grammars, and tries suspicious input in a child process. */
const DOES_IO = new Set(['support', 'parser', 'history', 'engine', 'gates', 'fix', 'workflow', 'cli']);
const IO_MODULES = /^(?:node:)?(?:fs|child_process|worker_threads)(?:\/|$)/;
const NETWORK_MODULES = /^(?:node:)?(?:https?|http2|net|tls|dgram|dns)(?:\/|$)/;

export interface Importer {
  name: string;
  dependencies: string[];
  /** Of the importing file, from its package's folder, with `/`. */
  path: string;
}

const rowOf = (name: string): number => ROWS.findIndex((row) => row.includes(name));

function checkWorkspaceImport(from: string, to: string): string | null {
  if (rowOf(to) < 0 || rowOf(to) >= rowOf(from)) return `${to} is not in a layer above ${from}`;
  const allowed = ONLY[from];
  return allowed && !allowed.includes(to) ? `${from} may use only ${allowed.join(', ') || 'itself'}` : null;
}

/** What is wrong with an import, if anything. */
export function checkImport({ name, dependencies, path }: Importer, specifier: string): string | null {
  if (rowOf(name) < 0) return `${name} has no layer`;
  if (specifier.startsWith('.')) {
    const climbs = specifier.split('/').filter((part) => part === '..').length;
    return climbs >= path.split('/').length ? 'it reaches out of its package' : null;
  }
  if (NETWORK_MODULES.test(specifier)) return 'analysis never uses the network';
  if (isBuiltin(specifier)) return IO_MODULES.test(specifier) && !DOES_IO.has(name) ? `${name} does no I/O` : null;
  if (APPS.has(name) && specifier.endsWith('/internal')) return 'an app uses only what any program can';
  const dependency = /^(?:@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? specifier;
  const layering = specifier.startsWith('@debtmap/')
    ? checkWorkspaceImport(name, specifier.replace(/^@debtmap\/|\/internal$/g, ''))
    : null;
  return layering ?? (dependencies.includes(dependency) ? null : `${dependency} is not among its dependencies`);
}
