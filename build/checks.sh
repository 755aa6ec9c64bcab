# Sourced by the scripts that use the packages as a stranger would. It moves to an empty folder outside the checkout.
set -euo pipefail
export DOTNET_CLI_UI_LANGUAGE=en
repository=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
cd "$work"

# A version of its own keeps NuGet's cache from serving an earlier build.
version=0.0.0-check$(date +%s)-$$
cache=$(dotnet nuget locals global-packages --list | sed 's/^[^:]*: //')
trap 'rm -rf "$work" "$cache"/heatintegration*/"$version"' EXIT

pass() { echo "ok: $*"; }
fail() { echo "FAILED: $*" >&2; exit 1; }
quietly() { "$@" >"$work/log" 2>&1 || { cat "$work/log" >&2; fail "$*"; }; }
prints() { local wanted=$1; shift; quietly "$@"; grep -q -- "$wanted" "$work/log" || { cat "$work/log" >&2; fail "$* does not print '$wanted'"; }; }

consumer() { # NAME OUTPUT_TYPE PACKAGE...; $properties replaces those of a new net10.0 project
  local modern='<TargetFramework>net10.0</TargetFramework><ImplicitUsings>enable</ImplicitUsings><Nullable>enable</Nullable>'
  mkdir "$1"
  {
    echo "<Project Sdk=\"Microsoft.NET.Sdk\"><PropertyGroup><OutputType>$2</OutputType>${properties:-$modern}"
    echo "<TreatWarningsAsErrors>true</TreatWarningsAsErrors><WarningsNotAsErrors>NU1900;NU1603</WarningsNotAsErrors>"
    echo "<MSBuildWarningsAsErrors>MSB3277;MSB3243</MSBuildWarningsAsErrors>"
    echo "<RestoreAdditionalProjectSources>$work/feed</RestoreAdditionalProjectSources></PropertyGroup><ItemGroup>"
    for package in "${@:3}"; do
      pinned=$(sed -n "s/.*Include=\"$package\" Version=\"\([^\"]*\)\".*/\1/p" "$repository/Directory.Packages.props")
      echo "<PackageReference Include=\"$package\" Version=\"${pinned:-$version}\" />"
    done
    echo "</ItemGroup></Project>"
  } >"$1/$1.csproj"
  [ ! -d "$repository/samples/$1" ] || cp "$repository/samples/$1"/*.cs "$1"
  [ ! -f "$repository/build/consumers/$1.cs" ] || cp "$repository/build/consumers/$1.cs" "$1"
}

# Builds a C# 7.3 program for net10.0 and for each other framework, runs each in a folder of its own, and compares what they print.
same_on() { # PROGRAM "FRAMEWORK..." ARGUMENT...
  local program=$1 others=$2 framework host
  properties="<TargetFrameworks>net10.0;${others// /;}</TargetFrameworks><LangVersion>7.3</LangVersion><UseAppHost>false</UseAppHost>" \
    consumer "$program" Exe HeatIntegration.Reports
  quietly dotnet build "$program"
  for framework in net10.0 $others; do
    case $framework in
      net48) host=(mono "$work/$program/bin/Debug/net48/$program.exe") ;;
      net8.0) host=("$DOTNET8" "$work/$program/bin/Debug/net8.0/$program.dll") ;;
      *) host=(dotnet "$work/$program/bin/Debug/net10.0/$program.dll") ;;
    esac
    mkdir "$program/on-$framework"
    (cd "$program/on-$framework" && quietly "${host[@]}" "${@:3}" && cp "$work/log" printed)
    [ "$framework" != net10.0 ] || { sed 's/^/  /' "$program/on-net10.0/printed"; continue; }
    diff "$program"/on-{net10.0,"$framework"}/printed >&2 || fail "$program prints something else as $framework"
    pass "$program prints the same as $framework and as net10.0"
  done
}
