// An upgrade alone fails no gate. Here `bare-except` plays a rule that the earlier edition lacked.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { BUILT_IN_RULES } from '../../detectors/src/internal.js';
import { analyze } from '../../engine/src/index.js';
import { project } from '../../engine/test/project.js';
import { Repo } from '../../history/test/repo.js';
import { EDITION, RULES_ADDED_IN } from '../../model/src/internal.js';
import { check, compare, readReport, validate, writeBaseline } from '../src/index.js';
import { define, nest, NO_DEAD_CODE, PRICE, SHIP, SWALLOW } from './changes.js';

const rule = BUILT_IN_RULES.find(({ id }) => id === 'bare-except');
const { since } = rule;
beforeAll(() => void (rule.since = EDITION));
afterAll(() => void (rule.since = since));

const swallow = (word) => SWALLOW.replace('send', word);
const WITHOUT = { rules: { 'bare-except': 'off' } };
const STRICT = { check: { min_severity: 'low' } };
const NOTIFY = define('notify', swallow('mail'));
const PACK = define('pack', nest('box', 6), swallow('label'));
const START = { '.debtmap.toml': NO_DEAD_CODE, 'shop.py': PRICE + PACK, 'mail.py': NOTIFY };

async function writeOldBaseline(cwd, config = WITHOUT) {
  const { file } = await writeBaseline({ cwd, config });
  writeFileSync(file, readFileSync(file, 'utf8').replace(/"edition":\d+,/, ''));
}

async function upgraded(files = START, config = WITHOUT) {
  const repo = Repo.create(files);
  await writeOldBaseline(repo.root, config);
  repo.commit('accept');
  return repo;
}

const judge = (cwd) => check({ cwd, baseline: true, config: STRICT });
const failing = async (cwd) => (await judge(cwd)).failures.map(({ location }) => location.function).sort();
const editionIn = (cwd) => JSON.parse(readFileSync(join(cwd, '.debtmap-baseline.json'), 'utf8')).edition;

test('no rule is of an edition that is yet to come', () => {
  expect(BUILT_IN_RULES.filter((each) => each.since > EDITION)).toEqual([]);
});

test('each rule that the first release lacked says when it came', () => {
  const { metadata } = readReport(
    fileURLToPath(new URL('../../../scripts/test/stored/v1/report.json', import.meta.url)),
  );
  const added = BUILT_IN_RULES.filter(({ id, offByDefault }) => !offByDefault && !metadata.rules.includes(id));
  expect(added.filter((each) => !(each.since >= RULES_ADDED_IN[each.id])).map(({ id }) => id)).toEqual([]);
});

describe('a baseline of an earlier edition', () => {
  test('excuses old code, with one warning', async () => {
    expect(await judge((await upgraded()).root)).toMatchObject({
      passed: true,
      below_limits: [],
      elsewhere: [],
      improvements: [],
      warnings: [expect.stringMatching(/^Excused 2 findings .* "debtmap baseline --prune"/)],
    });
  });

  test.each([
    ['an edit beside an old finding', { 'mail.py': define('notify', '    order.log()\n', swallow('mail')) }, []],
    [
      'an edit that only the excused points take over the limit',
      { 'shop.py': PRICE + PACK.replace('    return', '    order.log()\n    return') },
      [],
    ],
    ['a move to another file', { 'mail.py': '', 'post.py': NOTIFY }, []],
    ['a new function above a similar old one', { 'mail.py': define('ring', swallow('dial')) + NOTIFY }, ['ring']],
    ['a new file', { 'post.py': define('ring', swallow('dial')) }, ['ring']],
    [
      'a second finding in an old function',
      { 'mail.py': define('notify', swallow('mail'), swallow('dial')) },
      ['notify'],
    ],
    ['debt of an old rule', { 'ship.py': SHIP }, ['ship']],
  ])('judges %s', async (_, files, expected) => {
    const repo = await upgraded();
    repo.write(files);
    expect(await failing(repo.root)).toEqual(expected);
    repo.commit('change');
    expect(await failing(repo.root)).toEqual(expected);
  });

  test('keeps the findings that it holds of a widened rule', async () => {
    const repo = await upgraded(START, {});
    expect(await judge(repo.root)).toMatchObject({ passed: true, improvements: [], warnings: [] });
    repo.write({ 'mail.py': define('notify', swallow('dial'), swallow('mail')) });
    expect(await failing(repo.root)).toEqual(['notify']);
  });

  test('excuses what was merged since, and not what a branch adds', async () => {
    const repo = await upgraded();
    repo.commit('merged before the upgrade', { 'post.py': define('ring', swallow('dial')) });
    repo.git('update-ref', 'refs/remotes/origin/main', 'HEAD');
    expect(await failing(repo.root)).toEqual([]);
    repo.commit('proposed', { 'fax.py': define('fax', swallow('beep')) });
    expect(await failing(repo.root)).toEqual(['fax']);
  });

  test('in a shallow clone, knows only what came after the clone', async () => {
    const repo = await upgraded();
    repo.write({ 'post.py': define('ring', swallow('dial')) });
    repo.commit('change');
    const clone = join(project({}), 'clone');
    repo.git('clone', '-q', '--depth', '1', `file://${repo.root}`, clone);
    expect(await failing(clone)).toEqual([]);
    writeFileSync(join(clone, 'fax.py'), define('fax', swallow('beep')));
    expect(await failing(clone)).toEqual(['fax']);
  });

  test('without git, knows the files that were created later, until all are copied', async () => {
    const cwd = project(START);
    // Files that are closer in time count as copied together.
    await setTimeout(150);
    await writeOldBaseline(cwd);
    expect(await failing(cwd)).toEqual([]);
    writeFileSync(join(cwd, 'post.py'), define('ring', swallow('dial')));
    expect(await failing(cwd)).toEqual(['ring']);
    const copy = project({});
    cpSync(cwd, copy, { recursive: true });
    expect(await failing(copy)).toEqual([]);
  });

  test('is brought up to date by pruning, which accepts only what was excused', async () => {
    const repo = await upgraded();
    repo.write({ 'post.py': define('ring', swallow('dial')) + SHIP });
    await writeBaseline({ cwd: repo.root, prune: true });
    repo.commit('prune');
    expect(editionIn(repo.root)).toBe(EDITION);
    expect(await failing(repo.root)).toEqual(['ring', 'ship']);
    expect(await judge(repo.root)).toMatchObject({ warnings: [], elsewhere: [], improvements: [] });
  });

  test.each([true, false])('keeps its edition when a part is rewritten (prune: %s)', async (prune) => {
    const repo = await upgraded({ ...START, 'lib/ship.py': SHIP });
    await writeBaseline({ cwd: repo.root, paths: ['lib'], prune });
    expect(editionIn(repo.root)).toBe(1);
    expect(await failing(repo.root)).toEqual([]);
  });
});

test('a baseline of this edition excuses nothing', async () => {
  const { root } = Repo.create(START);
  await writeBaseline({ cwd: root, config: WITHOUT });
  expect(await failing(root)).toEqual(['notify']);
});

describe('validate', () => {
  beforeEach(() => void (RULES_ADDED_IN['bare-except'] = EDITION));
  afterEach(() => void delete RULES_ADDED_IN['bare-except']);
  const limited = (validation) => validate({ cwd: project(START), config: { thresholds: { validation } } });

  test('is not failed by newer rules, and says how to count them', async () => {
    const { summary } = await analyze({ cwd: project(START), config: WITHOUT });
    const { total_items, total_debt_score, debt_density } = summary;
    const limits = {
      max_debt_density: debt_density,
      max_total_debt_score: total_debt_score,
      max_debt_items: total_items,
    };
    const result = await limited(limits);
    expect(result).toMatchObject({ passed: true, warnings: [expect.stringContaining(`edition = ${EDITION}`)] });
    expect(result.limits.map((limit) => limit.value_in_edition)).toEqual(Object.values(limits));
    expect((await limited({ ...limits, edition: EDITION })).limits.map(({ passed }) => passed)).toEqual([
      false,
      false,
      false,
    ]);
  });

  test("is not failed by a project's own error type", async () => {
    const source = `package lib
type AppError struct{}
func (e *AppError) Error() string { return "" }
func Save() *AppError { return write() }
func Run() { Save() }
`;
    const cwd = project({ '.debtmap.toml': NO_DEAD_CODE, 'lib.go': source });
    const passes = async (edition) =>
      (await validate({ cwd, config: { thresholds: { validation: { max_debt_items: 0, edition } } } })).passed;
    expect([await passes(1), await passes(2)]).toEqual([true, false]);
  });

  test('still fails on what the earlier rules find', async () => {
    expect(await limited({ max_debt_items: 1 })).toMatchObject({
      passed: false,
      limits: [{ value: 3, value_in_edition: 2 }],
    });
  });

  test('counts a rule that was only widened', async () => {
    delete RULES_ADDED_IN['bare-except'];
    expect((await limited({ max_debt_items: 2 })).passed).toBe(false);
  });

  test('keeps its default limit beside an edition', async () => {
    expect((await limited({ edition: EDITION })).limits).toMatchObject([{ name: 'max_debt_density', limit: 100 }]);
  });
});

describe('compare', () => {
  const reportOf = (files, options) => analyze({ cwd: project(files), ...options });
  const asOld = ({ metadata, ...report }, rules = metadata.rules) => ({
    ...report,
    metadata: { ...metadata, edition: undefined, settings: { 'dead_code.enabled': false }, rules },
  });

  test.each([
    ['new', undefined],
    ['widened', BUILT_IN_RULES.map(({ id }) => id)],
  ])('does not call the findings of a %s rule regressions', async (_, rules) => {
    const before = asOld(await reportOf(START, { config: WITHOUT }), rules);
    expect(compare(before, await reportOf(START), { regressionThreshold: 0 })).toMatchObject({
      regressions: [],
      worsened: [],
      improvements: [],
      project_health: { changes: { debt_score_change: 0, items_change: 0 } },
      summary: { overall_debt_trend: 'Stable' },
      warnings: [expect.stringMatching(/^Left out 2 findings .*: bare-except$/)],
    });
    const filtered = compare(before, await reportOf(START, { filters: { top: 1 } }));
    expect(filtered.summary.overall_debt_trend).toBe('Stable');
  });

  test('does not call what narrowed rules no longer find an improvement', async () => {
    const [before, after] = [asOld(await reportOf(START)), await reportOf(START, { config: WITHOUT })];
    const { improvements, not_fixed, summary } = compare(before, {
      ...after,
      metadata: { ...before.metadata, edition: EDITION },
    });
    expect([improvements, summary.overall_debt_trend]).toEqual([[], 'Stable']);
    expect(not_fixed.map(({ location, reason }) => `${location.split(':')[1]} ${reason}`).sort()).toEqual([
      'notify Unsure',
      'pack Settings',
    ]);
  });

  test('still sees other debt, and the fixes of a widened rule', async () => {
    const after = await reportOf({ ...START, 'mail.py': define('notify'), 'ship.py': SHIP });
    expect(compare(asOld(await reportOf(START)), after, { regressionThreshold: 0 })).toMatchObject({
      regressions: [{ location: 'ship.py:ship:1' }],
      improvements: [{ location: 'mail.py:notify:1' }],
      warnings: [expect.stringContaining('different editions')],
      summary: { overall_debt_trend: 'Regressing' },
    });
  });
});
