// A waiver that covers a module's declaration holds in the module's file, and in the modules below that.
import type { FileFacts, Inspection, Waiver } from '@debtmap/model/internal';
import { WHOLE_FILE } from './waivers.js';

/** By path, the waivers that reach a file from other files. */
export function inheritedWaivers(files: { facts: FileFacts; inspection: Inspection }[]): Map<string, Waiver> {
  const modulesOf = new Map(files.map(({ facts, inspection }) => [facts.path, inspection.modules ?? []]));
  const inherited = new Map<string, Waiver>();
  const [from, to] = WHOLE_FILE;
  const passOn = (rules: string[], path: string): void => {
    const known = inherited.get(path)?.rules ?? [];
    const added = rules.filter((id) => !known.includes(id));
    if (added.length === 0) return;
    inherited.set(path, { rules: [...known, ...added], from, to, coversFile: true });
    for (const below of modulesOf.get(path)?.flatMap(({ paths }) => paths) ?? []) passOn(added, below);
  };
  for (const { inspection } of files)
    for (const { line, paths } of inspection.modules ?? []) {
      const covering = inspection.waivers.filter((each) => !each.isBlanket && each.from <= line && line <= each.to);
      const waived = covering.flatMap(({ rules }) => rules);
      for (const path of paths) passOn(waived, path);
    }
  return inherited;
}
