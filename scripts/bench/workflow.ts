// Times the workflow engine against bare git, its bookkeeping against the number of items, and workers against one.
// usage: npm run bench:workflow -- [git] [growth] [workers]
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { builtCli, printTable, run } from '../support/commands.js';

const scratch = mkdtempSync(join(tmpdir(), 'debtmap-bench-'));
const started: ChildProcess[] = [];
const home = `DEBTMAP_HOME=${join(scratch, 'home')}`;

function repositoryNamed(name: string): string {
  const cwd = join(scratch, name);
  mkdirSync(cwd);
  run(
    'sh',
    [
      '-ec',
      'git init -q -b main; git config user.name bench; git config user.email bench@example.invalid; git config gc.auto 0; echo > f; git add f; git commit -qm start',
    ],
    { cwd },
  );
  return cwd;
}

function secondsFor(command: string, args: string[], cwd: string): number {
  const start = performance.now();
  run(command, args, { cwd });
  return (performance.now() - start) / 1000;
}

function secondsForJob(cwd: string, count: number, step: string, flags: string[]): number {
  const file = join(scratch, 'flow.yml');
  writeFileSync(file, JSON.stringify({ map: { input: `seq ${count}`, agent_template: [step] } }));
  const seconds = secondsFor(
    'env',
    [home, process.execPath, builtCli, 'workflow', 'run', file, '--yes', '--quiet', ...flags],
    cwd,
  );
  if (run('env', [home, process.execPath, builtCli, 'workflow', 'dlq', 'list', '-f', 'json']).trim() !== '[]')
    throw new Error('Items failed');
  return seconds;
}

const rowOf = (work: string, seconds: number, against: string, other: number): string[] => [
  work,
  `${seconds.toFixed(1)} s`,
  `${against}, ${other.toFixed(1)} s`,
  `${(seconds / other).toFixed(2)}x`,
];

/** Both run one item at a time. The items edit one file, so that checkouts do not grow. */
function againstGit(): string[] {
  const bare = `for n in $(seq 1000); do
    git worktree add -q -b "item$n" ../item; (cd ../item; sh -c "echo $n > f"; git add -A; git commit -qm work)
    git merge -q --no-ff -m merge "item$n"; git worktree remove ../item; git branch -qd "item$n"
  done`;
  const seconds = secondsForJob(repositoryNamed('engine'), 1000, 'echo ${item} > f', ['--max-parallel', '1']);
  return rowOf(
    '1,000 items that each commit',
    seconds,
    'bare git',
    secondsFor('sh', ['-ec', bare], repositoryNamed('bare')),
  );
}

function growth(): string[] {
  const [few = NaN, many = NaN] = [1000, 10_000].map((count) =>
    secondsForJob(repositoryNamed(`growth${count}`), count, 'true', ['--max-parallel', '4']),
  );
  return rowOf('10,000 items that do nothing', many, '1,000', few);
}

/** Resolves once it has printed `ready`. */
async function start(command: string, args: string[], cwd: string, ready: string): Promise<void> {
  const child = spawn(command, args, { cwd });
  started.push(child);
  await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (text: Buffer) => text.includes(ready) && resolve(undefined));
    child.on('error', reject).on('exit', () => reject(new Error(`${command} ended`)));
  });
}

async function workers(): Promise<string[]> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  await start(
    'redis-server',
    ['--bind', '127.0.0.1', '--port', String(port), '--save', ''],
    scratch,
    'Ready to accept',
  );
  const [cwd, queue] = [repositoryNamed('coordinator'), ['--queue', `redis://127.0.0.1:${port}`]];
  run('sh', ['-ec', 'git clone -q --bare . ../remote.git; git remote add origin ../remote.git'], { cwd });
  const secondsWith = async (names: string[]): Promise<number> => {
    for (const name of names) {
      run('git', ['clone', '-q', 'remote.git', name], { cwd: scratch });
      await start(
        'env',
        [home, process.execPath, builtCli, 'workflow', 'worker', ...queue],
        join(scratch, name),
        'Serving',
      );
    }
    return secondsForJob(cwd, 16, 'sleep 2; echo $$ > ${item}', queue);
  };
  const one = await secondsWith(['a']);
  return rowOf('16 items that wait 2 s, one worker', one, 'four workers', await secondsWith(['b', 'c', 'd']));
}

try {
  const [rows, wanted] = [[] as string[][], process.argv.slice(2)];
  for (const [name, measure] of Object.entries({ git: againstGit, growth, workers }))
    if (wanted.length === 0 || wanted.includes(name)) rows.push(await measure());
  printTable(['Work', 'Time', 'Against', 'Ratio'], rows);
} finally {
  for (const child of started.reverse()) if (child.kill()) await once(child, 'exit');
  rmSync(scratch, { recursive: true, force: true });
}
