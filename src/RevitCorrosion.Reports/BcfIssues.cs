using System.Security.Cryptography;
using System.Text;
using RevitCorrosion.Reports.Content;
using RevitCorrosion.Reports.Figures;
using RevitCorrosion.Sheets.Writing;
using static System.FormattableString;
using static RevitCorrosion.Sheets.Writing.Package;

namespace RevitCorrosion.Reports;

/// <summary>The members in categories III and IV as BCF 2.1 topics, for a coordinator's issue tracker.</summary>
public static class BcfIssues
{
    /// <summary>Leaves the stream open. A member keeps its topic's GUID from run to run, so a tracker updates the topic instead of adding another.</summary>
    public static void Write(Report report, Stream stream)
    {
        using var package = new Package(stream);
        package.Xml("bcf.version", null, "<Version VersionId=\"2.1\"><DetailedVersion>2.1</DetailedVersion></Version>");
        var seen = new Dictionary<string, int>();
        foreach (var member in report.Members.Where(member => member.Result.Category >= Category.Limited))
        {
            var result = member.Result;
            var name = IfcGuid(result)
                ?? result.GlobalId
                ?? Phrases.Join("/", report.Options.Building, result.Title, result.Level, result.Grid);
            seen[name] = seen.TryGetValue(name, out var count) ? count + 1 : 1;
            var (topic, view) = (
                GuidOf(Invariant($"topic/{name}/{seen[name]}")),
                GuidOf(Invariant($"view/{name}/{seen[name]}"))
            );
            var component = Component(result);
            var link = component is null
                ? ""
                : $"<Viewpoints Guid=\"{view}\"><Viewpoint>viewpoint.bcfv</Viewpoint></Viewpoints>";
            package.Xml($"{topic}/markup.bcf", null, $"<Markup>{Topic(report, member, topic)}{link}</Markup>");
            if (component is not null)
            {
                package.Xml(
                    $"{topic}/viewpoint.bcfv",
                    null,
                    $"<VisualizationInfo Guid=\"{view}\"><Components><Selection>{component}</Selection><Visibility DefaultVisibility=\"true\"/>"
                        + $"<Coloring><Color Color=\"{Palette.Fill(result.Category)}\">{component}</Color></Coloring></Components>{Camera(result.Survey.Member.Placement)}</VisualizationInfo>"
                );
            }
        }
    }

    private static string Topic(Report report, ReportedMember member, Guid topic)
    {
        var (say, result) = (report.Say, member.Result);
        var title = $"{Phrases.Join(", ", result.Title, Phrases.Place(result))}: {say[result.Category.Label()]}";
        var description = Phrases.Join(
            "\n",
            [
                Phrases.Join(", ", say.Kind(result), result.Section, result.Material),
                .. result.Inspections.Select(row => MemberChapter.Finding(row, say)).Distinct(),
                say[result.Verdict.Reason],
                say[member.Advice.Detail],
            ]
        );
        return $"<Topic Guid=\"{topic}\" TopicType=\"Issue\" TopicStatus=\"Open\"><Title>{Escape(title)}</Title><Priority>{(result.Category == Category.Emergency ? "Critical" : "Major")}</Priority>"
            + Invariant(
                $"<Labels>Structure</Labels><CreationDate>{report.Assessment.Options.Today:yyyy-MM-dd'T'HH:mm:ss}Z</CreationDate>"
            )
            + $"<CreationAuthor>RevitCorrosion</CreationAuthor><Description>{Escape(description)}</Description></Topic>";
    }

    /// <summary>Null for a member that no model knows.</summary>
    private static string? Component(MemberResult result)
    {
        var guid = IfcGuid(result);
        var toolId = result.Row.Words(Fields.ElementId) ?? (guid is null ? result.GlobalId : null);
        return guid is null && toolId is null
            ? null
            : $"<Component{(guid is null ? "" : $" IfcGuid=\"{guid}\"")}>{(toolId is null ? "" : $"<AuthoringToolId>{Escape(toolId)}</AuthoringToolId>")}</Component>";
    }

    private static string? IfcGuid(MemberResult result) =>
        new[] { result.Survey.Member.IfcGuid, result.GlobalId }.FirstOrDefault(id =>
            id?.Length == 22 && id.All(sign => sign is '_' or '$' || (sign < 128 && char.IsLetterOrDigit(sign)))
        );

    /// <summary>Looks at the member's middle from above and aside, from far enough to show it whole; metres.</summary>
    private static string Camera(Placement? placement)
    {
        if (placement is not var (start, end, _))
        {
            return "";
        }

        static string Vector(string name, double x, double y, double z) =>
            Invariant($"<{name}><X>{x:0.####}</X><Y>{y:0.####}</Y><Z>{z:0.####}</Z></{name}>");
        var distance =
            2
            + (
                1.3
                * Math.Sqrt(Math.Pow(end.X - start.X, 2) + Math.Pow(end.Y - start.Y, 2) + Math.Pow(end.Z - start.Z, 2))
                / 1000
            );
        var (x, y, z) = (-2 / 3.0, 2 / 3.0, -1 / 3.0);
        var eye = Vector(
            "CameraViewPoint",
            ((start.X + end.X) / 2000) - (x * distance),
            ((start.Y + end.Y) / 2000) - (y * distance),
            ((start.Z + end.Z) / 2000) - (z * distance)
        );
        var up = Vector("CameraUpVector", -1 / Math.Sqrt(18), 1 / Math.Sqrt(18), 4 / Math.Sqrt(18));
        return $"<PerspectiveCamera>{eye}{Vector("CameraDirection", x, y, z)}{up}<FieldOfView>60</FieldOfView></PerspectiveCamera>";
    }

    private static Guid GuidOf(string name)
    {
        using var sha = SHA256.Create();
        return new([.. sha.ComputeHash(Encoding.UTF8.GetBytes(name)).Take(16)]);
    }
}
