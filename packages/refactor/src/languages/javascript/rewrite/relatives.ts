// A new method joins the names of its class's bases and subclasses, in whatever file they are.
import type { ProjectSources } from '../../../rewrite/results.js';
import type { RewrittenFile } from '../../language.js';

/** What a file's text shows of its classes. It is read with patterns, since a project has too many files to parse. */
interface Module {
  path: string;
  text: string;
  /** The names that other files may know its classes by. */
  names: string[];
  bases: string[];
  words: Set<string>;
  /** Each `Type.prototype.method`, which may be called on an object of another class. */
  borrowed: string[];
  /** A class that implements another would lack its new method. */
  implemented: string[];
}

const matchesOf = (text: string, pattern: RegExp): string[] =>
  [...text.matchAll(pattern)].flatMap(([, name]) => name ?? []);

const stemOf = (path: string): string => /([^/\\.]+)(?:[/\\]index)?(?:\.\w+)*$/.exec(path)?.[1] ?? path;

/** A base may be imported under another name than its own. */
function originsOf(text: string, base: string): string[] {
  const name = base.replaceAll('$', '\\$');
  const sources = new RegExp(`\\b${name}\\s*(?:from\\s*|=\\s*require\\s*\\(\\s*)['"]([^'"]+)`, 'g');
  return [
    base,
    ...matchesOf(text, new RegExp(`([\\w$]+) as ${name}\\b`, 'g')),
    ...matchesOf(text, sources).map(stemOf),
  ];
}

function moduleOf(path: string, text: string): Module {
  const names = matchesOf(text, /\bclass\s+([\w$]+)/g);
  const clauses = matchesOf(text, /\bclass\b[^;{]{0,300}?\bextends\s+([^;{]{1,300}?)(?:\bimplements\b|\{)/g);
  const bases = clauses.flatMap((clause) => clause.replace(/<[^]*/, '').match(/[\w$]+/g) ?? []);
  return {
    path,
    text,
    names: names.length > 0 ? [...names, stemOf(path)] : [],
    bases: bases.flatMap((base) => originsOf(text, base)),
    words: new Set(names.length > 0 ? text.match(/[\w$]+/g) : []),
    implemented: matchesOf(text, /\bimplements\s+([^;{]{1,300})\{/g).flatMap((list) => list.match(/[\w$]+/g) ?? []),
    borrowed: text.match(/(?<![\w$])[\w$]+\.prototype\.[\w$]+(?![\w$]|\s*=[^=])/g) ?? [],
  };
}

/** Whether a text passes a method on as a value, as in `list.map(Type.method)` or `const { method } = instance`. */
function takesUnbound(text: string, method: string): boolean {
  const name = method.replace(/[^\w]/g, '\\$&');
  const isPassed = new RegExp(
    `(?:(?<!\\b(?:if|while) ?)\\(|[,:]|\\s=)\\s*[\\w$. ]+(?:\\(\\))?\\.${name} *(?:[,;)}]|$)`,
    'm',
  );
  const isUnpacked = new RegExp(`\\b(?:const|let|var) \\{(?:[^{}]*,)?\\s*${name}\\s*(?:[,:][^{}]*)?\\} =`);
  return !text.includes(`.${method}.bind(`) && (isPassed.test(text) || isUnpacked.test(text));
}

const projects = new WeakMap<ProjectSources, Module[]>();

function modulesOf(project: ProjectSources): Module[] {
  const modules =
    projects.get(project) ??
    (['javascript', 'typescript'] as const).flatMap((language) =>
      Array.from(project.read(language), ({ absolutePath, text }) => moduleOf(absolutePath, text)),
    );
  projects.set(project, modules);
  return modules;
}

const extendsAny = (heir: Module, base: Module): boolean => heir.bases.some((name) => base.names.includes(name));

function reachedFrom(own: Module, modules: Module[], leadsTo: (from: Module, to: Module) => boolean): Module[] {
  const reached = new Set([own]);
  for (const from of reached) for (const to of modules) if (leadsTo(from, to)) reached.add(to);
  return [...reached].slice(1);
}

/** The project is read when a method is first asked about. */
export class Relatives {
  private found?: { own: Module; all: Module[]; family: Module[] };
  private readonly borrowed = new Map<string, boolean>();

  constructor(private readonly file: RewrittenFile) {}

  private find(): NonNullable<Relatives['found']> {
    if (this.found) return this.found;
    const { path, text, absolutePath = path, project } = this.file;
    const modules = project ? modulesOf(project) : [];
    const own = modules.find((module) => module.path === absolutePath) ?? moduleOf(absolutePath, text);
    const bases = reachedFrom(own, modules, extendsAny);
    const heirs = reachedFrom(own, modules, (base, heir) => extendsAny(heir, base));
    return (this.found = { own, all: [own, ...modules], family: [...bases, ...heirs] });
  }

  uses(name: string): boolean {
    return this.find().family.some(({ words }) => words.has(name));
  }

  /** Whether the method may run without an instance, or other classes take the class's shape without extending it. */
  borrows(type: string, method: string): boolean {
    const key = `${type}.prototype.${method}`;
    const mayTake = (text: string): boolean => !!type && !!method && text.includes(type) && text.includes(method);
    const isBorrowed =
      this.borrowed.get(key) ??
      this.find().all.some(
        ({ borrowed, implemented, text }) =>
          borrowed.includes(key) || implemented.includes(type) || (mayTake(text) && takesUnbound(text, method)),
      );
    this.borrowed.set(key, isBorrowed);
    return isBorrowed;
  }

  /** So that the other files of the project keep clear of it. */
  add(name: string): void {
    this.find().own.words.add(name);
  }
}
