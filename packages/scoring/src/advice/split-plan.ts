// What to do about a god object, in words and in figures.
import type { Detection, GodObject, Split } from '@debtmap/model/internal';
import { andMore, counted } from '@debtmap/support';
import { sumOf } from '../factors.js';
import type { Ranked } from '../items.js';
import type { Plan } from './plans.js';

/** For each item, the god objects among its findings. */
export async function describeGodObjects(
  shown: Ranked[],
  textOf: (path: string) => string | undefined,
): Promise<Map<Ranked, Map<Detection, GodObject>>> {
  const byItem = new Map<Ranked, Map<Detection, GodObject>>();
  for (const ranked of shown) {
    for (const detection of ranked.detections) {
      if (!detection.godObject) continue;
      const gods = byItem.get(ranked) ?? new Map<Detection, GodObject>();
      byItem.set(ranked, gods.set(detection, await detection.godObject.describe(textOf)));
    }
  }
  return byItem;
}

const listed = (names: string[], most = 6): string => andMore(names, most);

type Hard = NonNullable<GodObject['hardest_functions']>[number];

/** From this share of the complexity, the hardest functions are the trouble, and come before any split. */
const DOMINANT_SHARE = 0.5;

/** Functions that average fewer paths are simple, and a smaller share is not worth leading with. */
const [SIMPLE_PATHS, MINOR_SHARE] = [4, 0.2];

const MOVES = { file: 'to', class: 'to a new type,', functions: 'as plain functions to' };

function splitStep({
  kind = 'file',
  suggested_name,
  methods_to_move,
  fields,
  estimated_lines,
  notes = [],
}: Split): string {
  const state = fields.length > 0 ? `, with the ${fields.length > 1 ? 'fields' : 'field'} ${listed(fields)}` : '';
  const move = `Move ${listed(methods_to_move, 12)} (${counted(estimated_lines, 'line')}) ${MOVES[kind]} ${suggested_name}${state}`;
  return [move, ...notes].join('. ');
}

function splittingPlan({ recommended_splits: splits, lines_of_code }: GodObject): Plan {
  const parts = splits.map(
    ({ suggested_name, methods_to_move, estimated_lines }) =>
      `${suggested_name} (${listed(methods_to_move, 2)}; ${counted(estimated_lines, 'line')})`,
  );
  const lines = sumOf(splits.map(({ estimated_lines }) => estimated_lines));
  return {
    action: `Split off ${parts.join(' and ')}`,
    steps: splits.map(splitStep),
    complexity: 0,
    lines,
    share: Math.min(1, lines / lines_of_code),
    hours: splits.length + lines / 200 + sumOf(splits.map(({ crossing_calls }) => crossing_calls)) / 10,
  };
}

function simplifyingPlan(hardest: Hard[], { name, detection_type }: GodObject): Plan {
  const share = sumOf(hardest.map((hard) => hard.share));
  const names = hardest
    .map((hard) => hard.name)
    .join(', ')
    .replace(/, (?=[^,]*$)/, ' and ');
  const whole = detection_type === 'GodClass' ? `${name}'s` : "the file's";
  return {
    action: `Break up ${names}, which ${hardest.length > 1 ? 'hold' : 'holds'} ${Math.round(share * 100)}% of ${whole} cognitive complexity`,
    steps: hardest.map(
      (hard) =>
        `Break up ${hard.name} (cognitive complexity ${hard.cognitive}): \`debtmap explain ${hard.file}:${hard.line}\` shows how`,
    ),
    complexity: 0,
    lines: 0,
    share: Math.min(1, share),
    hours: sumOf(hardest.map(({ cognitive }) => cognitive)) / 20,
  };
}

function containingPlan({ name, method_count, complexity_sum }: GodObject): Plan {
  const average = Math.round(complexity_sum / method_count);
  return {
    action: `It is wide rather than hard (${counted(method_count, 'function')} that average ${counted(average, 'path')}), so put new features elsewhere`,
    steps: [
      `Give new features a home outside ${name}. If it is meant to be this wide, accept it with a \`debtmap:ignore\` comment`,
    ],
    complexity: 0,
    lines: 0,
    share: 0,
    hours: 1,
  };
}

export function planForGodObject(god: GodObject): Plan {
  const { recommended_splits: splits, hardest_functions: hardest = [], no_split_reason: reason } = god;
  const [splitting, simplifying] = [splittingPlan(god), simplifyingPlan(hardest, god)];
  if (splits.length > 0)
    return simplifying.share < DOMINANT_SHARE
      ? splitting
      : { ...simplifying, steps: [...simplifying.steps, ...splitting.steps] };
  const isWide = god.complexity_sum < god.method_count * SIMPLE_PATHS && simplifying.share < MINOR_SHARE;
  const plan = isWide || hardest.length === 0 ? containingPlan(god) : simplifying;
  return {
    ...plan,
    action: `No clean split was found. ${plan.action}`,
    steps: [...plan.steps, ...(reason ? [reason] : [])],
  };
}
