import { CONTEXT_PROVIDERS, type Config } from '@debtmap/model/internal';

type Name = (typeof CONTEXT_PROVIDERS)[number];

const BY_DEFAULT: Name[] = ['git_history', 'business'];

const oneSpelling = (names: readonly (Name | 'dependency_risk')[]): Name[] =>
  names.map((name) => (name === 'dependency_risk' ? 'dependency' : name));

export function chosenProviders({ analysis: { enable_context, context_providers, disable_context } }: Config): Name[] {
  if (enable_context === false) return [];
  const wanted = oneSpelling(context_providers ?? (enable_context ? CONTEXT_PROVIDERS : BY_DEFAULT));
  return CONTEXT_PROVIDERS.filter((name) => wanted.includes(name) && !oneSpelling(disable_context).includes(name));
}
