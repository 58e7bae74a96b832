// A baseline on disk. In memory, its paths are relative to the analyzed root.
import { existsSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Project } from '@debtmap/engine/internal';
import {
  BASELINE_FORMAT_VERSION,
  baselineSchema,
  EDITION,
  InputError,
  type AcceptedFile,
  type BaselineEntry,
} from '@debtmap/model/internal';
import { compareText, relativePath, replaceFile } from '@debtmap/support';
import { readStored } from './stored.js';

const FORMAT = { name: 'baseline', version: BASELINE_FORMAT_VERSION, schema: baselineSchema };

export interface Baseline {
  /** Of the rules that wrote it. */
  edition: number;
  entries: BaselineEntry[];
  /** The first release wrote no such list. */
  unparsed?: AcceptedFile[];
}

function rebased<Item extends { file: string }>(items: Item[], from: string, to: string): Item[] {
  return items.map((item) => ({ ...item, file: relativePath(to, resolve(from, item.file)) }));
}

/** What changes in an entry lies between two lines that do not, so that git merges changes to neighbours. */
function linesOf({ file, function: name, ...rest }: (AcceptedFile & { function?: undefined }) | BaselineEntry): string {
  const [head = '', body = ''] = [{ file, function: name }, rest].map((part) => JSON.stringify(part).slice(1, -1));
  return `\n{${head},\n  ${body}\n}`;
}

export class BaselineFile {
  readonly path: string;

  constructor(
    private readonly project: Project,
    named: string | undefined,
    cwd = '.',
  ) {
    this.path = named === undefined ? join(project.home, '.debtmap-baseline.json') : resolve(cwd, named);
  }

  /** Empty if there is no file. */
  read(): Baseline {
    if (!existsSync(this.path)) return { edition: EDITION, entries: [], unparsed: [] };
    const { edition = 1, entries, unparsed } = readStored(this.path, undefined, FORMAT);
    const [folder, { root }] = [dirname(this.path), this.project];
    return { edition, entries: rebased(entries, folder, root), unparsed: unparsed && rebased(unparsed, folder, root) };
  }

  async write({ edition, entries, unparsed }: Required<Baseline>): Promise<void> {
    const listOf = (items: Parameters<typeof linesOf>[0][]): string =>
      rebased(items, this.project.root, dirname(this.path))
        .sort(
          (left, right) => compareText(left.file, right.file) || compareText(left.function ?? '', right.function ?? ''),
        )
        .map(linesOf)
        .join(',');
    await replaceFile(this.path, [
      `{"format_version":${BASELINE_FORMAT_VERSION},"edition":${edition},"unparsed":[${listOf(unparsed)}\n],\n"entries":[`,
      listOf(entries),
      '\n]}\n',
    ]);
  }

  assertExists(): void {
    if (statSync(this.path, { throwIfNoEntry: false })?.isDirectory())
      throw new InputError(`The baseline ${this.path} is a folder. The paths to check go before --baseline`);
    if (!existsSync(this.path))
      throw new InputError(`There is no baseline at ${this.path}. "debtmap baseline" writes one`);
  }
}
