// Which commit a run compares with, so that it judges its own change and nobody else's.
import { WorkflowError } from './checkout.js';

/**
 * @typedef {import('./checkout.js').Checkout} Checkout
 * @typedef {{ sha?: string, ref?: string, repo?: { full_name?: string } | null }} Side
 * @typedef {{ base?: Side, head?: Side, merge_commit_sha?: string | null }} PullRequest
 * @typedef {object} Payload The parts of GitHub's event that are read.
 * @property {string} [before]
 * @property {{ id: string }[]} [commits]
 * @property {PullRequest} [pull_request]
 * @property {{ base_sha?: string }} [merge_group]
 * @property {{ default_branch?: string }} [repository]
 * @typedef {{ name: string, payload: Payload, ref?: string, sha?: string, baseRef?: string }} Event
 * @typedef {object} Base
 * @property {string} [since] Absent where the run has no change to judge.
 * @property {string} reason What `since` is, or why there is none.
 * @property {string} [warning] What the comparison leaves out.
 */

const ZEROS = /^0{40,64}$/;
const SHA = /^[0-9a-f]{40,64}$/;
const QUEUE_BRANCH = /^refs\/heads\/gh-readonly-queue\/.+-([0-9a-f]{40,64})$/;

/**
 * @param {Checkout} git
 * @param {string | undefined} since
 * @param {string} reason
 * @returns {Base}
 */
function required(git, since, reason) {
  if (git.mergeBases([git.commit(since)]).length === 0) throw git.lacks(reason);
  return { since, reason };
}

/**
 * The head of a pull request may be a merge too, and its first parent is then the author's own commit.
 * @param {Checkout} git
 * @param {Event} event
 */
function isMergeOfPullRequest({ head, parents, subject }, { payload: { pull_request: request }, ref = '', sha }) {
  if (head === request?.head?.sha) return false;
  if (head === request?.merge_commit_sha) return true;
  return (
    parents.length === 2 &&
    (parents[1] === request?.head?.sha ||
      subject.startsWith(`Merge ${parents[1] ?? ''} into `) ||
      (head === sha && /^refs\/pull\/\d+\/merge$/.test(ref)))
  );
}

/**
 * @param {Checkout} git
 * @param {Event} event
 * @returns {Base}
 */
function baseOfPullRequest(git, event) {
  // The event's base.sha may be older than the commit that GitHub merged into.
  if (isMergeOfPullRequest(git, event))
    return required(git, git.parents[0], 'the commit that the pull request is merged into');
  const { base = {}, head = {} } = event.payload.pull_request ?? {};
  const target = base.ref ?? event.baseRef ?? defaultBranchOf(git, event) ?? 'its target';
  const [tip, recorded] = [git.branch(target), git.commit(base.sha)];
  const isOnTarget = (event.name === 'pull_request_target' && git.head === event.sha) || isIn(git, tip);
  if (isOnTarget && !(head.sha && git.contains(git.head, head.sha)))
    throw new WorkflowError(
      'The checkout does not hold the pull request. Give actions/checkout "ref: refs/pull/NUMBER/merge".',
    );
  if (base.sha && !recorded && !git.isShallow && head.repo?.full_name !== base.repo?.full_name)
    throw new WorkflowError(
      `The clone is of a fork whose ${target} is behind. Give actions/checkout "ref: refs/pull/NUMBER/merge" and no "repository".`,
    );
  // Once the pull request is merged, only the recorded commit still shows where it began.
  const [since] = git.mergeBases([recorded, isOnTarget ? undefined : tip]);
  return required(git, since, `the commit where the pull request left ${target}`);
}

/**
 * @param {Checkout} git
 * @param {string | undefined} tip
 */
const isIn = (git, tip) => tip !== undefined && git.contains(tip, git.head);

/**
 * @param {Checkout} git
 * @param {Event} event
 */
const defaultBranchOf = (git, { payload }) =>
  payload.repository?.default_branch ??
  git.lines('symbolic-ref', '--quiet', 'refs/remotes/origin/HEAD')[0]?.replace('refs/remotes/origin/', '') ??
  ['main', 'master'].find((name) => git.branch(name));

/**
 * A workflow may check out another ref than its event's.
 * @param {Checkout} git
 * @param {Event} event
 */
const refOf = (git, { ref, sha }) =>
  ref && (!sha || git.commit(sha) === git.head) ? ref : (git.lines('symbolic-ref', '--quiet', 'HEAD')[0] ?? '');

/**
 * For the commits that no other branch has. The branch that they left need not be the default one.
 * @param {Checkout} git
 * @param {Event} event
 * @returns {Base}
 */
function baseOfBranch(git, event) {
  const [main, ref] = [defaultBranchOf(git, event), refOf(git, event)];
  const tip = git.branch(main);
  if (isIn(git, tip)) return { reason: `this commit is already on ${main ?? ''}` };
  const [fork] = git.mergeBases([tip]);
  if (!fork && (git.isShallow || !tip))
    throw git.lacks(`the commit where this branch left ${main ?? 'the default branch'}`);
  const othersWith = (commit = '') => git.branches(commit).filter(({ name }) => `refs/heads/${name}` !== ref);
  // With no ref, a branch that holds HEAD is most likely the one that was checked out.
  const holders = othersWith(git.head);
  if (ref && holders[0]) return { reason: `this commit is already on ${holders[0].name}` };
  const tips = othersWith().flatMap((other) => (holders.some(({ name }) => name === other.name) ? [] : other.tip));
  const since = git.mergeBases([tip, ...tips]).find((commit) => !fork || git.contains(commit, fork));
  if (!since) return { reason: 'this branch shares no commit with another' };
  const origin = since === fork ? main : othersWith(since)[0]?.name;
  return { since, reason: `the last commit that this branch shares with ${origin ?? 'another'}` };
}

/**
 * @param {Checkout} git
 * @param {Event} event
 * @param {string} before
 * @returns {Base}
 */
function baseOfDefaultBranch(git, { payload }, before) {
  if (ZEROS.test(before)) return { reason: 'this is the first push to the repository' };
  const [shared] = git.mergeBases([git.commit(before)]);
  if (shared === git.head) return { reason: 'the push adds no commit' };
  if (shared) return { since: shared, reason: 'the last commit from before the push' };
  if (git.isShallow) throw git.lacks('the commit before the push');
  // After a force push the old commit is gone, but the event lists the new ones, oldest first.
  const since = git.commit(payload.commits?.[0] && `${payload.commits[0].id}^`);
  return since
    ? { since, reason: 'the last commit that the force push kept' }
    : {
        since: git.parents[0],
        reason: 'the parent of the last commit',
        warning: 'The commit before the force push is gone, so only the last commit is judged.',
      };
}

/**
 * @param {Checkout} git
 * @param {Event} event
 * @param {string} before
 * @returns {Base}
 */
function baseOfPush(git, event, before) {
  const [main, ref] = [defaultBranchOf(git, event), refOf(git, event)];
  const tip = git.branch(main);
  const isDefault = main && ref ? ref === `refs/heads/${main}` : !tip || isIn(git, tip);
  if (ref.startsWith('refs/tags/')) return baseOfBranch(git, event);
  if (isDefault && (main || !git.isShallow || git.commit(before))) return baseOfDefaultBranch(git, event, before);
  if (!git.commit(before) || !git.contains(git.head, before)) return baseOfBranch(git, event);
  // A push that brings in the default branch would be blamed for what others did there.
  const [fork] = git.mergeBases([tip]);
  const mayBringOthers = fork
    ? !git.contains(before, fork)
    : git.isShallow && git.lines('rev-list', '--merges', `${before}..HEAD`).length > 0;
  return mayBringOthers ? baseOfBranch(git, event) : { since: before, reason: 'the commit before the push' };
}

/**
 * A `since` that only repeats the event has all the faults of the event's own commits.
 * @param {Event} event
 * @param {string} since
 */
const repeatsEvent = ({ name, payload }, since) =>
  since === payload.pull_request?.base?.sha ||
  (name === 'push' && (payload.before ? since === payload.before : SHA.test(since)));

/**
 * @param {Checkout} git
 * @param {Event} event
 * @param {string} since The input, which may be empty.
 * @returns {Base}
 * @throws {WorkflowError}
 */
export function chooseBase(git, event, since) {
  const { name, payload, ref = '' } = event;
  if (since !== '' && !ZEROS.test(since) && !repeatsEvent(event, since)) {
    if (git.isShallow) required(git, since, since);
    return { since, reason: `the merge base with ${since}` };
  }
  if (git.parents.length === 0) return { reason: 'this is the first commit' };
  if (name.startsWith('pull_request')) return baseOfPullRequest(git, event);
  const queued = payload.merge_group?.base_sha ?? QUEUE_BRANCH.exec(ref)?.[1];
  if (queued || name === 'merge_group')
    return required(git, queued ?? git.parents[0], 'the commit before it in the merge queue');
  const before = payload.before ?? since;
  return name === 'push' && before ? baseOfPush(git, event, before) : baseOfBranch(git, event);
}
