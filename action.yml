name: debtmap
description: Fail a pull request only for the technical debt that it adds
inputs:
  since:
    description: The ref to compare with. By default, the commit that the pull request, push or branch builds on.
  baseline:
    description: A baseline file to compare with, in place of a ref.
  path:
    description: The folder to check.
    default: .
  fail-on:
    description: critical, high, medium or low. By default, the limits in .debtmap.toml.
  allow-unparsed:
    description: true to go on when changed production source cannot be parsed or read.
  sarif-file:
    description: Also write the whole project's findings to this file, as SARIF.
runs:
  using: composite
  steps:
    - name: Build debtmap
      shell: bash
      run: cd "$GITHUB_ACTION_PATH" && npm run --silent setup -- --no-types
    - name: Check for new debt
      shell: bash
      # Inputs go through the environment, so that the shell never reads them as code.
      env:
        INPUT_SINCE: ${{ inputs.since }}
        INPUT_BASELINE: ${{ inputs.baseline }}
        INPUT_PATH: ${{ inputs.path }}
        INPUT_FAIL_ON: ${{ inputs.fail-on }}
        INPUT_ALLOW_UNPARSED: ${{ inputs.allow-unparsed }}
        INPUT_SARIF_FILE: ${{ inputs.sarif-file }}
      run: bash "$GITHUB_ACTION_PATH/scripts/github-action.sh"
