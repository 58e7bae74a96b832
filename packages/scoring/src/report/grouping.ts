// Shortens the list of items where one rule, or many minor findings, would flood it. Scores, totals and gates never see this.
import type { Selection } from '@debtmap/detectors/internal';
import type { Detection, FileFacts, Filters, Priority } from '@debtmap/model/internal';
import { counted, groupBy } from '@debtmap/support';
import { has, type Ranked } from '../items.js';
import { isTooling } from '../tooling.js';

type Rule = Selection['rules'][number];

const MIN_PLACES = 15;
const MIN_FILES = 5;
/** Of a project's files. Short of that, findings of medium severity are exceptions and not its way of doing things. */
const MIN_SHARE = 0.1;
/** A list is long, and leaves out minor findings, when it has more items than this for more lines of code than this. */
const LONG_LIST = { items: 10, lines: 2000 };
/** Fewer places in one file are as minor as each of them. */
const MIN_PLACES_IN_FILE = 10;
const MAX_NAMED = 3;
const MAX_RELATED = 10;

interface Place {
  ranked: Ranked;
  detection: Detection;
}

const isMild = (severity: Priority): boolean => severity === 'low' || severity === 'medium';
const fileOf = ({ ranked }: Place): string => ranked.item.location.file;
const lineOf = ({ detection }: Place): number => detection.finding.line;
const countFiles = (places: Place[]): number => new Set(places.map(fileOf)).size;

/** The sets of a rule's places that each become one finding. What is high or critical is never in one. */
function groupsOf({ grouping, languages }: Rule, places: Place[], files: FileFacts[]): Place[][] {
  // Findings that have causes of their own, such as clones, are never a project's style.
  if (grouping === 'by-cause' || grouping === 'minor') return [];
  const mild = places.filter(({ detection }) => isMild(detection.finding.severity));
  const product = files.filter(({ language, context }) => context === 'production' && languages.includes(language));
  const isEverywhere = countFiles(mild) >= MIN_SHARE * product.length;
  const members = mild.filter(({ detection }) => isEverywhere || detection.finding.severity === 'low');
  const byFile = [...groupBy(members, fileOf).values()];
  if (byFile.length >= MIN_FILES && (grouping === 'by-file' ? byFile : members).length >= MIN_PLACES) return [members];
  return grouping === 'by-file' ? byFile.filter((each) => each.length > 1) : [];
}

/** One place of each file: first those that are not minor, and then by how many the file has. */
const examplesOf = (places: Place[]): Place[] =>
  [...groupBy(places, fileOf).values()]
    .sort((left, right) => right.length - left.length)
    .flatMap((each) => each.find(({ detection }) => !detection.isMinor) ?? each.slice(0, 1))
    .sort((left, right) => Number(!!left.detection.isMinor) - Number(!!right.detection.isMinor));

function summarize({ summary }: Rule, places: Place[], anchor: Place): Detection {
  const files = countFiles(places);
  const examples = files > 1 ? examplesOf(places) : places;
  const named = new Set(examples.map((place) => (files > 1 ? `${fileOf(place)}:${lineOf(place)}` : lineOf(place))));
  const some = [...named].slice(0, MAX_NAMED).join(', ');
  const where = files > 1 ? `${files} files, such as` : `this file, such as ${named.size > 1 ? 'lines' : 'line'}`;
  const message = `${summary}: ${counted(places.length, 'place')} in ${where} ${some}`;
  const related = examples
    .filter((place) => place !== anchor)
    .slice(0, MAX_RELATED)
    .map((place) => ({ file: fileOf(place), line: lineOf(place) }));
  const { finding, recommendation } = anchor.detection;
  return {
    ...anchor.detection,
    finding: { ...finding, severity: 'low', message, count: places.length, related },
    isMinor: files === 1 && places.length < MIN_PLACES_IN_FILE && places.every(({ detection }) => detection.isMinor),
    recommendation: { ...recommendation, why: message },
  };
}

/** Where the group is shown: by choice on an item that has no other finding and is not ranked high for its code. */
function anchorOf(places: Place[]): Place | undefined {
  const alone = places.filter(({ ranked, detection }) =>
    ranked.item.findings.every(({ rule }) => rule === detection.finding.rule),
  );
  return alone.find(({ ranked }) => ranked.item.priority === 'low') ?? alone.at(-1) ?? places.at(-1);
}

/** The findings that one decision explains, such as a copied folder. */
function replacementsByCause(places: Place[]): [Detection, Detection | null][] {
  const byCause = groupBy(places, ({ detection }) => detection.sharedCause?.why);
  return [...byCause.values()].flatMap((group) => {
    const anchor = anchorOf(group);
    const others = group.filter((place) => place !== anchor);
    const cause = anchor?.detection.sharedCause;
    if (!cause || others.length === 0) return [];
    const { finding } = anchor.detection;
    const message = `${cause.why}: ${counted(group.length, 'place')}`;
    const examples = examplesOf(others).map((place) => ({ file: fileOf(place), line: lineOf(place) }));
    const related = [...(finding.related ?? []), ...examples].slice(0, MAX_RELATED);
    const summary: Detection = {
      ...anchor.detection,
      finding: { ...finding, severity: 'low', message, count: group.length, related },
      isMinor: group.every(({ detection }) => detection.isMinor),
      recommendation: { ...cause, why: message },
    };
    return group.map((place): [Detection, Detection | null] => [place.detection, place === anchor ? summary : null]);
  });
}

/** For each grouped finding, what is shown in its place. */
function replacementsFor(rule: Rule, places: Place[], files: FileFacts[]): [Detection, Detection | null][] {
  const byCause = new Map(rule.grouping === 'by-cause' ? replacementsByCause(places) : []);
  const rest = places.filter(({ detection }) => !byCause.has(detection));
  const isRepeat = rule.grouping === 'under-complexity';
  const candidates = isRepeat ? rest.filter(({ ranked }) => has(ranked, 'ComplexityHotspot')) : rest;
  const widespread = groupsOf(rule, candidates, files).flatMap((group) => {
    const anchor = isRepeat ? undefined : anchorOf(group);
    return group.map((place): [Detection, Detection | null] => [
      place.detection,
      place === anchor ? summarize(rule, group, place) : null,
    ]);
  });
  return [...byCause, ...widespread];
}

/** Null for an item that has nothing left to show. */
function regrouped(ranked: Ranked, replacements: Map<Detection, Detection | null>): Ranked | null {
  const grouped = ranked.detections.filter((each) => replacements.has(each));
  if (grouped.length === 0) return ranked;
  const detections = ranked.detections.flatMap(
    (each) => (replacements.has(each) ? replacements.get(each) : each) ?? [],
  );
  const [first] = detections;
  if (!first) return null;
  const { category, debt_type } = first.finding;
  const item = {
    ...ranked.item,
    ...(first !== ranked.detections[0] && { category, debt_type: { [debt_type]: first.figures } }),
    findings: detections.map(({ finding }) => finding),
    grouped_findings: grouped.map(({ finding }) => finding),
  };
  return { ...ranked, item, detections };
}

/** A filter that asks for a rule, its debt type or a severity wants to see each place. */
const isAskedFor = ({ id, debtType }: Rule, { rules, debt_types, min_severity = 'low' }: Filters): boolean =>
  min_severity !== 'low' || !!rules?.includes(id) || !!debt_types?.includes(debtType);

/** Scripts, documentation sites and migrations are held to a lower standard than the product, save for what can be deleted. */
const isMinor = ({ isMinor: byItsRule, isDecisive, finding: { severity, count } }: Detection, file: string): boolean =>
  !!byItsRule || (!count && !isDecisive && isMild(severity) && isTooling(file));

const isLong = (items: Ranked[], files: FileFacts[]): boolean =>
  items.length > LONG_LIST.items && files.reduce((total, { lines }) => total + lines.code, 0) > LONG_LIST.lines;

/** The items to list, and those that are set aside since all of their findings are grouped or minor. */
export function groupItems(
  { items, files, selection }: { items: Ranked[]; files: FileFacts[]; selection: Selection },
  filters: Filters,
): { listed: Ranked[]; aside: Ranked[] } {
  const all = items.flatMap((ranked) => ranked.detections.map((detection) => ({ ranked, detection })));
  const byRule = groupBy(all, ({ detection }) => detection.finding.rule);
  const rules = selection.rules.filter((rule) => rule.grouping && !isAskedFor(rule, filters));
  const replacements = new Map(rules.flatMap((rule) => replacementsFor(rule, byRule.get(rule.id) ?? [], files)));
  if (isLong(items, files) && !filters.min_severity)
    for (const place of rules.flatMap(({ id }) => byRule.get(id) ?? []))
      if (isMinor(replacements.get(place.detection) ?? place.detection, fileOf(place)))
        replacements.set(place.detection, null);
  const shown = items.map((ranked) => regrouped(ranked, replacements));
  return { listed: shown.filter((each) => each !== null), aside: items.filter((_, index) => !shown[index]) };
}
