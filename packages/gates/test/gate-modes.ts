// One change, judged by each kind of `check`.
import { Repo } from '../../history/test/repo.js';
import { check, writeBaseline } from '../src/index.js';

const MODES = {
  since: async () => ({ since: 'HEAD' }),
  staged: async (repo) => (repo.git('add', '-A'), { staged: true }),
  to: async (repo) => {
    const to = repo.commit('change');
    repo.git('reset', '-q', '--hard', 'HEAD~');
    return { since: 'HEAD', to };
  },
  baseline: async () => ({ baseline: true }),
};

export const MODE_NAMES = Object.keys(MODES);

export async function judgeIn(mode, start, files, options = {}) {
  const repo = Repo.create(start);
  if (mode === 'baseline') {
    await writeBaseline({ cwd: repo.root, ...options });
    repo.commit('accept');
  }
  repo.write(files);
  return { repo, result: await check({ cwd: repo.root, ...(await MODES[mode](repo)), ...options }) };
}
