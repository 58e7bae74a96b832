// A new method joins the names of every class that shares an instance with its own, in whatever file that is.
import { oncePer } from '@debtmap/support';
import type { ProjectSources } from '../../rewrite/results.js';
import type { RewrittenFile } from '../language.js';
import { moduleOf, type Module } from './modules.js';

/** Bases that have no private methods of the kind that is added here. */
const HARMLESS =
  /^(?:object|type|dict|list|set|frozenset|tuple|str|bytes|int|float|ABC|ABCMeta|Generic|NamedTuple|namedtuple|(?:Int|Str)?Enum|(?:Mutable)?(?:Mapping|Sequence|Set)|Iterator|Iterable|OrderedDict|defaultdict|\w*(?:Exception|Error|Warning))$/;

export interface Relatives {
  /** Some base is not in the project, so its names are not known. */
  hasUnknownBase: boolean;
  uses: (name: string) => boolean;
  /** Whether code that does not inherit the method takes it from its class, and so may give it another `self`. */
  borrows: (method: string) => boolean;
}

const modulesOf = oncePer((project: ProjectSources): Module[] =>
  Array.from(project.read('python'), ({ absolutePath, text }) => moduleOf(absolutePath, text)),
);

/** The names that are reached from these, a step at a time. */
function closure(names: Iterable<string>, next: (name: string) => string[]): Set<string> {
  const reached = new Set(names);
  for (const name of reached) for (const each of next(name)) reached.add(each);
  return reached;
}

function relativesIn(own: Module, others: Module[], owner: string): Relatives {
  const classes = [own, ...others].flatMap((module) => module.classes);
  const heirs = closure([owner], (base) => classes.flatMap(({ name, bases }) => (bases.includes(base) ? name : [])));
  const basesOf = (heir: string): string[] => classes.flatMap(({ name, bases }) => (name === heir ? bases : []));
  const family = closure(heirs, basesOf);
  const declares = (module: Module, names: Set<string>): boolean => module.classes.some(({ name }) => names.has(name));
  const related = others.filter((module) => declares(module, family));
  const ownBases = own.classes.flatMap(({ name, bases }) => (name === owner ? bases : []));
  const isKnown = (base: string): boolean =>
    HARMLESS.test(base) || classes.some(({ name, bases }) => name === base && !bases.includes(base));
  return {
    hasUnknownBase: ![...closure(ownBases, basesOf)].every(isKnown),
    uses: (name) => related.some(({ privateNames }) => privateNames.has(name)),
    borrows: (method) =>
      others.some(
        (module) =>
          [...heirs].some((heir) => module.members.has(`${heir}.${method}`)) ||
          (module.members.has(`${owner}.${method}(self`) && !declares(module, heirs)),
      ),
  };
}

/** The project is read when a class is first asked about. */
export class Neighbours {
  private readonly known = new Map<string, Relatives>();

  constructor(private readonly file: RewrittenFile) {}

  private modules(): Module[] {
    const { absolutePath, project } = this.file;
    return absolutePath && project ? modulesOf(project) : [];
  }

  relativesOf(owner: string): Relatives {
    const { path, text, absolutePath } = this.file;
    const others = (): Module[] => this.modules().filter((module) => module.path !== absolutePath);
    const relatives = this.known.get(owner) ?? relativesIn(moduleOf(path, text), others(), owner);
    this.known.set(owner, relatives);
    return relatives;
  }

  /** So that the other files of the project keep clear of it. */
  noteMethod(name: string): void {
    this.modules()
      .find(({ path }) => path === this.file.absolutePath)
      ?.privateNames.add(name);
  }
}
