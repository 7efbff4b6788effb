using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Space;

namespace RevitCorrosion.Core.Statics;

/// <summary>A solved bar, which gives its forces anywhere by statics.</summary>
internal readonly record struct LoadedBar(Bar Bar, BarForces Ends, BarLoad? Load)
{
    /// <summary>What it puts on its first node.</summary>
    public AtNode OnFrom => new(Passing(0), Turning(Ends.X.AtFrom, Ends.Y.AtFrom));

    public AtNode OnTo => new(-Passing(1), -Turning(Ends.X.AtTo, Ends.Y.AtTo));

    /// <param name="at">A share of the length.</param>
    public Forces At(double at)
    {
        var passing = Passing(at);
        var right = Bar.Right;
        return new(
            -passing.Dot(Bar.Axis),
            Bending.Moment(Ends.X, Load, Bar.Top, at),
            Bending.Moment(Ends.Y, Load, right, at),
            -passing.Dot(Bar.Top)
        )
        {
            Qy = -passing.Dot(right),
            T = Ends.Torque,
        };
    }

    /// <summary>The force that the bar beyond a section puts on the bar before it.</summary>
    private Vector Passing(double at) =>
        (Load?.Passing(at) ?? default)
        - (Bar.Axis * Ends.Compression)
        - (Bar.Top * ((Ends.X.AtTo - Ends.X.AtFrom) / Bar.Length))
        - (Bar.Right * ((Ends.Y.AtTo - Ends.Y.AtFrom) / Bar.Length));

    private Vector Turning(double mx, double my) => (Bar.Axis * Ends.Torque) + (Bar.Right * mx) - (Bar.Top * my);
}
