import { unknownSettings } from '@debtmap/detectors/internal';
import type { Config } from '@debtmap/model';
import type { AnalyzeOptions } from './options.js';
import { openProject } from './project.js';
import { rulesOfProject } from './rules.js';

/**
 * The settings that `analyze` would use, for the stages that take them, and the warnings that it would give about them.
 * @throws {DebtmapError} for bad paths or settings.
 */
export function loadConfig(options: AnalyzeOptions = {}): { config: Config; warnings: string[] } {
  const project = openProject(options);
  const { config, warnings } = project;
  const ofSettings = warnings.map(({ file, message }) => (file ? `${file}: ${message}` : message));
  return { config, warnings: [...ofSettings, ...unknownSettings(rulesOfProject(project))] };
}
