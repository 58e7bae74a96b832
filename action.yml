name: debtmap
description: Fail a pull request only for the technical debt that it adds
inputs:
  since:
    description: The ref to compare with. By default, the base of the pull request or the commit before the push.
    default: ${{ github.event.pull_request.base.sha || github.event.merge_group.base_sha || github.event.before }}
  baseline:
    description: A baseline file to compare with, in place of a ref.
  path:
    description: The folder to check.
    default: .
  fail-on:
    description: critical, high, medium or low. By default, the limits in .debtmap.toml.
  sarif-file:
    description: Also write SARIF to this file.
runs:
  using: composite
  steps:
    - name: Build debtmap
      shell: bash
      run: cd "$GITHUB_ACTION_PATH" && npm run --silent setup
    - name: Check for new debt
      shell: bash
      # Inputs go through the environment, so that the shell never reads them as code.
      env:
        INPUT_SINCE: ${{ inputs.since }}
        INPUT_BASELINE: ${{ inputs.baseline }}
        INPUT_PATH: ${{ inputs.path }}
        INPUT_FAIL_ON: ${{ inputs.fail-on }}
        INPUT_SARIF_FILE: ${{ inputs.sarif-file }}
      run: bash "$GITHUB_ACTION_PATH/scripts/github-action.sh"
