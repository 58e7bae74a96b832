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

function splitStep({ suggested_name, methods_to_move, fields, estimated_lines, crossing_calls }: Split): string {
  const state = fields.length > 0 ? `, with ${listed(fields)}` : '';
  return `Move ${listed(methods_to_move)} to ${suggested_name}${state}: ${counted(estimated_lines, 'line')}, and ${counted(crossing_calls, 'call')} across the boundary`;
}

export function planForGodObject({ recommended_splits: splits, method_count, detection_type }: GodObject): Plan | null {
  if (splits.length === 0) return null;
  const noun = detection_type === 'GodClass' ? 'method' : 'member';
  const parts = splits.map(
    ({ suggested_name, methods_to_move }) => `${suggested_name} (${counted(methods_to_move.length, noun)})`,
  );
  const lines = sumOf(splits.map(({ estimated_lines }) => estimated_lines));
  return {
    action: `Split off ${listed(parts, 3)}`,
    steps: splits.map(splitStep),
    complexity: 0,
    lines,
    share: Math.min(1, sumOf(splits.map(({ methods_to_move }) => methods_to_move.length)) / method_count),
    hours: splits.length + lines / 200 + sumOf(splits.map(({ crossing_calls }) => crossing_calls)) / 10,
  };
}
