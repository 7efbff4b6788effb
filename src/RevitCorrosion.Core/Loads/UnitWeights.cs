using System.Text.RegularExpressions;
using RevitCorrosion.Core.Materials;

namespace RevitCorrosion.Core.Loads;

/// <summary>Customary unit weights, in kN/m³, by a material's name.</summary>
public static class UnitWeights
{
    public const double Steel = 77;
    public const double Concrete = 25;
    public const double Masonry = 18;
    public const double Timber = 6;

    /// <summary>A thicker layer of metal is a profiled sheet or a row of studs, drawn solid.</summary>
    private const double ThickestPlate = 20;

    private const double SheetKpa = 0.2;

    /// <summary>The first that fits holds.</summary>
    private static readonly (Regex Name, double Weight)[] Known =
    [
        (Words(@"\bair\b|воздуш|воздух|luft"), 0),
        (Words("insul|wool|polystyr|утепл|изоляц|минват|пенопол|dämm|isol"), 2),
        (Words("aerated|газобет|пенобет|ячеист|porenbet"), 8),
        (Words("gyps|plasterboard|гипс|gips"), 12),
        (Words("brick|masonry|кирпич|кладк|ziegel|mauer|kalkzand|kalksand|baksteen"), Masonry),
        (Words("timber|wood|lumber|glulam|osb|\\bclt\\b|дерев|древес|сосна|фанер|holz|hout|legno|bois"), Timber),
    ];

    /// <summary>Null if the name says nothing.</summary>
    public static double? Of(string? material)
    {
        var family = MaterialFamilies.Of(material);
        var named = Array.FindIndex(Known, known => known.Name.IsMatch(material ?? ""));
        if (named >= 0)
        {
            return Known[named].Weight;
        }

        return family switch
        {
            MaterialFamily.Steel => Steel,
            MaterialFamily.Concrete => Concrete,
            _ => null,
        };
    }

    /// <summary>The weight of a layer of a slab or a wall, in kPa.</summary>
    /// <param name="thickness">In mm.</param>
    /// <param name="otherwise">The unit weight of a material that is not known.</param>
    public static double OfLayer(string? material, double thickness, double otherwise)
    {
        var weight = Of(material) ?? otherwise;
        return weight == Steel && thickness > ThickestPlate ? SheetKpa : weight * thickness / 1000;
    }

    private static Regex Words(string pattern) => new(pattern, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
}
