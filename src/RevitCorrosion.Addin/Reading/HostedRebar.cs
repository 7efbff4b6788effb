using System.Text.RegularExpressions;
using Autodesk.Revit.DB.Structure;
using RevitCorrosion.Core.Sections;

namespace RevitCorrosion.Addin.Reading;

/// <summary>Reads the rebar that a document's concrete members host. Whatever is unclear is left out, never made up.</summary>
internal sealed class HostedRebar(Document document, SurveyPhase phase)
{
    /// <summary>The length at each end that may lie inside a support and have no stirrups, mm.</summary>
    private const double Support = 600;

    private static readonly Regex GradeName = new(
        @"(?<!\p{L})([AАBВ]-?[2-6]\d0|[AА]-?(IV|III|II|I)(?![A-Z]))",
        RegexOptions.CultureInvariant
    );

    private readonly Dictionary<ElementId, BarType> types = [];

    /// <summary>Adds the bars that cross the middle of the member, and its stirrups at their widest spacing.</summary>
    public Member AddTo(Member member, Element host, Axis axis, Profile profile)
    {
        List<Piece> pieces =
        [
            .. (RebarHostData.GetRebarHostData(host)?.GetRebarsInHost() ?? [])
                .Where(phase.Counts)
                .SelectMany(rebar => Pieces(rebar, axis)),
        ];
        var length = axis.Length.Mm();
        var bars = Longitudinal(pieces, length);
        if (
            bars.Exists(each => Math.Abs(each.Bar.X) >= profile.Width / 2 || Math.Abs(each.Bar.Y) >= profile.Height / 2)
        )
        {
            return Noted(
                member,
                new(
                    "Some hosted bars lie outside the section as it was read, so the modelled rebar is not used.",
                    "Часть стержней оказалась вне прочитанного сечения, поэтому арматура из модели не учтена."
                )
            );
        }

        var ties = pieces.FindAll(piece =>
            piece.Extent(point => point.Z) < 5 * piece.Type.Diameter && Legs(piece, profile) > 0
        );
        var stirrups = Stirrups(ties, profile, length);
        if (bars.Count == 0 && stirrups is null)
        {
            return member;
        }

        var grade = OnlyGrade(bars.Select(each => each.Grade));
        member = BarRun.NoteOnLaps(bars) is { } laps ? Noted(member, laps) : member;
        member = member with
        {
            Reinforcement = new([.. bars.Select(each => each.Bar)], stirrups, grade),
            Data = member.Data.With(Fields.StirrupRebar, OnlyGrade(ties.Select(tie => tie.Type.Grade))),
        };
        return grade is null && bars.Exists(each => each.Grade is not null)
            ? Noted(
                member,
                new(
                    "The modelled bars are of several classes; enter the lowest in RC Bar class.",
                    "Стержни в модели разных классов; укажите низший в «RC Класс арматуры»."
                )
            )
            : member;
    }

    private static Member Noted(Member member, Text note) => member with { Notes = [.. member.Notes, note] };

    private static string? OnlyGrade(IEnumerable<string?> grades) =>
        grades.Distinct().ToList() is [var only] ? only : null;

    private static List<BarRun> Longitudinal(List<Piece> pieces, double length)
    {
        var middle = length / 2;
        List<BarRun> crossing = [];
        foreach (var piece in pieces.OrderByDescending(piece => piece.Extent(point => point.Z)))
        {
            foreach (var (from, to) in piece.Lines.Where(line => (line.From.Z < middle) != (line.To.Z < middle)))
            {
                var share = (middle - from.Z) / (to.Z - from.Z);
                var x = Math.Round(from.X + (share * (to.X - from.X)), 1);
                var y = Math.Round(from.Y + (share * (to.Y - from.Y)), 1);
                var runsAlong = Apart(to.X - from.X, to.Y - from.Y) < 0.1 * Math.Abs(to.Z - from.Z);
                if (runsAlong)
                {
                    var start = piece.Lines.Min(line => Math.Min(line.From.Z, line.To.Z));
                    var end = start + piece.Extent(point => point.Z);
                    crossing.Add(new(new(x, y, piece.Type.Diameter), start, end, piece.Type.Grade));
                }
            }
        }

        return BarRun.Working(crossing, middle, length);
    }

    private static Stirrups? Stirrups(List<Piece> ties, Profile profile, double length)
    {
        var stations = new List<(double At, int Legs)>();
        foreach (var tie in Distinct(ties))
        {
            var at = tie.Lines[0].From.Z;
            if (stations is [.., var last] && at - last.At < 3 * tie.Type.Diameter)
            {
                stations[stations.Count - 1] = (last.At, last.Legs + Legs(tie, profile));
            }
            else
            {
                stations.Add((at, Legs(tie, profile)));
            }
        }

        if (stations.Count < 2)
        {
            return null;
        }

        var bareEnd =
            Math.Max(stations[0].At, length - stations[stations.Count - 1].At) - Math.Max(Support, profile.Height);
        var widest = stations.Zip(stations.Skip(1), (one, next) => next.At - one.At).Append(bareEnd).Max();
        return new(stations.Min(station => station.Legs), ties.Min(tie => tie.Type.Diameter), Math.Round(widest));
    }

    /// <summary>In order along the member. A set that was pasted in place adds no legs.</summary>
    private static List<Piece> Distinct(List<Piece> ties)
    {
        List<Piece> kept = [];
        foreach (var tie in ties.OrderBy(tie => tie.Lines[0].From.Z).ThenBy(tie => tie.Type.Diameter))
        {
            if (!kept.Exists(tie.Coincides))
            {
                kept.Add(tie);
            }
        }

        return kept;
    }

    /// <summary>How often a tie that spans most of the section's height crosses the middle of it.</summary>
    private static int Legs(Piece tie, Profile profile) =>
        tie.Extent(point => point.Y) < profile.Height / 2
            ? 0
            : tie.Lines.Count(line => (line.From.Y < 0) != (line.To.Y < 0));

    private static double Apart(double x, double y) => Math.Sqrt((x * x) + (y * y));

    private IEnumerable<Piece> Pieces(Rebar rebar, Axis axis)
    {
        var (type, right, along) = (TypeOf(rebar), axis.Right, axis.Along);
        Point3 Local(XYZ offset) =>
            new(offset.DotProduct(right).Mm(), offset.DotProduct(axis.Top).Mm(), offset.DotProduct(along).Mm());
        return Enumerable
            .Range(0, rebar.NumberOfBarPositions)
            .Where(rebar.DoesBarExistAtPosition)
            .Select(position =>
                rebar.GetTransformedCenterlineCurves(
                    false,
                    true,
                    true,
                    MultiplanarOption.IncludeAllMultiplanarCurves,
                    position
                )
            )
            .Select(curves => new Piece(
                type,
                [.. curves.SelectMany(curve => curve.Chords(point => Local(point - axis.Start)))]
            ))
            .Where(piece => piece.Lines.Count > 0);
    }

    private BarType TypeOf(Rebar rebar)
    {
        if (!types.TryGetValue(rebar.GetTypeId(), out var known))
        {
            var type = (RebarBarType)document.GetElement(rebar.GetTypeId());
            var material = type.get_Parameter(BuiltInParameter.MATERIAL_ID_PARAM)?.AsElementId() is { } id
                ? document.GetElement(id)?.Name
                : null;
            var grade = GradeName.Match($"{type.Name} {material}");
            types[type.Id] = known = new(type.BarNominalDiameter.Mm(), grade.Success ? grade.Value : null);
        }

        return known;
    }

    private sealed record BarType(double Diameter, string? Grade);

    /// <summary>One bar as straight lines in the member's own axes, mm: x right, y up, z along it.</summary>
    private sealed record Piece(BarType Type, List<(Point3 From, Point3 To)> Lines)
    {
        public double Extent(Func<Point3, double> coordinate) =>
            Lines.Max(line => Math.Max(coordinate(line.From), coordinate(line.To))) - Least(coordinate);

        /// <summary>Two bars cannot be nearer than half a diameter.</summary>
        public bool Coincides(Piece other)
        {
            bool IsNear(double one, double another) => Math.Abs(one - another) < Type.Diameter / 2;
            bool Match(Func<Point3, double> coordinate) =>
                IsNear(Least(coordinate), other.Least(coordinate))
                && IsNear(Extent(coordinate), other.Extent(coordinate));
            return IsNear(Lines[0].From.Z, other.Lines[0].From.Z) && Match(point => point.X) && Match(point => point.Y);
        }

        private double Least(Func<Point3, double> coordinate) =>
            Lines.Min(line => Math.Min(coordinate(line.From), coordinate(line.To)));
    }
}
