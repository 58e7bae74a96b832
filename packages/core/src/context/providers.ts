import type { CallGraph } from '@debtmap/call-graph/internal';
import { summarizeHistory, type History } from '@debtmap/history';
import { CONTEXT_PROVIDERS } from '@debtmap/model/internal';
import {
  businessProvider,
  criticalPathProvider,
  dependencyProvider,
  gitHistoryProvider,
  type ContextProvider,
  type WeightedProvider,
} from '@debtmap/scoring/internal';
import { InputError } from '../errors.js';
import { pathMatcherFor } from '../link-project.js';
import type { Project } from '../project.js';
import { chosenProviders } from './choice.js';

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

export function providersFor(
  project: Project,
  files: string[],
  graph: CallGraph,
  history: History | undefined,
  own: readonly ContextProvider[] = [],
): WeightedProvider[] {
  const { context } = project.config;
  const makers = {
    git_history: () =>
      history && hasChanges(history, files)
        ? gitHistoryProvider({
            activityOf: (...place) => history.of(...place),
            summarize: (range) => summarizeHistory(range, history.days),
          })
        : undefined,
    critical_path: () => criticalPathProvider(graph.calls(), context.critical_path),
    dependency: () => dependencyProvider(graph.calls(), context.dependency),
    business: () => businessProvider(context.business, pathMatcherFor(project)),
  };
  const builtIn = chosenProviders(project.config).flatMap((name) => {
    const gather = makers[name]();
    return gather ? { name, weight: context[name].weight, gather } : [];
  });
  return [...builtIn, ...own.map(adapt)];
}
