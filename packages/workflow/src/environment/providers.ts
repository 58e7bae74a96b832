// Where secrets come from.
import { resolve } from 'node:path';
import { isTable, messageOf } from '@debtmap/support';
import type { Secret } from '../definition/types.js';
import { WorkflowError } from '../errors.js';
import { parseJson } from '../json.js';
import { importOptional } from '../optional.js';
import { readText } from '../read-text.js';
import { fieldOf, interpolate, textOf, type Scope } from '../text/variables.js';

const TIMEOUT_MS = 15_000;
const AWS_PACKAGE = '@aws-sdk/client-secrets-manager';

type SecretAddress = Pick<Exclude<Secret, { provider: 'value' }>, 'key' | 'version' | 'field'>;

function pick(data: unknown, field: string | undefined): string {
  const keys = isTable(data) ? Object.keys(data) : [];
  const key = field ?? (keys.length === 1 ? keys[0] : 'value') ?? '';
  if (!isTable(data) || !keys.includes(key)) throw new Error(`name one of its fields with "field": ${keys.join(', ')}`);
  return textOf(data[key]);
}

async function fromVault({ key, version, field }: SecretAddress, env: NodeJS.ProcessEnv): Promise<string> {
  const { VAULT_ADDR, VAULT_TOKEN, VAULT_NAMESPACE } = env;
  if (!VAULT_ADDR || !VAULT_TOKEN) throw new Error('set VAULT_ADDR and VAULT_TOKEN');
  const query = version && /^\d+$/.test(version) ? `?version=${version}` : '';
  const response = await fetch(`${VAULT_ADDR.replace(/\/$/, '')}/v1/${key}${query}`, {
    headers: { 'X-Vault-Token': VAULT_TOKEN, ...(VAULT_NAMESPACE && { 'X-Vault-Namespace': VAULT_NAMESPACE }) },
    // A redirect would take the token along.
    redirect: 'error',
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
  if (!response.ok) throw new Error(`Vault answered ${response.status} for ${key}`);
  const data = fieldOf(parseJson(await response.text()), 'data');
  return pick(version !== 'v1' && isTable(fieldOf(data, 'data')) ? fieldOf(data, 'data') : data, field);
}

async function fromAws({ key, version, field }: SecretAddress, env: NodeJS.ProcessEnv): Promise<string> {
  const aws = await importOptional(import('@aws-sdk/client-secrets-manager'), 'AWS Secrets Manager', AWS_PACKAGE);
  const {
    AWS_ACCESS_KEY_ID: accessKeyId,
    AWS_SECRET_ACCESS_KEY: secretAccessKey,
    AWS_SESSION_TOKEN: sessionToken,
  } = env;
  const client = new aws.SecretsManagerClient({
    region: env.AWS_REGION ?? env.AWS_DEFAULT_REGION,
    endpoint: env.AWS_ENDPOINT_URL_SECRETS_MANAGER ?? env.AWS_ENDPOINT_URL,
    ...(accessKeyId && secretAccessKey && { credentials: { accessKeyId, secretAccessKey, sessionToken } }),
  });
  try {
    const command = new aws.GetSecretValueCommand({
      SecretId: key,
      [/^[0-9a-f-]{32,}$/.test(version ?? '') ? 'VersionId' : 'VersionStage']: version,
    });
    const { SecretString, SecretBinary = [] } = await client.send(command, {
      abortSignal: AbortSignal.timeout(TIMEOUT_MS),
    });
    const text = SecretString ?? Buffer.from(SecretBinary).toString();
    return field === undefined ? text : pick(parseJson(text), field);
  } finally {
    client.destroy();
  }
}

function fromEnvironment(name: string, { env }: Scope): string {
  const value = env[name];
  if (value === undefined) throw new Error(`${name} is not in the environment`);
  return value;
}

async function read(secret: Secret, scope: Scope, folder: string): Promise<string> {
  if (secret.provider === 'value')
    return secret.key.replace(
      /\$\{(?:env:)?(\w+)(?::-([^}]*))?\}/g,
      (_, name: string, fallback?: string) => scope.env[name] ?? fallback ?? fromEnvironment(name, scope),
    );
  const [key = '', field = secret.field] = interpolate(secret.key, scope).split(
    secret.provider === 'file' ? '\0' : '#',
  );
  if (secret.provider === 'env') return fromEnvironment(key, scope);
  if (secret.provider === 'file') return readText(resolve(folder, key)).trim();
  return (secret.provider === 'vault' ? fromVault : fromAws)({ key, version: secret.version, field }, scope.env);
}

export const readSecret = (name: string, secret: Secret, scope: Scope, folder: string): Promise<string> =>
  read(secret, scope, folder).catch((error: unknown) => {
    const cause = error instanceof TypeError && error.cause ? `: ${messageOf(error.cause)}` : '';
    throw new WorkflowError(`Cannot get the secret ${name}: ${messageOf(error)}${cause}`);
  });
