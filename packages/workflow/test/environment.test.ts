import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { setEnv } from '../../history/test/repo.js';
import { printed, Workshop } from './workshop.js';

test('has static, dynamic and conditional values', async () => {
  const env = {
    VERSION: 1.5,
    ONCE: { command: 'echo >> $OUT/once; wc -l < $OUT/once', cache: true },
    KIND: { condition: "${branch} == 'main'", when_true: 'live', when_false: 'trial' },
    BOTH: '${VERSION}-${KIND}',
  };
  expect(await printed({ env, commands: ['true', "echo $ONCE '${BOTH}'"] })).toEqual(['1 1.5-live']);
});

test('a step wins over a profile, that over env, and that over files and the parent', async () => {
  const shop = new Workshop();
  shop.note('a.env', '\uFEFFB=first\r\nexport C="file"\r\nD=file\r\n');
  shop.note('b.env', '# later\nB=file\n');
  const workflow = {
    env_files: ['a.env', 'b.env'],
    env: { C: 'env', D: 'env', E: 'env' },
    profiles: { ci: { description: 'for CI', D: 'profile', E: 'profile' } },
    commands: [{ shell: 'echo $A $B $C $D $E', env: { E: 'step' } }],
  };
  await shop.run(workflow, { profile: 'ci', env: { A: 'parent', B: 'parent' } });
  expect(shop.output).toBe('parent file env profile step\n');
  await expect(shop.run(workflow, { profile: 'cd' })).rejects.toThrow('There is no profile cd. The workflow has: ci');
});

test('a secret is in no output and no state file, and resume looks it up again', async () => {
  const shop = new Workshop();
  shop.note('key', 'file-s3cret\n');
  const leak = 'printf %.4s $A; sleep 0.05; echo ${A#????} $B $C';
  await shop.map(
    [0, 1],
    [{ shell: leak, capture: 'seen' }, { claude: 'use ${A}' }, 'echo $A >&2; exit ${item}'],
    {
      secrets: { A: { provider: 'env', key: 'SOURCE' }, B: { provider: 'file', key: 'key' } },
      env: { C: { secret: true, value: 'inline-s3cret' } },
      setup: [{ shell: 'echo $A', capture: 'kept' }],
      reduce: ['test -e $OUT/go', 'echo ${kept} > $OUT/kept'],
    },
    { env: { SOURCE: 'first-s3cret', CLAUDE_DOES: 'echo $A' } },
  );
  expect(shop.output).toContain('*** *** ***');
  const stored = shop.stateFiles().map((file) => readFileSync(file, 'utf8'));
  expect([shop.output, JSON.stringify([shop.events, shop.session]), ...stored].join()).not.toContain('s3cret');
  shop.note('go');
  await expect(shop.resume()).rejects.toThrow('Cannot get the secret A: SOURCE is not in the environment');
  await shop.resume({ env: { SOURCE: 'second-s3cret' } });
  expect(shop.lines('kept')).toEqual(['second-s3cret']);
});

async function serve(answer) {
  const server = createServer(async (request, response) => {
    const body = answer(request, await text(request));
    response.writeHead(body ? 200 : 403).end(JSON.stringify(body ?? {}));
  }).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server, 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}

async function fetched(secret, env) {
  const shop = new Workshop();
  await shop.run({ secrets: { S: secret }, commands: ['echo $S | tee $OUT/value'] }, { env });
  return [...shop.lines('value'), shop.output];
}

test('reads from Vault', async () => {
  const VAULT_ADDR = await serve(({ url, headers }) =>
    headers['x-vault-token'] === 'dummy' && url === '/v1/kv/data/app?version=2'
      ? { data: { data: { user: 'u', pass: 'from-vault' } } }
      : null,
  );
  const secret = { provider: 'vault', key: 'kv/data/app#pass', version: '2' };
  expect(await fetched(secret, { VAULT_ADDR, VAULT_TOKEN: 'dummy' })).toEqual(['from-vault', '***\n']);
  await expect(fetched(secret, { VAULT_ADDR, VAULT_TOKEN: 'wrong' })).rejects.toThrow('Vault answered 403');
});

test('reads from AWS Secrets Manager', async () => {
  const AWS_ENDPOINT_URL = await serve(({ headers }, body) =>
    headers.authorization.includes('Credential=dummy/') && JSON.parse(body).SecretId === 'app/db'
      ? { SecretString: '{"pass":"from-aws"}' }
      : null,
  );
  const env = {
    AWS_ENDPOINT_URL,
    AWS_REGION: 'eu-west-1',
    AWS_ACCESS_KEY_ID: 'dummy',
    AWS_SECRET_ACCESS_KEY: 'dummy',
    AWS_EC2_METADATA_DISABLED: 'true',
  };
  setEnv(env);
  expect(await fetched({ provider: 'aws', key: 'app/db', field: 'pass' }, env)).toEqual(['from-aws', '***\n']);
});
