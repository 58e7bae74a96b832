import { actionOfText, plainStep } from './actions.js';
import type { Field } from './field.js';
import { readRetry } from './retry.js';
import { readSteps } from './steps.js';
import type { BreakerSettings, Policy, Step } from './types.js';

const DEFAULT_BATCH = 10;

function readItemAction(field: Field, handlers: Record<string, Step[]>): Policy['onItemFailure'] {
  const custom = field.isTable ? field.table(() => field.get('custom')) : undefined;
  if (custom && typeof custom.value !== 'string') return readSteps(custom);
  const text = (custom ? `custom:${custom.requiredText()}` : field.text()) ?? 'dlq';
  if (text === 'dlq' || text === 'retry') return 'dlq';
  if (text === 'skip' || text === 'stop') return text;
  const name = text.replace(/^custom:\s*/, '');
  if (Object.hasOwn(handlers, name)) return handlers[name] ?? [];
  if (name === text || /^[\w-]+$/.test(name))
    field.warn(`this is none of dlq, retry, skip, stop and error_policy.handlers, so it is run as a command`);
  return [plainStep(actionOfText(name))];
}

function readBatch(field: Field): number | null {
  if (typeof field.value === 'string' && field.value.startsWith('batched:'))
    return (
      field.numeric('batched:N, with a whole number of 1 or more', (value) => {
        const [, size] = /^batched:\s*([1-9]\d*)$/.exec(String(value)) ?? [];
        return size ? Number(size) : undefined;
      }) ?? DEFAULT_BATCH
    );
  return field.variant(['aggregate', 'immediate', 'batched'], (kind, settings) =>
    kind === 'batched' ? (settings.get('size').count(1) ?? DEFAULT_BATCH) : kind === 'immediate' ? 1 : null,
  );
}

const readBreaker = (field: Field): BreakerSettings => ({
  failureThreshold: field.get('failure_threshold').count(1) ?? 5,
  successThreshold: field.get('success_threshold').count(1) ?? 3,
  timeout: field.get('timeout').duration() ?? 30_000,
  halfOpenRequests: field.get('half_open_requests').count(1) ?? 3,
});

/** Each setting may stand in `error_policy`, at the top, or in `map`. */
export const readPolicy = (top: Field, map: Field): Policy =>
  top.get('error_policy').table((policy) => {
    const setting = (key: string): Field => {
      const [first, ...others] = [policy, top, map].map((place) => place.get(key)).filter(({ isSet }) => isSet);
      for (const other of others) other.warnUnused('beside the same key in error_policy or at the top');
      if (!map.isSet) first?.warnUnused('without a map');
      return first ?? policy.get(key);
    };
    const [action, retry, breaker] = [setting('on_item_failure'), setting('retry_config'), setting('circuit_breaker')];
    return {
      onItemFailure: readItemAction(action, policy.get('handlers').record(readSteps)),
      continueOnFailure: setting('continue_on_failure').flag() ?? true,
      maxFailures: setting('max_failures').count(0),
      failureThreshold: setting('failure_threshold').number(0, 1),
      errorBatch: readBatch(setting('error_collection')),
      retry: retry.isSet || action.value === 'retry' ? readRetry(retry) : undefined,
      breaker: breaker.isSet ? breaker.table(readBreaker) : undefined,
    };
  });
