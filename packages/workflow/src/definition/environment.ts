import { parseExpression } from '../text/expression.js';
import type { Field } from './field.js';
import type { EnvironmentDefinition, EnvValue, Secret } from './types.js';

function readSecret(field: Field): Secret {
  if (!field.isTable) return { kind: 'secret', provider: 'value', key: field.requiredText() };
  field.get('secret').flag();
  if (field.has('value')) return { kind: 'secret', provider: 'value', key: field.get('value').requiredText() };
  const provider = field.get('provider').choice(['env', 'file', 'vault', 'aws']) ?? 'env';
  if (provider === 'env' || provider === 'file')
    for (const key of ['version', 'field']) field.get(key).warnUnused(`with the provider ${provider}`);
  return {
    kind: 'secret',
    provider,
    key: field.get('key').requiredText(),
    version: field.get('version').text(),
    field: field.get('field').text(),
  };
}

function readValue(field: Field): EnvValue {
  if (!field.isTable) return { kind: 'static', value: field.text() ?? '' };
  return field.table((): EnvValue => {
    if (field.get('secret').flag() ?? field.has('provider')) return readSecret(field);
    if (field.has('command'))
      return {
        kind: 'dynamic',
        command: field.get('command').requiredText(),
        isCached: field.get('cache').flag() ?? false,
      };
    if (!field.has('condition')) return { kind: 'static', value: field.get('value').requiredText() };
    const [whenTrue = '', whenFalse = ''] = ['when_true', 'when_false'].map((key) => field.get(key).text());
    return {
      kind: 'conditional',
      condition: field.get('condition').checked(parseExpression) ?? '',
      whenTrue,
      whenFalse,
    };
  });
}

const named = (field: Field, read: (field: Field) => EnvValue): Record<string, EnvValue> =>
  field.record((each, name) => {
    if (!/^[A-Za-z_]\w*$/.test(name)) each.fail('this is not a name for an environment variable');
    return read(each);
  });

function readProfile(field: Field): Record<string, EnvValue> {
  const { description, ...values } = field.has('env')
    ? field.table(() => ({ ...named(field.get('env'), readValue), description: field.get('description').text() }))
    : named(field, readValue);
  return values;
}

export const readEnvironment = (top: Field): EnvironmentDefinition => ({
  files: top.get('env_files').texts(),
  // Secrets first, so that other values can be made from them.
  values: {
    ...named(top.get('secrets'), (each) => (each.isTable ? each.table(readSecret) : readSecret(each))),
    ...named(top.get('env'), readValue),
  },
  profiles: top.get('profiles').record(readProfile),
});
