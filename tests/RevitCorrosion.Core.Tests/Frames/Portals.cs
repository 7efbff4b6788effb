using RevitCorrosion.Core.Frames;

namespace RevitCorrosion.Core.Tests.Frames;

/// <summary>Frames for the tests. The portal has the span, height, load and materials of the article on redistribution; its sections are assumed.</summary>
internal static class Portals
{
    public const string Girder =
        "section=400x800 | material=B30 | rebar=A400 | bars_bottom=4d28 | bars_top=4d28 | a_mm=50 | stirrups=2d10/150";
    public const string Rolled = "section=I 400x200x8x12 | material=С245";
    public const string Corroded = "corrosion_depth_mm=40 | faces=bottom | section_loss_pct=20";

    public static FrameMember Member(string from, string to, string cells = Girder) =>
        new(from, to, Typed.Row($"mark={from}{to} | {cells}"));

    public static Frame Portal(string beam = "corrosion_depth_mm=0", Support support = Support.Fixed) =>
        new(
            [
                new("A", 0, 0) { Support = support },
                new("B", 0, 6),
                new("C", 12, 6),
                new("D", 12, 0) { Support = support },
            ],
            [Member("A", "B"), Member("B", "C", $"{Girder} | load_kn_m=37.7 | {beam}"), Member("C", "D")]
        )
        {
            Years = 10,
        };

    /// <summary>Bays of 6 m and storeys of 3.5 m, with wind on the left, corroded beams at every third storey and steel ones at the top.</summary>
    public static Frame Grid(int bays, int storeys)
    {
        var places = Enumerable
            .Range(0, storeys + 1)
            .SelectMany(storey => Enumerable.Range(0, bays + 1).Select(line => (Line: line, Storey: storey)))
            .ToList();
        var upper = places.FindAll(place => place.Storey > 0);
        return new(
            [
                .. places.Select(at => new FrameNode($"{at.Line}/{at.Storey}", 6 * at.Line, 3.5 * at.Storey)
                {
                    Support = at.Storey == 0 ? Support.Fixed : Support.None,
                    ForceXKn = at is { Line: 0, Storey: > 0 } ? 20 : 0,
                }),
            ],
            [
                .. upper.Select(at => Member($"{at.Line}/{at.Storey - 1}", $"{at.Line}/{at.Storey}")),
                .. upper
                    .Where(at => at.Line > 0)
                    .Select(at =>
                        Member(
                            $"{at.Line - 1}/{at.Storey}",
                            $"{at.Line}/{at.Storey}",
                            $"load_kn_m=60 | {(at.Storey == storeys ? Rolled : at.Storey % 3 == 1 ? $"{Girder} | section=300x600 | {Corroded}" : $"{Girder} | section=300x600")}"
                        )
                    ),
            ]
        )
        {
            Years = 30,
        };
    }

    public static FrameResult Run(this Frame frame) => FrameAnalysis.Run(frame, new() { Forecast = false });

    public static Frame Change(this Frame frame, int member, Func<FrameMember, FrameMember> change) =>
        frame with
        {
            Members = [.. frame.Members.Select((each, i) => i == member ? change(each) : each)],
        };
}
