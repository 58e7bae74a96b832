// Checks every import in the packages against the layers, and the root manifest against theirs.
import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import ts from 'typescript';
import { repository } from '../support/commands.js';
import { readManifest, workspacePackages } from '../support/workspace.js';
import { checkImport } from './rules.js';

const root = readManifest(repository);
const problems: string[] = [];

for (const { name, folder, manifest } of workspacePackages) {
  // The dashboard's libraries are built into its asset.
  const dependencies = Object.keys({
    ...manifest.dependencies,
    ...manifest.peerDependencies,
    ...(name === 'dashboard' && manifest.devDependencies),
  });
  const files = readdirSync(join(folder, 'src'), { recursive: true, encoding: 'utf8' }).filter((file) =>
    /\.tsx?$/.test(file),
  );
  for (const path of files.map((file) => `src/${file.replaceAll(sep, '/')}`)) {
    for (const { fileName } of ts.preProcessFile(readFileSync(join(folder, path), 'utf8')).importedFiles) {
      const problem = checkImport({ name, dependencies, path }, fileName);
      if (problem) problems.push(`${name}/${path} imports ${fileName}: ${problem}`);
    }
  }

  // The root package bundles this one, so it must bring the same libraries.
  if (manifest.version !== root.version) problems.push(`${name} is not at the root's version, ${root.version}`);
  for (const [dependency, range] of Object.entries(manifest.dependencies ?? {})) {
    const isMissing = !dependency.startsWith('@debtmap/') && root.dependencies?.[dependency] !== range;
    if (isMissing) problems.push(`The root package lacks ${dependency}@${range}, which ${name} needs`);
  }
}

console.log(problems.length > 0 ? problems.join('\n') : `The layers hold in ${workspacePackages.length} packages.`);
process.exitCode = problems.length > 0 ? 1 : 0;
