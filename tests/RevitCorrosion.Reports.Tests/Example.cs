using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.Json;
using System.Xml.Linq;

namespace RevitCorrosion.Reports.Tests;

/// <summary>A small survey with a member of every state, and ways to look into what is written from it.</summary>
internal static class Example
{
    public const string Steel =
        "kind=column | material=С245 | section=I 400x300x10x16 | length_m=4 | year_built=1990 | environment=medium | survey_date=2025-03-14";
    public const string Concrete =
        "kind=column | material=B30 | section=400x400 | rebar=A500 | bars=4d25 | a_mm=50 | length_m=3 | year_built=1990 | survey_date=2025-03-14";

    public static AssessmentOptions Options { get; } = new() { Today = new(2025, 6, 1) };

    public static Assessment Survey { get; } =
        Assess(
            $"mark=Sound | {Steel} | corrosion_depth_mm=0 | n_kn=500",
            $"mark=Worn | {Steel} | corrosion_depth_mm=1 | n_kn=500 | mx_knm=40 | temperature_c=-40 | note=Leaking roof",
            $"mark=Overloaded | guid=0AbCdEfGhIjKlMnOpQrS$_ | {Steel} | corrosion_depth_mm=1 | n_kn=2500",
            $"mark=Crushed | guid=1AbCdEfGhIjKlMnOpQrS$_ | {Concrete} | corrosion_depth_mm=40 | dead_depth_mm=15 | section_loss_pct=20 | n_kn=1500 | mx_knm=100 | defects=delamination",
            "mark=Timber | kind=beam | material=Pine timber | section=100x200 | corrosion_depth_mm=1",
            "mark=Unseen | kind=beam | material=С245 | section=30Б1 | length_m=6"
        );

    /// <summary>One member for each row, standing in a line 6 m apart.</summary>
    public static Assessment Assess(params string[] rows) =>
        Assessor.AssessAll(
            [
                .. rows.Select(
                    (row, at) =>
                        new MemberSurvey(
                            new() { Placement = new(new(6000 * at, 0, 0), new(6000 * at, 0, 4000), new(0, 1, 0)) },
                            [Typed.Row(row)]
                        )
                ),
            ],
            Options
        );

    public static byte[] Bytes(Action<Report, Stream> write, Assessment assessment, ReportOptions? options = null)
    {
        using var stream = new MemoryStream();
        write(Report.Build(assessment, options ?? new()), stream);
        return stream.ToArray();
    }

    public static string Page(Assessment assessment, ReportOptions? options = null) =>
        Encoding.UTF8.GetString(Bytes(HtmlReport.Write, assessment, options));

    /// <summary>The data that the page's script reads, cut out as a browser would cut it.</summary>
    public static JsonElement Data(string page, string id = "data") =>
        JsonDocument
            .Parse(page.Split($"<script id=\"{id}\" type=\"application/json\">")[1].Split("</script", 2)[0])
            .RootElement;

    /// <summary>The markup of the member at a place in the page's order.</summary>
    public static string Chapter(string page, int index)
    {
        var data = Data(page, "chapters");
        var pieces = data.GetProperty("chapters")[index].GetString()!.Split(',', StringSplitOptions.RemoveEmptyEntries);
        return string.Concat(
            pieces.Select(piece =>
                data.GetProperty("markup")[int.Parse(piece, CultureInfo.InvariantCulture)].GetString()
            )
        );
    }

    public static Dictionary<string, XElement> Parts(byte[] package)
    {
        using var zip = new ZipArchive(new MemoryStream(package));
        return zip
            .Entries.Where(entry => !entry.FullName.Contains("media/"))
            .ToDictionary(entry => entry.FullName, entry => XElement.Load(entry.Open()));
    }
}
