#!/usr/bin/env bash
# The check step of action.yml. Its inputs are the INPUT_* variables.
exec node "$GITHUB_ACTION_PATH/scripts/action/run.js"
