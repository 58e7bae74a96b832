// The code that something names in a way which is not followed, as a CMake file or a string in another language does.
import { posix } from 'node:path';
import { languagesOf } from '@debtmap/parser';
import { notesOn } from '../collect/notes.js';
import { append, remember } from '../collections.js';
import type { Module, SymbolNode } from '../graph/node.js';
import { doubt, type Doubt } from '../link/ecosystem.js';
import type { Program } from '../link/program.js';
import { importPathOf, joinPath, wildcard } from '../paths.js';

/** Folders that hold any kind of code, so that a glob over one picks nothing in particular. */
const GENERAL_FOLDER = /^(?:src|lib|app|packages|\.*)$/;

/** The last folder that a path or a glob spells out: `jobs` for `dist/jobs` and for `dist/jobs/*.js`. */
const lastFolderIn = (path: string): string => /([^/]*)\/*$/.exec(path.replace(/\/[^/]*\*.*/, ''))?.[1] ?? '';

function filesAt(program: Program, path: string, folder: string): Module[] {
  const end = path.replace(/^(?:[.@~]*\/)+/, '/').replace(/^(?!\/)/, '/');
  if (path.includes('*')) {
    if (!path.includes('/') || GENERAL_FOLDER.test(lastFolderIn(path).replaceAll('*', ''))) return [];
    const matches = wildcard(`*${end.replaceAll('**/', '*')}`);
    return program.files.filter((module) => matches(module.path));
  }
  if (languagesOf(path).length === 0) return [];
  const beside = program.modules.get(joinPath(folder, path));
  if (beside) return [beside];

  return program.unresolvedImports.filesCalled(importPathOf(path)).filter((module) => module.path.endsWith(end));
}

/** The modules on a path such as `shop.cart.total` or `cart:total`. */
function modulesOn(program: Program, text: string): Module[] {
  if (!program.conventions.hasDottedImports || !/^\w+[.:][\w.:]+$/.test(text)) return [];
  const [dotted = '', member = ''] = text.split(':');
  const parts = dotted.split('.');
  return parts.flatMap((part, index) => {
    const end = `.${parts.slice(0, index + 1).join('.')}`;
    return program.unresolvedImports
      .filesCalled(part)
      .filter((each) => (index > 0 ? `.${program.dottedNameOf(each)}`.endsWith(end) : each.node.bindings?.has(member)));
  });
}

/** A file, and what it mentions. */
interface Mentioner {
  path: string;
  mentions: string[];
}

export class Mentions {
  private readonly byPath = new Map<Module, Mentioner>();
  private readonly byImport = new Map<Module, Mentioner[]>();
  private readonly folders: Set<string>;

  constructor(
    private readonly program: Program,
    programs: Program[],
  ) {
    for (const { path, mentions = [] } of program.evidence) this.add({ path, mentions });
    for (const { facts, table } of programs.flatMap(({ files }) => files))
      this.add({ path: facts.path, mentions: notesOn(table, 'mention') });
    const settings = program.evidence.flatMap(({ words, references }) => (words.length === 0 ? references : []));
    const paths = [...program.texts, ...settings.filter((text) => text.includes('/'))];
    this.folders = new Set(paths.map(lastFolderIn));
  }

  private add(mentioner: Mentioner): void {
    const { program } = this;
    const folder = posix.dirname(program.absolute(mentioner.path));
    for (const text of mentioner.mentions) {
      for (const module of filesAt(program, text, folder)) remember(this.byPath, module, () => mentioner);
      for (const module of modulesOn(program, text)) append(this.byImport, module, mentioner);
    }
  }

  /** Whether a string or a setting ends in this name, as one does that tells a loader where to look. */
  namesFolder(name: string): boolean {
    return this.folders.has(name);
  }

  /** A file that is named by its path may be read whole. One that is imported offers only some of its names. */
  doubtOn({ module, name }: SymbolNode, isImportable: boolean): Doubt | null {
    const mentioner =
      this.byPath.get(module) ??
      this.byImport.get(module)?.find(({ mentions }) => isImportable || mentions.includes(name));
    return mentioner ? doubt(0.7, `Its file is named in ${mentioner.path}, which may use it`) : null;
  }
}
