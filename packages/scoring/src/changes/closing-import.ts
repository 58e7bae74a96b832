// Which import of a cycle closed it.
import type { FileImport } from '@debtmap/model/internal';
import { groupBy } from '@debtmap/support';

export interface Link extends FileImport {
  from: string;
}

/** Each costs a few walks through the cycle. */
const MAX_TRIED = 100;

/** The imports among the files of one cycle. */
export class CycleGraph {
  private readonly outgoing: Map<string, Link[]>;
  private readonly incoming: Map<string, Link[]>;

  constructor(links: Link[]) {
    this.outgoing = groupBy(links, ({ from }) => from);
    this.incoming = groupBy(links, ({ to }) => to);
  }

  /** The one without which the least of the cycle is left. Among equals, the first. */
  closingAmong(suspects: Link[]): Link | undefined {
    const tried = suspects
      .slice(0, MAX_TRIED)
      .map((link) => ({ link, left: Math.max(this.sizeWithout(link, link.from), this.sizeWithout(link, link.to)) }));
    return tried.sort((one, other) => one.left - other.left)[0]?.link;
  }

  /** The shortest way round that starts with this import. */
  loopThrough(link: Link): Link[] {
    const arrivals = this.walk(link.to, 'to');
    const way: Link[] = [];
    for (let step = arrivals.get(link.from); step; step = arrivals.get(step.from)) way.unshift(step);
    return [link, ...way];
  }

  private sizeWithout(link: Link, file: string): number {
    const reaching = this.walk(file, 'from', link);
    return [...this.walk(file, 'to', link).keys()].filter((each) => reaching.has(each)).length;
  }

  /** The files that are reached, each with the import that first led to it. */
  private walk(start: string, end: 'from' | 'to', skipped?: Link): Map<string, Link | undefined> {
    const links = end === 'to' ? this.outgoing : this.incoming;
    const arrivals = new Map<string, Link | undefined>([[start, undefined]]);
    for (const file of arrivals.keys())
      for (const link of links.get(file) ?? [])
        if (link !== skipped && !arrivals.has(link[end])) arrivals.set(link[end], link);
    return arrivals;
  }
}
