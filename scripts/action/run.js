// The work of action.yml: annotations, a job summary, and SARIF on request. Plain JavaScript, so that it needs no build.
import { spawnSync } from 'node:child_process';
import { appendFileSync, existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chooseBase } from './base.js';
import { Checkout, WorkflowError } from './checkout.js';

const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));
const CANNOT_JUDGE = 2;

/**
 * GitHub sets a variable that does not apply to the empty text.
 * @param {string} name
 */
const variable = (name) => (process.env[name] === '' ? undefined : process.env[name]);

const path = variable('INPUT_PATH') ?? '.';
/** The gate gave a result, and source that it could not parse or read kept it from a verdict. */
let hasUnparsed = false;

/** @param {string} markdown */
function summarize(markdown) {
  const file = variable('GITHUB_STEP_SUMMARY');
  if (file) appendFileSync(file, `${markdown}\n`);
}

/**
 * Writes to the log and the summary. The text may quote names of branches and files.
 * @param {string} text
 * @param {'warning' | 'error'} [level] Makes it an annotation too.
 */
function say(text, level) {
  const line = text.replace(/[%\r\n]/g, encodeURIComponent);
  if (level) console.log(`::${level} title=debtmap::${line}`);
  else console.error(line);
  summarize(`${text.replace(/[\\`*_[\]<>&|~#@$]/g, '\\$&').replace(/\s*[\r\n]\s*/g, ' ')}\n`);
}

/** @param {string[]} args */
function debtmap(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args, '--', path], {
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  return { status: status === 0 || status === 1 ? status : CANNOT_JUDGE, stdout, stderr };
}

/**
 * Puts a command's result in the summary, or its error where it has none.
 * @param {string[]} args
 */
function publish(...args) {
  const result = debtmap(...args, '--quiet');
  if (result.stdout) summarize(result.stdout);
  else if (result.status !== 0) say(result.stderr.replace(/^error: /, '').trim() || 'debtmap was stopped', 'error');
  return result;
}

/** @param {string} input */
function isOn(input, value = 'false') {
  if (!/^(?:true|false)$/i.test(value))
    throw new WorkflowError(`The input ${input} takes true or false, not ${value}.`);
  return value.toLowerCase() === 'true';
}

/** @param {string} oldSide */
function check(oldSide) {
  const failOn = variable('INPUT_FAIL_ON');
  const args = ['check', oldSide];
  if (failOn) args.push(`--fail-on=${failOn}`);
  if (isOn('allow-unparsed', variable('INPUT_ALLOW_UNPARSED'))) args.push('--allow-unparsed');
  const summary = publish(...args, '--format=markdown');
  if (!summary.stdout) return CANNOT_JUDGE;
  hasUnparsed = summary.status === CANNOT_JUDGE;
  const { status, stdout, stderr } = debtmap(...args, '--format=github');
  process.stderr.write(stderr);
  process.stdout.write(stdout);
  return Math.max(status, summary.status);
}

/** @returns {import('./base.js').Event} */
function readEvent() {
  const file = variable('GITHUB_EVENT_PATH');
  /** @type {unknown} */
  const payload = file && existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {};
  return {
    name: variable('GITHUB_EVENT_NAME') ?? '',
    payload: /** @type {import('./base.js').Payload} */ (payload),
    ref: variable('GITHUB_REF'),
    sha: variable('GITHUB_SHA'),
    baseRef: variable('GITHUB_BASE_REF'),
  };
}

/** @param {string} reason */
function reportWithoutJudging(reason) {
  say(`No change was judged, because ${reason}. To judge such a run, give "since" or "baseline".`, 'warning');
  return publish('analyze', '--format=markdown').status;
}

function judge() {
  const baseline = variable('INPUT_BASELINE');
  if (baseline) return check(`--baseline=${baseline}`);
  if (!existsSync(path)) throw new WorkflowError(`The path ${path} does not exist. Run actions/checkout first.`);
  const git = new Checkout(statSync(path).isDirectory() ? path : dirname(path));
  const { since, reason, warning } = chooseBase(git, readEvent(), variable('INPUT_SINCE') ?? '');
  if (since === undefined) return reportWithoutJudging(reason);
  const [base] = git.mergeBases([git.commit(since)]);
  if (base === git.head && git.lines('status', '--porcelain', '--', '.').length === 0)
    return reportWithoutJudging(`${since} already holds this commit`);
  if (base) say(`Compared with ${base.slice(0, 10)}, ${reason}.`);
  if (warning) say(warning, 'warning');
  return check(`--since=${since}`);
}

function judgeOrExplain() {
  try {
    return judge();
  } catch (error) {
    if (!(error instanceof WorkflowError)) throw error;
    say(error.message, 'error');
    return CANNOT_JUDGE;
  }
}

/**
 * Code scanning then keeps the alerts of the file that does not parse, where it would close them as fixed.
 * @param {string} file
 */
function markUnsuccessful(file) {
  /** @type {unknown} */
  const parsed = JSON.parse(readFileSync(file, 'utf8'));
  const log = /** @type {{ runs: { invocations?: object[] }[] }} */ (parsed);
  for (const run of log.runs) run.invocations = [{ ...run.invocations?.[0], executionSuccessful: false }];
  writeFileSync(file, JSON.stringify(log));
}

// Of the whole project and whatever the verdict, since code scanning closes each alert that an upload lacks.
function writeSarif() {
  const file = variable('INPUT_SARIF_FILE');
  if (!file) return 0;
  const { status } = publish('analyze', '--format=sarif', `--output=${file}`);
  if (status === 0 && hasUnparsed) markUnsuccessful(file);
  return status;
}

// Node's own exit code for a crash is 1, which here means new debt.
process.on('uncaughtException', (error) => {
  console.error(error);
  process.exit(CANNOT_JUDGE);
});

process.exitCode = Math.max(judgeOrExplain(), writeSarif());
