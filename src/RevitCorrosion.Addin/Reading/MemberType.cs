using Autodesk.Revit.DB.Structure;
using Autodesk.Revit.DB.Structure.StructuralSections;
using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Sections;

namespace RevitCorrosion.Addin.Reading;

/// <summary>What all members of one type share. It is read once for the type.</summary>
internal sealed record MemberType(
    string? Name,
    string FamilyName,
    MaterialFamily Family,
    ElementId? MaterialId,
    Profile? Declared,
    SectionSizes? Sizes,
    Text? Unsupported
)
{
    /// <summary>Null unless it is of two angles or two channels.</summary>
    public PairedFamily? Pair { get; private init; }

    /// <summary>The role that its own or its family's name tells.</summary>
    public string? NamedRole { get; private init; }

    public static MemberType Of(ElementType? type)
    {
        if (type is null)
        {
            return new(null, "", MaterialFamily.Unknown, null, null, null, null);
        }

        var section = (type as FamilySymbol)?.GetStructuralSection();
        var pair = PairedFamily.Of(type);
        var unsupported =
            (section is not null && StructuralSections.IsUnsupported(section))
            || SectionSizes.IsCompound(
                type.FamilyName,
                isPair: pair is not null,
                isPlateGirder: section is StructuralSectionIWelded
            );
        var declared = section is null || unsupported ? null : StructuralSections.ProfileOf(section);
        var family = (type as FamilySymbol)?.StructuralMaterialType switch
        {
            StructuralMaterialType.Steel => MaterialFamily.Steel,
            StructuralMaterialType.Concrete or StructuralMaterialType.PrecastConcrete => MaterialFamily.Concrete,
            StructuralMaterialType.Wood or StructuralMaterialType.Aluminum => MaterialFamily.Other,
            _ => MaterialFamily.Unknown,
        };
        return new(
            type.Name,
            type.FamilyName,
            family,
            MemberMaterial.IdOn(type),
            declared,
            declared is null && !unsupported ? SectionSizes.Of(type) : null,
            unsupported
                ? Text.Of(
                    $"The family “{type.FamilyName}” is lipped, built up, of varying depth or of another shape that is not checked. If a plain section stands for it, enter that in RC Section.",
                    $"Семейство «{type.FamilyName}» — гнутый с отгибами, составной, переменный или иной непроверяемый профиль. Если его можно заменить простым сечением, задайте его в «RC Сечение»."
                )
                : null
        )
        {
            Pair = unsupported ? null : pair,
            NamedRole = RoleNames.In($"{type.FamilyName} {type.Name}".Replace('_', ' ')),
        };
    }

    /// <summary>Gives a member the declared section, else one from the type's or its own parameters, else leaves its name to the catalogues.</summary>
    public Member WithSection(Member member, Element element, double? lengthMm)
    {
        if (Pair is not null)
        {
            return Pair.Describe(member, Declared ?? Sizes?.ToProfile(FamilyName, isConcrete: false));
        }

        if (Sizes is null)
        {
            return member with { Profile = Declared, Unreadable = Unsupported };
        }

        var isConcrete = member.Family == MaterialFamily.Concrete;
        var profile = Sizes.ToProfile(FamilyName, isConcrete)
            ?? (isConcrete && !Sizes.IsComplete ? SectionSizes.Of(element).ToProfile(FamilyName, isConcrete) : null);
        if (profile is not { Shape: Shape.Rectangle or Shape.Circle })
        {
            // A concrete type named "300x600" would otherwise be read as solid, whatever its family's shape.
            return member with
            {
                Profile = profile,
                Unreadable = isConcrete && Sizes.IsComplete ? UnknownShape() : null,
            };
        }

        // "Height" is sometimes the column's own, and b by h may only bound the shape.
        var area = profile.Height * profile.Width * (profile.Shape == Shape.Circle ? Math.PI / 4 : 1);
        return profile.Height > 0.9 * lengthMm || FillsUnderHalf(element, area * lengthMm)
            ? member with
            {
                Unreadable = UnknownShape(),
            }
            : member with
            {
                Profile = profile,
                Notes =
                [
                    .. member.Notes,
                    new(
                        "The family declares no section shape: its sizes are taken as those of a solid section.",
                        "В семействе не задана форма сечения: по его размерам принято сплошное сечение."
                    ),
                ],
            };
    }

    /// <summary>The volume of a family's solids before slabs and other members are joined to it, mm³.</summary>
    public static double OriginalVolume(FamilyInstance member)
    {
        using var options = new Options { DetailLevel = ViewDetailLevel.Fine };
        return Volume(member.GetOriginalGeometry(options)) * Math.Pow(1.0.Mm(), 3);
    }

    private static double Volume(GeometryElement? geometry) =>
        geometry?.Sum(part =>
            part switch
            {
                Solid solid => solid.Volume,
                GeometryInstance nested => Volume(nested.GetSymbolGeometry()),
                _ => 0,
            }
        )
        ?? 0;

    /// <summary>A slab that is joined to a beam can take half its volume. Geometry is slow to get, so it is asked for only then.</summary>
    private static bool FillsUnderHalf(Element element, double? prism)
    {
        var joined = element.get_Parameter(BuiltInParameter.HOST_VOLUME_COMPUTED)?.AsDouble() * Math.Pow(1.0.Mm(), 3);
        return joined > 0
            && joined < 0.5 * prism
            && (element is not FamilyInstance instance || OriginalVolume(instance) < 0.5 * prism);
    }

    private Text UnknownShape() =>
        Text.Of(
            $"The sizes of the family “{FamilyName}” do not tell its section's shape. Enter the section in RC Section.",
            $"По размерам семейства «{FamilyName}» нельзя определить форму сечения. Задайте его в «RC Сечение»."
        );
}
