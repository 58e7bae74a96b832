// Runs before anything is installed, so it is plain JavaScript with no dependencies.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

const members = ['packages', 'apps']
  .flatMap((group) => readdirSync(join(root, group)).map((name) => join(group, name)))
  .filter((member) => existsSync(join(root, member, 'package.json')));

/** @param {string[]} names */
const inEveryPackage = (...names) => ['.', ...members].flatMap((folder) => names.map((name) => join(folder, name)));

/**
 * @param {string} path a file, a folder or nothing
 * @returns {string[]}
 */
function filesAt(path) {
  if (!existsSync(path)) return [];
  if (/\.(json|yaml|ts)$/.test(path)) return [path];
  return readdirSync(path, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
}

/** @param {string[]} inputs */
function fingerprint(inputs) {
  const hash = createHash('sha256').update(`${process.platform} ${process.arch}`);
  for (const file of inputs.flatMap((input) => filesAt(join(root, input))).sort()) {
    hash.update(`\0${relative(root, file)}\0`).update(readFileSync(file));
  }
  return hash.digest('hex');
}

/** @param {string} command */
function run(command) {
  const { status, error } = spawnSync(command, {
    cwd: root,
    shell: true,
    // Stdout belongs to the results of whatever asked for the set-up.
    stdio: ['ignore', 2, 2],
    env: {
      ...process.env,
      PATH: [join(root, 'node_modules', '.bin'), process.env.PATH].join(delimiter),
      DEBTMAP_SETUP_RUNNING: '1',
      TURBO_TELEMETRY_DISABLED: '1',
      TURBO_NO_UPDATE_NOTIFIER: '1',
      // npm hands its own flags down, and these would stop the install below.
      npm_config_global: 'false',
      npm_config_dry_run: 'false',
      npm_config_loglevel: 'warn',
    },
  });
  if (status === 0) return;
  console.error(`Set-up failed at: ${command}${error ? ` (${error.message})` : ''}`);
  process.exit(1);
}

/** @param {{ name: string, inputs: string[], outputs: string[], commands: string[], isPartial?: boolean }} step */
function runUnlessCurrent({ name, inputs, outputs, commands, isPartial }) {
  const stamp = join(root, 'node_modules', `.debtmap-${name}`);
  const whole = fingerprint(inputs);
  const wanted = isPartial ? `${whole} in part` : whole;
  const isPresent = existsSync(stamp) && outputs.every((output) => existsSync(join(root, output)));
  if (isPresent && [whole, wanted].includes(readFileSync(stamp, 'utf8'))) return;
  console.error(`debtmap set-up: ${name}`);
  // A step that is interrupted must not pass for the last one that finished.
  if (existsSync(stamp)) writeFileSync(stamp, '');
  commands.forEach(run);
  writeFileSync(stamp, wanted);
}

/** Installs and builds, skipping each step whose inputs have not changed. Type declarations take most of a build. */
export function setUp({ withTypes = true } = {}) {
  const pnpm = /"packageManager": "(.+)"/.exec(readFileSync(join(root, 'package.json'), 'utf8'))?.[1] ?? 'pnpm';
  const manifests = ['pnpm-lock.yaml', 'pnpm-workspace.yaml', ...inEveryPackage('package.json')];
  runUnlessCurrent({
    name: 'install',
    inputs: manifests,
    outputs: inEveryPackage('node_modules'),
    commands: [`npx --yes ${pnpm} install --frozen-lockfile --prod=false --config.confirmModulesPurge=false`],
  });
  runUnlessCurrent({
    name: 'build',
    inputs: [
      ...manifests,
      'tsconfig.base.json',
      'tsup.base.ts',
      ...inEveryPackage('src', 'build', 'tsconfig.json', 'tsup.config.ts'),
    ],
    outputs: [...inEveryPackage('dist'), 'dist/cli.js'],
    commands: withTypes
      ? ['turbo run build --output-logs=errors-only', 'tsup --silent']
      : ['turbo run build --output-logs=errors-only -- --no-dts', 'tsup --silent --no-dts'],
    isPartial: !withTypes,
  });
}
