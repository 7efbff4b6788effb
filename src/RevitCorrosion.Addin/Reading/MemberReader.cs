using Autodesk.Revit.DB.Structure;
using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Sections;

namespace RevitCorrosion.Addin.Reading;

/// <summary>Describes the columns and beams of one document, reading each type and material once.</summary>
/// <param name="document">The project, or a model linked into it.</param>
/// <param name="toHost">From that document's coordinates to the project's.</param>
/// <param name="grids">The project's grids.</param>
/// <param name="phase">Says which rebar counts.</param>
internal sealed class MemberReader(Document document, Transform toHost, GridLines grids, SurveyPhase phase)
{
    private readonly Dictionary<ElementId, MemberType> types = [];
    private readonly Dictionary<ElementId, MemberMaterial?> materials = [];
    private readonly HostedRebar rebar = new(document, phase);
    private readonly ElementId columns = new(BuiltInCategory.OST_StructuralColumns);
    private readonly AnalyticalToPhysicalAssociationManager? associations =
        AnalyticalToPhysicalAssociationManager.GetAnalyticalToPhysicalAssociationManager(document);
    private MemberRoles? roles;

    /// <summary>An element that cannot be read comes back with the reason, and never stops the rest.</summary>
    public (Member Member, AnalyticalForces? Forces) Read(Element element, string key) =>
        Read(element, key, inFull: true);

    /// <summary>A neighbour's kind, section and axis, without its rebar or forces.</summary>
    public Member Sketch(Element element) => Read(element, element.UniqueId, inFull: false).Member;

    private (Member Member, AnalyticalForces? Forces) Read(
        Element element,
        string key,
        bool inFull,
        bool withRole = true
    )
    {
        var member = new Member
        {
            Data = SurveyRow.Empty.With(Fields.GlobalId, key).With(Fields.ElementId, element.Id.ToString()),
        };
        try
        {
            member = Identified(member, element);
            var type = Once(types, element.GetTypeId(), id => MemberType.Of(document.GetElement(id) as ElementType));
            member = Typed(member, element, type);
            (member, var axis) = Measured(member, element, type);
            if (withRole && element.Category.Id != columns)
            {
                roles ??= new(document, other => Read(other, other.UniqueId, inFull: false, withRole: false).Member);
                member = member with
                {
                    Data = roles.Of(element, type) is { Cells.Count: > 0 } duty ? duty.Over(member.Data) : member.Data,
                };
            }

            return inFull ? Detailed(member, element, axis) : (member, null);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            Host.ErrorLog.Write($"element {element.Id}", error);
            var reason = Text.Of(
                $"Revit could not read this element ({error.Message}). Enter its section and length in its RC parameters.",
                $"Revit не смог прочитать элемент ({error.Message}). Задайте его сечение и длину в параметрах RC."
            );
            return (member with { Unreadable = reason, Notes = [reason] }, null);
        }
    }

    private static T Once<T>(Dictionary<ElementId, T> known, ElementId id, Func<ElementId, T> read) =>
        known.TryGetValue(id, out var value) ? value : known[id] = read(id);

    private static string? Filled(string? text) => string.IsNullOrWhiteSpace(text) ? null : text!.Trim();

    private Member Identified(Member member, Element element)
    {
        ElementId?[] levels =
        [
            element.LevelId,
            element.get_Parameter(BuiltInParameter.INSTANCE_REFERENCE_LEVEL_PARAM)?.AsElementId(),
            element.get_Parameter(BuiltInParameter.SCHEDULE_LEVEL_PARAM)?.AsElementId(),
        ];

        // A brace works along its axis, as a column does.
        var isStrut =
            element.Category.Id == columns || element is FamilyInstance { StructuralType: StructuralType.Brace };
        return member with
        {
            IfcGuid = IfcGuid.Of(element),
            Data = member
                .Data.With(Fields.Mark, Filled(element.get_Parameter(BuiltInParameter.ALL_MODEL_MARK)?.AsString()))
                .With(
                    Fields.Level,
                    levels.OfType<ElementId>().Select(document.GetElement).OfType<Level>().FirstOrDefault()?.Name
                )
                .With(Fields.Kind, isStrut ? "column" : "beam"),
        };
    }

    private Member Typed(Member member, Element element, MemberType type)
    {
        var material = (MemberMaterial.IdOn(element) ?? type.MaterialId) is { } materialId
            ? Once(materials, materialId, id => MemberMaterial.Of(document.GetElement(id) as Material))
            : null;
        var name = Filled(type.Name ?? element.Name);
        return member with
        {
            Name = $"{name} [{element.Id}]",
            Family = material?.Family is { } family and not MaterialFamily.Unknown ? family : type.Family,
            AssetStrength = material?.Strength,
            Data = member.Data.With(Fields.Section, name).With(Fields.Material, Filled(material?.Name)),
        };
    }

    private (Member Member, Axis? Axis) Measured(Member member, Element element, MemberType type)
    {
        var axis = element is FamilyInstance instance ? Axis.Of(instance, element.Category.Id == columns) : null;
        var lengthMm = axis?.Length.Mm() ?? element.get_Parameter(BuiltInParameter.INSTANCE_LENGTH_PARAM).PositiveMm();
        var lengthM = lengthMm is { } mm ? Math.Round(mm / 1000, 6) : (double?)null;
        member = type.WithSection(member with { Data = member.Data.With(Fields.Length, lengthM) }, element, lengthMm);
        if (axis is null && element.Location is LocationCurve)
        {
            member = member with
            {
                Unreadable = new(
                    "The member is curved, and torsion is not checked. To check it as a straight one, enter its section in RC Section.",
                    "Элемент криволинейный, а кручение не проверяется. Чтобы проверить его как прямой, задайте сечение в «RC Сечение»."
                ),
            };
        }

        if (axis is null)
        {
            return (member, null);
        }

        var centred = axis.Centred(element, member.Profile);
        var middle = toHost.OfPoint((axis.Start + axis.End) * 0.5).Mm();
        if (
            element.Category.Id == columns
            && member.Profile is { Shape: Shape.Rectangle or Shape.Box } wide
            && wide.Width > wide.Height
        )
        {
            // A column has no top of its own, and Mx is the moment about its strong axis.
            member = member with { Profile = wide with { Height = wide.Width, Width = wide.Height } };
            centred = centred with { Top = centred.Right };
        }

        var data = member.Data.With(Fields.Grid, grids.Nearest(middle.X, middle.Y));
        return (member with { Placement = centred.In(toHost), Data = data }, centred);
    }

    private (Member, AnalyticalForces?) Detailed(Member member, Element element, Axis? axis)
    {
        if (axis is not null && member is { Family: MaterialFamily.Concrete, Profile: { } profile })
        {
            member = rebar.AddTo(member, element, axis, profile);
        }

        var isColumn = member.Data.Words(Fields.Kind) == "column";
        return (member, AnalyticalForces.Of(element, associations, axis, isColumn, member.Data.Number(Fields.Length)));
    }
}
