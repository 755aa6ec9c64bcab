#!/usr/bin/env bash
# Packs the last commit from a fresh clone, and uses the packages as a stranger would, outside the checkout.
# It needs Mono, and in DOTNET8 the path of a `dotnet` that has the .NET 8 runtime.
. "$(dirname "$0")/checks.sh"
command -v mono >/dev/null || fail "Mono is not installed"
prints 'NETCore.App 8\.' "${DOTNET8:?Give the path of a dotnet that has the .NET 8 runtime}" --list-runtimes
first_release=ebcfcc9

pack() { # CLONE FEED [PROJECT]
  git clone -q "$repository" "$1"
  for project in "$1"/src/${3:-*}/*.csproj; do
    SOURCE_DATE_EPOCH=$(git -C "$1" log -1 --format=%ct) quietly dotnet pack "$project" -o "$2" -p:PackageVersion="$version"
  done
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
for library in HeatIntegration HeatIntegration.Files HeatIntegration.Reports; do
  for framework in net10.0 netstandard2.0; do prints "lib/$framework/$library.dll" unzip -l "feed/$library.$version.nupkg"; done
  ! unzip -p "feed/$library.$version.nupkg" "lib/net10.0/$library.dll" | grep -a Polyfill >/dev/null || fail "$library has polyfills on net10.0"
done
pass "the three libraries are built for net10.0, without polyfills, and for netstandard2.0"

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

quietly dotnet publish Stages --self-contained --use-current-runtime -o single -p:PublishSingleFile=true -p:IncludeNativeLibrariesForSelfExtract=true
mkdir alone && mv single/Stages alone
prints 'units, proven' env DOTNET_BUNDLE_EXTRACT_BASE_DIR="$work/extracted" alone/Stages
pass "a self-extracting single file runs HiGHS"

same_on NetFramework "net48 net8.0"
same_on EveryStage "net48 net8.0" "$work/clone"

properties='<TargetFramework>netstandard2.0</TargetFramework><LangVersion>10</LangVersion>' consumer PortableLibrary Library HeatIntegration.Files
consumer Caller Exe
echo 'Console.WriteLine(PortableLibrary.Describe());' >Caller/Program.cs
quietly dotnet add Caller reference PortableLibrary/PortableLibrary.csproj
prints '^2 3 4 5$' dotnet run --project Caller
pass "a netstandard2.0 library that sets init properties runs with the net10.0 build"

quietly unzip -j "$core" lib/net10.0/HeatIntegration.dll -d current
git clone -q "$repository" released && git -C released checkout -q "$first_release"
for sample in Design Stages NetworkTest; do
  quietly dotnet build "released/samples/$sample" -p:RunAnalyzers=false
  cp current/HeatIntegration.dll "released/artifacts/bin/$sample/debug"
done
prints '^7 exchangers' dotnet released/artifacts/bin/Design/debug/Design.dll
prints 'targets met: True' dotnet released/artifacts/bin/Stages/debug/Stages.dll
prints 'Passed!' dotnet test released/artifacts/bin/NetworkTest/debug/NetworkTest.dll
pass "the samples of 1.0.0, compiled against 1.0.0, run on the new assembly"

consumer NetworkTest Library HeatIntegration Microsoft.NET.Test.Sdk NUnit NUnit3TestAdapter
prints 'Passed!' dotnet test NetworkTest
pass "a user's NUnit test of a network passes"

consumer BothSolvers Exe HeatIntegration HeatIntegration.Files HeatIntegration.Reports HeatIntegration.OrTools Google.OrTools
for first in ours theirs; do prints '^HiGHS 7, SCIP 7, CBC 7, their HiGHS 3$' dotnet run --project BothSolvers -- "$first" clone/samples/problems/example1.json; done
pass "one program solves with our HiGHS and with Google.OrTools, whichever loads first"

quietly dotnet tool install HeatIntegration.Cli --version "$version" --add-source feed --tool-path tool
prints '7 units, proven' tool/heatint match clone/samples/problems/example1.json --engine plain
prints '7 exchangers' tool/heatint design clone/samples/problems/example1.json --report report.html --excel report.xlsx
pass "the installed tool solves example 1"
