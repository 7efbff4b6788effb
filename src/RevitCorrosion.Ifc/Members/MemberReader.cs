using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Survey;
using RevitCorrosion.Ifc.Geometry;
using RevitCorrosion.Ifc.Shapes;
using RevitCorrosion.Ifc.Step;

namespace RevitCorrosion.Ifc.Members;

/// <summary>Reads one column or beam. A damaged record makes the member unreadable and never stops the others.</summary>
internal sealed class MemberReader
{
    // A GlobalId has 22 characters, and other ids are longer.
    private const int LongestMark = 20;

    private readonly Building building;
    private readonly Entity element;
    private readonly bool isColumn;
    private readonly List<Cell> cells = [];
    private readonly List<Text> notes = [];
    private Member member = new();

    public MemberReader(Building building, Entity element)
    {
        this.building = building;
        this.element = element;
        isColumn = element.Type.StartsWith("IFCCOLUMN", StringComparison.Ordinal);
        Set(Fields.Kind, isColumn ? "column" : "beam");
        Try(ReadIdentity);
        Try(ReadMaterial);
        Try(ReadProperties);
        Try(ReadSolid);
        Try(ReadContext);
        Member = member with { Data = new(cells), Notes = notes.Count > 0 ? notes : Array.Empty<Text>() };
    }

    public Member Member { get; }

    public List<SurveyRow> StoredRows { get; private set; } = [];

    public List<Problem> Problems { get; } = [];

    private void Try(Action read)
    {
        try
        {
            read();
        }
        catch (RecordException error)
        {
            member = member with
            {
                Profile = null,
                Reinforcement = null,
                Unreadable = member.Unreadable ?? Text.Of($"{error.Reason} {GoverningSection.EnterIt}"),
            };
            if (error.IsDamage)
            {
                Problems.Add(
                    building.File.Problem(
                        Severity.Error,
                        "ifc-record",
                        Text.Of($"{element} {member.IfcGuid}: {error.Reason}")
                    )
                );
            }
        }
    }

    // The first source to give a field wins.
    private void Set(Field field, object? value)
    {
        if (value is not null && !cells.Exists(cell => cell.Field == field))
        {
            cells.Add(new(field, value));
        }
    }

    private void ReadIdentity()
    {
        member = member with { IfcGuid = element[0].Words, Name = element[2].Words };
        Set(Fields.GlobalId, member.IfcGuid);
        Set(Fields.ElementId, element[7].Words);
    }

    private void ReadMaterial()
    {
        var (name, family) = building.MaterialOf(element);

        // Without a material, a name such as "Timber beam" may rule a member out, but never in.
        var isRuledOut = name is null && MaterialFamilies.Of(element[4].Words ?? member.Name) == MaterialFamily.Other;
        member = member with { Family = isRuledOut ? MaterialFamily.Other : family };
        Set(Fields.Material, name);
    }

    private void ReadProperties()
    {
        var properties = new StoredProperties(building, element, member.IfcGuid);
        StoredRows = properties.Rows;
        Set(Fields.Mark, properties.Mark);
        Set(Fields.Material, properties.Material);
        if ((properties.Grade ?? building.GradeOfType(element)) is { } grade)
        {
            var material = (string?)cells.Find(cell => cell.Field == Fields.Material).Value;
            cells.RemoveAll(cell => cell.Field == Fields.Material);
            Set(Fields.Material, GradeProperties.Named(material, grade));
        }

        if (properties.HasExportedReadings)
        {
            notes.Add(
                new(
                    "The file holds the add-in's parameters, which show one spot and one combination. For the rest, export the survey from Revit as a workbook.",
                    "В файле есть параметры надстройки, а в них только одно место замера и одно сочетание. Остальные данные выгрузите из Revit в книгу Excel."
                )
            );
        }
    }

    private void ReadSolid()
    {
        var reading = building.NewReading();
        List<Solid> solids =
        [
            .. building
                .Relations.ProductsOf(element)
                .Select(product => building.SolidOf(product, reading))
                .OfType<Solid>(),
        ];
        Set(Fields.Section, reading.ProfileName);
        if (solids.Count == 0)
        {
            throw new RecordException(
                new("The element has no body in the file.", "У элемента нет геометрии в файле."),
                isDamage: false
            );
        }

        var placement = building.PlacementOf(element, reading);
        Vector? drawnAxis = Bodies.AxisDirection(element, reading) is { } axis ? placement.Direction(axis) : null;
        var measured = Measurement.Of(
            Union.Of(solids),
            placement,
            drawnAxis,
            isColumn,
            member.Family == MaterialFamily.Concrete
        );
        Set(Fields.Length, Math.Round(measured.Length / 1000, 4));
        notes.AddRange(measured.Section.Notes);
        if (reading.IsApproximate)
        {
            notes.Add(
                new(
                    "Freely curved faces were measured by their edges.",
                    "Поверхности произвольной кривизны измерены по их рёбрам."
                )
            );
        }

        member = member with
        {
            Profile = member.Unreadable is null ? measured.Section.Found?.Profile : null,
            Unreadable = member.Unreadable ?? measured.Section.Unreadable,
            MeasuredArea = Math.Round(measured.Area, 2),
        };
        if (reading.IsUnplaced)
        {
            notes.Add(
                new(
                    "Its place on the alignment is unknown, so its grid and bars are not found.",
                    "Положение на трассе не определено, поэтому оси и арматура не найдены."
                )
            );
            return;
        }

        member = member with { Placement = measured.Placement };
        Set(Fields.Grid, building.Grids.Nearest(measured.Axes.Point(new(0, 0, measured.Length / 2))));
        if (member.Family is MaterialFamily.Concrete or MaterialFamily.Unknown)
        {
            member = member with { Reinforcement = building.Rebar.Inside(measured, notes) };
        }
    }

    private void ReadContext()
    {
        // Revit's Tag is the element id; detailing programs put the mark there.
        var tag = element[7].Words;
        var isMark = tag is { Length: <= LongestMark } && !tag.All(char.IsDigit) && !tag.Contains("(?)");
        Set(Fields.Mark, isMark ? tag : null);
        Set(
            Fields.Level,
            building.Relations.StoreyOf(element) is { } storey ? storey[2].Words ?? storey[7].Words : null
        );

        // Revit names a type "family:type".
        var type = building.Relations.TypeOf(element)?[2].Words ?? element[4].Words;
        Set(Fields.Section, type?.Substring(type.IndexOf(':') + 1).Trim() is { Length: > 0 } name ? name : null);
    }
}
