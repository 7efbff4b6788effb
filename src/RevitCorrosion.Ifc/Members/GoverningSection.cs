using RevitCorrosion.Core.Sections;
using RevitCorrosion.Ifc.Geometry;

namespace RevitCorrosion.Ifc.Members;

/// <summary>Chooses the one profile by which a member may be checked, or says why there is none.</summary>
internal sealed record GoverningSection(RecognisedProfile? Found, Text? Unreadable, List<Text> Notes)
{
    // Shares of the usual section's area: what is lost in drawing, and what is worth a note.
    private const double Negligible = 0.005;
    private const double Notable = 0.03;
    private const double WidestJoint = 1000;

    public static Text EnterIt { get; } =
        new("Enter the section to be checked in section.", "Задайте расчётное сечение в поле section.");

    public static Text Curved =>
        Text.Of(
            $"The member is curved or cranked, and the checks are for straight ones. {EnterIt}",
            $"Элемент криволинейный или ломаный, а проверки рассчитаны на прямые. {EnterIt}"
        );

    public static GoverningSection Of(Slices slices, Station usual, bool isColumn, bool isConcrete)
    {
        List<Text> notes = [];
        if (slices.Stations.Count == 1)
        {
            var only = Recognise(usual);
            return new(only, only is null ? Unrecognised(usual.Section) : null, notes);
        }

        var (area, ends) = (usual.Section.Area, EndCuts(slices, usual));
        var inner = slices.Stations.FindAll(station => !ends.Contains(station));
        if (
            ends.Where(station => !station.IsSloping).Min(station => (double?)station.Section.Area)
                is > 0
                    and var notched
            && notched < (1 - Notable) * area
        )
        {
            notes.Add(
                Text.Of(
                    $"An end is notched to {100 * notched / area:0} % of the section. The notch belongs to the joint and is not checked.",
                    $"На конце элемента вырез: остаётся {100 * notched / area:0} % сечения. Вырез относится к узлу и не проверяется."
                )
            );
        }

        // Revit gives the concrete of a joint to one of the elements that meet there, and leaves a gap in the others.
        if (
            isConcrete
            && inner.RemoveAll(station => station.Section.IsEmpty && station.To - station.From <= WidestJoint) > 0
        )
        {
            notes.Add(
                new(
                    "The solid has a gap, taken to be where other concrete crosses it. The length is the whole length.",
                    "В теле есть разрыв, принятый за пересечение с другим бетоном. Длина принята полной."
                )
            );
        }

        var found = Recognise(usual);
        var weakened = inner.FindAll(station => !Covers(station, usual));
        if (weakened.Count == 0)
        {
            if (found is not null && slices.Stations.Exists(station => station.Section.Area > (1 + Notable) * area))
            {
                notes.Add(
                    new(
                        "The section is larger in places (stiffeners, plates, haunches); that is not counted.",
                        "Местами сечение больше (рёбра, пластины, вуты); это не учитывается."
                    )
                );
            }

            return new(found, found is null ? Unrecognised(usual.Section) : null, notes);
        }

        var least = weakened.OrderBy(station => station.Section.Area).First();
        var varies = least.Section.Area < (1 - Negligible) * area;
        if (varies)
        {
            notes.Add(
                Text.Of(
                    $"The section varies along the member: mostly {area:0} mm², but {least.Section.Area:0} mm² at {(least.Z - slices.Start) / 1000:0.00} m from an end.",
                    $"Сечение меняется по длине: в основном {area:0} мм², но {least.Section.Area:0} мм² на расстоянии {(least.Z - slices.Start) / 1000:0.00} м от конца."
                )
            );
        }

        // Either every section holds the smallest, as under cover plates, or all have one shape, as along a taper.
        var compared = inner.TrueForAll(station => Covers(station, least)) ? [least] : weakened.Prepend(usual).ToList();
        var first = Recognise(compared[0]);
        List<RecognisedProfile> alike =
        [
            .. compared
                .Select(Recognise)
                .TakeWhile(each => each is not null && IsAlike(each, first!))
                .OfType<RecognisedProfile>(),
        ];
        if (alike.Count < compared.Count || least.Section.Area < 0.1 * area)
        {
            return new(
                null,
                found is null ? Unrecognised(usual.Section) : Weakened(least.Section, usual.Section),
                notes
            );
        }

        if (alike.Exists(each => Drift(each, alike[0]) > slices.Length * Measurement.GreatestBow))
        {
            return new(null, Curved, notes);
        }

        notes.Add(
            varies
                ? new(
                    "The smallest section is taken for the whole length; the plates of the larger ones are not checked for local buckling.",
                    "Наименьшее сечение принято по всей длине; местная устойчивость в остальных сечениях не проверяется."
                )
                : new(
                    "The member is slightly out of line, and is checked as a straight one.",
                    "Элемент слегка искривлён и проверяется как прямой."
                )
        );
        return new(
            alike.OrderBy(each => each.Profile.Height * each.Profile.Width).First() with
            {
                Profile = Smallest(alike.ConvertAll(each => each.Profile)),
            },
            null,
            notes
        );

        RecognisedProfile? Recognise(Station station) =>
            ProfileRecognition.Recognise(station.Section.ToOutline(), isColumn);
    }

    private static bool Covers(Station station, Station other) =>
        station.Section.IsSameAs(other.Section)
        || other.Section.Without(station.Section).Area <= Negligible * other.Section.Area;

    // Mitres and copes: near an end, and never widening again towards it, as the section does beyond a hole.
    private static HashSet<Station> EndCuts(Slices slices, Station usual)
    {
        var size = usual.Section.Bounds.Size;
        var zone = Math.Min(1.5 * Math.Max(size.X, size.Y), 0.35 * slices.Length);
        HashSet<Station> cuts = [];
        Collect(slices.Stations.TakeWhile(station => station.To <= slices.Start + zone));
        Collect(Enumerable.Reverse(slices.Stations).TakeWhile(station => station.From >= slices.End - zone));
        return cuts;

        void Collect(IEnumerable<Station> inwards)
        {
            var widest = 0.0;
            foreach (var station in inwards)
            {
                var kept = Math.Min(station.Section.Area, usual.Section.Area);
                if (kept >= widest - (Negligible * usual.Section.Area))
                {
                    cuts.Add(station);
                }

                widest = Math.Max(widest, kept);
            }
        }
    }

    private static bool IsAlike(RecognisedProfile a, RecognisedProfile b) =>
        a.Profile.Shape == b.Profile.Shape
        && a.Profile.FlangeAtBottom == b.Profile.FlangeAtBottom
        && Vector.From(a.Top).Dot(Vector.From(b.Top)) > 0.999;

    // How far one section stands out of the other's bounding box, beyond what their sizes explain.
    private static double Drift(RecognisedProfile a, RecognisedProfile b)
    {
        var (shift, top) = (Vector.From(a.Centre) - Vector.From(b.Centre), Vector.From(b.Top));
        return Math.Max(
            Math.Abs(shift.Dot(top)) - (Math.Abs(a.Profile.Height - b.Profile.Height) / 2),
            shift.Across(top).Length - (Math.Abs(a.Profile.Width - b.Profile.Width) / 2)
        );
    }

    private static Profile Smallest(List<Profile> profiles) =>
        profiles.Aggregate(
            (a, b) =>
                a with
                {
                    Height = Math.Min(a.Height, b.Height),
                    Width = Math.Min(a.Width, b.Width),
                    Web = Math.Min(a.Web, b.Web),
                    Flange = Math.Min(a.Flange, b.Flange),
                    RootRadius =
                        a.Shape == Shape.Box
                            ? Math.Max(a.RootRadius, b.RootRadius)
                            : Math.Min(a.RootRadius, b.RootRadius),
                    ToeRadius = Math.Max(a.ToeRadius, b.ToeRadius),
                }
        );

    private static Text Weakened(Region least, Region usual) =>
        least.IsEmpty
            ? Text.Of(
                $"The solid is in separate pieces along its length. {EnterIt}",
                $"Тело разделено по длине на отдельные части. {EnterIt}"
            )
            : Text.Of(
                $"Holes, cuts or a bend change the section, leaving {100 * least.Within(usual).Area / usual.Area:0} % of it, and that place cannot be checked. {EnterIt}",
                $"Отверстия, вырезы или изгиб меняют сечение: остаётся {100 * least.Within(usual).Area / usual.Area:0} % его площади, и это место проверить нельзя. {EnterIt}"
            );

    private static Text Unrecognised(Region section) =>
        section.Parts > 1
            ? Text.Of(
                $"The section is {section.Parts} separate parts; built-up and perforated sections are not checked. {EnterIt}",
                $"Сечение состоит из отдельных частей ({section.Parts}); составные и перфорированные сечения не проверяются. {EnterIt}"
            )
            : Text.Of(
                $"The section is not an I with equal flanges, a channel, angle, tee, box, tube, rectangle or circle. {EnterIt}",
                $"Сечение не является симметричным двутавром, швеллером, уголком, тавром, коробкой, трубой, прямоугольником или кругом. {EnterIt}"
            );
}
