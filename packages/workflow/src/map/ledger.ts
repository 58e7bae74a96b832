// What has become of each item. It is appended to as that happens, so a crash loses at most the line being written.
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Secrets } from '../environment/secrets.js';
import type { Progress } from '../store/checkpoints.js';
import { readChecked, recordsIn, VERSION, writeChecked } from '../store/files.js';
import type { Metrics } from '../store/jobs.js';
import type { Item } from './items.js';

export interface Entry {
  item_id: string;
  /** `ready` is done and not yet merged. */
  status: 'pending' | 'ready' | 'success' | 'failed' | 'skipped';
  commit?: string;
  branch?: string;
  output?: string;
  captures?: Record<string, unknown>;
  duration_ms?: number;
  error?: string;
  error_kind?: string;
}

const MIN_PATTERN = 3;
const ADVICE: Partial<Record<string, string>> = {
  Timeout: 'Raise agent_timeout_secs, or the timeout of the step',
  Network: 'Check the network, and the retry settings',
  Permission: 'Check file permissions and access rights',
  MergeConflict: 'Keep such items apart with exclusive_by, or retry them',
};

export class Ledger {
  items: Item[] | undefined;
  private readonly entries = new Map<string, Entry>();
  private readonly journal: string;
  private readonly list: string;
  /** A torn last line has to be ended before another follows it. */
  private lead = '\n';

  constructor(
    folder: string,
    private readonly secrets: Secrets,
    progress: Progress,
  ) {
    this.journal = join(folder, 'items.jsonl');
    this.list = join(folder, 'items.json');
    this.items = secrets.unseal(readChecked(this.list)?.items as Item[] | undefined);
    const lists = { success: progress.completed_items, failed: progress.failed_items, skipped: progress.skipped_items };
    for (const status of ['success', 'failed', 'skipped'] as const)
      for (const item_id of lists[status]) this.entries.set(item_id, { item_id, status });
    for (const { version, ...entry } of recordsIn(this.journal))
      this.entries.set(String(entry.item_id), secrets.unseal(entry as unknown as Entry));
  }

  setItems(items: Item[]): void {
    writeChecked(this.list, { version: VERSION, items: this.secrets.seal(items) });
    this.items = items;
  }

  entryOf(id: string): Entry {
    return this.entries.get(id) ?? { item_id: id, status: 'pending' };
  }

  record(entry: Entry): void {
    appendFileSync(this.journal, `${this.lead}${JSON.stringify({ version: VERSION, ...this.secrets.seal(entry) })}\n`);
    this.lead = '';
    this.entries.set(entry.item_id, entry);
  }

  having(status: Entry['status']): Item[] {
    return this.items?.filter(({ id }) => this.entryOf(id).status === status) ?? [];
  }

  metrics(): Metrics {
    const [successful = 0, failed = 0, skipped = 0] = (['success', 'failed', 'skipped'] as const).map(
      (status) => this.having(status).length,
    );
    const types: Record<string, number> = {};
    for (const { error_kind: kind } of this.entries.values()) if (kind) types[kind] = (types[kind] ?? 0) + 1;
    const total = this.items?.length ?? 0;
    return {
      total_items: total,
      successful,
      failed,
      skipped,
      failure_rate: Math.round((failed / Math.max(total, 1)) * 10_000) / 10_000,
      error_types: types,
      failure_patterns: Object.entries(types).flatMap(([pattern_type, frequency]) =>
        frequency >= MIN_PATTERN
          ? {
              pattern_type,
              frequency,
              suggested_action: ADVICE[pattern_type] ?? 'Read the errors with "debtmap workflow dlq analyze"',
            }
          : [],
      ),
    };
  }

  /** What `${map}` holds. */
  summary(): Record<string, unknown> {
    const metrics = this.metrics();
    const results = (this.items ?? []).map(({ id, data }) => ({
      ...this.entryOf(id),
      item: data,
      success: this.entryOf(id).status === 'success',
    }));
    return { ...metrics, total: metrics.total_items, results, outputs: results.map(({ output = '' }) => output) };
  }
}
