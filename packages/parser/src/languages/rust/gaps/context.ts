import type { Bridge } from '../../../tree-sitter/bridge.js';

/** Looking further would take quadratic time in a long list, and no item's header is so long. */
export const MAX_HEADER_TOKENS = 300;

/** Whether one of the keywords comes before the token in its item or statement, outside any other brackets. */
export function follows(bridge: Bridge, index: number, ...keywords: string[]): boolean {
  let earlier = index - 1;
  for (let count = 0; count < MAX_HEADER_TOKENS && !bridge.is(earlier, '', ';', '{', '}', '(', '['); count++) {
    if (bridge.is(earlier, ...keywords)) return true;
    earlier = bridge.partner(earlier) - 1;
  }
  return false;
}
