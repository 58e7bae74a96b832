// The examples in the manual. Scripts are run, settings and workflows are loaded, and commands are parsed.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { analyze } from '../../packages/core/src/index.js';
import { project } from '../../packages/engine/test/project.js';
import { validateWorkflow } from '../../packages/workflow/src/index.js';
import { Workshop } from '../../packages/workflow/test/workshop.js';
import { repository } from '../support/commands.js';
import { isAccepted } from './dry-parse.js';

const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(repository, 'packages')).map((name) => `packages/${name}/README.md`),
  ...readdirSync(join(repository, 'docs')).flatMap((name) =>
    name.endsWith('.md') && name !== 'rules.md' ? `docs/${name}` : [],
  ),
];

const textOf = (page) => readFileSync(join(repository, page), 'utf8');

const blocksIn = (language, pages = PAGES) =>
  pages.flatMap((page) =>
    [...textOf(page).matchAll(new RegExp(`^\`{3}${language}\n(.*?)^\`{3}`, 'gms'))].map(([, code]) => [page, code]),
  );

test.each(blocksIn('js'))('a script in %s runs', (_, code) => {
  const shop = new Workshop({
    'src/cart.ts': 'export class Cart {\n  total() {}\n}\n',
    'tidy.yml': '- shell: "true"\n',
  });
  mkdirSync(join(shop.out, 'node_modules'));
  symlinkSync(repository, join(shop.out, 'node_modules/debtmap'));
  symlinkSync(join(repository, 'packages'), join(shop.out, 'node_modules/@debtmap'));
  const run = () =>
    execFileSync(process.execPath, [shop.note('example.mjs', code)], {
      cwd: shop.repo.root,
      env: shop.env,
      stdio: 'pipe',
    });
  expect(run).not.toThrow();
});

test.each(blocksIn('toml'))('settings in %s are all known', async (_, code) => {
  const { diagnostics } = await analyze({ cwd: project({ '.debtmap.toml': code, 'a.py': 'print(1)\n' }) });
  expect(diagnostics).toEqual([]);
});

test.each(blocksIn('yaml', ['docs/workflows.md']))('a workflow in %s is valid', (_, code) =>
  expect(validateWorkflow(join(project({ 'a.yml': code }), 'a.yml'))).toEqual([]),
);

test.each(blocksIn('sh').flatMap(([, code]) => code.match(/^debtmap .*/gm) ?? []))('%s', async (line) =>
  expect(await isAccepted(line)).toBe(true),
);

test.each(PAGES)('the links in %s lead to files', (page) => {
  const targets = [...textOf(page).matchAll(/\]\((?!\w+:)([^)#]+)/g)].map(([, target]) => target);
  expect(targets.filter((target) => !existsSync(join(repository, dirname(page), target)))).toEqual([]);
});
