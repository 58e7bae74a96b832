import { expect, test } from 'vitest';
import { project } from '../../../packages/engine/test/project.js';
import { define, nest, NO_DEAD_CODE, SHIP, SWALLOW } from '../../../packages/gates/test/changes.js';
import { debtmap } from './cli.js';

const shop = (settings = '') =>
  project({
    '.debtmap.toml': NO_DEAD_CODE + settings,
    'mail.py': define('notify', SWALLOW),
    'notes.py': define('note', '    # FIXME: check the limit\n'),
  });

function notifyWith(settings) {
  const { items } = JSON.parse(debtmap(shop(settings), 'analyze -f json').stdout);
  const { score, priority, findings } = items.find(({ location }) => location.function === 'notify');
  return { score, priority, severity: findings[0].severity };
}

const category = (settings) => notifyWith(`[debt_categories.ErrorSwallowing]\n${settings}`);

test('the weight and severity of a debt category move its items', () => {
  const usual = notifyWith();
  expect(category('weight = 4\nseverity = "Major"')).toEqual(usual);
  expect(category('weight = 2').score).toBeLessThan(usual.score);
  expect(category('weight = 5').score).toBeGreaterThan(usual.score);
  const lowered = category('weight = 2\nseverity = "Warning"');
  expect(lowered).toMatchObject({ severity: 'low', priority: 'low' });
  expect(lowered.score).toBeLessThan(category('weight = 2').score);
  expect(category('weight = 5\nseverity = "Critical"')).toMatchObject({ severity: 'critical', priority: 'medium' });
});

test('severity_levels moves the items of its group alone', () => {
  const levels = (table) => notifyWith(`[error_handling]\nseverity_levels = { ${table} }`);
  expect(levels('bare_except = "critical"')).toMatchObject({ severity: 'critical', priority: 'medium' });
  expect(levels('bare_except = "warning"').score).toBeLessThan(notifyWith().score);
  expect(levels('panic = "critical"')).toEqual(notifyWith());
});

test.each([
  ['Major', ['notify']],
  ['warning', ['notify', 'note']],
  ['critical', []],
])('--min-severity %s', (word, names) => {
  const root = shop('[rules]\nbare-except = "high"\nfixme = "low"');
  const { items } = JSON.parse(debtmap(root, `analyze -f json --min-severity ${word}`).stdout);
  expect(items.map(({ location }) => location.function)).toEqual(names);
});

test('an unknown severity is refused', () => {
  expect(debtmap(shop(), 'analyze --min-severity grave')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Choose from: critical'),
  });
});

test.each(['terminal', 'markdown', 'gitlab'])('a filtered item shows the findings that matched, in %s', (format) => {
  const root = project({
    '.debtmap.toml': `${NO_DEAD_CODE}[rules]\nbare-except = "high"`,
    'shop.py': define('pack', '    # TODO: weigh it\n', nest('box', 6), SWALLOW) + SHIP,
  });
  const { stdout } = debtmap(root, `analyze -f ${format} --min-severity high`);
  expect(stdout).toContain('bare-except');
  expect(stdout).not.toMatch(/weigh it|ship/);
});
