#!/usr/bin/env bash
# The work of action.yml: annotations, a job summary, and SARIF on request.
set -euo pipefail

# The first push of a branch has no commit before it.
[[ "$INPUT_SINCE" =~ ^0+$ ]] && INPUT_SINCE=HEAD~1
flags=("--since=$INPUT_SINCE")
[[ -n "$INPUT_BASELINE" ]] && flags=("--baseline=$INPUT_BASELINE")
[[ -n "$INPUT_FAIL_ON" ]] && flags+=("--fail-on=$INPUT_FAIL_ON")

check() { node "$GITHUB_ACTION_PATH/dist/cli.js" check "${flags[@]}" "$@" -- "$INPUT_PATH"; }

# Exit code 1 waits for the last run, and 2 ends the job at once.
check --quiet --format markdown >>"$GITHUB_STEP_SUMMARY" || [[ $? == 1 ]] || exit 2
if [[ -n "$INPUT_SARIF_FILE" ]]; then
  check --quiet --format sarif "--output=$INPUT_SARIF_FILE" || [[ $? == 1 ]] || exit 2
fi
check --format github
