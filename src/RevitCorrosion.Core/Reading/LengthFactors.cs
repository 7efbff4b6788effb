using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Reading;

/// <summary>The effective length factors μ of a member of any material.</summary>
internal readonly record struct LengthFactors(Sourced<double> X, Sourced<double> Y)
{
    /// <summary>A cantilever's, and the least that a column of a frame that sways is given. SP 16, formula (142), n = 0.</summary>
    private const double FreeTop = 2;

    /// <summary>A typed factor holds. Otherwise μ is 1, or 2 for a cantilever and for a column that can sway.</summary>
    public static LengthFactors Of(Spot spot) =>
        new(Factor(spot, Fields.MuX, "strong-axis"), Factor(spot, Fields.MuY, "weak-axis"));

    /// <summary>Stands in for a factor that is not given, where the frame does not sway.</summary>
    public static int Default(SurveyRow row) => row.Words(Fields.Supports) == "cantilever" ? 2 : 1;

    public static bool IsCantilever(SurveyRow row) => (row.Number(Fields.MuX) ?? Default(row)) >= FreeTop;

    /// <summary>Whether the member's own cells speak of a stepped column.</summary>
    public static bool IsStepped(Spot spot) =>
        IsOwn(spot, Fields.Shaft) || IsOwn(spot, Fields.OtherShaftSection) || IsOwn(spot, Fields.OtherShaftLength);

    private static bool IsOwn(Spot spot, Field field) => spot.Row.Has(field) && spot.OriginOf(field) != Origin.Default;

    private static Sourced<double> Factor(Spot spot, Field field, string axis)
    {
        if (spot.Row.Number(field) is { } given)
        {
            return new(given, spot.OriginOf(field));
        }

        if (Default(spot.Row) == FreeTop)
        {
            return new(FreeTop, spot.OriginOf(Fields.Supports));
        }

        if (!spot.IsColumn)
        {
            return new(1, Origin.Assumed);
        }

        if (field == Fields.MuX && spot.Row.Words(Fields.ColumnTop) == "free" && IsOwn(spot, Fields.ColumnTop))
        {
            return new(FreeTop, spot.OriginOf(Fields.ColumnTop));
        }

        if (spot.Row.Words(Fields.Sway) is { } sway)
        {
            return new(sway == "both" || sway == axis ? FreeTop : 1, spot.OriginOf(Fields.Sway));
        }

        var isCompressed = spot.Loads.Any(load => load.N > 0);
        return new(isCompressed && spot.SupposeWorst(Questions.Sway) ? FreeTop : 1, Origin.Assumed);
    }
}
