using Autodesk.Revit.ApplicationServices;
using Autodesk.Revit.DB.ExtensibleStorage;
using RevitCorrosion.Addin.Storage;

namespace RevitCorrosion.Addin.Tests;

/// <summary>What users' models hold. Add to the files under Pinned; never change or remove a line.</summary>
public class StoredFormatTests : InRevit
{
    private static readonly Guid SchemaGuid = new("5b9d7c1e-64a3-4f08-8e52-c3a17d90b6f4");

    [Fact]
    public void Parameters_keep_their_GUIDs_types_and_names()
    {
        var (english, russian) = (Bound(LanguageType.English_USA), Bound(LanguageType.Russian));

        var lines = english
            .Select(each =>
                $"{each.Key}\t{each.Value.Options.GetDataType()}\t{(each.Value.Options.HideWhenNoValue ? "hides" : "shows")}\t{each.Value.Options.Name}\t{russian[each.Key].Options.Name}"
            )
            .ToList();

        var pinned = File.ReadAllLines(Pinned("parameters.tsv"));
        Assert.True(!pinned.Except(lines).Any(), "Changed or gone:\n" + string.Join("\n", pinned.Except(lines)));
        if (Environment.GetEnvironmentVariable("PIN_NEW_PARAMETERS") is not null)
        {
            File.WriteAllLines(Pinned("parameters.tsv"), pinned = [.. pinned.Union(lines)]);
        }

        Assert.True(
            !lines.Except(pinned).Any(),
            "New; pin them by running this test with PIN_NEW_PARAMETERS=1:\n" + string.Join("\n", lines.Except(pinned))
        );
    }

    [Fact]
    public void The_schema_keeps_its_GUID_name_access_and_fields()
    {
        Assessed("section_loss_pct=0");

        var schema = Assert.Single(Schema.Known.Values);

        Assert.Equal(
            (SchemaGuid, "RevitCorrosion", AccessLevel.Public, AccessLevel.Public),
            (schema.GUID, schema.SchemaName, schema.ReadAccessLevel, schema.WriteAccessLevel)
        );
        Assert.Equal(
            [("Format", typeof(int)), ("Lines", typeof(IList<string>)), ("Owner", typeof(string))],
            schema.Fields.Select(field => (field.Key, field.Value))
        );
    }

    [Fact]
    public void A_record_of_format_1_opens_with_nothing_lost()
    {
        var lines = File.ReadAllLines(Pinned("format-1.txt"));
        var column = Model.Column("K1");
        Revit.Edit(() => new StoredData(column.UniqueId, lines, 1).WriteTo(column));

        Revit.Assess();

        Assert.Equal(
            (Seen.Red, 31, "more spots: 1; combinations: 2; earlier surveys: 1; rejected rows: 1"),
            (column.Colour(), column.Number(Fields.AssessedLoss), column.StoredRows())
        );
        Assert.Equal("a\\b\tc\nж=1", column.Words(Fields.Note));
        Assert.Equal(lines, StoredData.Of(column)!.Lines);
    }

    [Theory]
    [InlineData(2, "row\tsection_loss_pct=0")]
    [InlineData(1, "scan\tpoints=12")]
    [InlineData(1, "row\tsection_loss_pct")]
    [InlineData(1, "row\tpit_depth_mm=9\tsection_loss_pct=0")]
    public void Data_that_this_release_cannot_read_is_kept_and_does_not_pass(int format, string line)
    {
        var column = Assessed("section_loss_pct=0");
        Revit.Edit(() => new StoredData(column.UniqueId, [line], format).WriteTo(column));

        Revit.Assess();

        Assert.Equal((Seen.BlueGrey, format), (column.Colour(), StoredData.Of(column)!.Format));
        Assert.Contains(line, StoredData.Of(column)!.Lines);
    }

    [Theory]
    [InlineData(LanguageType.English_USA)]
    [InlineData(LanguageType.Russian)]
    public void Every_input_comes_back_from_its_parameter_as_it_went_in(LanguageType language)
    {
        Revit.App.Application.Language = language;
        var column = Model.Column("K1");
        Revit.Run<PrepareCommand>();

        Assert.All(Parameters.MemberParameters.Inputs, parameter =>
        {
            var field = parameter.Field!;
            var number =
                field == Fields.YearBuilt ? 1975 : Math.Min(Math.Round(Math.Max(field.Min, 1) + 0.125, 3), field.Max);
            object[] values = field.Type switch
            {
                FieldType.Number => [number],
                FieldType.NumberList => [new[] { number, number, number }],
                FieldType.Date => [new DateTime(2026, 3, 4)],
                FieldType.Text => ["2d8/150"],
                FieldType.Choice => [.. field.Choices.Select(choice => choice.Key)],
                _ => [.. field.Choices.Select(choice => new[] { choice.Key })],
            };
            foreach (var value in values.Append(null))
            {
                Revit.Edit(() =>
                    parameter.Write(
                        column,
                        value is null ? null : FieldText.Format(value),
                        Host.Session.LanguageOf(language)
                    )
                );
                Assert.Equal(value, Entry.Empty.With(field.Key, parameter.Read(column)).ToRow().Value(field));
            }
        });
    }

    private static string Pinned(string name) =>
        Path.Combine(Folders.Repository, "tests", "RevitCorrosion.Addin.Tests", "Pinned", name);

    private Dictionary<Guid, SharedParameterElement> Bound(LanguageType language)
    {
        Revit.App.Application.Language = language;
        Revit.Open(new(Revit.App.Application));
        Revit.Run<PrepareCommand>();
        return Document.SharedParameters;
    }
}
