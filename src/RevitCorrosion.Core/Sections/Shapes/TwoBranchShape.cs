using RevitCorrosion.Core.Checks;

namespace RevitCorrosion.Core.Sections.Shapes;

/// <summary>
/// The two branches of a laced or battened bar, one at the top and one at the bottom, with their webs level and a
/// channel's flanges turned inwards. It gives the drawing and the stiffness; the branches are checked on their own.
/// </summary>
/// <param name="spacing">Between the branches' axes as built. Null for twins, which stand upright side by side.</param>
internal sealed class TwoBranchShape(SteelSection top, SteelSection bottom, double? spacing) : SteelShape(top.Profile)
{
    public override NormRows Rows => top.Rows;

    public static SteelSection SectionOf(SteelSection top, SteelSection bottom, double? spacing) =>
        SteelSection.Of(new TwoBranchShape(top, bottom, spacing)).Worn(top.Wear.Or(bottom.Wear));

    /// <summary>Each branch has its own wear, so this one only says whether to draw them as built or as they are.</summary>
    public override SteelOutline Draw(Wear wear)
    {
        SteelSection[] branches = wear.IsNone ? [top.Sound, bottom.Sound] : [top, bottom];
        Point2[] Turned(IEnumerable<Point2> points, int branch)
        {
            var outwards = branch == 0 ? 1 : -1;
            if (spacing is not { } apart)
            {
                var centre = outwards * branches[branch].Profile.Width / 2;
                return [.. points.Select(p => new Point2(p.X - centre, p.Y))];
            }

            var axis = branches[branch].Sound.Moments.Centroid.X;
            return [.. points.Select(p => new Point2(outwards * p.Y, outwards * ((apart / 2) + axis - p.X)))];
        }

        return new(
            new([.. branches.SelectMany((branch, i) => branch.Plates.Outline.Rings.Select(ring => Turned(ring, i)))]),
            [.. branches.SelectMany((branch, i) => Turned(branch.Plates.Corners, i))],
            [.. branches.SelectMany(branch => branch.Plates.Webs)],
            [.. branches.SelectMany(branch => branch.Plates.Flanges)]
        );
    }

    public override IEnumerable<Strip> Strips() => [];

    public override double Torsion(SteelSection section) => top.Torsion + bottom.Torsion;

    /// <summary>Table Д.4 needs no shape factor.</summary>
    public override EtaRow Eta(SteelSection section, Axis axis, double moment) =>
        new(EtaType.Plate, 0, Provenance.Reconstructed);
}
