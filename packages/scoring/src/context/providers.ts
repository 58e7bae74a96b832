import type { History } from '@debtmap/history';
import { pathMatcherIn } from '@debtmap/metrics/internal';
import { CONTEXT_PROVIDERS, InputError } from '@debtmap/model/internal';
import type { FullReportInput } from '../report/input.js';
import { businessProvider } from './business.js';
import { chosenProviders } from './choice.js';
import { criticalPathProvider } from './critical-path.js';
import { dependencyProvider } from './dependency.js';
import { gitHistoryProvider } from './git-history.js';
import type { ContextProvider, WeightedProvider } from './provider.js';

/** A user's provider sees the target alone, and its answer is checked. */
function adapt(provider: ContextProvider): WeightedProvider {
  const { name } = provider;
  if ((CONTEXT_PROVIDERS as readonly string[]).includes(name))
    throw new InputError(`The context provider ${name} is built in. Give yours another name`);
  return {
    name,
    weight: 1,
    gather: ({ facts, unit, findings, ...target }) => {
      const result = provider.gather(target);
      if (!result || (Number.isFinite(result.multiplier) && result.multiplier > 0 && typeof result.reason === 'string'))
        return result;
      throw new InputError(
        `The context provider ${name} has to give a multiplier above 0 and a reason, and did not for ${target.file}`,
      );
    },
  };
}

/** A history in which nothing changes, as after a single import, tells no code from any other. */
const hasChanges = (history: History, files: string[]): boolean =>
  files.some((file) => history.of(file)?.changes.length);

export function providersFor({
  config,
  graph,
  history,
  folder,
  contextProviders: own = [],
}: FullReportInput): WeightedProvider[] {
  const { context } = config;
  const files = graph.results.flatMap(({ facts }) => facts?.path ?? []);
  const makers = {
    git_history: () => (history && hasChanges(history, files) ? gitHistoryProvider(history) : undefined),
    critical_path: () => criticalPathProvider(graph.calls(), context.critical_path),
    dependency: () => dependencyProvider(graph.calls(), context.dependency),
    business: () => businessProvider(context.business, pathMatcherIn(folder)),
  };
  const builtIn = chosenProviders(config).flatMap((name) => {
    const gather = makers[name]();
    return gather ? { name, weight: context[name].weight, gather } : [];
  });
  return [...builtIn, ...own.map(adapt)];
}
