#!/usr/bin/env bash
# Records the public API of each library as shipped. From then on, the build fails on any change that is not declared.
# Run it at a release; between releases, list additions in PublicAPI.Unshipped.txt.
set -euo pipefail
cd "$(dirname "$0")/../src"
export DOTNET_CLI_UI_LANGUAGE=en LC_ALL=C

# In the order of their references, so that each build reports only its own members.
for library in HeatIntegration HeatIntegration.Files HeatIntegration.Reports HeatIntegration.OrTools; do
  echo '#nullable enable' | tee "$library/PublicAPI.Shipped.txt" >"$library/PublicAPI.Unshipped.txt"
  log=$(dotnet build "$library" -p:TreatWarningsAsErrors=false -tl:off) || { echo "$log"; exit 1; }
  sed -n "s/.*RS0016: Symbol '\(.*\)' is not part of the declared public API.*/\1/p" <<<"$log" | sort -u >>"$library/PublicAPI.Shipped.txt"
  echo "$library: $(($(wc -l <"$library/PublicAPI.Shipped.txt") - 1)) members"
done
