using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Survey;
using RevitCorrosion.Ifc.Geometry;
using RevitCorrosion.Ifc.Shapes;
using RevitCorrosion.Ifc.Step;

namespace RevitCorrosion.Ifc.Members;

/// <summary>Reads one member. A damaged record makes the member unreadable and never stops the others.</summary>
internal sealed class MemberReader
{
    // A GlobalId has 22 characters, and other ids are longer.
    private const int LongestMark = 20;

    private readonly Building building;
    private readonly Entity element;
    private readonly Func<Vector, bool>? isFilled;
    private readonly List<Cell> cells = [];
    private readonly List<Text> notes = [];
    private Member member = new();

    /// <param name="isFilled">Whether another concrete member takes up a point.</param>
    public MemberReader(Building building, MemberSource source, Func<Vector, bool>? isFilled = null)
    {
        this.building = building;
        this.isFilled = isFilled;
        Source = source;
        element = source.Element;
        Try(ReadIdentity);
        Try(ReadMaterial);
        Try(ReadProperties);
        Try(ReadSolid);
        Try(ReadContext);
        Try(ReadRole);
        Set(Fields.Kind, IsColumn() ? "column" : "beam");
        Member = member with { Data = new(cells), Notes = notes.Count > 0 ? notes : Array.Empty<Text>() };
    }

    public MemberSource Source { get; }

    public Member Member { get; }

    /// <summary>The record number of the truss that it is part of.</summary>
    public int? Truss { get; private set; }

    /// <inheritdoc cref="GoverningSection.Notches"/>
    public List<Vector> Notches { get; private set; } = [];

    public List<SurveyRow> StoredRows { get; } = [];

    public List<Problem> Problems { get; } = [];

    /// <summary>The elements that say what it is made of and which class it has.</summary>
    private List<Entity> Bodied => Source.Plates.Count > 0 ? Source.Plates : [element];

    private bool IsExportedAsColumn =>
        element.Type.StartsWith("IFCCOLUMN", StringComparison.Ordinal)
        || Bodied[0].Type.StartsWith("IFCCOLUMN", StringComparison.Ordinal);

    /// <summary>Where the class does not tell, an upright member with no role in a truss or a bracing is a column.</summary>
    private bool IsColumn()
    {
        var isBeam =
            element.Type.StartsWith("IFCBEAM", StringComparison.Ordinal)
            || Bodied[0].Type.StartsWith("IFCBEAM", StringComparison.Ordinal);
        if (IsExportedAsColumn || isBeam || member.Placement is not { } line)
        {
            return IsExportedAsColumn;
        }

        var isUpright = (Vector.From(line.End) - Vector.From(line.Start)).Unit.Z > 0.99;
        return isUpright && Truss is null && !cells.Exists(cell => cell.Field == Fields.Role);
    }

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
        member = member with { OtherGuids = [.. Source.Others.Select(other => other[0].Words).OfType<string>()] };
        Set(Fields.GlobalId, member.IfcGuid);
        Set(Fields.ElementId, element[7].Words);
    }

    private void ReadMaterial()
    {
        var named = Bodied
            .Append(element)
            .Select(building.MaterialOf)
            .Where(material => material.Name is not null)
            .Distinct()
            .ToList();
        var name = named.Count == 0 ? null : string.Join(" + ", named.Select(material => material.Name));
        var family = named.Select(material => material.Family).Distinct().ToList() switch
        {
            [] => MaterialFamily.Unknown,
            [var only] => only,
            _ => MaterialFamily.Other,
        };

        // Without a material, a name such as "Timber beam" may rule a member out, but never in.
        var isRuledOut =
            (name is null || MaterialFamilies.IsPlaceholder(name))
            && new[] { element[4].Words, member.Name }.Any(words => MaterialFamilies.Of(words) == MaterialFamily.Other);
        member = member with { Family = isRuledOut ? MaterialFamily.Other : family };
        Set(Fields.Material, name);
    }

    private void ReadProperties()
    {
        var properties = new StoredProperties(building, element, member.IfcGuid);
        var ofOthers = Source.Others.Select(other => new StoredProperties(building, other, member.IfcGuid)).ToList();
        StoredRows.AddRange(ofOthers.Prepend(properties).SelectMany(each => each.Rows));
        Set(Fields.Mark, properties.Mark ?? (Source.Parent is null ? null : ofOthers[ofOthers.Count - 1].Mark));
        Set(Fields.Material, properties.Material);
        foreach (
            var grade in ofOthers
                .Select(other => other.Grade)
                .Prepend(properties.Grade ?? building.GradeOfType(element))
                .OfType<string>()
        )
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
            .. Source
                .Products(building.Relations)
                .Select(product => building.SolidOf(product, reading))
                .OfType<Solid>(),
        ];
        Set(Fields.Section, Source.Plates.Count > 0 ? null : reading.ProfileName);
        if (solids.Count == 0)
        {
            throw new RecordException(
                new("The element has no body in the file.", "У элемента нет геометрии в файле."),
                isDamage: false
            );
        }

        var placement = building.PlacementOf(element, reading);
        Vector? drawnAxis = Bodies.AxisDirection(element, reading) is { } axis ? placement.Direction(axis) : null;
        var isConcrete =
            member.Family == MaterialFamily.Concrete
            || (
                member.Family == MaterialFamily.Unknown
                && MaterialFamilies.SaysConcrete(MemberChoice.Names(building.Relations, element))
            );
        var measured = Measurement.Of(
            Union.Of(solids),
            placement,
            drawnAxis,
            new(IsExportedAsColumn, isConcrete, isFilled)
        );
        Notches = measured.Section.Notches;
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
            Openings = measured.Section.Openings,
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

    // Revit's Tag is the element id; detailing programs put the mark there.
    private static string? MarkIn(Entity tagged) =>
        tagged[7].Words is { Length: <= LongestMark } tag && !tag.All(char.IsDigit) && !tag.Contains("(?)")
            ? tag
            : null;

    private void ReadRole()
    {
        var truss = MemberRoles.TrussOf(building.Relations, element);
        Truss = truss?.Id;
        Set(Fields.Mark, truss is { } whole ? MarkIn(whole) : null);
        Set(Fields.Role, MemberRoles.Of(building.Relations, element));
    }

    private void ReadContext()
    {
        Set(Fields.Mark, MarkIn(element) ?? (Source.Parent is { } parent ? MarkIn(parent) : null));
        Set(
            Fields.Level,
            building.Relations.StoreyOf(element) is { } storey ? storey[2].Words ?? storey[7].Words : null
        );

        // Revit names a type "family:type".
        var type = building.Relations.TypeOf(element)?[2].Words ?? element[4].Words;
        Set(Fields.Section, type?.Substring(type.IndexOf(':') + 1).Trim() is { Length: > 0 } name ? name : null);
    }
}
