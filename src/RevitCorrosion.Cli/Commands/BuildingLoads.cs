using System.CommandLine;
using RevitCorrosion.Core.Buildings;
using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Loads;
using RevitCorrosion.Core.Survey;
using RevitCorrosion.Ifc;
using RevitCorrosion.Sheets;

namespace RevitCorrosion.Cli.Commands;

/// <summary>The option that has the members' forces estimated from the model.</summary>
internal static class BuildingLoads
{
    public static Option<string> NewOption() =>
        new("--loads")
        {
            Description = "Loads by level, from which the model's forces are estimated. May be the survey's workbook.",
            HelpName = "file",
        };

    /// <summary>Null if the option is not given.</summary>
    public static IReadOnlyList<LevelLoads>? Read(string? path, string? modelPath)
    {
        if (path is null)
        {
            return null;
        }

        if (modelPath is null)
        {
            throw new InputException(new(Severity.Error, "bad-option", NeedsModel()));
        }

        var rows = LoadsSheet.Read(path);
        return rows.Count > 0
            ? rows
            : throw new InputException(new(Severity.Error, "no-loads", Empty(), new(path, null, null)));
    }

    public static BuildingResult Analyse(
        IfcModel ifc,
        IReadOnlyList<MemberSurvey> members,
        IReadOnlyList<LevelLoads> loads,
        AssessmentOptions options,
        Terminal terminal
    ) =>
        BuildingAnalysis.Run(
            members,
            ifc.ReadFabric(),
            loads,
            options,
            terminal.Progress<double>(share =>
                Text.Of($"Analysing the building: {100 * share:0} %", $"Расчёт здания: {100 * share:0} %")
            )
        );

    public static Text Outcome(BuildingResult result)
    {
        var (applied, reactions, unplaced) = result.Balance;
        var solved = result.Carried.Count(member => member.LoadKn is not null);
        var doubted = result.Carried.Count(member => member is { LoadKn: not null, Doubt: not null });
        return Text.Of(
            $"Forces estimated from the model for {solved} of {result.Members.Count} members, in doubt for {doubted}. Design loads: {applied:0} kN applied, {reactions:0} kN in reactions, {unplaced:0} kN unplaced.",
            $"Усилия по модели найдены для {solved} из {result.Members.Count} элементов, недостоверны для {doubted}. Расчётные нагрузки: приложено {applied:0} кН, реакции {reactions:0} кН, не размещено {unplaced:0} кН."
        );
    }

    private static Text NeedsModel() =>
        new(
            "--loads needs --model: the forces are found from its geometry.",
            "Для --loads нужен параметр --model: усилия определяются по геометрии модели."
        );

    private static Text Empty() => new("The table of loads is not filled in.", "Таблица нагрузок не заполнена.");
}
