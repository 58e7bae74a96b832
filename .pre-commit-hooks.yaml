- id: debtmap
  name: debtmap
  description: Refuse a commit or a push that adds technical debt
  # Under pre-commit, --staged also follows --from-ref, --to-ref, --all-files and a push.
  entry: debtmap check --staged
  language: node
  # It follows code between files, so it has to see all of them.
  pass_filenames: false
  # A filter would skip deletions and settings, and the new files of a branch that is not checked out.
  always_run: true
  stages: [pre-commit, pre-merge-commit, pre-push, manual]
  minimum_pre_commit_version: 3.2.0
  # A change that passes may still take code out of the analysis, and pre-commit would hide that line.
  verbose: true
