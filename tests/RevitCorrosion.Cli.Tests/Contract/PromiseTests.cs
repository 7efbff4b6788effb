using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using PublicApiGenerator;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Cli.Tests.Contract;

/// <summary>What programs and stored data rely on.</summary>
public partial class PromiseTests
{
    [Theory]
    [InlineData(typeof(Fields))]
    [InlineData(typeof(Sheets.SurveyReader))]
    [InlineData(typeof(Ifc.IfcModel))]
    [InlineData(typeof(Reports.Report))]
    public void The_public_api_only_grows(Type anyType)
    {
        var api = anyType.Assembly.GeneratePublicApi(
            new()
            {
                IncludeAssemblyAttributes = false,
                ExcludeAttributes = ["System.Runtime.CompilerServices.TupleElementNamesAttribute"],
            }
        );

        Recorded.Promise($"{anyType.Assembly.GetName().Name}.api.txt", Qualified(api.Split('\n')));
    }

    [Fact]
    public void Survey_fields_keep_their_keys_types_units_guids_and_choices() =>
        Recorded.Promise(
            "fields.txt",
            Fields.All.SelectMany(field =>
                field
                    .Choices.Select(choice => $"{field.Key} = {choice.Key}")
                    .Prepend($"{field.Key} {field.Type} {field.Unit} {field.ParameterGuid}")
            )
        );

    [Fact]
    public void The_json_keeps_its_names_and_types()
    {
        using var tool = new Tool();
        var bad = tool.Write("bad.csv", "mark,corrosion_depth_mm", "K1,deep");
        var open = tool.Write(
            "open.csv",
            "mark,kind,section,material,length_m,corrosion_depth_mm,n_kn",
            "K1,column,30К1,С245,8,0,-2000"
        );
        (string Command, Run Run)[] runs =
        [
            ("assess", Tool.Run("assess", "--json", "--survey", open)),
            (
                "assess",
                Tool.Run(
                    "assess",
                    "--json",
                    "--model",
                    Tool.Sample("building.ifc"),
                    "--survey",
                    Tool.Sample("survey.csv")
                )
            ),
            ("assess", Tool.Run("assess", "--json", "--survey", Tool.Sample("cold.csv"))),
            ("assess", Tool.Run("assess", "--json", "--survey", Tool.Sample("impact.csv"))),
            ("assess", Tool.Run("assess", "--json", "--survey", bad)),
            (
                "assess",
                Tool.Run(
                    "assess",
                    "--json",
                    "--model",
                    Tool.Sample("building.ifc"),
                    "--loads",
                    Tool.Sample("loads.csv")
                )
            ),
            ("members", Tool.Run("members", "--json", Tool.Sample("building.ifc"))),
            ("frame", Tool.Run("frame", "--json", Tool.Sample("frame.json"))),
        ];

        Recorded.Promise("json.txt", runs.SelectMany(each => Shape(each.Run.Json, each.Command)));
    }

    [Fact]
    public void The_commands_keep_their_options() =>
        Recorded.Promise(
            "options.txt",
            new[] { "assess", "members", "template", "frame" }.SelectMany(command =>
                OptionName().Matches(Tool.Run(command, "--help").Output).Select(option => $"{command} {option.Value}")
            )
        );

    [GeneratedRegex("(?<=^  )--[a-z-]+", RegexOptions.Multiline)]
    private static partial Regex OptionName();

    [GeneratedRegex(@"\b(?:class|struct|enum|interface) (\S+)")]
    private static partial Regex TypeName();

    /// <summary>Each declaration on a line that names its type, so that lines can be compared one by one.</summary>
    private static IEnumerable<string> Qualified(IEnumerable<string> lines)
    {
        var (space, type) = ("", "");
        foreach (var line in lines.Select(line => line.Trim()).Where(line => line.Length > 1))
        {
            if (line.StartsWith("namespace ", StringComparison.Ordinal))
            {
                space = line["namespace ".Length..];
                continue;
            }

            type = TypeName().Match(line) is { Success: true } declared ? declared.Groups[1].Value : type;
            yield return $"{space}.{type}: {line}";
        }
    }

    /// <summary>The path and type of every value, with checks told apart by their ids.</summary>
    private static IEnumerable<string> Shape(JsonNode? node, string path) =>
        node switch
        {
            JsonObject members => members.SelectMany(member =>
                Shape(
                    member.Value,
                    members["id"] is { } id && member.Key is "values" or "id"
                        ? $"{path}({id}).{member.Key}"
                        : $"{path}.{member.Key}"
                )
            ),
            JsonArray items => items.SelectMany(item => Shape(item, path + "[]")).Prepend(path),
            null => [path],
            _ =>
            [
                path,
                $"{path}: {(node.GetValueKind() is JsonValueKind.True or JsonValueKind.False ? "Boolean" : node.GetValueKind())}",
            ],
        };
}
