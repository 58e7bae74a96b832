import {
  renderCsv,
  renderGitHub,
  renderGitLab,
  renderJson,
  renderMarkdown,
  renderSarif,
  type CheckResult,
  type Report,
  type RuleDescription,
} from '@debtmap/core';
import type { COMMON_FORMATS } from './shared-flags.js';

type Renderers = Record<Exclude<(typeof COMMON_FORMATS)[number], 'terminal'>, () => Iterable<string>>;

export const commonRenderers = (result: Report | CheckResult, rules: () => RuleDescription[]): Renderers => ({
  json: () => renderJson(result),
  markdown: () => renderMarkdown(result),
  sarif: () => renderSarif(result, { rules: rules() }),
  gitlab: () => renderGitLab(result),
  github: () => renderGitHub(result),
  csv: () => renderCsv(result),
});
