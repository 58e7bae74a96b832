import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished, vi } from 'vitest';
import { stringify } from 'yaml';
import { Repo, temporaryFolder } from '../../history/test/repo.js';
import { listDeadLetters, resumeWorkflow, retryDeadLetters, runWorkflow } from '../src/index.js';

const bin = fileURLToPath(new URL('../../../dist/cli.js', import.meta.url));

/** It notes its arguments, runs $CLAUDE_DOES, and answers as the real one does. */
const CLAUDE = `#!/bin/sh
printf '%s\\n' "$@" >> "$OUT/claude"
eval "\${CLAUDE_DOES:-}" || exit
echo '{"type":"system"}'
echo '{"type":"result","result":"all done","is_error":false}'
`;

export const until = (isDone) => vi.waitUntil(isDone, { timeout: 40_000, interval: 10 });

export const isAlive = (pid) =>
  existsSync(`/proc/${pid}/stat`) && !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));

/** A command that fails until its nth run. */
export const passesOn = (run) => `echo try >> "$OUT/tries"; test $(wc -l < "$OUT/tries") -ge ${run}`;

export const COMMIT = 'git commit -q --allow-empty -m work';

/** A repository, a home for the state, and a folder `$OUT` outside both for steps to leave notes in. */
export class Workshop {
  output = '';
  events = [];

  constructor(files = {}) {
    this.repo = Repo.create({ 'README.md': 'A project\n', ...files });
    this.out = temporaryFolder();
    this.home = join(this.out, 'home');
    this.file = join(this.out, 'flow.yml');
    mkdirSync(join(this.out, 'bin'));
    writeFileSync(join(this.out, 'bin/claude'), CLAUDE, { mode: 0o755 });
    this.env = {
      PATH: `${this.out}/bin:${process.env.PATH}`,
      HOME: process.env.HOME,
      XDG_CACHE_HOME: process.env.XDG_CACHE_HOME,
      OUT: this.out,
      DEBTMAP_HOME: this.home,
      GIT_CONFIG_NOSYSTEM: '1',
      AWS_EC2_METADATA_DISABLED: 'true',
    };
    this.repo.git('config', 'user.name', 'A');
    this.repo.git('config', 'user.email', 'a@example.com');
  }

  options({ env, ...more } = {}) {
    return {
      env: { ...this.env, ...env },
      merge: true,
      onOutput: ({ text }) => (this.output += text),
      onEvent: (event) => this.events.push(event),
      ...more,
    };
  }

  save(workflow) {
    writeFileSync(this.file, typeof workflow === 'string' ? workflow : stringify(workflow));
    return this.file;
  }

  async run(workflow, options) {
    return (this.session = await runWorkflow(this.save(workflow), { cwd: this.repo.root, ...this.options(options) }));
  }

  /** A map over `items`, whose steps are `template`. */
  map(items, template, { map, ...rest } = {}, options = {}) {
    return this.run(
      { map: { input: this.note('items.json', JSON.stringify(items)), agent_template: template, ...map }, ...rest },
      options,
    );
  }

  resume(options) {
    return resumeWorkflow(this.session.job_id, this.options(options));
  }

  retry(options) {
    return retryDeadLetters(this.session.job_id, this.options(options));
  }

  get letters() {
    return listDeadLetters({ home: this.home });
  }

  note(name, text = '') {
    writeFileSync(join(this.out, name), text);
    return join(this.out, name);
  }

  lines(name) {
    return existsSync(join(this.out, name)) ? readFileSync(join(this.out, name), 'utf8').split('\n').slice(0, -1) : [];
  }

  /** The files on a branch. */
  files(branch = 'main') {
    return this.repo.git('ls-tree', '-r', '--name-only', branch).split('\n');
  }

  /** The items that were merged, once for each time. */
  landed(branch = 'main') {
    return [...this.repo.git('log', '--format=%B', branch).matchAll(/^Debtmap-Item: .*\/(.+)$/gm)]
      .map(([, id]) => id)
      .sort();
  }

  eventsOf(type) {
    return this.events.filter(({ event_type }) => event_type === type);
  }

  stateFiles() {
    return readdirSync(this.home, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => join(entry.parentPath, entry.name));
  }

  /** Starts the built command. */
  start(args, { cwd = this.repo.root, env } = {}) {
    const child = spawn(process.execPath, [bin, ...args], {
      cwd,
      env: { ...this.env, ...env },
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    const running = { child, stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr']) child[name].on('data', (text) => (running[name] += text));
    running.ended = once(child, 'close').then(([status]) => ({ ...running, status }));
    onTestFinished(() => (child.kill('SIGKILL'), running.ended.then(() => undefined)));
    return running;
  }

  cli(...args) {
    return this.start(args).ended;
  }
}

/** What some steps print, as lines. It throws if they fail. */
export async function printed(workflow, options) {
  const shop = new Workshop();
  const { status, reason } = await shop.run(workflow, options);
  if (status !== 'Completed') throw new Error(reason);
  return shop.output.split('\n').slice(0, -1);
}
