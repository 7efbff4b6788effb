using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Concrete.Solver;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Concrete;

/// <summary>The drawing and the plots of a concrete member.</summary>
internal static class ConcreteFigures
{
    public static readonly Text AxialTitle = new("N, kN", "N, кН");
    public static readonly Text SoundName = new("intact", "без повреждений");
    public static readonly Text DamagedName = new("damaged", "с повреждениями");

    private const int CurvePoints = 73,
        ArticlePoints = 40,
        CirclePoints = 72;

    public static SectionDrawing Drawing(ReinforcedSection section)
    {
        var (shape, layer) = (section.Shape, section.Layer);
        return new(Inset(shape, 0, layer.Faces)!, Inset(shape, layer.Dead, layer.Faces))
        {
            Core = Inset(shape, layer.Depth, layer.Faces),
            Bars =
            [
                .. section.Bars.Select(bar => new DrawnBar(
                    new(bar.X, bar.Y + shape.CentroidY, bar.Diameter),
                    bar.Loss
                )),
            ],
        };
    }

    public static IEnumerable<Plot> Plots(Spot spot, DeformationModel model, Forces governing, NormalResult? result)
    {
        var series = new List<Series> { new(SoundName, SeriesStyle.Sound, InKilo(model.Sound.Curve(CurvePoints))) };
        if (model.Section.IsDamaged)
        {
            series.Add(new(DamagedName, SeriesStyle.Damaged, InKilo(model.Curve(CurvePoints))));
        }

        var loads = spot
            .Loads.Where(load => load.IsSpecial == governing.IsSpecial && load is not { N: 0, Mx: 0 })
            .Select(load => new Point2(Magnified(model, load), load.N))
            .ToList();
        if (loads.Count > 0)
        {
            series.Add(new(new("forces, with η", "усилия с учётом η"), SeriesStyle.Points, InKilo(loads)));
        }

        yield return new(
            "concrete.n-m",
            new("Strength of the section at My = 0", "Несущая способность сечения при My = 0"),
            new("Mx, kN·m", "Mx, кН·м"),
            AxialTitle,
            series
        );
        if (
            result is { Path: { Load.AboutY: not 0, Critical: > 1 } path }
            && governing.My != 0
            && Contour(model, path.At(1)) is { } contour
        )
        {
            yield return contour;
        }

        if (spot.Kind == MemberKind.Column && !model.Section.Shape.IsRound)
        {
            yield return BySlenderness(model, NormalSectionCheck.Side(model.Section, governing.Mx));
        }
    }

    /// <summary>The article's diagram: first-order moments (M, N) of equations (1) and (2), divided by η for a slenderness l0/h.</summary>
    public static List<Point2> ArticleCurve(DeformationModel model, int side, double slenderness)
    {
        var (section, length) = (model.Section, slenderness * model.Section.Shape.Height);
        var (method, deflection) = (
            new LimitForces(section, model.Strengths, side),
            new Slenderness(section, model.Bracing with { EffectiveX = length }, model.Strengths.Eb)
        );
        var (carried, beyond) = (0.0, 2 * new LiveSection(section, model.Strengths).Squash);
        for (var halving = 0; halving < 20; halving++)
        {
            var n = (carried + beyond) / 2;
            (carried, beyond) = Moment(n) >= n * deflection.Accidental(aboutX: true) ? (n, beyond) : (carried, n);
        }

        return
        [
            .. Enumerable
                .Range(0, ArticlePoints + 1)
                .Select(i => carried * i / ArticlePoints)
                .Select(n => new Point2(Moment(n), n)),
            new(0, carried),
        ];

        // η depends on the moment through δe, so M = Mult/η(M) is found by halving.
        double Moment(double n)
        {
            var ultimate = method.Solve(n).Moment;
            var (holds, fails) = (0.0, ultimate);
            for (var halving = 0; halving < 20 && n > 0; halving++)
            {
                var moment = (holds + fails) / 2;
                (holds, fails) =
                    moment <= ultimate * (1 - deflection.Path(n, moment, 0).BucklingX)
                        ? (moment, fails)
                        : (holds, moment);
            }

            return n > 0 ? holds : ultimate;
        }
    }

    private static Plot BySlenderness(DeformationModel model, int side)
    {
        var own = model.Bracing.EffectiveX / model.Section.Shape.Height;
        double[] others = [0, 12, 16];
        return new(
            "concrete.limit-forces",
            new(
                "Limit-force method: capacity by slenderness",
                "Метод предельных усилий: несущая способность при разной гибкости"
            ),
            new("Mx before η, kN·m", "Mx без учёта η, кН·м"),
            AxialTitle,
            [
                new(
                    Text.Of($"this member, l0/h = {own:0.#}", $"данный элемент, l0/h = {own:0.#}"),
                    SeriesStyle.Damaged,
                    InKilo(ArticleCurve(model, side, own))
                ),
                .. others
                    .Where(other => Math.Abs(other - own) > 0.5)
                    .Select(other => new Series(
                        Text.Of($"l0/h = {other}"),
                        SeriesStyle.Comparison,
                        InKilo(ArticleCurve(model, side, other))
                    )),
            ]
        );
    }

    /// <summary>The cut through the strength surface at the load's N; null where N alone is more than the damaged section carries.</summary>
    private static Plot? Contour(DeformationModel model, Triple forces)
    {
        var damaged = Ring(model);
        return damaged.Exists(point => point == default)
            ? null
            : new(
                "concrete.mx-my",
                Text.Of(
                    $"Strength of the section at N = {forces.Axial / 1e3:0} kN",
                    $"Несущая способность сечения при N = {forces.Axial / 1e3:0} кН"
                ),
                new("My, kN·m", "My, кН·м"),
                new("Mx, kN·m", "Mx, кН·м"),
                [
                    new(SoundName, SeriesStyle.Sound, Ring(model.Sound)),
                    .. model.Section.IsDamaged
                        ? [new Series(DamagedName, SeriesStyle.Damaged, damaged)]
                        : Array.Empty<Series>(),
                    new(
                        new("governing forces, with η", "определяющие усилия с учётом η"),
                        SeriesStyle.Points,
                        [new(forces.AboutY / 1e6, forces.AboutX / 1e6)]
                    ),
                ]
            );

        List<Point2> Ring(DeformationModel of) =>
            [
                .. Enumerable
                    .Range(0, 49)
                    .Select(i => i * Math.PI / 24)
                    .Select(angle =>
                    {
                        var (mx, my) = (Math.Cos(angle), Math.Sin(angle));
                        var size = of.UltimateMoment(forces.Axial, mx, my) / 1e6;
                        return new Point2(size * my, size * mx);
                    }),
            ];
    }

    private static double Magnified(DeformationModel model, Forces load)
    {
        var path = model.Slenderness.Paths(load.N, load.Mx, 0)[0];
        return (path.Critical > 1 ? path.At(1) : path.Load).AboutX;
    }

    private static Point2[] InKilo(IEnumerable<Point2> points) =>
        [.. points.Select(point => new Point2(point.X / 1e6, point.Y / 1e3))];

    private static Outline? Inset(ConcreteShape shape, double depth, Faces faces)
    {
        var patches = new Patch[shape.PatchCount];
        var count = shape.Inset(depth, faces, 1, patches, 0);
        if (count == 0)
        {
            return null;
        }

        var main = patches[0];
        if (main.IsRound)
        {
            return new([
                [
                    .. Enumerable
                        .Range(0, CirclePoints)
                        .Select(i => 2 * Math.PI * i / CirclePoints)
                        .Select(angle => new Point2(
                            main.CentreX + (main.Radius * Math.Cos(angle)),
                            main.CentreY + (main.Radius * Math.Sin(angle))
                        )),
                ],
            ]);
        }

        // The patches stand side by side: along their bottoms to the right, and back along their tops.
        var row = patches.Take(count).OrderBy(patch => patch.Left).ToList();
        var ring = row.SelectMany(patch => new[] { At(patch.Left, patch.Bottom), At(patch.Right, patch.Bottom) })
            .Concat(
                row.AsEnumerable()
                    .Reverse()
                    .SelectMany(patch => new[] { At(patch.Right, patch.Top), At(patch.Left, patch.Top) })
            );
        return new([
            [.. ring.Distinct()],
        ]);

        Point2 At(double x, double y) => new(x, y + shape.CentroidY);
    }
}
