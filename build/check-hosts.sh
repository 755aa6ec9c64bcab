#!/usr/bin/env bash
# Packs what `dotnet build` last built, and runs the net48 sample from those packages on Mono.
. "$(dirname "$0")/checks.sh"

for library in HeatIntegration HeatIntegration.Files HeatIntegration.Reports; do
  quietly dotnet pack "$repository/src/$library" -c Debug --no-build -o feed -p:PackageVersion="$version"
done
same_on NetFramework net48
