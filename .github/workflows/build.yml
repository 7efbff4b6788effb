name: build

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - run: dotnet test -c Release

  # The one place where the add-in meets Revit's real assemblies.
  addin:
    runs-on: windows-latest
    strategy:
      fail-fast: false
      matrix:
        year: [2023, 2024, 2025, 2026, 2027]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - run: dotnet msbuild addin-manifest -t:Zip -p:RevitYear=${{ matrix.year }}
      - uses: actions/upload-artifact@v4
        with:
          name: RevitCorrosion-Revit${{ matrix.year }}
          path: artifacts/revit-${{ matrix.year }}/stage
          if-no-files-found: error

  # The one place where the pane's view runs. It stands on the double, and fails on any binding error.
  pane:
    runs-on: windows-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - run: dotnet run --project tests/RevitCorrosion.Addin.Picture -c Release -p:RevitYear=2027 -- artifacts/pane
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: Condition-pane
          path: artifacts/pane
