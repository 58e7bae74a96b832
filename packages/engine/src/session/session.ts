import { dirname, join, resolve } from 'node:path';
import { DebtmapError, InputError, type FileResult } from '@debtmap/model/internal';
import { findUpwards, isSystemError } from '@debtmap/support';
import { graphOf, type ProjectGraph } from '../analyze-graph.js';
import { analyzeInputs } from '../analyze.js';
import { codeKeyOf, historyKeyOf, withInputs, type Inputs } from '../inputs.js';
import { checkAnalyzeOptions, type AnalyzeOptions } from '../options.js';
import { openProject, type Project } from '../project.js';
import { Differ, noDifferences, type Differences, type Snapshot } from './differences.js';
import { Watchers } from './watchers.js';

/** The project now, and how it differs from the refresh before. The first has no differences. */
export interface Update extends Differences {
  graph: ProjectGraph;
}

/** A project that is kept in memory between analyses. */
export interface ProjectSession {
  /**
   * Analyzes only the files that changed. With no change to any input, `graph` is the one that it gave before.
   * @throws {DebtmapError} as `analyze` does. The session stays usable.
   */
  refresh: () => Promise<Update>;
  /** Refreshes now and after each change, until `signal` is aborted. An error in the first refresh is thrown, and later ones are yielded. */
  watch: () => AsyncGenerator<Update | DebtmapError>;
}

interface State extends Snapshot {
  key: string;
  graph: ProjectGraph;
}

function foldersOf({ folders, project: { root, home, configFile }, coverage }: Inputs): Set<string> {
  const repository = findUpwards(root, '.git');
  return new Set([
    ...folders,
    home,
    ...(repository ? [join(repository, '.git')] : []),
    ...(configFile ? [dirname(configFile)] : []),
    ...(coverage?.reports.map(({ file }) => dirname(join(root, file))) ?? []),
  ]);
}

class OpenSession {
  private readonly memory = new Map<string, FileResult>();
  private readonly differ = new Differ();
  private state: State | undefined;
  /** Those of the latest reading, which may have changed nothing in the report. */
  private inputs: Inputs | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  /** `open` is called for each refresh, since the settings may change too. */
  constructor(private readonly open: () => Project) {}

  readonly refresh = (): Promise<Update> => {
    const update = this.queue.then(() =>
      withInputs(this.open(), (inputs) => this.update(inputs), { earlier: this.inputs?.contents ?? new Map() }),
    );
    this.queue = update.catch(() => undefined);
    return update;
  };

  async *watch(signal: AbortSignal | undefined): AsyncGenerator<Update | DebtmapError> {
    const watchers = new Watchers();
    let shown: ProjectGraph | string | undefined;
    try {
      while (!signal?.aborted) {
        const result = await this.refresh().catch((error: unknown) => {
          if (error instanceof DebtmapError && (shown || signal?.aborted)) return error;
          // A folder may go while it is being read.
          if (shown && isSystemError(error)) return new InputError(error.message, { cause: error });
          throw error;
        });
        if (this.inputs) watchers.follow(foldersOf(this.inputs));
        const latest = result instanceof DebtmapError ? result.message : result.graph;
        if (latest !== shown && !signal?.aborted) yield result;
        shown = latest;
        await watchers.next(signal, result instanceof DebtmapError);
      }
    } finally {
      watchers.follow(new Set());
    }
  }

  private async update(inputs: Inputs): Promise<Update> {
    const old = this.state;
    const code = codeKeyOf(inputs);
    this.inputs = inputs;
    if (old?.key.startsWith(code) && old.key === code + (await historyKeyOf(inputs)))
      return { graph: old.graph, ...noDifferences() };
    const finished = await analyzeInputs(inputs, this.memory);
    const now = {
      key: code + (await historyKeyOf(inputs)),
      inputs,
      finished,
      graph: graphOf(finished, inputs.project.cwd),
    };
    this.state = now;
    return { graph: now.graph, ...(old ? await this.differ.between(old, now) : noDifferences()) };
  }
}

/** Keeps a project in memory. It does no work before the first refresh, and holds nothing open outside `watch`. */
export function openSession(options: AnalyzeOptions = {}): ProjectSession {
  checkAnalyzeOptions(options);
  // The process's own folder may be deleted and made again.
  const fixed = { ...options, cwd: resolve(options.cwd ?? '.') };
  const session = new OpenSession(() => openProject(fixed));
  return { refresh: session.refresh, watch: () => session.watch(fixed.signal) };
}
