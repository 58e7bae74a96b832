import { realpathSync } from 'node:fs';
import { decodeText } from '@debtmap/parser';
import type { ProjectSources } from '@debtmap/refactor/internal';
import { attempt, isReallyWithin } from '@debtmap/support';
import { readSource } from '../analyze-file.js';
import { discover } from '../discovery/discover.js';
import { topOf } from '../discovery/project-files.js';
import { resolveTargets } from '../discovery/targets.js';
import type { Project } from '../project.js';

/** All of the project, also where only a part of it is rewritten. */
export const sourcesOf = (project: Project): ProjectSources => ({
  mayRead: (path) => !project.isConfined || isReallyWithin(project.root, path),
  *read(language) {
    const { targets, root } = resolveTargets(
      [project.isConfined ? project.root : topOf(project.root, [{ language }])],
      project.cwd,
    );
    for (const file of attempt(() => discover({ ...project, targets, root }, new Map()))?.files ?? []) {
      const bytes = file.language === language && readSource(file, project.config.limits.max_file_bytes);
      const text = bytes instanceof Uint8Array && decodeText(bytes);
      if (text) yield { absolutePath: attempt(() => realpathSync(file.absolute)) ?? file.absolute, text };
    }
  },
});
