import { camelCase } from '../spelling.js';

const INITIALISM = /^(api|cpu|dns|eof|html|https?|id|ip|json|rpc|sql|ssh|tcp|tls|ttl|udp|ui|uid|uri|url|uuid|xml)(s?)$/;

/** Go keeps an initialism in one case: `parseURL`, `collectIDs`. */
export const spell = (words: string[]): string =>
  camelCase(
    words.map((word, index) =>
      index > 0 ? word.replace(INITIALISM, (_, short: string, plural: string) => short.toUpperCase() + plural) : word,
    ),
  );
