// The workflow that `debtmap fix` runs.
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { CONFIG_FILE_NAME, openProject, type GateOptions, type Project } from '@debtmap/engine/internal';
import { findChanges } from '@debtmap/history/internal';
import { InputError, type Config } from '@debtmap/model/internal';
import { findUpwards, isWithin, relativePath, shellWords } from '@debtmap/support';

/** What `fixWorkflow` writes into the workflow. */
export interface FixWorkflowOptions extends Pick<GateOptions, 'cwd' | 'config' | 'configFile' | 'env'> {
  deadCode?: boolean;
  /** Rewrite each function with `refactor` first. An agent, if one is set, does what that leaves. */
  refactor?: boolean;
  /** Flags of the command line for every analysis, such as `['--languages', 'go']`. */
  settings?: string[];
  /** Flags and paths that choose the items, such as `['--top', '3']`. */
  choice?: string[];
}

/** As a YAML block, which needs no escapes. `indent` is that of its key. */
const block = (text: string, indent: number): string => `|2-\n${text.replace(/^/gm, ' '.repeat(indent + 2))}`;

/** Its output goes to stderr, so that stdout holds the summary alone. */
const scratchStep = (name: string, command: string | undefined): string =>
  command ? `\n    - name: ${name}\n      commit: false\n      shell: ${block(`exec >&2\n${command}`, 6)}` : '';

const TIDY = `shell: debtmap fix-step tidy --since \${item_base}
capture: strays
capture_format: json`;

const indented = (text: string, indent: number): string => text.replaceAll('\n', `\n${' '.repeat(indent)}`);

const rewriteStep = (settings: string): string => `
    - name: Rewrite it
      when: \${task}
      shell: ${block(`debtmap fix-step refactor \${item.id}${settings}`, 6)}
      capture: rewritten
      auto_commit: true`;

const agentStep = (isAfterRewrite: boolean): string => `
    - name: Fix it
      when: \${task}${isAfterRewrite ? ' AND NOT ${rewritten}' : ''}
      agent: \${task}
      auto_commit: true`;

const furtherAttempts = (count: number): string => `
        on_incomplete:
          max_attempts: ${count}
          commands:
            - auto_commit: true
              agent: |
                \${task}

                An attempt is in the working tree, and it was refused:

                \${validation.gaps}

                Undo what is not allowed, and finish the fix. The code before it is commit \${item_base}.
            - ${indented(TIDY, 14)}`;

/** What is judged is a commit, in a checkout of its own, so that no ignored or stray file can take part. */
function itemSteps(fix: Config['fix'], test: string, settings: string, refactor: boolean): string {
  const { agent, max_attempts, setup } = fix;
  const commands = shellWords([...(setup ? ['--setup', setup] : []), '--test', test]);
  return `
    # An earlier fix may have moved the item's lines, or taken its debt along.
    - name: Describe the item
      shell: ${block(`debtmap fix-step prompt \${item.id}${settings}`, 6)}
      capture: task${refactor ? rewriteStep(settings) : ''}${agent ? agentStep(refactor) : ''}
    - name: Leave out stray files
      when: \${task}
      ${indented(TIDY, 6)}
      validate:
        clean_checkout: true
        shell: ${block(`debtmap validate-improvement --target \${item.id} --since \${item_base} --format json${commands}${settings}`, 8)}${agent ? furtherAttempts(max_attempts - 1) : ''}
    - name: Keep the verdict
      when: \${task}
      shell: printf %s \${validation}
      capture: verdict
      capture_format: json`;
}

const removalSteps = (test: string, settings: string): string => `
    - name: Remove it
      shell: ${block(`printf %s \${item} | debtmap fix-step remove${settings}`, 6)}${scratchStep('The test run', test)}`;

/** Work trees have only what is committed. Any other config file is named by its absolute path. */
async function configFlagsFor({ root, home }: Project, { configFile }: FixWorkflowOptions): Promise<string[]> {
  const file = configFile ? resolve(root, configFile) : join(home, CONFIG_FILE_NAME);
  const top = findUpwards(root, '.git');
  if (!top || !existsSync(file)) return [];
  const changed = await findChanges(top, { since: 'HEAD', staged: false }).then(
    ({ files }) => files,
    (): string[] => [],
  );
  if (!isWithin(top, file) || changed.includes(relativePath(top, file))) return ['--config', file];
  return configFile ? ['--config', relativePath(root, file)] : [];
}

/**
 * The text of the workflow, with the commands of `[fix]`. Its steps need `debtmap` on the PATH.
 * @throws {DebtmapError} for bad settings, or when a command is missing.
 */
export async function fixWorkflow({
  deadCode,
  refactor = false,
  settings: flags = [],
  choice = [],
  ...options
}: FixWorkflowOptions = {}): Promise<string> {
  const project = openProject(options);
  const { fix } = project.config;
  const { agent, test, setup } = fix;
  if (!test) throw new InputError('A fix needs a command that runs the tests: --test COMMAND, or test in [fix]');
  if (!agent && !deadCode && !refactor)
    throw new InputError(
      'A fix needs a command that edits the code: --agent COMMAND, or agent in [fix]. --refactor and --dead-code need none',
    );
  const settings = shellWords([...(await configFlagsFor(project, options)), ...flags]);
  const prepare = scratchStep('The setup command', setup);
  const tasks = deadCode ? ' --dead-code' : agent ? '' : ' --refactor';
  return `name: fix
mode: mapreduce
${agent && !deadCode ? `agent_command: ${block(agent, 0)}\n` : ''}
setup:
  commands:${prepare}${scratchStep('The test run before any fix', test)}

map:
  input: ${block(`debtmap fix-step list${tasks}${settings}${shellWords(choice)}`, 2)}
  max_parallel: ${fix.max_parallel}
  agent_timeout_secs: ${fix.timeout_seconds}
  exclusive_by: item.group
  squash: true
  commit_message: \${item.title}
  agent_template:${prepare}${deadCode ? removalSteps(test, settings) : itemSteps(fix, test, settings, refactor)}

reduce:
  after_retry: true
  commands:${prepare}${scratchStep('The test run on all fixes together', test)}
      when: \${map.successful} > 0
    - name: Sum up
      shell: ${block(`printf %s \${map.results} | debtmap fix-step summary --since \${workflow.base_commit}${settings}`, 6)}
`;
}
