import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { repository } from './commands.js';

export interface Manifest {
  name: string;
  version: string;
  dependencies?: Record<string, string>;
  optionalDependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

export const readManifest = (folder: string): Manifest =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;

export const workspacePackages = ['packages', 'apps'].flatMap((group) =>
  readdirSync(join(repository, group)).map((name) => {
    const folder = join(repository, group, name);
    return { name, folder, manifest: readManifest(folder) };
  }),
);
