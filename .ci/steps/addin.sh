#!/usr/bin/env bash
# Builds the add-in for each Revit year against the double, and holds both against the real API's signatures.
set -euo pipefail
reference=${REVITCORROSION_REFERENCE:-../shared}/revit
addin=src/RevitCorrosion.Addin
double=tests/RevitApi.Double

for year in 2023 2024 2025 2026 2027; do
  echo "Revit $year"
  dotnet build "$addin" -c Release -p:RevitYear=$year -v:q -clp:NoSummary
  # Revit has no binding redirects for an add-in, so a System DLL of ours would collide with another's.
  if ls "$addin/bin/Double-$year/Release" | grep '^System\.'; then exit 1; fi
  if [ -d "$reference" ]; then
    "$reference/check-api" --years $year "$double/bin/Double-$year/Release/RevitApi.Double.dll" "$addin/bin/Double-$year/Release/RevitCorrosion.Addin.dll"
  fi
done

# It runs on Windows alone, but must keep compiling.
dotnet build tests/RevitCorrosion.Addin.Picture -c Release -p:RevitYear=2027 -v:q -clp:NoSummary

if [ ! -d "$reference" ]; then
  echo "The reference data folder is absent: the API signatures were not checked."
  exit 0
fi

# The double has few of Revit's types. With an empty class for each of the others, a name that would be ambiguous
# against the real packages fails here too.
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
find "$double" -name '*.cs' -not -path '*/obj/*' -exec awk '
  /^namespace / { space = $2; sub(";", "", space) }
  /^public / && match($0, /(class|enum|interface) [A-Za-z0-9]+/) { split(substr($0, RSTART, RLENGTH), words, " "); print space "." words[2] }' {} + > "$scratch/defined"
awk -F'\t' '
  FNR == NR { seen[$0]; next }
  $3 == "" && $2 ~ /^(Autodesk\.Revit|Nice3point)\.[A-Za-z0-9_.]+$/ && !($2 in seen) {
    seen[$2]; name = $2; sub(/.*\./, "", name)
    print "namespace " substr($2, 1, length($2) - length(name) - 1) " { public class @" name " { } }"
  }' "$scratch/defined" "$reference/revit-api.tsv" "$reference/toolkit-api.tsv" > "$scratch/OtherRevitTypes.cs"
echo "Names, against $(wc -l < "$scratch/OtherRevitTypes.cs") further Revit types"
dotnet build "$addin" -c Names -p:RevitYear=2025 -p:OtherRevitTypes="$scratch/OtherRevitTypes.cs" -p:RunAnalyzers=false -v:q -clp:NoSummary
