import { UNMATCHED, type Layout, type Match, type WrittenPath } from '../../paths/layout.js';
import type { CoverageConventions } from '../language.js';
import { readGoProfile } from './profile.js';

/** A profile names a file by its module's path, and not by its folder. */
function matchByModule(written: WrittenPath, layout: Layout): Match | undefined {
  const { path } = written;
  if (!path.endsWith('.go') || layout.modules.size === 0) return undefined;
  const [module] = [...layout.modules]
    .filter(([name]) => path.startsWith(`${name}/`))
    .sort(([left], [right]) => right.length - left.length);
  if (module) return layout.matchWith(written, `${module[0]}/`, module[1], 'go_module');
  const isOfOtherModule = /^[\w-]+\.[\w.-]+\//.test(path) && !layout.find(path, false);
  return isOfOtherModule ? UNMATCHED : undefined;
}

export const go: CoverageConventions = {
  libraryPath: /(?:^|\/)pkg\/mod\//,
  textFormat: { opening: /^mode: /, read: readGoProfile },
  modules: { manifest: 'go.mod', name: /^\s*module\s+"?([^\s"]+)/m, match: matchByModule },
};
