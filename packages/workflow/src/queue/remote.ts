import type { Git } from '../git/git.js';
import { inTurn } from '../in-turn.js';

export const DEFAULT_REMOTE = 'origin';

/** A commit's ref is named by its hash, so that two workers with one item cannot overwrite each other. */
const refOf = (jobId: string, commit: string): string => `refs/debtmap/${jobId}/${commit}`;

/** The git remote through which commits travel between a job and its workers, one at a time. */
export class Remote {
  private readonly transfer = inTurn();

  constructor(
    private readonly git: Git,
    private readonly top: string,
    private readonly name = DEFAULT_REMOTE,
  ) {}

  push(jobId: string, commit: string): Promise<string> {
    const args = ['push', '--quiet', this.name, `${commit}:${refOf(jobId, commit)}`];
    return this.transfer(() => this.git.run(this.top, args));
  }

  fetch(jobId: string, commit: string, toBranch?: string): Promise<string> {
    const refspec = toBranch ? `+${refOf(jobId, commit)}:refs/heads/${toBranch}` : refOf(jobId, commit);
    const args = ['fetch', '--quiet', '--no-tags', '--no-write-fetch-head', this.name, refspec];
    return this.transfer(() => this.git.run(this.top, args));
  }

  async deleteRefs(jobId: string): Promise<void> {
    const { git, top, name } = this;
    const refs = (await git.attempt(top, ['ls-remote', name, refOf(jobId, '*')])).stdout.match(/refs\/\S+/g) ?? [];
    while (refs.length > 0) await git.attempt(top, ['push', '--quiet', '--delete', name, ...refs.splice(0, 500)]);
  }
}
