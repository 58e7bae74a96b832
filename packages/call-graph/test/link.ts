import { inspectFile } from '@debtmap/detectors';
import { measureFile } from '@debtmap/metrics';
import { languagesOf, parse } from '@debtmap/parser';
import { collectSymbols, isManifest, linkProject } from '../src/index.js';

export const APP = { 'package.json': '{ "name": "app", "private": true }' };

/** Takes the indentation of the test's own code off a snippet. */
export const dedent = (text) =>
  text.replace(/^\n/, '').replace(new RegExp(`^${/^\n( *)/.exec(text)?.[1] ?? ''}`, 'gm'), '');

/** Links a project that is given as texts by their paths. */
export async function link(texts) {
  const [files, manifests] = [[], {}];
  for (const [path, text] of Object.entries(texts)) {
    if (languagesOf(path).length > 0) {
      const tree = await parse(dedent(text), { path });
      files.push(inspectFile(tree, collectSymbols(tree, measureFile(tree, { path }))));
    } else if (isManifest(path)) manifests[path] = dedent(text);
  }
  const graph = linkProject(files, { manifests, root: '/project' });
  return { graph, manifests, diagnostics: files.flatMap(({ diagnostics }) => diagnostics) };
}
