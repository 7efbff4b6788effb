using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Concrete.Steps;
using RevitCorrosion.Core.Sections;

namespace RevitCorrosion.Core.Concrete.Impact;

/// <summary>Explains an impact check: its case, its steps and its strength region.</summary>
internal static class ImpactSteps
{
    private const int RegionPoints = 30;

    private static readonly Text Article = new("Alekseytsev, Yurusov (2025)", "Алексейцев, Юрусов (2025)");
    private static readonly Text ByArticle = new("the article's formulas", "формулы статьи");
    private static readonly Text ByModel = new("deformation model", "деформационная модель");

    /// <summary>Which method, which section and which of the article's four cases decided.</summary>
    public static Text Case(ImpactOutcome outcome)
    {
        var limit = outcome.Governing;
        var scenario = outcome.Capacity.Scenario;
        var where = scenario.IsInSpot(scenario.Column.Height)
            ? new Text("inside", "в очаге")
            : new("outside", "вне очага");
        var side = outcome.Capacity.Article.IsDamagedOn(limit.At.Side)
            ? new Text("damaged", "повреждённая")
            : new("sound", "неповреждённая");
        var section = limit.At.IsDamaged
            ? Text.Of(
                $"in the spot; the impact lands {where} it and compresses the {side} side",
                $"в очаге коррозии; удар приложен {where}, сжата {side} сторона"
            )
            : new("which is sound", "без повреждений");
        var method = limit.Terms is null ? ByModel : ByArticle;
        return Text.Of(
            $"Governing: {method}, at the section {limit.At.Height / 1000:0.##} m up, {section}.",
            $"Определяющий расчёт: {method}; сечение на высоте {limit.At.Height / 1000:0.##} м, {section}."
        );
    }

    public static IReadOnlyList<Step> Of(ImpactOutcome outcome, double? peak)
    {
        var trace = new Trace();
        var scenario = outcome.Capacity.Scenario;
        var n = outcome.Load.N;
        trace.Given("N", n / 1e3, Unit.Kilonewton);
        trace.Given("l0", outcome.Capacity.EffectiveLength / 1000, Unit.Metre, Sp63.Clause("8.1.17"));
        trace.Given("k1", scenario.K1, clause: Article);
        trace.Given("k2", scenario.K2, clause: Article);
        if (outcome.Capacity.InSpot(scenario.K2) < scenario.K2)
        {
            var faded = new Text("in the spot, less as the damage grows", "в очаге, убывает с ростом повреждения");
            trace.Given(
                "k1,cor",
                outcome.Capacity.InSpot(scenario.K1),
                clause: faded,
                provenance: Provenance.Reconstructed
            );
            trace.Given(
                "k2,cor",
                outcome.Capacity.InSpot(scenario.K2),
                clause: faded,
                provenance: Provenance.Reconstructed
            );
        }

        trace.Given("k", scenario.LoadFactor, clause: Text.Of($"max(1; kd·Ω/(F·Δt)); {Article}, (2), (18)"));
        if (outcome.Article is { Terms: { } terms } article)
        {
            outcome.Capacity.Article.Explain(trace, Article);
            trace.Given("NA", outcome.Capacity.AxialLimit / 1e3, Unit.Kilonewton, Text.Of($"{Article}, (5)"));
            trace.Given("ξR", terms.BalancedDepth, clause: Text.Of($"{Article}, (9)"));
            var barArm = Math.Min(terms.BarOffset, terms.H0);
            trace.Add(
                "MR",
                "k1·Rb·b·h0²·ξR·(1 − ξR/2) + k2·Rsc·A′s·(h0 − a′)",
                $"({terms.Rb}·{terms.Width}·{terms.H0}²·{terms.BalancedDepth}·(1 − {terms.BalancedDepth}/2) + {terms.BarForce}·({terms.H0} − {barArm}))/10⁶",
                terms.Resistance / 1e6,
                Unit.KilonewtonMetre,
                Text.Of($"{Article}, (7), (8)")
            );
            Solve("F1", "MR", article, terms.Arm, Text.Of($"{Article}, (13)-(17)"));
        }

        trace.Given("Mult(N)", outcome.Model.Resistance / 1e6, Unit.KilonewtonMetre, Sp63.Clause("8.1.20-8.1.30"));
        Solve("F2", "Mult", outcome.Model, 0, ByModel);
        var ultimate = outcome.Governing.Peak;
        if (outcome.Article is { } other)
        {
            trace.Add(
                "Fult",
                "min(F1; F2)",
                $"min({other.Peak / 1e3}; {outcome.Model.Peak / 1e3})",
                ultimate / 1e3,
                Unit.Kilonewton
            );
        }
        else
        {
            trace.Given("Fult", ultimate / 1e3, Unit.Kilonewton, ByModel);
        }

        if (peak is { } force)
        {
            RatioStep.Add(trace, "F/Fult", force / 1e3, ultimate / 1e3);
        }

        return trace.Steps;

        // In kN and m: m is the moment and f the deflection under 1 kN.
        void Solve(string symbol, string resistance, ImpactLimit limit, double arm, Text source)
        {
            trace.Given($"z({symbol})", limit.At.Height / 1000, Unit.Metre);
            if (limit.Peak == 0)
            {
                trace.Given(
                    symbol,
                    0,
                    Unit.Kilonewton,
                    new("the static forces alone exhaust the column", "колонна исчерпана одними статическими усилиями")
                );
                return;
            }

            var eta = limit.Order.Eta;
            var spare = Text.Of(
                $"{limit.Resistance / 1e6} − {limit.StaticMoment / 1e6} − {n / 1e3}·{eta}·{arm / 1000}"
            );
            var perKilonewton = Text.Of(
                $"{limit.At.Moment / 1000} + {Math.Max(n, 0) / 1e3}·{eta}·{limit.Order.Deflection}"
            );
            trace.Add(
                symbol,
                $"({resistance} − Mst − N·η·ys)/(m + N·η·f)/k",
                $"({spare})/({perKilonewton})/{scenario.LoadFactor}",
                limit.Peak / 1e3,
                Unit.Kilonewton,
                source
            );
        }
    }

    /// <summary>The peak force against N, from point C at no axial force through the points B to point A, for the worst of the scenarios.</summary>
    public static Plot Region(ImpactOutcome outcome, ImpactCapacity[] scenarios, double? peak)
    {
        var end = scenarios.Min(capacity => capacity.AxialLimit);
        var loads = Enumerable
            .Range(0, RegionPoints + 1)
            .Select(i => outcome.Load with { N = end * i / RegionPoints })
            .ToList();
        var article = loads.ConvertAll(load => scenarios.Min(each => each.ByArticle(load)?.Peak));
        var model = loads.ConvertAll(load => scenarios.Min(each => (double?)each.ByModel(load).Peak));
        List<Series> series = [new(ByModel, SeriesStyle.Sound, Curve(model))];
        if (outcome.Article is not null)
        {
            series.Add(new(ByArticle, SeriesStyle.Comparison, Curve(article)));
            series.Add(
                new(
                    new("governing, from C to A", "определяющая, от C до A"),
                    SeriesStyle.Damaged,
                    Curve(model.Zip(article, (a, b) => b < a ? b : a))
                )
            );
        }

        if (peak is { } force)
        {
            series.Add(new(new("the impact", "удар"), SeriesStyle.Points, [new(outcome.Load.N / 1e3, force / 1e3)]));
        }

        return new(
            "concrete.impact",
            new("Strength region under lateral impact", "Область прочности при поперечном ударе"),
            ConcreteFigures.AxialTitle,
            new("Peak force F, kN", "Пиковая сила F, кН"),
            series
        );

        Point2[] Curve(IEnumerable<double?> peaks) =>
            [.. peaks.Zip(loads, (each, load) => new Point2(load.N / 1e3, each / 1e3 ?? 0))];
    }
}
