// Import cycles that are new, have grown or have merged: one finding each, at the import that did it.
import type { AddedDebt, Finding } from '@debtmap/model/internal';
import { groupBy } from '@debtmap/support';
import { CycleGraph, type Link } from './closing-import.js';
import { CYCLE_RULE, isFile, isInCycle, type CurrentEntry, type Entry } from './entry.js';
import { sharesCode, type Change } from './trace.js';

/** What is known of the old side beyond its entries. */
export interface CycleClues {
  /** How likely the change is to have written the import on this line. Zero if it did not. */
  suspicionOf: (file: CurrentEntry, line: number) => number;
  existed: (file: string) => boolean;
}

export interface AddedCycle {
  added: AddedDebt;
  entry: CurrentEntry;
  finding: Finding;
  /** The change wrote one of its imports. */
  isOwn: boolean;
  /** Only new files joined a cycle so large that they could hardly stay out. */
  isDrawnIn: boolean;
}

const LARGE_CYCLE = 10;
const STEPS_NAMED = 6;

/** The files of the old side, and which of them each file of the new side continues. */
class Lineage {
  private readonly files = new Map<string, Entry>();
  private readonly origins = new Map<string, string>();
  private readonly vanished: Entry[];

  constructor(
    changes: Change[],
    private readonly clues: CycleClues,
  ) {
    this.vanished = changes.flatMap(({ before, after }) => (before && !after && isInCycle(before) ? before : []));
    for (const change of changes) this.record(change);
  }

  private record({ before, after, heirs }: Change): void {
    if (!before) return;
    if (isFile(before)) this.files.set(before.location.file, before);
    // A file that was split off holds functions of the old one.
    for (const heir of [after ?? [], ...heirs.keys()].flat())
      if (isFile(heir) || !this.origins.has(heir.location.file))
        this.origins.set(heir.location.file, before.location.file);
  }

  /** The old file, if the old side has an entry for it. */
  of(entry: Entry): Entry | undefined {
    const { file } = entry.location;
    if (this.files.has(file) || this.clues.existed(file)) return this.files.get(file);
    // Renaming the files of a cycle rewrites their imports, which in a short file leaves too little for pairing.
    return this.files.get(this.origins.get(file) ?? '') ?? this.vanished.find((old) => sharesCode(old, entry));
  }
}

interface Cycle {
  members: Map<string, CurrentEntry>;
  /** For each member that was in a cycle before, the name of that. */
  earlier: Map<string, string | undefined>;
  /** How many different ones those are. */
  cyclesBefore: number;
}

function describeLoop(loop: Link[]): string {
  const files = loop.map(({ from }) => from);
  const named = files.length > STEPS_NAMED ? [...files.slice(0, STEPS_NAMED - 2), '...', ...files.slice(-1)] : files;
  return [...named, files[0]].join(' -> ');
}

function describeEvent({ members: { size }, earlier, cyclesBefore }: Cycle): string {
  if (cyclesBefore > 1) return `merges ${cyclesBefore} cycles into one of ${size} files`;
  return earlier.size > 0 ? `grows a cycle from ${earlier.size} to ${size} files` : `closes a cycle of ${size} files`;
}

/** The imports that the change is most likely to have written, in the order of preference. */
function suspectsAmong(links: Link[], cycle: Cycle, lineage: Lineage, clues: CycleClues): Link[] {
  const suspicionOf = ({ from, to, line }: Link): number => {
    const [source, target] = [cycle.members.get(from), cycle.members.get(to)];
    const wasInside =
      cycle.earlier.has(from) && cycle.earlier.has(to) && cycle.earlier.get(from) === cycle.earlier.get(to);
    if (!source || !target || wasInside) return 0;
    const oldTarget = lineage.of(target)?.location.file ?? to;
    return lineage.of(source)?.imports?.some((old) => old.to === oldTarget) ? 0 : clues.suspicionOf(source, line);
  };
  const byLikelihood = groupBy(links, suspicionOf);
  const highest = Math.max(...byLikelihood.keys());
  // A cycle is closed by the import that leads back into the code that was there.
  const leadsBack = ({ to }: Link): number => Number(cycle.earlier.has(to)) + Number(clues.existed(to));
  return highest > 0 ? (byLikelihood.get(highest) ?? []).sort((one, other) => leadsBack(other) - leadsBack(one)) : [];
}

function describeCycle(cycle: Cycle, lineage: Lineage, clues: CycleClues): AddedCycle | [] {
  const { members, earlier, cyclesBefore } = cycle;
  const links = [...members].flatMap(([from, { imports = [] }]) =>
    imports.filter(({ to, isSuppressed }) => members.has(to) && !isSuppressed).map((each) => ({ ...each, from })),
  );
  const tangle = new CycleGraph(links);
  const suspects = suspectsAmong(links, cycle, lineage, clues);
  const link = tangle.closingAmong(suspects.length > 0 ? suspects : links);
  const entry = link && members.get(link.from);
  const shared = entry?.findings.find(({ rule }) => rule === CYCLE_RULE);
  if (!link || !entry || !shared) return [];
  const loop = tangle.loopThrough(link);
  const places = groupBy([...loop, ...links], ({ from }) => from);
  const finding = {
    ...shared,
    line: link.line,
    message: `This import ${describeEvent(cycle)}: ${describeLoop(loop)}`,
    related: [...places].slice(1).map(([file, [first]]) => ({ file, line: first?.line ?? 1 })),
  };
  const added: AddedDebt = {
    id: entry.id,
    status: earlier.size > 0 ? 'worsened' : 'new',
    location: { ...entry.location, line: link.line, end_line: link.line },
    before_score: earlier.size > 0 ? entry.score : null,
    after_score: entry.score,
    increase: 0,
    findings: [finding],
    lines: [[link.line, link.line]],
    action: `Cut the import of ${link.to}: move what it needs into a third file, or pass it in`,
  };
  const isDrawnIn =
    cyclesBefore <= 1 &&
    earlier.size >= LARGE_CYCLE &&
    [...members.keys()].every((file) => earlier.has(file) || !clues.existed(file));
  return { added, entry, finding, isOwn: suspects.length > 0, isDrawnIn };
}

export function findAddedCycles(changes: Change<Entry, CurrentEntry>[], clues: CycleClues): AddedCycle[] {
  const lineage = new Lineage(changes, clues);
  const inCycles = changes.flatMap(({ after }) => (after?.cycle === undefined ? [] : after));
  return [...groupBy(inCycles, ({ cycle }) => cycle).values()].flatMap((entries) => {
    const members = new Map(entries.map((entry) => [entry.location.file, entry]));
    const earlier = new Map(
      entries.flatMap((entry) => {
        const old = lineage.of(entry);
        return old && isInCycle(old) ? [[entry.location.file, old.cycle] as const] : [];
      }),
    );
    const cyclesBefore = new Set([...earlier.values()].filter((name) => name !== undefined)).size;
    const isOld = earlier.size === members.size && cyclesBefore <= 1;
    return isOld ? [] : describeCycle({ members, earlier, cyclesBefore }, lineage, clues);
  });
}
