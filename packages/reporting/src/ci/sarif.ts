import { posix } from 'node:path';
import { isAnalysisGap, type CheckResult, type Report, type RuleDescription } from '@debtmap/model';
import { jsonChunks } from '../json.js';
import { cannotJudge } from '../unseen.js';
import { annotationsOf, isCheck, titledMessageOf, type Annotation } from './annotations.js';

const SCHEMA = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';
/** GitHub refuses a result with more than 1,000, and shows 100. */
const MAX_RELATED = 100;

/** In a message, brackets would make a link and braces a placeholder. */
const textOf = (text: string): { text: string } => ({ text: text.replace(/[[\]]/g, '\\$&').replace(/[{}]/g, '$&$&') });

const placeOf = (file: string, startLine: number, endLine = startLine): object => ({
  physicalLocation: {
    artifactLocation: {
      uri: Buffer.from(file).toString().split('/').map(encodeURIComponent).join('/'),
      uriBaseId: '%SRCROOT%',
    },
    region: { startLine, endLine },
  },
});

function describeRule({ rule: id, category, debt_type }: Annotation, rules: RuleDescription[]): object {
  const known = rules.find((rule) => rule.id === id);
  return {
    id,
    shortDescription: { text: known?.summary ?? id },
    ...(known && { fullDescription: { text: known.reason }, help: { text: known.fix } }),
    properties: { tags: [category, debt_type].filter(Boolean) },
  };
}

/** Names the files whose findings are missing. Code scanning closes no alert for a run that was not successful. */
function invocationsOf(result: Report | CheckResult): object[] | undefined {
  const toolExecutionNotifications = result.diagnostics.filter(isAnalysisGap).map(({ file, line = 1, message }) => ({
    level: 'warning',
    message: textOf(message),
    locations: [placeOf(posix.join(result.metadata.path_in_repository ?? '', file), line)],
  }));
  const executionSuccessful = !(isCheck(result) && cannotJudge(result));
  if (executionSuccessful && toolExecutionNotifications.length === 0) return undefined;
  return [{ executionSuccessful, toolExecutionNotifications }];
}

/** SARIF 2.1.0. `rules` adds their descriptions. */
export function renderSarif(
  result: Report | CheckResult,
  { rules = [] }: { rules?: RuleDescription[] } = {},
): Iterable<string> {
  const annotations = annotationsOf(result);
  const byRule = new Map(annotations.map((annotation) => [annotation.rule, annotation]));
  const ids = [...byRule.keys()];
  const driver = {
    name: 'debtmap',
    version: result.metadata.debtmap_version,
    rules: [...byRule.values()].map((annotation) => describeRule(annotation, rules)),
  };
  const results = annotations.map((annotation) => {
    const { rule, level, file, line, endLine, related, fingerprint, severity } = annotation;
    const logicalLocations = annotation.function
      ? [{ fullyQualifiedName: annotation.function, kind: 'function' }]
      : undefined;
    return {
      ruleId: rule,
      ruleIndex: ids.indexOf(rule),
      level,
      message: textOf(titledMessageOf(annotation)),
      locations: [{ ...placeOf(file, line, endLine), logicalLocations }],
      ...(related.length > 0 && {
        relatedLocations: related
          .slice(0, MAX_RELATED)
          .map((place, id) => ({ id, ...placeOf(place.file, place.line, place.end_line) })),
      }),
      partialFingerprints: { 'debtmapFinding/v1': fingerprint },
      properties: { severity },
    };
  });
  const invocations = invocationsOf(result);
  return jsonChunks({ $schema: SCHEMA, version: '2.1.0', runs: [{ tool: { driver }, invocations, results }] });
}
