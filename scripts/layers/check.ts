// Checks every import in the packages against the layers, every language's name against its folder, and the root manifest against theirs.
import { readdirSync, readFileSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import ts from 'typescript';
import { repository } from '../support/commands.js';
import { readManifest, workspacePackages, type Manifest } from '../support/workspace.js';
import { findCircles } from './circles.js';
import { findLanguageNames } from './languages.js';
import { checkImport } from './rules.js';

const root = readManifest(repository);
const problems: string[] = [];
const stemOf = (path: string): string => path.replace(/\.[jt]sx?$/, '');
const installedBy = (manifest: Manifest): Record<string, string> => ({
  ...manifest.dependencies,
  ...manifest.optionalDependencies,
});

for (const { name, folder, manifest } of workspacePackages) {
  // The dashboard's libraries are built into its asset.
  const dependencies = Object.keys({
    ...installedBy(manifest),
    ...manifest.peerDependencies,
    ...(name === 'dashboard' && manifest.devDependencies),
  });
  const files = readdirSync(join(folder, 'src'), { recursive: true, encoding: 'utf8' }).filter((file) =>
    /\.tsx?$/.test(file),
  );
  const imports = new Map<string, string[]>();
  for (const path of files.map((file) => `src/${file.replaceAll(sep, '/')}`)) {
    const text = readFileSync(join(folder, path), 'utf8');
    for (const { line, name: word } of findLanguageNames(path, text))
      problems.push(`${name}/${path}:${line}: ${word} belongs in src/languages/NAME`);
    const { importedFiles } = ts.preProcessFile(text);
    const own = importedFiles.filter(({ fileName }) => fileName.startsWith('.'));
    imports.set(
      stemOf(path),
      own.map(({ fileName }) => stemOf(posix.join(path, '..', fileName))),
    );
    for (const { fileName } of importedFiles) {
      const problem = checkImport({ name, dependencies, path }, fileName);
      if (problem) problems.push(`${name}/${path} imports ${fileName}: ${problem}`);
    }
  }
  for (const circle of findCircles(imports)) problems.push(`In ${name}, these import each other: ${circle.join(', ')}`);

  // The root package bundles this one, so it must bring the same libraries.
  if (manifest.version !== root.version) problems.push(`${name} is not at the root's version, ${root.version}`);
  for (const [dependency, range] of Object.entries(installedBy(manifest))) {
    const isMissing = !dependency.startsWith('@debtmap/') && installedBy(root)[dependency] !== range;
    if (isMissing) problems.push(`The root package lacks ${dependency}@${range}, which ${name} needs`);
  }
}

console.log(problems.length > 0 ? problems.join('\n') : `The layers hold in ${workspacePackages.length} packages.`);
process.exitCode = problems.length > 0 ? 1 : 0;
