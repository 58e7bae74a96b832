// Views of all the items that help to plan the work.
import { CATEGORIES, PRIORITIES, type Planning } from '@debtmap/model';
import { groupBy } from '@debtmap/support';
import { roughHoursOf } from './advice/finish-item.js';
import { round, sumOf } from './factors.js';
import { has, type Ranked } from './items.js';

const TOP_ITEMS = 5;
const MIN_GROUP = 3;
const MAX_PAIRS = 10;

/** Each of these needs a design of its own, however small it is. */
const NOT_SWEPT = new Set(['complexity', 'god-object', 'long-file', 'long-function', 'deep-nesting', 'import-cycle']);

const workloadOf = (items: Ranked[]): Omit<Planning['tiers'][number], 'priority'> => ({
  item_count: items.length,
  total_score: round(sumOf(items.map(({ item }) => item.base_score))),
  estimated_effort_hours: Math.round(sumOf(items.map(roughHoursOf)) * 4) / 4,
});

const topOf = (items: Ranked[]): string[] => items.slice(0, TOP_ITEMS).map(({ item }) => item.id);

/** `place` is what the two findings have to share. */
const BLOCKERS = [
  {
    blocker: 'GodObject',
    blocked: 'TestingGap',
    place: 'file',
    to: 'Testing',
    level: 'critical',
    advice: 'Split the god object before adding its tests',
  },
  {
    blocker: 'ComplexityHotspot',
    blocked: 'TestingGap',
    place: 'item',
    to: 'Testing',
    level: 'high',
    advice: 'Pin down the main paths with tests, simplify, and only then cover the rest',
  },
  {
    blocker: 'GodObject',
    blocked: 'BlockingIO',
    place: 'file',
    to: 'Performance',
    level: 'high',
    advice: 'Move the I/O out of the god object before making it asynchronous',
  },
  {
    blocker: 'ComplexityHotspot',
    blocked: 'NestedLoops',
    place: 'item',
    to: 'Performance',
    level: 'medium',
    advice: 'Extract the loops before tuning them',
  },
  {
    blocker: 'DeadCode',
    blocked: 'Duplication',
    place: 'item',
    to: 'CodeQuality',
    level: 'low',
    advice: 'Delete the dead copies before merging the rest',
  },
] as const;

function blockersAmong(items: Ranked[]): Planning['blockers'] {
  return BLOCKERS.flatMap(({ blocker, blocked, place, to, level, advice }) => {
    const placeOf = ({ item }: Ranked): string => (place === 'file' ? item.location.file : item.id);
    const blocking = new Map(items.filter((each) => has(each, blocker)).map((each) => [placeOf(each), each.item.id]));
    const pairs = items.flatMap((each): [string, string][] => {
      const first = has(each, blocked) && blocking.get(placeOf(each));
      return first ? [[first, each.item.id]] : [];
    });
    if (pairs.length === 0) return [];
    return {
      from_category: 'Architecture',
      to_category: to,
      impact_level: level,
      blocking_items: pairs.slice(0, MAX_PAIRS),
      item_count: pairs.length,
      recommendation: advice,
    } as const;
  });
}

function groupsAmong(items: Ranked[], fixOf: (rule: string) => string): Planning['groups'] {
  const small = items.filter(({ item }) => item.priority === 'low' || item.priority === 'medium');
  return [...groupBy(small, ({ item }) => item.findings[0]?.rule ?? '')]
    .filter(([rule, members]) => !NOT_SWEPT.has(rule) && members.length >= MIN_GROUP)
    .map(([rule, members]) => ({
      rule,
      action: fixOf(rule),
      ...workloadOf(members),
      file_count: new Set(members.map(({ item }) => item.location.file)).size,
      top_items: topOf(members),
    }))
    .sort((left, right) => right.total_score - left.total_score);
}

/** `items` come highest score first. */
export function plan(items: Ranked[], fixOf: (rule: string) => string): Planning {
  return {
    tiers: PRIORITIES.map((priority) => ({
      priority,
      ...workloadOf(items.filter(({ item }) => item.priority === priority)),
    })),
    categories: CATEGORIES.flatMap((category) => {
      const members = items.filter(({ item }) => item.category === category);
      const workload = workloadOf(members);
      return members.length > 0
        ? {
            category,
            ...workload,
            average_severity: round(workload.total_score / members.length),
            top_items: topOf(members),
          }
        : [];
    }),
    blockers: blockersAmong(items),
    groups: groupsAmong(items, fixOf),
  };
}
