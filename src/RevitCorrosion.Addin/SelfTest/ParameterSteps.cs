using RevitCorrosion.Addin.Commands;
using RevitCorrosion.Addin.Host;
using RevitCorrosion.Addin.Parameters;
using RevitCorrosion.Addin.Scratch;
using RevitCorrosion.Addin.Storage;

namespace RevitCorrosion.Addin.SelfTest;

/// <summary>Parameters, storage and transactions.</summary>
internal static class ParameterSteps
{
    public static IEnumerable<(string Name, Action<Bench> Run)> All =>
        [
            ("Parameters get their English names", bench => Names(bench, Language.English)),
            ("Parameters get their Russian names", bench => Names(bench, Language.Russian)),
            ("Every input is empty at first, holds its value, and can be emptied", RoundTrip),
            ("Units are converted as documented", Units),
            ("Storage gives back what it was given", Storage),
            ("A failure undoes a command, and a sub-transaction only its part", Rollback),
        ];

    private static void Names(Bench bench, Language language)
    {
        var revit = bench.Document.Application;
        var theirs = revit.SharedParametersFilename ?? "";
        new ScratchProject(bench.Project.Ui, language).Run(new PrepareCommand());
        Expect.Equal(theirs, revit.SharedParametersFilename ?? "", "the user's shared-parameter file");
        foreach (var parameter in MemberParameters.All.Concat(SurveySettings.All))
        {
            Expect.Equal(
                parameter.Name(language),
                SharedParameterElement.Lookup(bench.Document, parameter.Guid)?.GetDefinition().Name,
                "a parameter's name"
            );
        }
    }

    private static void RoundTrip(Bench bench)
    {
        var column = bench.Column();
        bench.Project.Run(new PrepareCommand());
        void WriteAll(Func<SharedParameter, string?> valueOf)
        {
            bench.Project.Edit(() =>
                MemberParameters
                    .Inputs.ToList()
                    .ForEach(input => input.Write(column, valueOf(input), bench.Project.Language))
            );
            foreach (var input in MemberParameters.Inputs)
            {
                Expect.Equal(valueOf(input), input.Read(column), input.Key);
            }
        }

        Expect.Equal("", MemberParameters.Read(MemberParameters.Inputs, column).ToString(), "a new member's inputs");
        WriteAll(input => input.AsHeld(Example(input.Field!)));
        WriteAll(_ => null);
    }

    private static string Example(Field field) =>
        field.Type switch
        {
            FieldType.Choice or FieldType.ChoiceList => field.Choices[0].Key,
            FieldType.Date => "2026-03-04",
            FieldType.Text => "Ж μ 2d8/150",
            _ => FieldText.Format(Math.Min(Math.Max(field.Min, 1) + 0.125, field.Max)),
        };

    /// <summary>Revit works in feet, kilograms, seconds and kelvins.</summary>
    private static void Units(Bench bench)
    {
        const double Foot = 0.3048;
        (ForgeTypeId Unit, double Internal)[] ones =
        [
            (UnitTypeId.Millimeters, 0.001 / Foot),
            (UnitTypeId.Kilonewtons, 1000 / Foot),
            (UnitTypeId.KilonewtonMeters, 1000 / Foot / Foot),
            (UnitTypeId.KilonewtonsPerMeter, 1000),
            (UnitTypeId.Megapascals, 1e6 * Foot),
            (UnitTypeId.Celsius, 274.15),
        ];
        foreach (var (unit, size) in ones)
        {
            Expect.Equal(
                1,
                Math.Round(UnitUtils.ConvertToInternalUnits(1, unit) / size, 9),
                $"one of {unit.TypeId} over its documented size"
            );
        }

        Expect.That(
            LabelUtils
                .GetLabelForUnit(bench.Document.GetUnits().GetFormatOptions(SpecTypeId.Length).GetUnitTypeId())
                .Length > 0,
            "a name for the unit of length"
        );
    }

    private static void Storage(Bench bench)
    {
        var column = bench.Column();
        var data = new StoredData(column.UniqueId, ["row\tnote=Ж μ", new('x', 100_000)]);
        Expect.That(StoredData.Of(column) is null, "no data on a new member");
        bench.Project.Edit(() => data.WriteTo(column));
        Expect.That(data.SameAs(StoredData.Of(column)), "the same data back");
    }

    private static void Rollback(Bench bench)
    {
        var mark = bench.Column().get_Parameter(BuiltInParameter.ALL_MODEL_MARK);
        var session = new Session(bench.Project.Ui, Language.English, new());
        session.Change(SelfTestCommand.Title, () =>
        {
            mark.Set("kept");
            using var part = new SubTransaction(bench.Document);
            part.Start();
            mark.Set("part");
            part.RollBack();
        });
        session.Trial(() => mark.Set("trial"));
        try
        {
            session.Change(SelfTestCommand.Title, () =>
            {
                mark.Set("cancelled");
                throw new OperationCanceledException();
            });
        }
        catch (OperationCanceledException)
        {
            // As Cancel does.
        }

        Expect.Equal("kept", mark.AsString(), "the mark");
    }
}
