#!/usr/bin/env bash
# Runs the tests under German and Turkish cultures. Arguments go to `dotnet test`.
set -euo pipefail
cd "$(dirname "$0")/.."
for culture in de-DE tr-TR; do
  echo "$culture"
  DOTNET_CLI_UI_LANGUAGE=en dotnet test "$@" -e LC_ALL="${culture/-/_}.UTF-8" -e HEATINT_EXPECTED_CULTURE="$culture"
done
