using RevitCorrosion.Core.Loads;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Buildings;

/// <summary>One state of the building that its members are checked in.</summary>
/// <param name="When">The questions at whose harsh ends it holds; none for the usual state.</param>
/// <param name="Wind">The design pressure, kPa.</param>
internal sealed record Situation(Question[] When, bool Sways, double Wind);

/// <summary>What the survey says of sway and wind, and the situations that its silence leaves open.</summary>
internal sealed class Weather
{
    private static readonly Question District = new(
        Fields.WindDistrict,
        new(
            "In which wind district of SP 20 does the building stand?",
            "В каком ветровом районе по СП 20 стоит здание?"
        )
    );

    private static readonly Question Terrain = new(
        Fields.Terrain,
        new("What is the terrain around the building: A, B or C?", "Каков тип местности вокруг здания: А, В или С?")
    );

    /// <param name="sway">The survey's value of the field, as are the next two.</param>
    /// <param name="hasBearingWalls">Whether floors rest on walls, which may well hold them sideways.</param>
    public Weather(string? sway, string? district, string? terrain, double heightM, bool hasBearingWalls)
    {
        if (sway == "none")
        {
            Usual = Known = new([], false, 0);
            Assumption = Braced();
            return;
        }

        // Whoever gives the wind, and says nothing of sway, means the frame as drawn to take it.
        var isOpen = sway is null && (district is null || hasBearingWalls);
        Known = new(isOpen ? [Questions.Sway] : [], true, district is null ? 0 : Pressure(district, terrain ?? "B"));
        Usual = isOpen ? new([], false, 0) : Known;
        Others.AddRange(isOpen ? [Known] : []);
        if (district is null)
        {
            Others.Add(new([.. Known.When, District], true, Pressure("VII", terrain ?? "A")));
        }
        else if (terrain is null)
        {
            Others.Add(new([.. Known.When, Terrain], true, Pressure(district, "A")));
        }

        Assumption = Usual.Wind > 0 ? Blows(Usual.Wind, district!, terrain ?? "B") : NotGiven();

        double Pressure(string zone, string ground) => Sp20.WindFactor * Sp20.Wind(zone, ground, heightM);
    }

    /// <summary>What the report calculates with.</summary>
    public Situation Usual { get; }

    /// <summary>The frame swaying unless it is said not to, under the wind that is given.</summary>
    public Situation Known { get; }

    public List<Situation> Others { get; } = [];

    public Text Assumption { get; }

    private static Text Braced() =>
        new(
            "The frame does not sway: walls or bracing, which the model need not hold, take the wind.",
            "Каркас не смещается: ветер воспринимают стены или связи, которых может не быть в модели."
        );

    private static Text NotGiven() =>
        new(
            "The forces shown are without wind. A member passes only if it also would in the strongest wind that sway, wind_district and terrain leave open.",
            "Усилия приведены без ветра. Элемент проходит, только если он прошёл бы и при самом сильном ветре, который допускают поля sway, wind_district и terrain."
        );

    private static Text Blows(double kpa, string district, string terrain) =>
        Text.Of(
            $"The frame as drawn takes a design wind of {kpa:0.00} kPa on the building's outline: district {district}, terrain {terrain}. The districts' w0 and γf = 1.4 are from memory.",
            $"Каркас воспринимает расчётный ветер {kpa:0.00} кПа по контуру здания: район {district}, тип местности {terrain}. Значения w0 по районам и γf = 1,4 приведены по памяти."
        );
}
