namespace RevitCorrosion.Core.Sections;

public static partial class ProfileRecognition
{
    /// <summary>How far inside its edge a flange's width is gauged, mm.</summary>
    private const double Skin = 0.5;

    /// <summary>A channel or an angle of one thickness, rounded outside its corners.</summary>
    private static Profile? AsBent(Profile open, Point2[][] outline)
    {
        var heel = new Point2(-open.Width / 2, -open.Height / 2);
        var outerRadius = Distance(heel, outline) / (Math.Sqrt(2) - 1);
        var wall = Math.Min(open.Web, open.Flange);
        var isOneSheet = Math.Abs(open.Web - open.Flange) < 0.1 * wall && outerRadius > 0.5 * wall;
        return open.Shape is Shape.Channel or Shape.Angle && isOneSheet
            ? new(open.Shape, open.Height, open.Width, wall, wall)
            {
                IsBent = true,
                RootRadius = TidyRadius(outerRadius - wall),
            }
            : null;
    }

    /// <summary>An I whose flanges differ in width or thickness. Its fillets, if any, are left out.</summary>
    private static Profile? AsUnequalI(Point2[][] outline, double height, double width)
    {
        if (
            Runs(outline, 0, upright: false) is not [var web]
            || Runs(outline, (height / 2) - Skin, upright: false) is not [var top]
            || Runs(outline, Skin - (height / 2), upright: false) is not [var bottom]
            || Math.Min(top.Length, bottom.Length) < 1.2 * web.Length
        )
        {
            return null;
        }

        List<Run> Across(Run flange) => Runs(outline, (web.To + flange.To) / 2, upright: true);
        if (Across(top) is not [.., var upper] || Across(bottom) is not [var lower, ..])
        {
            return null;
        }

        double IfNarrower(Run flange) => flange.Length < width - 0.1 ? Tidy(flange.Length) : 0;
        return new(Shape.I, height, width, Tidy(web.Length), Tidy(upper.Length))
        {
            TopWidth = IfNarrower(top),
            BottomWidth = IfNarrower(bottom),
            BottomFlange = Math.Abs(lower.Length - upper.Length) > 0.05 ? Tidy(lower.Length) : 0,
        };
    }

    /// <summary>Each way in which two of an angle or a channel could fill this bounding box.</summary>
    private static IEnumerable<Profile> AsPairs(Profile part, double height, double width)
    {
        var onOtherLeg = part with { Height = part.Width, Width = part.Height, Web = part.Flange, Flange = part.Web };
        Profile[] standings = part.Shape == Shape.Angle ? [part, onOtherLeg] : [part];
        foreach (var standing in standings.Where(each => width - (2 * each.Width) > -0.1))
        {
            var gap = Math.Round(Math.Max(0, width - (2 * standing.Width)), 1);
            gap = gap < Skin ? 0 : gap;
            var pair = standing.Paired(gap);
            if (Math.Abs(height - standing.Height) < 1)
            {
                yield return pair;
                yield return part.Shape == Shape.Angle
                    ? pair with
                    {
                        FlangeAtBottom = true,
                    }
                    : pair with
                    {
                        ToeToToe = true,
                    };
            }
            else if (part.Shape == Shape.Angle && Math.Abs(height - standing.Crossed(gap).Height) < 1)
            {
                yield return standing.Crossed(gap);
            }
        }
    }
}
