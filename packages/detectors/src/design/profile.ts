import type { Group } from '@debtmap/call-graph/internal';
import type { DesignProfile, FileFacts } from '@debtmap/model/internal';
import { compareText, groupBy } from '@debtmap/support';
import type { Detected } from '../runner/detect.js';
import { cohesionOf } from './cohesion.js';
import { limitsPassedBy, sizeOf } from './limits.js';
import type { TextReader } from './splits/outline.js';
import { planSplits } from './splits/plan.js';
import { responsibilityOf } from './terms.js';

function responsibilitiesOf(names: string[]): DesignProfile['responsibilities'] {
  return [...groupBy(names, responsibilityOf)]
    .map(([name, members]) => ({ name, members }))
    .sort((left, right) => right.members.length - left.members.length || compareText(left.name, right.name));
}

/** Splits are planned only for what is too large, since nothing else needs one. */
export async function profileOf(
  group: Group,
  facts: FileFacts,
  { graph, selection, detections }: Detected,
  textOf: TextReader,
): Promise<DesignProfile> {
  const { name, kind, line, endLine, fields } = group;
  const { names, lines, complexity } = sizeOf(group);
  const passed = limitsPassedBy(group, facts.language, selection.config);
  const found = (facts.topLevel && detections.get(facts.topLevel)) ?? [];
  const isGod = found.some(({ godObject, finding }) => godObject?.name === name && finding.line === line);
  return {
    name,
    kind,
    file: facts.path,
    line,
    end_line: endLine,
    is_god_object: isGod,
    method_count: names.length,
    field_count: fields.length,
    lines_of_code: lines,
    complexity_sum: complexity,
    cohesion: cohesionOf(group),
    responsibilities: responsibilitiesOf(names),
    limits_passed: passed,
    ...((isGod || passed.length > 0) && (await planSplits(group, graph, textOf))),
  };
}

/** The classes and files of the product that pass a plain limit, by file and line. */
export async function listOversized(files: FileFacts[], found: Detected, textOf: TextReader): Promise<DesignProfile[]> {
  const { config } = found.selection;
  const profiles = [];
  for (const facts of config.god_object_detection.enabled ? files : []) {
    for (const group of found.graph.allGroupsIn(facts.path))
      if (group.symbol.context === 'production' && limitsPassedBy(group, facts.language, config).length > 0)
        profiles.push(await profileOf(group, facts, found, textOf));
  }
  return profiles;
}
