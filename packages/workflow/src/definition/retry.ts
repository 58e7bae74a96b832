import { compilePattern } from '../text/expression.js';
import type { ReadSteps } from './actions.js';
import type { Field } from './field.js';
import type { Backoff, Retry } from './types.js';

const MATCHERS = {
  network: '(?i)network|connection|refused|unreachable',
  timeout: '(?i)timeout|timed out',
  server_error: '(?i)\\b50[0234]\\b|server error',
  rate_limit: '(?i)rate limit|\\b429\\b|too many requests',
};

function readMatcher(field: Field): string {
  if (!field.isTable) return MATCHERS[field.choice(Object.keys(MATCHERS) as (keyof typeof MATCHERS)[]) ?? 'network'];
  const pattern = field.table(() => field.get('pattern').requiredText());
  try {
    compilePattern(pattern);
    return pattern;
  } catch {
    field.warn('this is not a regular expression, so it matches nothing');
    return '(?!)';
  }
}

const BACKOFF_KINDS = ['fixed', 'linear', 'exponential', 'fibonacci', 'custom'] as const;

function readGrowth(kind: Backoff['kind'], settings: Field): Backoff {
  if (kind === 'linear') return { kind, increment: settings.get('increment').duration() ?? 1000 };
  if (kind === 'exponential') return { kind, base: settings.get('base', 'multiplier').number(1) ?? 2 };
  if (kind !== 'custom') return { kind };
  const delays = settings.get('delays').list();
  return { kind, delays: delays.map((each) => each.duration() ?? 0) };
}

const readBackoff = (field: Field): { backoff: Backoff; initial?: number; most?: number } =>
  field.variant(BACKOFF_KINDS, (kind = 'exponential', settings) => ({
    initial: settings.get('initial', 'delay', 'initial_delay').duration(),
    most: settings.get('max_delay').duration(),
    backoff: readGrowth(kind, settings),
  }));

function readLastResort(field: Field, readSteps: ReadSteps): Retry['then'] {
  if (!field.isTable) return field.choice(['stop', 'continue'] as const) ?? 'stop';
  const fallback = field.table(() => field.get('fallback'));
  return readSteps(fallback.has('command') ? fallback.table(() => fallback.get('command')) : fallback);
}

/** Only a step has a last resort. For an item, the error policy is that. */
export const readRetry = (field: Field, readSteps?: ReadSteps): Retry =>
  field.table(() => {
    const { backoff, initial, most } = readBackoff(field.get('backoff'));
    const factor = field.get('jitter_factor').number(0, 1) ?? 0.3;
    const hasJitter = field.get('jitter').flag();
    if (!hasJitter) field.get('jitter_factor').warnUnused('without jitter: true');
    return {
      attempts: field.get('attempts', 'max_attempts').count(1) ?? 3,
      backoff,
      initialDelay: field.get('initial_delay').duration() ?? initial ?? 1000,
      maxDelay: field.get('max_delay').duration() ?? most ?? Math.max(30_000, initial ?? 0),
      jitter: hasJitter ? factor : 0,
      matchers: field.get('retry_on').list().map(readMatcher),
      budget: field.get('retry_budget').duration(),
      then: readSteps ? readLastResort(field.get('on_failure'), readSteps) : 'stop',
    };
  });
