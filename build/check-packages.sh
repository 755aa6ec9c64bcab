#!/usr/bin/env bash
# Packs the last commit from a fresh clone, and uses the packages as a stranger would, outside the checkout.
set -euo pipefail
repository=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
cd "$work"

# A version of its own keeps NuGet's cache from serving an earlier build.
version=0.0.0-check$(date +%s)
cache=$(dotnet nuget locals global-packages --list | sed 's/^[^:]*: //')
trap 'rm -rf "$work" "$cache"/heatintegration*/"$version"' EXIT

pass() { echo "ok: $*"; }
fail() { echo "FAILED: $*" >&2; exit 1; }
quietly() { "$@" >"$work/log" 2>&1 || { cat "$work/log" >&2; fail "$*"; }; }
prints() { local wanted=$1; shift; quietly "$@"; grep -q -- "$wanted" "$work/log" || { cat "$work/log" >&2; fail "$* does not print '$wanted'"; }; }

pack() { # CLONE FEED [PROJECT]
  git clone -q "$repository" "$1"
  for project in "$1"/src/${3:-*}/*.csproj; do
    SOURCE_DATE_EPOCH=$(git -C "$1" log -1 --format=%ct) quietly dotnet pack "$project" -o "$2" -p:Version="$version"
  done
}

consumer() { # NAME OUTPUT_TYPE PACKAGE...
  mkdir "$1"
  {
    echo "<Project Sdk=\"Microsoft.NET.Sdk\"><PropertyGroup><OutputType>$2</OutputType><TargetFramework>net10.0</TargetFramework>"
    echo "<ImplicitUsings>enable</ImplicitUsings><Nullable>enable</Nullable><WarningsAsErrors>nullable</WarningsAsErrors>"
    echo "<RestoreAdditionalProjectSources>$work/feed</RestoreAdditionalProjectSources></PropertyGroup><ItemGroup>"
    for package in "${@:3}"; do
      pinned=$(sed -n "s/.*Include=\"$package\" Version=\"\([^\"]*\)\".*/\1/p" clone/Directory.Packages.props)
      echo "<PackageReference Include=\"$package\" Version=\"${pinned:-$version}\" />"
    done
    echo "</ItemGroup></Project>"
  } >"$1/$1.csproj"
  [ ! -d "clone/samples/$1" ] || cp clone/samples/"$1"/*.cs "$1"
}

pack clone feed
core=feed/HeatIntegration.$version.nupkg
for package in feed/*.nupkg; do
  bytes=$(wc -c <"$package")
  [ "$bytes" -lt 20000000 ] || fail "$package has $bytes bytes"
  [ -f "${package%.nupkg}.snupkg" ] || fail "$package has no symbols"
  for part in README.md LICENSE THIRD-PARTY-NOTICES.md 'net10.0/.*\.xml'; do prints "$part" unzip -l "$package"; done
  pass "$(basename "$package" ".$version.nupkg") has $bytes bytes, with its README, XML docs, symbols and notices"
done
[ "$(unzip -l "$core" | grep -c 'runtimes/.*heatint-highs')" = 5 ] || fail "the core package lacks a HiGHS"

pack elsewhere feed-again HeatIntegration
cmp "$core" "feed-again/$(basename "$core")" || fail "two builds of the core package differ"
pass "a build in another folder gives the same bytes"

consumer Design Exe HeatIntegration
prints '^7 exchangers' dotnet run --project Design
! grep -qi ortools Design/obj/project.assets.json || fail "the core package brings in OR-Tools"
pass "a console project solves example 1, without OR-Tools"

consumer Stages Exe HeatIntegration
quietly dotnet publish Stages --self-contained --use-current-runtime -o published
prints 'units, proven' published/Stages
pass "a self-contained publish runs HiGHS"

consumer NetworkTest Library HeatIntegration Microsoft.NET.Test.Sdk NUnit NUnit3TestAdapter
prints 'Passed!' env DOTNET_CLI_UI_LANGUAGE=en dotnet test NetworkTest
pass "a user's NUnit test of a network passes"

consumer Both Exe HeatIntegration HeatIntegration.Files HeatIntegration.Reports HeatIntegration.OrTools Google.OrTools
cp clone/build/BothSolvers.cs Both
for first in ours theirs; do prints '^HiGHS 7, SCIP 7, CBC 7, their HiGHS 3$' dotnet run --project Both -- "$first" clone/samples/problems/example1.json; done
pass "one program solves with our HiGHS and with Google.OrTools, whichever loads first"

quietly dotnet tool install HeatIntegration.Cli --version "$version" --add-source feed --tool-path tool
prints '7 units, proven' tool/heatint match clone/samples/problems/example1.json --engine plain
prints '7 exchangers' tool/heatint design clone/samples/problems/example1.json --report report.html --excel report.xlsx
pass "the installed tool solves example 1"
