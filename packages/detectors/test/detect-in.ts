import { collectSymbols, linkProject } from '@debtmap/call-graph';
import { measureFile } from '@debtmap/metrics';
import { configSchema } from '@debtmap/model';
import { languagesOf, parse } from '@debtmap/parser';
import { parse as parseToml } from 'smol-toml';
import { detect, inspectFile, selectRules } from '../src/index.js';

/** Runs the rules on some files, given by their paths. `settings` is an object, or the text of a `.debtmap.toml`. */
export async function detectIn(files, settings = {}) {
  const config = configSchema.parse(typeof settings === 'string' ? parseToml(settings) : settings);
  const rules = selectRules({ config });
  const isSource = ([path]) => languagesOf(path).length > 0;
  const inspected = [];
  for (const [path, text] of Object.entries(files).filter(isSource)) {
    const tree = await parse(text, { path });
    inspected.push(inspectFile(tree, collectSymbols(tree, measureFile(tree, { path })), rules));
  }
  const manifests = Object.fromEntries(Object.entries(files).filter((file) => !isSource(file)));
  const found = detect(linkProject(inspected, { manifests, config }), rules);
  const diagnostics = [...inspected.flatMap((file) => file.diagnostics), ...found.diagnostics];
  return { ...found, findings: found.list(), diagnostics };
}
