using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Concrete.Solver;
using RevitCorrosion.Core.Sections;

namespace RevitCorrosion.Core.Concrete;

/// <summary>The drawing and the plots of a concrete member.</summary>
internal static class ConcreteFigures
{
    public static readonly Text AxialTitle = new("N, kN", "N, кН");
    public static readonly Text SoundName = new("intact", "без повреждений");
    public static readonly Text DamagedName = new("damaged", "с повреждениями");

    private const int CurvePoints = 73;
    private const int ArticlePoints = 40;
    private const int ContourPoints = 48;

    public static SectionDrawing Drawing(ReinforcedSection section)
    {
        var shape = section.Shape;
        var layer = section.Layer;
        return new(shape.OutlineAt(0, layer.Shares)!, shape.OutlineAt(layer.Dead, layer.Shares))
        {
            Core = shape.OutlineAt(layer.Depth, layer.Shares),
            Bars = Array.ConvertAll(section.Bars, bar => new DrawnBar(
                new(bar.X + shape.CentroidX, bar.Y + shape.CentroidY, bar.Diameter),
                bar.Loss
            )),
        };
    }

    public static IEnumerable<Plot> Plots(
        ConcreteCase member,
        DeformationModel model,
        Forces governing,
        NormalResult? result
    )
    {
        var series = new List<Series> { new(SoundName, SeriesStyle.Sound, InKilo(model.Sound.Curve(CurvePoints))) };
        if (model.Section.IsDamaged)
        {
            series.Add(new(DamagedName, SeriesStyle.Damaged, InKilo(model.Curve(CurvePoints))));
        }

        var loads = member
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

        if (!member.IsBeam && model.Section.Shape.Flanges is not null)
        {
            yield return BySlenderness(model, model.Section.CompressedSide(governing.Mx));
        }
    }

    /// <summary>The article's diagram: first-order moments (M, N) of equations (1) and (2), divided by η for a slenderness l0/h.</summary>
    public static List<Point2> ArticleCurve(DeformationModel model, int side, double slenderness)
    {
        var section = model.Section;
        var bracing = model.Bracing with { EffectiveX = slenderness * section.Shape.Height };
        var method = new LimitForces(section, model.Strengths, side);
        var deflection = new Slenderness(section, bracing, model.Strengths.Eb);
        var beyond = 2 * new LiveSection(section, model.Strengths).Squash;
        var carried = Greatest(beyond, n => Moment(n) >= n * deflection.Accidental(aboutX: true));
        var forces = Enumerable.Range(0, ArticlePoints + 1).Select(i => carried * i / ArticlePoints);
        return [.. forces.Select(n => new Point2(Moment(n), n)), new(0, carried)];

        // η depends on the moment through δe, so M = Mult/η(M) has to be searched for.
        double Moment(double n)
        {
            var ultimate = method.Solve(n).Moment;
            return n > 0
                ? Greatest(ultimate, moment => moment <= ultimate * (1 - deflection.Path(n, moment, 0).BucklingX))
                : ultimate;
        }
    }

    /// <summary>The greatest value from 0 to a bound at which a condition still holds, by halving.</summary>
    private static double Greatest(double bound, Func<double, bool> holds)
    {
        var low = 0.0;
        var high = bound;
        for (var halving = 0; halving < 20; halving++)
        {
            var middle = (low + high) / 2;
            if (holds(middle))
            {
                low = middle;
            }
            else
            {
                high = middle;
            }
        }

        return low;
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
        var damaged = Ring(model, forces.Axial);
        if (damaged.Contains(default))
        {
            return null;
        }

        List<Series> series = [new(SoundName, SeriesStyle.Sound, Ring(model.Sound, forces.Axial))];
        if (model.Section.IsDamaged)
        {
            series.Add(new(DamagedName, SeriesStyle.Damaged, damaged));
        }

        var name = new Text("governing forces, with η", "определяющие усилия с учётом η");
        series.Add(new(name, SeriesStyle.Points, [new(forces.AboutY / 1e6, forces.AboutX / 1e6)]));
        var n = forces.Axial / 1e3;
        return new(
            "concrete.mx-my",
            Text.Of($"Strength of the section at N = {n:0} kN", $"Несущая способность сечения при N = {n:0} кН"),
            new("My, kN·m", "My, кН·м"),
            new("Mx, kN·m", "Mx, кН·м"),
            series
        );
    }

    private static List<Point2> Ring(DeformationModel model, double n)
    {
        var ring = new List<Point2>();
        for (var i = 0; i <= ContourPoints; i++)
        {
            var angle = 2 * Math.PI * i / ContourPoints;
            var size = model.UltimateMoment(n, Math.Cos(angle), Math.Sin(angle)) / 1e6;
            ring.Add(new(size * Math.Sin(angle), size * Math.Cos(angle)));
        }

        return ring;
    }

    private static double Magnified(DeformationModel model, Forces load)
    {
        var path = model.Slenderness.Paths(load.N, load.Mx, 0)[0];
        return (path.Critical > 1 ? path.At(1) : path.Load).AboutX;
    }

    private static Point2[] InKilo(IEnumerable<Point2> points) =>
        [.. points.Select(point => new Point2(point.X / 1e6, point.Y / 1e3))];
}
