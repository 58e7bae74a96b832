import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { define, nest, NO_DEAD_CODE, PRICE, SHIP, SWALLOW } from '../../../packages/gates/test/changes.js';
import { project } from '../../../packages/engine/test/project.js';
import { tally } from '../../../packages/engine/test/rewritable.js';
import { programOnPath } from '../../../scripts/test/programs.js';
import { debtmap } from '../../cli/test/cli.js';

const executablePath = programOnPath('chromium', 'chromium-browser', 'google-chrome');
const QUIET = ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic'];

const SHOP = {
  '.debtmap.toml': NO_DEAD_CODE,
  'billing/price.py': `from post.ship import ship\n${PRICE.replace('return order', 'return ship(order, limit)')}`,
  'billing/mail.py': define('notify', SWALLOW),
  'post/ship.py': `import billing.price\n${SHIP}`,
  'lcov.info': 'SF:post/ship.py\nDA:2,1\nDA:3,1\nDA:4,0\nend_of_record\n',
};

describe.skipIf(!executablePath)('the HTML page', () => {
  let browser;
  beforeAll(async () => (browser = await chromium.launch({ executablePath, args: QUIET })), 60_000);
  afterAll(() => browser?.close());

  async function open(root, { command = 'analyze', hash = '', ...options } = {}) {
    expect(debtmap(root, `${command} -q -o page.html`)).toMatchObject({ status: 0, stderr: '' });
    const url = pathToFileURL(join(root, 'page.html')).href;
    const page = await browser.newPage(options);
    const problems = [];
    page.on('console', (message) => problems.push(message.text()));
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('request', (request) => request.url() !== url && problems.push(request.url()));
    onTestFinished(async () => {
      await page.close();
      expect(problems).toEqual([]);
    });
    await page.goto(url + hash);
    return page;
  }

  const expectRows = (page) => expect.poll(() => page.locator('.items .name').allTextContents(), { timeout: 10_000 });

  test('search, filter, sort and drill down', async () => {
    const page = await open(project(SHOP));
    await page.getByLabel('Kind').selectOption('ComplexityHotspot');
    await expectRows(page).toEqual(['price', 'ship']);
    await page.getByRole('button', { name: 'Score' }).click();
    await expectRows(page).toEqual(['ship', 'price']);
    await page.getByRole('link', { name: /^billing:/ }).click();
    await expectRows(page).toEqual(['price']);
    expect(await page.locator('.treemap .group').allInnerTexts()).toEqual(['price.py', 'mail.py']);
    await page.goBack();
    await page.getByLabel('Kind').selectOption('');
    await page.getByLabel('Search').fill('MAIL');
    await expectRows(page).toEqual(['notify']);
    expect(await page.getByRole('region', { name: 'Modules' }).innerText()).toContain(
      'billing/price.py → post/ship.py',
    );
  });

  test('an item opens by keyboard and by link, with its marked source', async () => {
    const root = project(SHOP);
    const page = await open(root);
    await page.locator('.items .name').first().focus();
    await page.keyboard.press('Enter');
    await page.getByRole('dialog').getByRole('link', { name: 'ship' }).click();
    await page.getByRole('dialog', { name: 'ship' }).waitFor();
    const linked = await open(root, { hash: new URL(page.url()).hash });
    expect(await linked.locator('dialog .uncovered .number').allTextContents()).toEqual(['4']);
    expect((await linked.locator('dialog .cost').allTextContents()).join('')).toBe('+1+2+3+4+5+6+7');
    await linked.keyboard.press('Escape');
    await linked.locator('dialog').waitFor({ state: 'detached' });
  });

  test('markup stays text, and --no-source leaves the code out', async () => {
    const markup = '</script><img src=x onerror=console.log(1)><!--';
    const root = project({ '<b>&"#=.py': define('odd', `    # TODO: ${markup}\n`, nest('secret', 8)) });
    const page = await open(root);
    await page.locator('.first a').click();
    expect(await page.getByRole('dialog').innerText()).toContain(markup);
    expect(await page.locator('img').count()).toBe(0);
    expect(await page.locator('.items .place').innerText()).toBe('<b>&"#=.py:1');
    const shared = await open(root, { command: 'analyze --no-source' });
    await shared.locator('.first a').click();
    expect(await shared.getByRole('dialog').innerText()).toContain('A TODO comment');
    expect(readFileSync(join(root, 'page.html'), 'utf8')).not.toMatch(/secret|onerror=/);
  });

  test('a plan shows its reach and its diff, which --no-source leaves out', async () => {
    const root = project({ 'a.py': tally.py().replaceAll('"open"', '"<img src=x>"') });
    const page = await open(root);
    expect(await page.locator('.first .reach').innerText()).toMatch(/30 → \d+ with \d new function/);
    await page.locator('.first a').click();
    await page.getByText('The diff, which').click();
    const added = (await page.locator('.diff .added').allTextContents()).join('\n');
    expect(added).toContain(`def ${(await page.locator('.moves').first().innerText()).slice(2)}(`);
    expect([added.includes('<img src=x>'), await page.locator('img').count()]).toEqual([true, 0]);
    debtmap(root, 'analyze --source -o saved.json');
    await open(root, { command: 'report saved.json --no-source' });
    expect(readFileSync(join(root, 'page.html'), 'utf8')).not.toMatch(/img src|orders|order_count/);
  });

  test('it fits a phone, and has two themes', async () => {
    const page = await open(project(SHOP), { viewport: { width: 360, height: 700 }, colorScheme: 'dark' });
    const background = () => page.evaluate('getComputedStyle(document.body).backgroundColor');
    const dark = await background();
    await page.getByLabel('Use the light theme').click();
    expect(await background()).not.toBe(dark);
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(360);
  });

  test('a saved report of 20,000 items puts only a page of them on the screen', async () => {
    const root = project(SHOP);
    const report = JSON.parse(debtmap(root, 'analyze -f json --debt-type ErrorSwallowing').stdout);
    const [item] = report.items;
    report.items = Array.from({ length: 20_000 }, (_, n) => ({
      ...item,
      id: n.toString(16).padStart(16, '0'),
      location: { ...item.location, file: `p${n % 50}/f${n % 2000}.py`, qualified_name: `fn${n}x` },
    }));
    writeFileSync(join(root, 'big.json'), JSON.stringify(report));
    const page = await open(root, { command: 'report big.json' });
    expect(await page.locator('*').count()).toBeLessThan(6000);
    await page.getByLabel('Search').fill('fn19999x');
    await expectRows(page).toEqual(['fn19999x']);
  });

  test('the headline has both densities, and a likely bug opens its item', async () => {
    const page = await open(project({ ...SHOP, 'tests/data.py': 'x = 1\n'.repeat(900) }));
    expect(await page.locator('.figure').first().textContent()).toMatch(
      /production code.*critical.*validate.*moderate/,
    );
    await page.getByRole('region', { name: 'Likely bugs' }).getByRole('link', { name: 'billing/mail.py:4' }).click();
    await page.getByRole('dialog', { name: 'notify' }).waitFor();
  });

  test('a report of the first release', async () => {
    const old = readFileSync(new URL('../../../scripts/test/stored/v1/report.json', import.meta.url), 'utf8');
    await expectRows(await open(project({ 'old.json': old }), { command: 'report old.json' })).toEqual(['route']);
  });

  test('a project with no debt', async () => {
    const page = await open(project({ 'a.py': 'print(1)' }));
    expect(await page.innerText('main')).toContain('Nothing to fix');
  });
});
