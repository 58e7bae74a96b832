import type { CoverageMatchMethod } from '@debtmap/model';

/** `file` and `candidates` are relative to the layout's top. `from` in the report stands for `to` in the project. */
export type Match =
  | { status: 'matched'; file: string; method: CoverageMatchMethod; from: string; to: string }
  | { status: 'ambiguous'; candidates: string[] }
  | { status: 'unmatched' };

export const UNMATCHED: Match = { status: 'unmatched' };

/** A path of a report, with `/`. */
export interface WrittenPath {
  path: string;
  isFromWindows: boolean;
}

/** Where each suffix of a path starts, longest first. */
export function cutsOf(path: string): number[] {
  const cuts = path.startsWith('/') ? [] : [0];
  for (let slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) cuts.push(slash + 1);
  return cuts;
}

/** A project's source files, with those that are not analyzed: a report's path may mean one of them. */
export class Layout {
  private readonly paths: Set<string>;
  private bySuffix?: Map<string, string[]>;
  private byLowerCase?: Map<string, string>;

  /**
   * @param top The project's absolute folder, with `/` in it and at its end. Empty if it is not known.
   * @param files Relative to it.
   * @param modules By a module's name, its folder: empty, or ending in `/`.
   */
  constructor(
    readonly top: string,
    files: Iterable<string>,
    readonly modules = new Map<string, string>(),
  ) {
    this.paths = new Set(files);
  }

  find(path: string, ignoresCase: boolean): string | undefined {
    if (this.paths.has(path)) return path;
    // macOS may spell an accent as two characters.
    const spelled =
      /[^ -~]/.test(path) && [path.normalize('NFC'), path.normalize('NFD')].find((form) => this.paths.has(form));
    if (spelled || !ignoresCase) return spelled || undefined;
    this.byLowerCase ??= new Map([...this.paths].map((file) => [file.toLowerCase(), file]));
    return this.byLowerCase.get(path.toLowerCase());
  }

  /** The file that a path means, if its prefix `from` is known to stand for the folder `to`. */
  matchWith({ path, isFromWindows }: WrittenPath, from: string, to: string, method: CoverageMatchMethod): Match {
    const file = this.find(to + path.slice(from.length), isFromWindows);
    return file === undefined ? UNMATCHED : { status: 'matched', file, method, from, to };
  }

  endingIn(suffix: string): string[] {
    if (!this.bySuffix) {
      this.bySuffix = new Map();
      for (const file of this.paths) {
        for (const end of cutsOf(file).map((cut) => file.slice(cut)))
          if (!this.bySuffix.get(end)?.push(file)) this.bySuffix.set(end, [file]);
      }
    }
    return this.bySuffix.get(suffix) ?? [];
  }
}
