// Which files a fix may touch.
import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { FixVerdict } from '@debtmap/model';
import { languagesOf } from '@debtmap/parser';
import { FOREIGN, type Sides } from '../gates/change.js';

/** They decide what is measured, or which tests run. */
const SETTINGS =
  /^(?:\.debtmap.*|\.git(?:ignore|attributes)|conftest\.py|(?:pytest|tox)\.ini|setup\.(?:cfg|py)|pyproject\.toml|package\.json|Cargo\.toml|go\.(?:mod|work)|\.mocharc.*|(?:jest|vitest|vite|karma|playwright|ava)\.(?:conf|workspace|setup).*)$/;
const PROSE = /(?:\.(?:md|rst|adoc)|(?:^|\/)[A-Z]+(?:\.txt)?)$/;
/** What setup or the tests may leave, where git does not ignore it. */
const INSTALLED = /(?:^|\/)(?:node_modules|site-packages|\.?venv|lcov-report|htmlcov|target\/(?:debug|release))\//;

type Problem = FixVerdict['problems'][number];

/** `guarded` are further files that must stay as they are. */
export async function forbiddenChangesIn(
  { project, side, old, changed, findExisting }: Sides,
  guarded: string[],
): Promise<Problem[]> {
  const existing = await findExisting();
  const ranked = new Set(side?.ranking.files.flatMap(({ path, context }) => (FOREIGN.has(context) ? [] : path)));
  const known = new Set(old?.files.map(({ path }) => path));
  const errors = new Map(
    side?.analysis.results.flatMap(({ diagnostics }) => diagnostics.map((each) => [each.file, each])),
  );
  const problemOf = (file: string): Problem | [] => {
    const isSource = languagesOf(file).length > 0;
    if (
      SETTINGS.test(posix.basename(file)) ||
      guarded.includes(file) ||
      (!isSource && existing.has(file) && !PROSE.test(file))
    )
      return {
        kind: 'settings',
        message: `${file} is changed. A fix leaves settings, baselines, test runners and data as they are`,
      };
    const error = errors.get(file);
    if (error && !(old?.unread.includes(file) && ranked.has(file)))
      return { kind: 'unanalyzed', message: `${file}:${error.line ?? 1} does not parse: ${error.message}` };
    const isSeen = existsSync(join(project.root, file)) ? ranked.has(file) : known.has(file);
    return isSource && !isSeen
      ? { kind: 'unanalyzed', message: `${file} is changed, and is ignored, generated or outside the analyzed folder` }
      : [];
  };
  return [...changed].filter((file) => existing.has(file) || !INSTALLED.test(file)).flatMap(problemOf);
}
