using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Survey;
using RevitCorrosion.Ifc.Geometry;
using static RevitCorrosion.Ifc.Members.GoverningSection;

namespace RevitCorrosion.Ifc.Members;

/// <summary>What is known of a member before its solid is measured.</summary>
/// <param name="IsFilled">Whether other concrete takes up a point.</param>
internal sealed record MemberTraits(bool IsColumn, bool IsConcrete, Func<Vector, bool>? IsFilled = null);

/// <summary>Chooses the governing section among a member's slices.</summary>
internal sealed class SectionChooser(Slices slices, Station usual, MemberTraits traits)
{
    /// <summary>The share of the usual section's area that is worth a note.</summary>
    private const double Notable = 0.03;

    private const double WidestJoint = 1000;

    /// <summary>A slice with less of the usual section is a cut, whatever its shape.</summary>
    private const double LeastLeft = 0.1;

    private readonly List<Text> notes = [];

    private double Area => usual.Section.Area;

    public GoverningSection Choose()
    {
        var found = Recognise(usual);
        if (found is null && Bare() is { } bare)
        {
            return new SectionChooser(slices, bare, traits).Choose();
        }

        if (found?.IsInscribed == true)
        {
            notes.Add(Inscribed(found.Profile, Area));
        }

        var inner = slices.Stations.Count == 1 ? slices.Stations : AwayFromEnds();
        var hasGaps =
            traits.IsConcrete
            && inner.RemoveAll(station => station.Section.IsEmpty && station.To - station.From <= WidestJoint) > 0;
        var holes = Hole.Among(inner.FindAll(station => !Covers(station, usual)));
        var joints = holes.FindAll(IsOfJoint);
        if (hasGaps || joints.Count > 0)
        {
            notes.Add(traits.IsConcrete ? CrossedByConcrete() : BoltHoles());
            holes.RemoveAll(joints.Contains);
            inner = [.. inner.Except(joints.SelectMany(joint => joint.Stations))];
        }

        if (holes.Count > 0)
        {
            var notches = traits.IsConcrete ? holes.Where(IsShort).Select(hole => hole.Centre(usual)) : [];
            return Weakened(found, inner, holes) with { Notches = [.. notches] };
        }

        if (found is not null && slices.Stations.Exists(station => station.Section.Area > (1 + Notable) * Area))
        {
            notes.Add(LargerInPlaces());
        }

        return new(found, found is null ? Unrecognised(usual.Section) : null, notes);
    }

    private static bool Covers(Station station, Station other) =>
        station.Section.IsSameAs(other.Section)
        || other.Section.Without(station.Section).Area <= Negligible * other.Section.Area;

    private static bool IsShort(Hole hole) => hole.To - hole.From <= WidestJoint;

    private static bool IsAlike(RecognisedProfile a, RecognisedProfile b) =>
        a.Profile.Shape == b.Profile.Shape
        && a.Profile.FlangeAtBottom == b.Profile.FlangeAtBottom
        && Vector.From(a.Top).Dot(Vector.From(b.Top)) > 0.999;

    // How far one section stands out of the other's bounding box, beyond what their sizes explain.
    private static double Drift(RecognisedProfile a, RecognisedProfile b)
    {
        var shift = Vector.From(a.Centre) - Vector.From(b.Centre);
        var top = Vector.From(b.Top);
        return Math.Max(
            Math.Abs(shift.Dot(top)) - (Math.Abs(a.Profile.Height - b.Profile.Height) / 2),
            shift.Across(top).Length - (Math.Abs(a.Profile.Width - b.Profile.Width) / 2)
        );
    }

    private static Profile Smaller(Profile a, Profile b)
    {
        // An unequal flange is given only where it differs.
        static double Own(double size, double otherwise) => size > 0 ? size : otherwise;
        double Least(Func<Profile, double> size, Func<Profile, double> otherwise) =>
            size(a) + size(b) == 0 ? 0 : Math.Min(Own(size(a), otherwise(a)), Own(size(b), otherwise(b)));

        return a with
        {
            Height = Math.Min(a.Height, b.Height),
            Width = Math.Min(a.Width, b.Width),
            Web = Math.Min(a.Web, b.Web),
            Flange = Math.Min(a.Flange, b.Flange),
            TopWidth = Least(each => each.TopWidth, each => each.Width),
            BottomWidth = Least(each => each.BottomWidth, each => each.Width),
            BottomFlange = Least(each => each.BottomFlange, each => each.Flange),
            RootRadius =
                a.Shape == Shape.Box ? Math.Max(a.RootRadius, b.RootRadius) : Math.Min(a.RootRadius, b.RootRadius),
            ToeRadius = Math.Max(a.ToeRadius, b.ToeRadius),
        };
    }

    private RecognisedProfile? Recognise(Station station)
    {
        var outline = station.Section.ToOutline();
        return traits.IsConcrete
            ? ProfileRecognition.RecogniseConcrete(outline, traits.IsColumn)
            : ProfileRecognition.Recognise(outline, traits.IsColumn) ?? AsTouchingPair(station.Section);
    }

    /// <summary>Two rolled parts that touch are one outline, which a hairline cut makes two again.</summary>
    private static RecognisedProfile? AsTouchingPair(Region section)
    {
        const double Hairline = 0.02;
        var centre = section.Bounds.Centre;
        RecognisedProfile? CutAcross(double x, double y)
        {
            var middle = (x * centre.X) + (y * centre.Y);
            Region[] halves = [section.Where(x, y, -middle - Hairline), section.Where(-x, -y, middle - Hairline)];
            return ProfileRecognition.Recognise(new([.. halves.SelectMany(half => half.ToOutline().Rings)]));
        }

        return section.Parts == 1 ? CutAcross(1, 0) ?? CutAcross(0, 1) : null;
    }

    /// <summary>The section without the stiffeners or plates that most of the length has; null if no slice shows it.</summary>
    private Station? Bare()
    {
        const int MostTried = 12;
        var size = usual.Section.Bounds.Size;
        return slices
            .Stations.Where(station => station.Section.Area > Area / 2 && station.Section.Area < Area)
            .Where(station => station.Section.Bounds.Size.Length > 0.9 * size.Length)
            .OrderByDescending(station => station.Weight)
            .Take(MostTried)
            .FirstOrDefault(station => Recognise(station) is not null);
    }

    private List<Station> AwayFromEnds()
    {
        var ends = EndZones.Cuts(slices, usual);
        var notched = ends.Where(station => !station.IsSloping).Min(station => (double?)station.Section.Area);
        if (notched > 0 && notched < (1 - Notable) * Area)
        {
            notes.Add(EndNotched(100 * notched.Value / Area));
        }

        return slices.Stations.FindAll(station => !ends.Contains(station));
    }

    private bool IsOfJoint(Hole hole)
    {
        if (!traits.IsConcrete)
        {
            return EndZones.IsBoltHole(hole, slices, usual) && hole.Least.Section.Area > Area / 2;
        }

        return IsShort(hole) && traits.IsFilled?.Invoke(hole.Centre(usual)) == true;
    }

    private GoverningSection Weakened(RecognisedProfile? found, List<Station> inner, List<Hole> holes)
    {
        var weakened = holes.SelectMany(hole => hole.Stations).ToList();
        var least = weakened.OrderBy(station => station.Section.Area).First();
        var varies = least.Section.Area < (1 - Negligible) * Area;
        if (varies)
        {
            notes.Add(Varies(Area, least.Section.Area, least.Z - slices.Start));
        }

        // Either every section holds the smallest, as under cover plates, or all have one shape, as along a taper.
        List<Station> compared = inner.TrueForAll(station => Covers(station, least)) ? [least] : [usual, .. weakened];
        var first = Recognise(compared[0]);
        var alike = compared
            .Select(Recognise)
            .TakeWhile(each => each is not null && IsAlike(each, first!))
            .OfType<RecognisedProfile>()
            .ToList();
        var keepsItsShape =
            alike.Count == compared.Count && (found is null || IsAlike(found, alike[0]) || !holes.TrueForAll(IsShort));
        if (!keepsItsShape || least.Section.Area < LeastLeft * Area)
        {
            return WithOpenings(found, holes, least);
        }

        if (alike.Exists(each => Drift(each, alike[0]) > slices.Length * Measurement.GreatestBow))
        {
            return new(null, Curved, notes);
        }

        notes.Add(varies ? SmallestTaken() : SlightlyBent());
        var smallest = alike.OrderBy(each => each.Profile.Height * each.Profile.Width).First();
        return new(smallest with { Profile = alike.Select(each => each.Profile).Aggregate(Smaller) }, null, notes);
    }

    /// <summary>Holes take from the section and add nothing, whereas a bend moves it.</summary>
    private GoverningSection WithOpenings(RecognisedProfile? found, List<Hole> holes, Station least)
    {
        // A brace may be cut where another crosses it, and a concrete beam wherever it runs within a wall.
        var isInPieces = !traits.IsConcrete && holes.Exists(hole => hole.Least.Section.IsEmpty && !IsShort(hole));
        if (found is null || isInPieces)
        {
            return new(null, found is null ? Unrecognised(usual.Section) : InPieces(), notes);
        }

        var leftPct = 100 * least.Section.Within(usual.Section).Area / Area;
        var moves = holes.SelectMany(hole => hole.Stations).Any(station => Moves(station.Section));
        if (moves)
        {
            return new(null, Irregular(leftPct), notes);
        }

        var shares = holes.ConvertAll(hole => hole.ShareLeft(usual));
        return new(found, null, notes) { Openings = new(leftPct, shares.Contains(null) ? null : shares.Min()) };
    }

    /// <summary>Whether a slice has gained outside the usual section's box much of what it has lost.</summary>
    private bool Moves(Region section)
    {
        var box = usual.Section.Bounds.Grown(1);
        var isInsideBox = box.With(section.Bounds).Size == box.Size;
        return !isInsideBox && section.Without(usual.Section).Area > usual.Section.Without(section).Area / 2;
    }

    private static Text EndNotched(double leftPct) =>
        Text.Of(
            $"An end is notched to {leftPct:0} % of the section. The notch belongs to the joint and is not checked.",
            $"На конце элемента вырез: остаётся {leftPct:0} % сечения. Вырез относится к узлу и не проверяется."
        );

    private static Text BoltHoles() =>
        new(
            "The bolt holes near its ends belong to the joints and are not checked.",
            "Отверстия для болтов у концов относятся к узлам и не проверяются."
        );

    private static Text CrossedByConcrete() =>
        new(
            "The solid has a gap or a notch, taken to be where other concrete crosses it. The length and the section are the whole ones.",
            "В теле есть разрыв или вырез, принятый за пересечение с другим бетоном. Длина и сечение приняты полными."
        );

    private static Text LargerInPlaces() =>
        new(
            "The section is larger in places (stiffeners, plates, haunches); that is not counted.",
            "Местами сечение больше (рёбра, пластины, вуты); это не учитывается."
        );

    private static Text Inscribed(Profile profile, double area) =>
        Text.Of(
            $"The section of {area:0} mm² has no standard shape: the largest that fits in it is checked, {profile.Width:0}×{profile.Height:0} mm.",
            $"Сечение площадью {area:0} мм² нестандартной формы: проверяется наибольшее вписанное, {profile.Width:0}×{profile.Height:0} мм."
        );

    private static Text Varies(double usual, double least, double at) =>
        Text.Of(
            $"The section varies along the member: mostly {usual:0} mm², but {least:0} mm² at {at / 1000:0.00} m from an end.",
            $"Сечение меняется по длине: в основном {usual:0} мм², но {least:0} мм² на расстоянии {at / 1000:0.00} м от конца."
        );

    private static Text SmallestTaken() =>
        new(
            "The smallest section is taken for the whole length; the plates of the larger ones are not checked for local buckling.",
            "Наименьшее сечение принято по всей длине; местная устойчивость в остальных сечениях не проверяется."
        );

    private static Text SlightlyBent() =>
        new(
            "The member is slightly out of line, and is checked as a straight one.",
            "Элемент слегка искривлён и проверяется как прямой."
        );

    private static Text InPieces() =>
        Text.Of(
            $"The solid is in separate pieces along its length. {EnterIt}",
            $"Тело разделено по длине на отдельные части. {EnterIt}"
        );

    private static Text Irregular(double leftPct) =>
        Text.Of(
            $"Cuts or a bend change the section, leaving {leftPct:0} % of it, and that place cannot be checked. {EnterIt}",
            $"Вырезы или изгиб меняют сечение: остаётся {leftPct:0} % его площади, и это место проверить нельзя. {EnterIt}"
        );

    private static Text Unrecognised(Region section) =>
        section.Parts > 1
            ? Text.Of(
                $"The section is {section.Parts} separate parts, and not a pair of angles or channels. {EnterIt}",
                $"Сечение состоит из отдельных частей ({section.Parts}) и не является парой уголков или швеллеров. {EnterIt}"
            )
            : Text.Of(
                $"The section is not an I, channel, angle, tee, box, tube, rectangle or circle. {EnterIt}",
                $"Сечение не является двутавром, швеллером, уголком, тавром, коробкой, трубой, прямоугольником или кругом. {EnterIt}"
            );
}
