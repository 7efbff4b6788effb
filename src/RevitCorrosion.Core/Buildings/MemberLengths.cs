using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Space;
using RevitCorrosion.Core.Structure;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Buildings;

/// <summary>Gives what the structure shows of a member's span, length factors and bracing, as fields that typed ones outrank.</summary>
internal sealed class MemberLengths(
    Scheme scheme,
    Spans spans,
    ColumnLengths columns,
    IReadOnlyCollection<Deck> decks,
    string? surveySway
)
{
    /// <summary>A slab that touches this share of a beam holds its top flange.</summary>
    private const double Decked = 0.9;

    private static readonly Question TopFlange = new(
        Fields.Unbraced,
        new(
            "How far apart is the member held sideways? The model shows no slab or bracing on it; 0 means a rigid deck.",
            "Каков шаг раскреплений элемента из плоскости? В модели на нём нет ни плиты, ни связей; 0 означает жёсткий настил."
        )
    );

    private readonly Skeleton skeleton = scheme.Skeleton;
    private readonly ILookup<int?, Bearer> underSlabs = decks
        .Where(deck => deck.Slab is not null)
        .SelectMany(deck => deck.Bearers.Where(bearer => IsBelowTop(deck, bearer)))
        .ToLookup(bearer => bearer.Bar);
    private readonly HashSet<Line?> underOutlines =
    [
        .. decks.Where(deck => deck.Slab is null).SelectMany(deck => deck.Bearers).Select(bearer => bearer.Line),
    ];

    public static bool HasPlace(Line line) =>
        line.Survey.Rows.Any(row => row.Has(Fields.SpotFrom) || row.Has(Fields.SpotTo));

    /// <param name="swaying">Each column's lengths if the frame sways; null if it is held.</param>
    public SurveyRow Of(Line line, Func<Line, PlaneLengths>? swaying)
    {
        if (line.IsColumn)
        {
            return Untyped(line, OfColumn(line, swaying));
        }

        return line.IsBeam ? Untyped(line, OfBeam(line, isHarsh: false)) : SurveyRow.Empty;
    }

    /// <summary>Where a deck or bracing that is not modelled may or may not hold a beam.</summary>
    public Alternative? Unbraced(Line line) =>
        line.IsBeam
        && Untyped(line, OfBeam(line, isHarsh: true)).Only(field => field == Fields.Unbraced || field == Fields.MuY)
            is { Cells.Count: > 0 } harsh
            ? new([TopFlange], [], harsh)
            : null;

    /// <summary>Whether nothing in the model holds a column sideways, and nobody says that something does.</summary>
    public static bool IsLoose(Line line, Func<Line, PlaneLengths>? swaying) =>
        line.IsColumn
        && line.Row.Words(Fields.Sway) != "none"
        && swaying?.Invoke(line) is var (x, y)
        && double.IsInfinity(x + y);

    private static bool IsTyped(Line line, Field field) => line.Survey.Rows.Any(row => row.Has(field));

    private static SurveyRow Untyped(Line line, SurveyRow facts) => facts.Only(field => !IsTyped(line, field));

    private static bool IsBelowTop(Deck slab, Bearer bearer) =>
        bearer.Line is { IsBeam: true } beam
        && beam.At(beam.Length / 2) is var middle
        && middle.Z + beam.Reach(Vector.UnitZ) <= slab.TopAt(middle) + 50;

    private static double Metres(double length) =>
        Math.Round(length / 1000, 3).Within(Fields.Length.Min, Fields.Length.Max);

    private static double Factor(double ratio) => Math.Round(ratio, 2).Within(Fields.MuX.Min, Fields.MuX.Max);

    /// <summary>A place of damage is measured along the whole member, so then its length cannot be cut to a storey or a span.</summary>
    private static double Stated(Line line, double found) =>
        HasPlace(line) && !IsTyped(line, Fields.Length) ? Math.Max(found, line.Length) : found;

    private SurveyRow OfColumn(Line line, Func<Line, PlaneLengths>? swaying)
    {
        var storey = columns.Storey(line);

        // A column of one storey keeps its drawn length, which runs a little past the beams' axes.
        var free = storey > 0.75 * line.Length ? Math.Max(storey, line.Length) : storey;
        var length = Stated(line, free);
        var held = columns.Held(line);
        var drawn = swaying?.Invoke(line) ?? held;
        var said = line.Row.Words(Fields.Sway) ?? surveySway;
        return SurveyRow
            .Empty.With(Fields.Length, Metres(length))
            .With(Fields.MuX, Factor(Effective(held.X, drawn.X, "strong-axis") / length))
            .With(Fields.MuY, Factor(Effective(held.Y, drawn.Y, "weak-axis") / length));

        double Effective(double whenHeld, double asDrawn, string plane)
        {
            var least = Math.Max(whenHeld, line.Row.Words(Fields.Supports) == "cantilever" ? 2 * free : free);
            if (said is not null && said != "both" && said != plane)
            {
                return least;
            }

            // What the engineer says of sway is not made milder by bracing that the model holds.
            var isOnlySaid = said is not null && asDrawn <= whenHeld && line.Row.Has(Fields.Sway);
            return Math.Max(least, isOnlySaid || double.IsInfinity(asDrawn) ? 2 * free : asDrawn);
        }
    }

    private SurveyRow OfBeam(Line line, bool isHarsh)
    {
        var own = spans.Of(line).ToList();
        var isChord = Diaphragms.IsChord(skeleton, line);
        var isCantilever = own.TrueForAll(span => span.IsCantilever) && !isChord;
        var panel = line.Bars.Max(bar => skeleton.Bars[bar].Length);
        var free =
            isChord && line.Role is not (Role.Beam or Role.Purlin)
                ? panel
                : own.Max(span => span.Length * (span.IsCantilever && !isCantilever ? 2 : 1));
        var length = Stated(line, free);
        var isDecked =
            line.Top.Z > 0.7 && line.Bars.All(bar => underSlabs[bar].Sum(bearer => bearer.Covered) >= Decked);
        var mayBeDecked = !isHarsh && line.Top.Z > 0.7 && underOutlines.Contains(line);
        var gap =
            isChord && !isHarsh
                ? panel
                : own.Max(span => LongestGap(span, line) * (span.IsCantilever && !isCantilever ? 2 : 1));
        var unbraced = isDecked || mayBeDecked ? 0 : gap;
        return SurveyRow
            .Empty.With(Fields.Length, Metres(length))
            .With(Fields.Unbraced, unbraced == 0 ? 0 : Metres(unbraced))
            .With(Fields.Supports, isCantilever ? "cantilever" : null)
            .With(Fields.MuX, length > free && !isCantilever ? Factor(free / length) : null);
    }

    /// <summary>Between the joints at which another member meets the span from the side.</summary>
    private double LongestGap(BeamSpan span, Line line)
    {
        double longest = 0;
        double current = 0;
        foreach (var stretch in span.Stretches)
        {
            current += stretch.Length;
            longest = Math.Max(longest, current);
            var isBraced = skeleton
                .Joints[stretch.To]
                .Exists(visit =>
                    !scheme.Fallen.Contains(visit.Line)
                    && Math.Abs(visit.Line.Axis.Dot(line.Axis.Left.Unit)) > 0.5
                    && visit.Line.Stops.Count(stop =>
                        skeleton.Joints[stop.Joint].Count > 1 || skeleton.IsSupported(stop.Joint)
                    ) > 1
                );
            current = isBraced ? 0 : current;
        }

        return longest;
    }
}
