using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Concrete.Shapes;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Concrete.Reading;

/// <summary>Reads the damaged concrete, face by face.</summary>
internal static class LayerReader
{
    public static Faces Face(string key) =>
        key switch
        {
            "top" => Faces.Top,
            "bottom" => Faces.Bottom,
            "left" => Faces.Left,
            "right" => Faces.Right,
            _ => Faces.All,
        };

    /// <summary>Each face keeps its own depth. All are dead to the same share of it: the greatest that was measured.</summary>
    public static DamagedLayer Read(Spot spot)
    {
        if (spot.Row.Number(Fields.DeadDepth) is { } dead && dead > spot.Row.Number(Fields.CorrosionDepth))
        {
            spot.Found.Notes.Add(DeadIsDeeper(dead));
        }

        var own = Own(spot);
        var readings = spot.OtherFaces.Count == 0 ? [] : Readings(spot).FindAll(reading => reading.Depth > 0);
        if (readings.Count == 0)
        {
            return new(own.Depth, own.Dead, FaceShares.Of(own.Faces));
        }

        var depth = readings.Max(reading => reading.Depth);
        var shares = default(FaceShares);
        foreach (var reading in readings)
        {
            shares = shares.Or(FaceShares.Of(reading.Faces, reading.Depth / depth));
        }

        return new(depth, depth * readings.Max(reading => reading.Dead / reading.Depth), shares);
    }

    /// <summary>Whether destroyed concrete has bared a bar, which costs it its bond. Notes how far.</summary>
    public static bool BaresBars(Spot spot, ConcreteShape shape, SectionBar[] bars, double coverShortfall)
    {
        var isTouched = false;
        var isPassed = false;
        foreach (var reading in Readings(spot).Where(reading => reading.Dead > 0))
        {
            foreach (var bar in bars)
            {
                var cover = BarExposure.DepthToReach(shape, FaceShares.Of(reading.Faces), bar, coverShortfall);
                isTouched |= reading.Dead >= cover;
                isPassed |= reading.Dead >= cover + bar.Diameter;
            }
        }

        if (isTouched)
        {
            spot.Found.Signs.Add(
                isPassed ? new(SignKind.BarsBare, BareAllRound()) : new(SignKind.BondLost, CoverGone())
            );
        }

        return isTouched;
    }

    private static FaceDamage Own(Spot spot)
    {
        var row = spot.Row;
        return Of(
            spot,
            row.Choices(Fields.Faces),
            row.Number(Fields.CorrosionDepth) ?? 0,
            row.Number(Fields.DeadDepth) ?? 0
        );
    }

    private static List<FaceDamage> Readings(Spot spot) =>
        [Own(spot), .. spot.OtherFaces.Select(other => Of(spot, other.Faces, other.Depth, other.DeadDepth))];

    private static FaceDamage Of(Spot spot, IReadOnlyList<string> keys, double depth, double dead)
    {
        var faces = keys.Count == 0 ? Faces.All : keys.Aggregate(Faces.None, (all, key) => all | Face(key));
        return new(faces, spot.Growth * Math.Max(depth, dead), spot.Growth * dead);
    }

    private static Text DeadIsDeeper(double dead) =>
        Text.Of(
            $"The destroyed layer is deeper than the damaged one, so both are taken as {dead} mm.",
            $"Разрушенный слой глубже повреждённого, поэтому оба приняты равными {dead} мм."
        );

    private static Text CoverGone() =>
        new(
            "The destroyed layer reaches the bars, so they have lost their cover (GOST 31937-2024, table В.1, item 1.5).",
            "Разрушенный слой доходит до стержней: защитный слой утрачен (ГОСТ 31937-2024, таблица В.1, п. 1.5)."
        );

    private static Text BareAllRound() =>
        new(
            "The destroyed layer leaves a bar bare over its whole diameter (residual-life method, table Б.3, line 4).",
            "Разрушенный слой оголяет стержень на весь диаметр (методика оценки остаточного ресурса, таблица Б.3, строка 4)."
        );

    private readonly record struct FaceDamage(Faces Faces, double Depth, double Dead);
}
