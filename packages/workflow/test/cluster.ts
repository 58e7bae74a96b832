import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { join, relative } from 'node:path';
import { onTestFinished } from 'vitest';
import { programOnPath } from '../../../scripts/test/programs.js';
import { temporaryFolder } from '../../history/test/repo.js';
import { until } from './workshop.js';

export const redisServer = programOnPath('redis-server');

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((done) => server.close(done));
  return port;
}

/** A Redis on loopback, a git remote, and workers that each have a clone and a home of their own. */
export class Cluster {
  workers = [];

  static async start(shop, { workers = 3, env } = {}) {
    const cluster = new Cluster();
    cluster.folder = temporaryFolder();
    cluster.port = await freePort();
    cluster.url = `redis://:pa55word@127.0.0.1:${cluster.port}`;
    await cluster.startRedis();
    const remote = shop.repo.clone('--bare');
    shop.repo.git('remote', 'add', 'origin', relative(shop.repo.root, remote.root));
    cluster.remote = remote;
    for (let index = 0; index < workers; index++) {
      const options = {
        cwd: remote.clone().root,
        env: { DEBTMAP_HOME: join(cluster.folder, `home${index}`), WORKER: String(index), ...env },
      };
      cluster.workers.push(shop.start(['workflow', 'worker', '--queue', cluster.url, '--lock-seconds', '2'], options));
    }
    await until(() => cluster.workers.every(({ stderr }) => stderr.includes('Serving')));
    return cluster;
  }

  async startRedis({ remembers = true } = {}) {
    const settings = {
      port: this.port,
      bind: '127.0.0.1',
      requirepass: 'pa55word',
      dir: remembers ? this.folder : temporaryFolder(),
      appendonly: 'yes',
    };
    const redis = spawn(
      redisServer,
      Object.entries(settings).flatMap(([key, value]) => [`--${key}`, String(value)]),
    );
    const closed = once(redis, 'close');
    this.killRedis = () => (redis.kill('SIGKILL'), closed.then(() => undefined));
    onTestFinished(this.killRedis);
    let log = '';
    redis.stdout.on('data', (text) => (log += text));
    await until(() => log.includes('Ready to accept'));
  }
}
