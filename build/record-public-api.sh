#!/usr/bin/env bash
# Records the public API of each library. From then on, the build fails on any change that is not declared.
#   record-public-api.sh            lists what is new since the last release in PublicAPI.Unshipped.txt
#   record-public-api.sh --release  adds it to PublicAPI.Shipped.txt
# It changes nothing if a shipped member is gone. The files describe net10.0; packing compares netstandard2.0 with that.
set -euo pipefail
case "${1:-}" in "" | --release) ;; *) echo "Usage: $0 [--release]" >&2; exit 2 ;; esac
cd "$(dirname "$0")/../src"
export DOTNET_CLI_UI_LANGUAGE=en LC_ALL=C
libraries=(HeatIntegration HeatIntegration.Files HeatIntegration.Reports HeatIntegration.OrTools)
header='#nullable enable'

saved=$(mktemp -d)
for library in "${libraries[@]}"; do cp "$library/PublicAPI.Unshipped.txt" "$saved/$library"; done
restore() { for library in "${libraries[@]}"; do cp "$saved/$library" "$library/PublicAPI.Unshipped.txt"; done; }
trap 'restore; rm -rf "$saved"' EXIT

# In the order of their references, so that each build reports only its own members.
for library in "${libraries[@]}"; do
  echo "$header" >"$library/PublicAPI.Unshipped.txt"
  log=$(dotnet build "$library" -f net10.0 -p:TreatWarningsAsErrors=false -tl:off) || { echo "$log"; exit 1; }
  if grep RS0017 <<<"$log" | sort -u | grep . >&2; then
    echo "$library has lost shipped members, which compiled programs may call. Put them back." >&2
    exit 1
  fi
  sed -n "s/.*RS0016: Symbol '\(.*\)' is not part of the declared public API.*/\1/p" <<<"$log" | sort -u >>"$library/PublicAPI.Unshipped.txt"
  echo "$library: $(($(wc -l <"$library/PublicAPI.Unshipped.txt") - 1)) new members"
done
trap 'rm -rf "$saved"' EXIT

[ "${1:-}" = --release ] || exit 0
for library in "${libraries[@]}"; do
  { echo "$header"; tail -qn +2 "$library"/PublicAPI.{Shipped,Unshipped}.txt | sort -u; } >"$saved/$library"
  cp "$saved/$library" "$library/PublicAPI.Shipped.txt"
  echo "$header" >"$library/PublicAPI.Unshipped.txt"
done
