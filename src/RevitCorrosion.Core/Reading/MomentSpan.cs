using RevitCorrosion.Core.Checks;

namespace RevitCorrosion.Core.Reading;

/// <summary>
/// The moment between two sections, of which only the moments and shears are known. Under loads that act one way it lies
/// between the chord and the two tangents: on the tangents if all the load stands at one point, and on a parabola if
/// it is spread.
/// </summary>
/// <param name="Length">From <paramref name="Start"/> to <paramref name="End"/>, mm.</param>
/// <param name="Slope">1 if Q is the moment's slope, and −1 if it is the opposite.</param>
internal readonly record struct MomentSpan(Forces Start, Forces End, double Length, int Slope)
{
    /// <summary>Whether the shear changes sign, so that the moment peaks between the sections.</summary>
    public bool HasPeak => Start.Q * End.Q < 0 && Corner > 0 && Corner < Length;

    /// <summary>How far the change of moment is from the mean shear times the length.</summary>
    public double Misfit => Math.Abs(End.Mx - Start.Mx - (Slope * (Start.Q + End.Q) / 2 * Length));

    /// <summary>Where the tangents meet.</summary>
    private double Corner => (End.Mx - Start.Mx - (Slope * End.Q * Length)) / (Slope * (Start.Q - End.Q));

    private double CornerMoment => Start.Mx + (Slope * Start.Q * Corner);

    /// <summary>The forces where the moment is greatest.</summary>
    public Forces Peak(bool isConcentrated)
    {
        if (isConcentrated)
        {
            return At(Corner) with { Mx = CornerMoment };
        }

        // The vertex of the parabola that has these tangents.
        var share = (Start.Mx - CornerMoment) / (Start.Mx - (2 * CornerMoment) + End.Mx);
        double Blend(double first, double middle, double last) =>
            ((1 - share) * (1 - share) * first) + (2 * share * (1 - share) * middle) + (share * share * last);
        return At(Blend(0, Corner, Length)) with { Mx = Blend(Start.Mx, CornerMoment, End.Mx), Q = 0 };
    }

    /// <summary>At a distance from the start: the moments on their chords, and the greater of the other forces.</summary>
    public Forces At(double distance)
    {
        var share = distance / Length;
        return Start with
        {
            N = Greater(Start.N, End.N),
            Mx = Start.Mx + (share * (End.Mx - Start.Mx)),
            My = Start.My + (share * (End.My - Start.My)),
            Q = Greater(Start.Q, End.Q),
            Station = Start.Station + distance,
        };
    }

    /// <summary>The same with the moment at the other bound that statics sets.</summary>
    public Forces Bulged(double distance, bool isConcentrated)
    {
        var onChord = At(distance);
        if (!(Corner > 0 && Corner < Length))
        {
            return onChord;
        }

        var onTangent =
            distance < Corner
                ? Start.Mx + (Slope * Start.Q * distance)
                : End.Mx - (Slope * End.Q * (Length - distance));
        var furthest = onTangent - onChord.Mx;
        var spread = Slope * (Start.Q - End.Q) / Length * distance * (Length - distance) / 2;
        var bulge = isConcentrated || Math.Abs(spread) > Math.Abs(furthest) ? furthest : spread;
        return onChord with { Mx = onChord.Mx + bulge };
    }

    private static double Greater(double one, double other) => Math.Abs(one) >= Math.Abs(other) ? one : other;
}
