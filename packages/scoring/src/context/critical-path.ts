import type { Config, FunctionFacts, UnitFacts } from '@debtmap/model/internal';
import type { Gather } from './provider.js';

/** A function with its sure calls. */
export interface Caller {
  file: string;
  unit: FunctionFacts;
  /** A manifest or a framework starts it. */
  isEntry: boolean;
  callees: FunctionFacts[];
}

const MAX_WEIGHT = 10;
const MAX_LISTED = 3;

/** The first that fits counts. Names are in snake case. */
const ENTRY_TYPES = [
  { type: 'Main', weight: 10, isUserFacing: true, name: /^main$/, folder: /^/ },
  {
    type: 'ApiEndpoint',
    weight: 8,
    isUserFacing: true,
    name: /^(?:handle|get|post|put|delete)_|_handler$/,
    folder: /(?:^|\/)(?:api|handlers?|routes?)\//,
  },
  {
    type: 'CliCommand',
    weight: 7,
    isUserFacing: true,
    name: /^(?:cmd|command)_|_command$/,
    folder: /(?:^|\/)(?:cli|cmd|commands?)\//,
  },
  { type: 'WebHandler', weight: 7, isUserFacing: true, name: /route|handler/, folder: /(?:^|\/)(?:web|http)\// },
  { type: 'EventHandler', weight: 5, isUserFacing: false, name: /^on_|_listener$/, folder: /^/ },
];
const STARTED = { type: 'Framework', weight: 7, isUserFacing: true };

function entryTypeOf({ file, unit, isEntry }: Caller): typeof STARTED | undefined {
  if (unit.context !== 'production') return undefined;
  const name = unit.name.replace(/(?<=[a-z\d])(?=[A-Z])/g, '_').toLowerCase();
  const named = ENTRY_TYPES.find((entry) => entry.name.test(name) && entry.folder.test(file));
  return isEntry && (named?.weight ?? 0) < STARTED.weight ? STARTED : named;
}

export function criticalPathProvider(functions: Caller[], settings: Config['context']['critical_path']): Gather {
  const callees = new Map(functions.map(({ unit, callees: own }) => [unit, own]));
  const entries = functions
    .flatMap((caller) => {
      const type = entryTypeOf(caller);
      return type ? { ...type, unit: caller.unit } : [];
    })
    .sort((left, right) => right.weight - left.weight);
  // Heaviest first. A function that has its share of entries has passed them on, which keeps this linear.
  const reachedBy = new Map<UnitFacts, typeof entries>();
  for (const entry of entries) {
    const queue = new Set([entry.unit]);
    for (const unit of queue) {
      const known = reachedBy.get(unit) ?? [];
      if (known.length === MAX_LISTED) continue;
      reachedBy.set(unit, [...known, entry]);
      for (const callee of callees.get(unit) ?? []) queue.add(callee);
    }
  }
  const starts = new Set<UnitFacts>(entries.map(({ unit }) => unit));
  return ({ unit }) => {
    const all = reachedBy.get(unit) ?? [];
    const [first] = all;
    if (!first) return undefined;
    const strength = (first.weight / MAX_WEIGHT) * (first.isUserFacing ? 1 : 0.5);
    const full = starts.has(unit) ? settings.entry_point_multiplier : settings.business_logic_multiplier;
    return {
      multiplier: 1 + (full - 1) * strength,
      reason: first.unit === unit ? `an entry point (${first.type})` : `on the path from ${first.unit.qualifiedName}`,
      details: {
        CriticalPath: {
          entry_points: all.map((entry) => `${entry.unit.qualifiedName} (${entry.type})`),
          path_weight: first.weight,
          is_user_facing: first.isUserFacing,
        },
      },
    };
  };
}
