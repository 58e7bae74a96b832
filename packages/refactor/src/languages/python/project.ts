// What the other Python files of a project say about its classes. They are searched as text, which errs towards finding too much.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ancestors, attempt } from '@debtmap/support';

const MARKERS = ['.git', 'pyproject.toml', 'setup.py', 'setup.cfg'];
const NOT_OWN = /^(?:\.|node_modules$|site-packages$|__pycache__$)/;
const MAX_FOLDERS = 20_000;

export interface Module {
  path: string;
  /** Each with the last names of its bases. */
  classes: { name: string; bases: string[] }[];
  /** The words that start with an underscore, and the names of the methods that this run has added. */
  privateNames: Set<string>;
  /** Such as `Class.method`, with `(self` where that follows. */
  members: Set<string>;
}

const holdsFile = (folder: string, name: string): boolean => existsSync(join(folder, name));

export function moduleOf(path: string, text: string): Module {
  const aliases = new Map([...text.matchAll(/\b(_*[A-Z]\w*) as (\w+)/g)].map(([, name = '', alias]) => [alias, name]));
  const classes = [...text.matchAll(/^[ \t]*class\s+(\w+)(?:\[[^\]]*\])?\s*(?:\(([^:]*)\))?\s*:/gm)].map(
    ([, name = '', list = '']) => {
      const bases =
        list.replace(/#.*|\[[^[\]]*(?:\[[^[\]]*\][^[\]]*)*\]|\w+\s*=[^,]*/g, '').match(/\b\w+\b(?!\.)/g) ?? [];
      return { name, bases: bases.map((base) => aliases.get(base) ?? base) };
    },
  );
  return {
    path,
    classes,
    privateNames: new Set(text.match(/\b_\w+/g)),
    members: new Set(text.match(/\b_*[A-Z]\w*\.\w+(?:\(self\b)?/g)),
  };
}

/** Without a file that marks a project, it is the folder from which the file is imported, with the packages in it. */
export function rootOf(path: string): string {
  const folders = ancestors(dirname(path));
  return (
    folders.find((folder) => MARKERS.some((name) => holdsFile(folder, name))) ??
    folders.find((folder) => !holdsFile(folder, '__init__.py')) ??
    dirname(path)
  );
}

export function modulesIn(root: string): Module[] {
  const isMarked = MARKERS.some((name) => holdsFile(root, name));
  const isOwn = (folder: string): boolean =>
    isMarked ? !holdsFile(folder, 'pyvenv.cfg') : holdsFile(folder, '__init__.py');
  const [folders, paths] = [[root], [] as string[]];
  for (const folder of folders) {
    const entries =
      attempt(() => readdirSync(folder, { withFileTypes: true }))?.filter(({ name }) => !NOT_OWN.test(name)) ?? [];
    const below = entries.flatMap((entry) => (entry.isDirectory() ? join(folder, entry.name) : []));
    if (folders.length < MAX_FOLDERS) folders.push(...below.filter(isOwn));
    paths.push(
      ...entries.flatMap((entry) => (entry.isFile() && entry.name.endsWith('.py') ? join(folder, entry.name) : [])),
    );
  }
  return paths.map((path) => moduleOf(path, attempt(() => readFileSync(path, 'utf8')) ?? ''));
}
