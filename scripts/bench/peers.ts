import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../support/commands.js';
import { corporaFolder } from '../support/corpora.js';

/** Pinned, since on Node 20 npm would otherwise pick an old fallow. */
export const VERSIONS = { knip: '6.56.0', fallow: '3.54.0', jscpd: '5.4.3' };

/** Installs the peers outside the project, once. Each command is run inside a tree. */
export function installPeers(): Record<keyof typeof VERSIONS, string[]> {
  const folder = join(corporaFolder, `.peers-${Object.values(VERSIONS).join('-')}`);
  const bin = (name: string): string => join(folder, 'node_modules', '.bin', name);
  if (!Object.keys(VERSIONS).every((name) => existsSync(bin(name)))) {
    console.error('Installing the peers');
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, dependencies: VERSIONS }));
    run('npm', ['install'], { cwd: folder });
  }
  return {
    knip: [bin('knip'), '--no-progress'],
    fallow: [bin('fallow'), '--no-cache', '--format', 'json', '--quiet'],
    jscpd: [bin('jscpd'), '.', '--dashboard', '-f', 'python'],
  };
}
