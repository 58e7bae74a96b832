import { rulesFor } from '../../built-in.js';
import type { Example } from '../../rule.js';
import { dotted, parentOf } from '../../syntax/nodes.js';
import type { LanguageTraits } from '../language.js';
import { LINTERS } from './linters.js';
import { asyncForEach } from './rules/async-for-each.js';
import { floatingPromise } from './rules/floating-promise.js';
import { swallowedError } from './rules/swallowed-error.js';
import { unhandledChain } from './rules/unhandled-chain.js';
import { SPLITTING } from './splitting.js';

const example = (text: string): Example => ({ 'app.ts': text });

const TS_DIRECTIVE = /^\/[/*]+\s*(@ts-(?:ignore|nocheck|expect-error(?!\W*\w)))/;

export const JAVASCRIPT: LanguageTraits = {
  rules: rulesFor(['javascript', 'typescript'], example, [
    asyncForEach,
    floatingPromise,
    swallowedError,
    unhandledChain,
  ]),
  example,
  linters: LINTERS,
  godObjectLimits: { max_methods: 15, max_fields: 20, max_traits: 3, max_lines: 500, max_complexity: 150 },
  splitting: SPLITTING,
  typeEscapes: { comment: TS_DIRECTIVE },
  acceptsUnawaitedValues: true,
  hasMatchers: true,
  exceptions: {},
  loading: {},
  blockingCalls: /^(?:fs\.(?:(?:read|write|append|copy)File|readdir|cp)|child_process\.(?:exec|execFile|spawn))Sync$/,
  roundTrips:
    /^(?:fetch|axios(?:\.\w+)?|fs\.(?:promises\.)?(?:read|write|append)File(?:Sync)?)$|(?:db|pool|client|conn(?:ection)?)\.(?:query|execute)$/,
  openingCalls: /^fs\.(?:openSync|promises\.open)$/,
  names: {
    sleeps: /^(?:timers\.promises\.setTimeout|cy\.wait|page\.waitForTimeout)$/,
    fakeClock: /useFakeTimers/,
    constructors: /^constructor$/,
    awaitableMembers: /^(?:then|catch|finally|cancel|abort)$/,
  },
  isTestCase(node, context) {
    const call = parentOf(context);
    if (call?.kind !== 'call' || call.arguments[0] === node) return false;
    const declarer = dotted(call.callee.kind === 'call' ? call.callee.callee : call.callee);
    return /^(?:it|test)(?:\.(?:only|concurrent|each))?$/.test(declarer);
  },
};

export const TYPESCRIPT: LanguageTraits = {
  ...JAVASCRIPT,
  dialectOf: 'javascript',
  typeEscapes: { comment: TS_DIRECTIVE, type: 'any' },
  loading: { erasesTypeImports: true },
};
