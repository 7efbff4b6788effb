using RevitCorrosion.Core.Survey;
using RevitCorrosion.Ifc.Step;

namespace RevitCorrosion.Ifc.Members;

/// <summary>What a member's property sets say: its mark, the rows of an earlier assessment, and the add-in's parameters in a Revit export.</summary>
internal sealed class StoredProperties
{
    /// <summary>The set of results.</summary>
    public const string ResultSet = "RevitCorrosion";

    /// <summary>With a number after it, the set that holds one row of the survey.</summary>
    public const string RowSet = "RevitCorrosion row ";

    /// <summary>With a number after it, a cell that had been rejected. It has to outlive the sheet, or the member would pass next time.</summary>
    public const string Rejected = "rejected ";

    private static readonly string[] MarkNames =
    [
        "Mark",
        "Марка",
        "ADSK_Марка",
        "ADSK_Марка конструкции",
        "PartMark",
        "PieceMark",
        "Part mark",
        "Piece mark",
        "PART_POS",
        "Kennzeichen",
        "Assembly/Cast unit Mark",
        "Assembly Mark",
        "ASSEMBLY_POS",
    ];
    private static readonly string[] MaterialNames =
    [
        "Structural Material",
        "Материал несущих конструкций",
        "Material",
        "Материал",
    ];

    private readonly Building building;
    private int markRank = MarkNames.Length;

    public StoredProperties(Building building, Entity element, string? guid)
    {
        this.building = building;
        var blank = new SurveyRow(
            guid is null ? [] : [new(Fields.GlobalId, guid)],
            new(building.File.Name, null, null)
        );
        var exported = blank;
        var wasAssessed = false;
        List<Entity> sets = [];
        building.Relations.DefinitionsOf(element).ForEach(definition => sets.AddRange(SetsOf(definition.Target)));
        foreach (var set in sets)
        {
            var name = set[2].Words;
            wasAssessed |= name == ResultSet;
            if (!IsOwn(name))
            {
                exported = Singles(set).Aggregate(exported, WithExported);
            }
            else if (name != ResultSet)
            {
                var stored = new SurveyRow(blank.Cells, new(building.File.Name, $"{guid} {name}", null));
                Rows.Add(Singles(set).Aggregate(stored, WithStored));
            }
        }

        // An assessment stored the exported parameters among its rows, or was given newer ones.
        if (exported != blank && !wasAssessed)
        {
            Rows.Add(exported);
            HasExportedReadings = exported.IsSurveyed;
        }
    }

    public string? Mark { get; private set; }

    public string? Material { get; private set; }

    public string? Grade { get; private set; }

    public bool HasExportedReadings { get; }

    public List<SurveyRow> Rows { get; } = [];

    public static bool IsOwn(string? setName) =>
        setName is not null && (setName == ResultSet || setName.StartsWith(RowSet, StringComparison.Ordinal));

    public static List<Entity> SetsOf(Value definitions) =>
        (definitions.Inner is { IsList: true } several ? several.Entities() : [definitions.Entity]).FindAll(set =>
            set.Type == "IFCPROPERTYSET"
        );

    /// <summary>The grade in the property sets of a member's type.</summary>
    public static string? GradeOfType(Entity type) =>
        (type[5].IsList ? type[5].Entities() : [])
            .Where(set => set.Type == "IFCPROPERTYSET")
            .SelectMany(Singles)
            .Select(property => GradeProperties.Of(property[0].Words ?? "", property))
            .FirstOrDefault(grade => grade is not null);

    private static List<Entity> Singles(Entity set) =>
        set[4].Entities().FindAll(property => property.Type == "IFCPROPERTYSINGLEVALUE");

    private static string? TextOf(Value value) =>
        value.Inner is { IsNumber: true } number ? FieldText.Format(number.Number) : value.Inner.Words;

    private static SurveyRow WithStored(SurveyRow row, Entity property)
    {
        var name = property[0].Words ?? "";
        if (name.StartsWith(Rejected, StringComparison.Ordinal))
        {
            var fault = new Problem(
                Severity.Error,
                "stored-rejected",
                Text.Verbatim(TextOf(property[2]) ?? ""),
                row.Source,
                property[1].Words
            );
            return new(row.Cells, row.Source, [.. row.Faults, fault]);
        }

        return Fields.ByKey(name) is { Group: not FieldGroup.Result } field && field != Fields.GlobalId
            ? row.WithText(field, TextOf(property[2]))
            : row;
    }

    private SurveyRow WithExported(SurveyRow row, Entity property)
    {
        var name = property[0].Words ?? "";
        if (
            Array.FindIndex(MarkNames, known => known.Equals(name, StringComparison.OrdinalIgnoreCase))
                is >= 0
                    and var rank
            && rank < markRank
            && TextOf(property[2]) is { } mark
            && !mark.Contains("(?)")
        )
        {
            (Mark, markRank) = (mark, rank);
        }
        else if (Array.IndexOf(MaterialNames, name) >= 0)
        {
            Material ??= property[2].Inner.Words;
        }

        Grade ??= GradeProperties.Of(name, property);

        if (
            name.StartsWith(RevitParameters.Prefix, StringComparison.Ordinal)
            && RevitParameters.Omission(name, property[2].Inner.Words) is { } omission
        )
        {
            return new(
                row.Cells,
                row.Source,
                [.. row.Faults, new(Severity.Error, "export-incomplete", omission, row.Source)]
            );
        }

        if (RevitParameters.FieldOf(name) is not { } field)
        {
            return row;
        }

        var typed =
            !property[2].Inner.IsNumber ? TextOf(property[2])
            : RevitParameters.Number(field, property, building.Units) is { } number ? FieldText.Format(number)
            : null;
        if (typed is null)
        {
            return row;
        }

        return field == Fields.Defects ? row.WithDescribedDefects(typed) : row.WithText(field, typed);
    }
}
