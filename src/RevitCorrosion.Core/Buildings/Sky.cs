using RevitCorrosion.Core.Space;
using RevitCorrosion.Core.Structure;

namespace RevitCorrosion.Core.Buildings;

/// <summary>Tells where snow falls, and where it evidently drifts: beside a higher roof or a high wall.</summary>
internal sealed class Sky(IReadOnlyList<Deck> decks, Ground ground)
{
    /// <summary>Snow drifts at a step or a parapet from this height, mm.</summary>
    private const double Step = 1200;

    /// <summary>A drift is twice as long as its step is high, and no longer than this (SP 20, Б.8).</summary>
    private const double LongestDrift = 16_000;

    private readonly BoundsTree tree = new([.. decks.Select(deck => deck.Bounds)]);

    public bool IsOpen(Deck deck, Vector point) => !Higher(deck, point, 0).Any(other => other.DistanceTo(point) == 0);

    public bool Drifts(Deck deck, Vector point)
    {
        var top = deck.TopAt(point);
        var isBesideRoof = Higher(deck, point, LongestDrift)
            .Any(other =>
                other.Bounds.Min.Z - deck.Bounds.Max.Z >= Step
                && other.DistanceTo(point) <= Length(other.Bounds.Min.Z - top)
            );
        return isBesideRoof
            || ground
                .WallsMeeting(Above(point with { Z = top + Step }, LongestDrift))
                .Any(wall =>
                    wall.Top - deck.Bounds.Max.Z > Step
                    && wall.Base < top + Step
                    && point.DistanceTo(wall.From, wall.To) <= Length(wall.Top - top)
                );

        static double Length(double step) => Math.Min(2 * step, LongestDrift);
    }

    private static Bounds Above(Vector point, double reach) =>
        new(point - new Vector(reach, reach), point + new Vector(reach, reach, 1e6));

    private IEnumerable<Deck> Higher(Deck deck, Vector point, double reach) =>
        tree.Meeting(Above(point with { Z = deck.TopAt(point) + Step }, reach))
            .Select(i => decks[i])
            .Where(other => other != deck);
}
