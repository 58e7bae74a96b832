// Real source trees to measure on. They are unpacked outside the project, and never built or run.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { run } from './commands.js';

type Origin = { npm: string } | { debian: string; parent: string; prefix: string; under?: string };

const ORIGINS = {
  rxjs: { npm: 'rxjs@7.8.2' },
  zod: { npm: 'zod@4.6.7' },
  effect: { npm: 'effect@3.22.6' },
  tldraw: { npm: 'tldraw@5.1.1' },
  three: { npm: 'three@0.187.0' },
  django: { debian: 'python3-django', parent: 'usr/lib/python3/dist-packages', prefix: 'django', under: 'django' },
  tokio: { debian: 'librust-tokio-dev', parent: 'usr/share/cargo/registry', prefix: 'tokio-' },
  'go-std': { debian: 'golang-1.19-src', parent: 'usr/share/go-1.19', prefix: 'src' },
} satisfies Record<string, Origin>;

export type CorpusName = keyof typeof ORIGINS;
export const CORPORA = Object.keys(ORIGINS) as CorpusName[];

export const corporaFolder = process.env.DEBTMAP_CORPORA ?? join(tmpdir(), 'debtmap-corpora');

function unpack(origin: Origin, cwd: string): string {
  if ('npm' in origin) {
    const tarball = run('npm', ['pack', '--silent', origin.npm], { cwd }).trim();
    run('tar', ['xzf', tarball, 'package/package.json', 'package/src'], { cwd });
    return join(cwd, 'package');
  }
  run('apt-get', ['download', origin.debian], { cwd });
  run('dpkg-deb', ['-x', ...readdirSync(cwd), 'content'], { cwd });
  const parent = join(cwd, 'content', origin.parent);
  return join(parent, readdirSync(parent).find((name) => name.startsWith(origin.prefix)) ?? origin.prefix);
}

/** The folder of a tree, which is downloaded on first use. */
export function corpus(name: CorpusName): string {
  const folder = join(corporaFolder, name);
  if (existsSync(folder)) return folder;
  console.error(`Downloading ${name}`);
  const origin: Origin = ORIGINS[name];
  mkdirSync(corporaFolder, { recursive: true });
  const scratch = mkdtempSync(join(corporaFolder, '.download-'));
  try {
    const tree = unpack(origin, scratch);
    const destination = join(folder, ('under' in origin && origin.under) || '');
    mkdirSync(dirname(destination), { recursive: true });
    renameSync(tree, destination);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
  return folder;
}
