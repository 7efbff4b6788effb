using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Steel.Reading;

/// <summary>Reads a steel member's service factor and limit slenderness.</summary>
internal static class DutyReader
{
    public static Duty Read(Spot spot, List<Text> assumptions)
    {
        var gammaC = spot.Number(Fields.GammaC, assumed: 1);
        if (spot.Loads.Count > 0 && gammaC.Origin == Origin.Assumed)
        {
            assumptions.Add(new("γc = 1.", "γc = 1."));
        }

        var limit = spot.Row.Words(Fields.SlendernessItem) switch
        {
            "main" => StrutLimit.Main,
            "secondary" => StrutLimit.Secondary,
            "bracing" => StrutLimit.Bracing,
            _ => spot.Kind == MemberKind.Beam ? StrutLimit.Secondary : StrutLimit.Main,
        };
        var kindOrigin = spot.StatedKind is null ? Origin.Assumed : spot.OriginOf(Fields.Kind);
        return new(new(spot.Kind, kindOrigin), gammaC, new(limit, spot.OriginOf(Fields.SlendernessItem)));
    }
}
