using RevitCorrosion.Core.Sections.Shapes;

namespace RevitCorrosion.Core.Sections;

internal enum PlatePlace
{
    Top,
    Bottom,
    Upright,
}

/// <summary>A flat part of a section with its width as SP 16 counts it (7.3.1, 7.3.7), between the fillets.</summary>
internal readonly record struct Plate(double Width, double Thickness, PlatePlace Place);

/// <summary>The outline that wear leaves of a steel profile, and the plates that it is made of.</summary>
/// <param name="Outline">With its fillets; a ring for each piece and each hole.</param>
/// <param name="Corners">The points at which a bending stress can peak.</param>
/// <param name="Webs">The plates that take the shape's web limits.</param>
/// <param name="Flanges">The plates that take its flange limits.</param>
internal sealed record SteelOutline(Outline Outline, Point2[] Corners, Plate[] Webs, Plate[] Flanges)
{
    public double Thinnest { get; } = Math.Min(ThinnestOf(Webs), ThinnestOf(Flanges));

    public bool IsRustedThrough => Thinnest <= 1e-9;

    /// <summary>Of a section that has a web.</summary>
    public Plate ThinnestWeb
    {
        get
        {
            var thinnest = Webs[0];
            foreach (var web in Webs)
            {
                thinnest = web.Thickness < thinnest.Thickness ? web : thinnest;
            }

            return thinnest;
        }
    }

    public static SteelOutline Of(Profile profile, Wear wear) => SteelShape.Of(profile).Draw(wear);

    /// <summary>The mean thickness of the flanges at one place; 0 where there are none.</summary>
    public double FlangeThickness(PlatePlace place)
    {
        var sum = 0.0;
        var count = 0;
        foreach (var plate in Flanges)
        {
            if (plate.Place == place)
            {
                sum += plate.Thickness;
                count++;
            }
        }

        return count == 0 ? 0 : sum / count;
    }

    private static double ThinnestOf(Plate[] plates)
    {
        var least = double.MaxValue;
        foreach (var plate in plates)
        {
            least = Math.Min(least, plate.Thickness);
        }

        return least;
    }
}
