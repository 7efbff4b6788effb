using System.Diagnostics;
using System.IO.Compression;
using System.Text.Json;
using System.Xml.Linq;

namespace RevitCorrosion.Addin.Tests;

/// <summary>Runs MSBuild. A folder of dummy files stands in for a build against the real packages.</summary>
public sealed class DeployTests : IDisposable
{
    private readonly string folder = Directory.CreateTempSubdirectory("revit corrosion ").FullName;

    [Theory]
    [InlineData(2023, "net48", "Revit.RevitApi.x64", "Revit.RevitApiUI.x64", "2023.0.0", "2023.3.0")]
    [InlineData(
        2024,
        "net48",
        "Nice3point.Revit.Api.RevitAPI",
        "Nice3point.Revit.Api.RevitAPIUI",
        "2024.0.0",
        "2024.2.0"
    )]
    [InlineData(
        2025,
        "net8.0-windows",
        "Nice3point.Revit.Api.RevitAPI",
        "Nice3point.Revit.Api.RevitAPIUI",
        "2025.0.2",
        "2025.0.0"
    )]
    [InlineData(
        2026,
        "net8.0-windows",
        "Nice3point.Revit.Api.RevitAPI",
        "Nice3point.Revit.Api.RevitAPIUI",
        "2026.0.4",
        "2026.0.0"
    )]
    [InlineData(
        2027,
        "net10.0-windows",
        "Nice3point.Revit.Api.RevitAPI",
        "Nice3point.Revit.Api.RevitAPIUI",
        "2027.0.10",
        "2027.0.0"
    )]
    public void A_release_build_references_its_years_packages_and_not_the_double(
        int year,
        string framework,
        string api,
        string ui,
        string version,
        string toolkit
    )
    {
        var (_, output) = MSBuild(
            "src/RevitCorrosion.Addin",
            "-p:RevitApi=Packages",
            $"-p:RevitYear={year}",
            "-getItem:PackageReference,ProjectReference",
            "-getProperty:TargetFramework,TreatWarningsAsErrors"
        );

        var project = JsonDocument.Parse(output).RootElement;
        var packages = project
            .GetProperty("Items")
            .GetProperty("PackageReference")
            .EnumerateArray()
            .Where(item => item.GetProperty("Identity").GetString()!.Contains("Revit"))
            .Select(item =>
                (
                    item.GetProperty("Identity").GetString(),
                    item.GetProperty("VersionOverride").GetString(),
                    item.TryGetProperty("ExcludeAssets", out var excluded) ? excluded.GetString() : null
                )
            );
        Assert.Equal(
            [(api, version, "runtime"), (ui, version, "runtime"), ("Nice3point.Revit.Toolkit", toolkit, null)],
            packages
        );
        Assert.Equal(framework, project.GetProperty("Properties").GetProperty("TargetFramework").GetString());
        Assert.Equal("false", project.GetProperty("Properties").GetProperty("TreatWarningsAsErrors").GetString());
        Assert.DoesNotContain("RevitApi.Double", output);
    }

    [Fact]
    public void Install_replaces_the_last_one_ships_nothing_of_Revits_and_uninstall_leaves_other_addins()
    {
        var addins = Path.Combine(folder, "Addins", "2025");
        Touch(addins, "Other.addin");
        Touch(Path.Combine(addins, "RevitCorrosion"), "Stale.dll");

        Deploy("Install", 2025, Payload());

        Assert.Equal(
            ["RevitCorrosion.Addin.dll", "RevitCorrosion.Core.dll"],
            Directory.GetFiles(addins, "*.dll", SearchOption.AllDirectories).Select(Path.GetFileName).Order()
        );
        var manifest = XDocument.Load(Path.Combine(addins, "RevitCorrosion.addin")).Root!;
        Assert.Null(manifest.Element("ManifestSettings"));
        Assert.Equal(typeof(Startup).FullName, manifest.Element("AddIn")!.Element("FullClassName")!.Value);
        Assert.Equal(@"RevitCorrosion\RevitCorrosion.Addin.dll", manifest.Element("AddIn")!.Element("Assembly")!.Value);

        Deploy("Uninstall", 2025, Payload());
        Assert.Equal(["Other.addin"], Directory.GetFileSystemEntries(addins).Select(Path.GetFileName));
    }

    [Fact]
    public void The_zip_for_2026_is_isolated()
    {
        Deploy("Zip", 2026, Payload());

        using var zip = ZipFile.OpenRead(
            Assert.Single(Directory.GetFiles(Path.Combine(folder, "artifacts"), "RevitCorrosion-*-Revit2026.zip"))
        );
        Assert.Equal(
            "False",
            XDocument.Load(zip.GetEntry("RevitCorrosion.addin")!.Open()).Descendants("UseRevitContext").Single().Value
        );
        Assert.Equal(
            ["RevitCorrosion/RevitCorrosion.Addin.dll", "RevitCorrosion/RevitCorrosion.Core.dll"],
            zip.Entries.Select(entry => entry.FullName)
                .Where(name => name.EndsWith(".dll", StringComparison.Ordinal))
                .Order()
        );
    }

    [Theory]
    [InlineData(2025, "built against the test double")]
    [InlineData(2022, "2023 to 2027")]
    public void A_build_against_the_double_or_for_another_year_is_refused(int year, string said)
    {
        var payload = Payload();
        File.Copy(
            typeof(SurveyCommand).Assembly.Location,
            Path.Combine(payload, "RevitCorrosion.Addin.dll"),
            overwrite: true
        );

        Assert.Contains(said, Deploy("Install", year, payload, exitCode: 1));

        Assert.False(Directory.Exists(Path.Combine(folder, "Addins")));
    }

    public void Dispose() => Directory.Delete(folder, recursive: true);

    private static void Touch(string directory, params string[] names) =>
        Array.ForEach(names, name =>
            File.WriteAllText(Path.Combine(Directory.CreateDirectory(directory).FullName, name), name[..3])
        );

    private static (int ExitCode, string Output) MSBuild(params string[] arguments)
    {
        using var process = Process.Start(
            new ProcessStartInfo("dotnet", ["msbuild", "-nologo", .. arguments])
            {
                WorkingDirectory = Folders.Repository,
                RedirectStandardOutput = true,
            }
        )!;
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return (process.ExitCode, output);
    }

    private string Payload()
    {
        Touch(
            Path.Combine(folder, "payload"),
            "RevitCorrosion.Addin.dll",
            "RevitCorrosion.Core.dll",
            "RevitAPI.dll",
            "RevitAPIUI.dll",
            "RevitApi.Double.dll",
            "AdWindows.dll"
        );
        return Path.Combine(folder, "payload");
    }

    private string Deploy(string target, int year, string payload, int exitCode = 0)
    {
        var run = MSBuild(
            "addin-manifest",
            $"-t:{target}",
            $"-p:RevitYear={year}",
            $"-p:Payload={payload}",
            $"-p:AddinsRoot={Path.Combine(folder, "Addins")}",
            $"-p:Artifacts={Path.Combine(folder, "artifacts")}"
        );
        Assert.True(run.ExitCode == exitCode, run.Output);
        return run.Output;
    }
}
