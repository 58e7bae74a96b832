// The little that is taken from the user's git config: how files in the work tree relate to what git stores.
import { homedir } from 'node:os';
import { join } from 'node:path';
import type { Runner } from './runner.js';

export interface UserConfig {
  excludesFile: string;
  attributesFile: string;
  /** Arguments for git that describe the file system. */
  fileSystem: string[];
  /** The filters that rewrite a file on its way into the work tree. */
  smudgeFilters: Set<string>;
  /** Those that the user lets debtmap run. */
  trustedFilters: Set<string>;
}

export const TRUST_KEY = 'debtmap.trustedFilter';

const FILE_SYSTEM_KEYS = ['core.filemode', 'core.ignorecase', 'core.precomposeunicode', 'core.symlinks'];
/** As with `safe.directory`, a repository cannot vouch for itself. */
const TRUSTED_SCOPES = ['system', 'global', 'command'];

export async function readUserConfig(runner: Runner, root: string): Promise<UserConfig> {
  const records = (await runner.run(['-C', root, 'config', '--list', '--show-scope', '-z'])).output.records('\0');
  const values = new Map<string, string>();
  const trustedFilters = new Set<string>();
  for (let index = 0; index < records.length; index += 2) {
    const [scope = '', entry = ''] = records.slice(index, index + 2);
    const [, key = '', value = 'true'] = /^([^\n]*)(?:\n(.*))?$/s.exec(entry) ?? [];
    values.set(key, value);
    if (key === TRUST_KEY.toLowerCase() && TRUSTED_SCOPES.includes(scope)) trustedFilters.add(value);
  }
  const fileFor = async (key: string, name: string): Promise<string> => {
    const { XDG_CONFIG_HOME = '' } = process.env;
    if (!values.has(key)) return join(XDG_CONFIG_HOME || join(homedir(), '.config'), 'git', name);
    return (await runner.run(['-C', root, 'config', '-z', '--path', key])).output.records('\0')[0] ?? '';
  };
  const smudging = [...values].flatMap(([key, command]) =>
    command === '' || command === 'cat' ? [] : (/^filter\.(.+)\.(?:smudge|process)$/.exec(key)?.[1] ?? []),
  );
  return {
    excludesFile: await fileFor('core.excludesfile', 'ignore'),
    attributesFile: await fileFor('core.attributesfile', 'attributes'),
    fileSystem: FILE_SYSTEM_KEYS.flatMap((key) => (values.has(key) ? ['-c', `${key}=${values.get(key) ?? ''}`] : [])),
    smudgeFilters: new Set(smudging),
    trustedFilters,
  };
}
