using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Tying;

/// <summary>Where an element lies on its member.</summary>
/// <param name="From">The station of its start, m; null where not even its length is known.</param>
/// <param name="To">The station of its end.</param>
internal sealed record Piece(ExportedElement Element, double? From, double? To)
{
    /// <summary>The cosine and sine of the angle from the member's top to the element's, towards the member's right.</summary>
    public (double Cos, double Sin) Twist { get; init; } = (1, 0);

    public bool IsReversed => To < From;

    public bool IsOblique => Twist.Cos != 0 && Twist.Sin != 0;

    public bool IsTurned => Math.Abs(Twist.Sin) > Math.Abs(Twist.Cos);

    public double? StationOf(ExportedRow row)
    {
        if (From is not { } from || To is not { } to || !Element.HasStations)
        {
            return null;
        }

        var distance = Element.DistanceOf(row, Math.Abs(to - from));
        return Math.Round(IsReversed ? from - distance : from + distance, 4);
    }

    /// <summary>A moment points to the side that it compresses, and a shear is its slope along the member.</summary>
    public SectionForces InMembersAxes(SectionForces own)
    {
        var (cos, sin) = Twist;
        var way = IsReversed ? -1 : 1;
        return own with
        {
            Mx = (own.Mx * cos) - (way * own.My * sin),
            My = (own.Mx * sin) + (way * own.My * cos),
            Q = (way * own.Q * cos) - (own.Qy * sin),
            Qy = (way * own.Q * sin) + (own.Qy * cos),
        };
    }
}

/// <summary>Makes a member's rows of forces from its elements. Only a row that repeats another, or is never used, is dropped.</summary>
internal static class TiedRows
{
    /// <param name="origin">A choice of <see cref="Fields.StationOrigin"/>.</param>
    /// <param name="length">The member's, m. Of an element that runs on past it, only the nearest section outside is kept.</param>
    public static List<SurveyRow> Of(List<Piece> pieces, string origin, double? length = null)
    {
        List<SurveyRow> rows = [];
        var hasCombinations = pieces.TrueForAll(piece => piece.Element.Rows.Exists(row => row.Case.CanConfirm));
        var isSignOpen = pieces.TrueForAll(piece =>
            piece.Element.IsSignInDoubt && piece.Element.Rows.TrueForAll(row => row.Forces.N <= 0)
        );
        var numbers = new Dictionary<double, object>();
        var seen = new HashSet<(ExportedCase, double?, SectionForces)>();
        foreach (var piece in pieces.OrderBy(piece => piece.From + piece.To))
        {
            var element = piece.Element;
            rows.AddRange(element.PlainRows.Select(row => FromPlain(row, isAlone: pieces.Count == 1)));
            var (low, high) = Reach(piece, length);
            RowSource? source = null;
            foreach (var row in piece.IsReversed ? Enumerable.Reverse(element.Rows) : element.Rows)
            {
                var station = piece.StationOf(row);
                var kind = row.Case.Kind;
                var isUnused = kind == CombinationKind.Mode || (hasCombinations && kind > CombinationKind.Service);
                if (isUnused || station < low || station > high || !seen.Add((row.Case, station, row.Forces)))
                {
                    continue;
                }

                source ??= row.Table with { Row = row.Row };
                rows.Add(new(Cells(piece, row, station, origin, isSignOpen, numbers), source));
            }

            if (Unread(piece, pieces) is { } unread)
            {
                rows.Add(SurveyRow.Empty.WithUnread(unread, isForce: true));
            }
        }

        return rows;
    }

    /// <summary>What keeps a piece's forces from confirming its member. It is stored, so it is written in the fields' own terms.</summary>
    private static string? Unread(Piece piece, List<Piece> all)
    {
        var element = piece.Element;
        var hasDesign = element.Rows.Exists(row => row.Case.CanConfirm);
        if (
            !hasDesign
            && element.Rows.Count > 0
            && all.Exists(other => other.Element.Rows.Exists(row => row.Case.CanConfirm))
        )
        {
            return $"elements = {element.Id}: combination_kind ≠ design";
        }

        // An envelope's extremes about two axes do not give those about a third.
        var isOblique = piece.IsOblique && element.Rows.Exists(row => row.Case.Kind == CombinationKind.Envelope);
        return isOblique ? $"elements = {element.Id}: combination_kind = envelope, ∠ ≠ 90°" : element.Unread;
    }

    private static (double Low, double High) Reach(Piece piece, double? length)
    {
        if (length is null)
        {
            return (double.MinValue, double.MaxValue);
        }

        var stations = piece.Element.Rows.Select(piece.StationOf).ToList();
        return (
            stations.Where(station => station <= 0).Max() ?? double.MinValue,
            stations.Where(station => station >= length).Min() ?? double.MaxValue
        );
    }

    /// <summary>The number is not the member's mark, and a station is measured along the one element.</summary>
    private static SurveyRow FromPlain(SurveyRow row, bool isAlone) =>
        row.Only(field => field != Fields.Mark && (isAlone || field != Fields.Station));

    /// <param name="numbers">Those of the member's earlier rows. Stations and most forces repeat, and are then kept once.</param>
    private static List<Cell> Cells(
        Piece piece,
        ExportedRow row,
        double? station,
        string origin,
        bool isSignOpen,
        Dictionary<double, object> numbers
    )
    {
        var forces = piece.InMembersAxes(row.Forces);
        List<Cell> cells = new(12) { new(Fields.ForcesSource, "imported") };
        void Add(Field field, object? value)
        {
            if (value is not null)
            {
                cells.Add(new(field, value));
            }
        }

        object Kept(double number) => numbers.TryGetValue(number, out var kept) ? kept : numbers[number] = number;
        void AddForce(Field field, double value, bool keepsZero = false) =>
            Add(field, Math.Round(value, 4) is var rounded && (rounded != 0 || keepsZero) ? Kept(rounded + 0.0) : null);

        Add(Fields.Combination, row.Case.Name);
        Add(Fields.CombinationKind, row.Case.Kind == CombinationKind.Design ? null : Fields.KeyOf(row.Case.Kind));
        Add(Fields.AxialSign, isSignOpen ? null : "compression-positive");
        Add(Fields.Station, station is { } at ? Kept(at) : null);
        Add(Fields.StationOrigin, station is null ? null : origin);
        AddForce(Fields.N, forces.N, keepsZero: piece.Element.HasAxialForce);
        AddForce(Fields.Mx, forces.Mx, keepsZero: !piece.Element.HasAxialForce);
        AddForce(Fields.My, forces.My);
        AddForce(Fields.Q, forces.Q);
        AddForce(Fields.Qy, forces.Qy);
        AddForce(Fields.Torsion, forces.T);
        return cells;
    }
}
