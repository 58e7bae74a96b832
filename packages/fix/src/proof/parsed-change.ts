// The source files of a change as trees, with each old function paired with what became of it.
import { groupBy } from '@debtmap/support';
import { anyLanguage } from '../languages/index.js';
import { shapeOf } from '../nodes.js';
import { codeIn, type Code, type ParsedFile } from './code.js';

const FOLDER_MODULE = anyLanguage(({ proof }) => proof.folderModule);

export class ParsedChange {
  readonly before: Code[];
  readonly after: Code[];
  /** The part of `after` that is new, edited or moved. */
  readonly edited: Code[];
  private readonly successors = new Map<Code, Code>();
  private readonly predecessors = new Map<Code, Code>();
  private readonly unedited = new Set<Code>();

  constructor(
    readonly oldFiles: ParsedFile[],
    readonly newFiles: ParsedFile[],
  ) {
    this.before = oldFiles.flatMap(codeIn);
    this.after = newFiles.flatMap(codeIn);
    // Callbacks of one name are numbered in order, so equal code goes before an equal key.
    this.pairBy(({ file, unit, node }) => unit && `${file.path}\0${unit.qualifiedName}\0${shapeOf(node)}`, true);
    this.pairBy(({ file, unit }) => `${file.path}\0${unit?.key ?? ''}`);
    // A module may become a folder of the same name.
    this.pairBy(({ file, unit }) => (unit ? null : file.path.replace(FOLDER_MODULE, '')));
    this.pairBy(({ unit }) => unit?.key ?? null);
    this.pairBy(({ unit }) => unit?.name ?? null);
    this.edited = this.after.filter((code) => this.isEdited(code));
  }

  private pairBy(keyOf: (code: Code) => string | null, isUnedited = false): void {
    const unpaired = this.after.filter((each) => !this.predecessors.has(each));
    const waiting = groupBy(unpaired, keyOf);
    waiting.delete(null);
    for (const old of this.before.filter((each) => !this.successors.has(each))) {
      const code = waiting.get(keyOf(old))?.shift();
      if (!code) continue;
      this.successors.set(old, code);
      this.predecessors.set(code, old);
      if (isUnedited) this.unedited.add(old).add(code);
    }
  }

  successorOf(old: Code): Code | undefined {
    return this.successors.get(old);
  }

  predecessorOf(code: Code): Code | undefined {
    return this.predecessors.get(code);
  }

  /** For code of either side. New, deleted and moved code is edited too. */
  isEdited(code: Code): boolean {
    return !this.unedited.has(code);
  }
}
