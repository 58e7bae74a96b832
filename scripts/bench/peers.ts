import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../support/commands.js';
import { corporaFolder } from '../support/corpora.js';

/** Pinned, since on Node 20 npm would otherwise pick an old fallow. */
const VERSIONS = { knip: '6.56.0', fallow: '3.54.0' };

export interface Tool {
  name: string;
  /** Run inside the tree. */
  command: [string, ...string[]];
  /** The peers exit 1 when they find something. */
  successCodes: number[];
}

/** Installs the peers outside the project, once. */
export function installPeers(): Tool[] {
  const folder = join(corporaFolder, `.peers-${Object.values(VERSIONS).join('-')}`);
  const bin = (name: string): string => join(folder, 'node_modules', '.bin', name);
  if (!existsSync(bin('knip')) || !existsSync(bin('fallow'))) {
    console.error('Installing knip and fallow');
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, dependencies: VERSIONS }));
    run('npm', ['install'], { cwd: folder });
  }
  return [
    { name: `knip ${VERSIONS.knip}`, command: [bin('knip'), '--no-progress'], successCodes: [0, 1] },
    {
      name: `fallow ${VERSIONS.fallow}`,
      command: [bin('fallow'), '--no-cache', '--format', 'json', '--quiet'],
      successCodes: [0, 1],
    },
  ];
}
