import { messageOf } from '@debtmap/support';
import type { Redis } from 'ioredis';
import { WorkflowError } from '../errors.js';
import type { Git } from '../git/git.js';
import type { Session } from '../store/jobs.js';
import { importOptional } from '../optional.js';
import { DEFAULT_REMOTE } from './remote.js';

/** The Redis and the git remote that a job shares with its workers. */
export interface QueueOptions {
  /** `redis://` or `rediss://`. */
  url: string;
  /** Projects that share a Redis need a name each. The default is `debtmap`. */
  name?: string;
  /** The git remote through which commits travel. The default is `origin`. */
  remote?: string;
}

const CONNECT_MS = 4000;
const PACKAGES = 'bullmq ioredis';

export function describeQueue({ url, name, remote }: QueueOptions): NonNullable<Session['queue']> {
  const parsed = URL.canParse(url) ? new URL(url) : undefined;
  if (!parsed || !/^rediss?:$/.test(parsed.protocol) || !parsed.hostname)
    throw new WorkflowError('The queue must be a URL such as redis://host:6379');
  const hasPassword = parsed.password !== '' || parsed.search !== '';
  return { url: Object.assign(parsed, { password: '', search: '' }).href, hasPassword, name, remote };
}

export const loadBullMq = (): Promise<typeof import('bullmq')> => importOptional(import('bullmq'), 'A queue', PACKAGES);

/** The first connection has to work at once. Later ones are tried for as long as it takes, and `onDown` is told. */
export async function connect(options: QueueOptions, onDown: (message: string) => void): Promise<Redis> {
  const { url } = describeQueue(options);
  const { Redis: Client } = await importOptional(import('ioredis'), 'A queue', PACKAGES);
  const client = new Client(options.url, {
    lazyConnect: true,
    maxRetriesPerRequest: null,
    retryStrategy: (tries) => Math.min(tries * 100, 2000),
  });
  let timer: NodeJS.Timeout | undefined;
  try {
    await new Promise((resolve, reject) => {
      timer = setTimeout(() => reject(new Error('it did not answer')), CONNECT_MS);
      client
        .on('error', reject)
        .connect()
        .then(() => client.ping())
        .then(resolve, reject);
    });
  } catch (error) {
    client.disconnect();
    const cause = error instanceof AggregateError ? (error.errors[0] as unknown) : error;
    throw new WorkflowError(`Cannot reach Redis at ${url}: ${messageOf(cause)}`);
  } finally {
    clearTimeout(timer);
  }
  let isUp = true;
  client.on('ready', () => (isUp = true));
  client.on('reconnecting', () => {
    if (isUp) onDown(`Lost the connection to Redis at ${url}, and waiting for it`);
    isUp = false;
  });
  return client;
}

/** Before any step runs. */
export async function checkQueue(options: QueueOptions, git: Git, cwd: string): Promise<void> {
  await loadBullMq();
  (await connect(options, () => undefined)).disconnect();
  const { remote = DEFAULT_REMOTE } = options;
  const { code, stderr } = await git.attempt(cwd, ['ls-remote', '--end-of-options', remote, 'HEAD']);
  if (code !== 0)
    throw new WorkflowError(
      `A queue needs a git remote that the workers share, and ${remote} cannot be reached: ${stderr.trim().split('\n')[0] ?? ''}`,
    );
}
