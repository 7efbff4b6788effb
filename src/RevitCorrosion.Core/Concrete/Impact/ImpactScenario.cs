using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Concrete.Reading;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Concrete.Impact;

/// <summary>One way in which a column is held and struck. Lengths in mm.</summary>
/// <param name="Column">Its ends, and where the force lands.</param>
/// <param name="Face">The struck face.</param>
/// <param name="SpotFrom">Where the damage starts.</param>
/// <param name="SpotTo">Where it ends.</param>
internal sealed record ImpactScenario(StruckColumn Column, Faces Face, double SpotFrom, double SpotTo)
{
    private static readonly string[] EndKeys = ["pinned", "fixed", "fixed-pinned", "cantilever"];

    public double K1 { get; init; }

    public double K2 { get; init; }

    /// <summary>The static equivalent of a unit peak force: kd times the pulse's fullness, and never less than the peak itself.</summary>
    public double LoadFactor { get; init; }

    public bool IsSideways => Face is Faces.Left or Faces.Right;

    /// <summary>Every scenario that the row leaves open, in the plane of Mx unless it names a side face. States what was assumed.</summary>
    public static List<ImpactScenario> Read(Spot spot)
    {
        var row = spot.Row;
        var length =
            1000 * row.Number(Fields.Length)
            ?? throw new CannotAssessException(
                new(
                    "The impact check needs the length. Enter length_m.",
                    "Для расчёта на удар нужна длина. Заполните length_m."
                )
            );
        EndConditions[] ends =
            row.Words(Fields.Supports) is { } key ? [(EndConditions)Array.IndexOf(EndKeys, key)]
            : LengthFactors.IsCantilever(row) ? [EndConditions.Cantilever]
            : [EndConditions.Pinned, EndConditions.Fixed, EndConditions.FixedPinned];
        var isFree = ends[0] == EndConditions.Cantilever;
        var height = 1000 * row.Number(Fields.ImpactHeight) ?? (isFree ? length : length / 2);
        var (from, to) = DamagedLength.Read(row, length);
        if (isFree ? height > length + 1 : height >= length)
        {
            throw new CannotAssessException(
                Text.Of(
                    $"The impact must land between the supports, below {length / 1000} m.",
                    $"Удар должен приходиться между опорами, ниже {length / 1000} м."
                ),
                Fields.ImpactHeight
            );
        }

        Faces[] faces = row.Words(Fields.StruckFace) is { } face ? [FaceKeys.Parse(face)] : [Faces.Top, Faces.Bottom];
        var (k1, k2, kd) = (
            row.Number(Fields.ConcreteStrengthening) ?? 1.15,
            row.Number(Fields.BarStrengthening) ?? 1.2,
            row.Number(Fields.DynamicFactor) ?? 1.5
        );
        var factor = Math.Max(1, kd * ImpactFormulas.PulseFullness(row.Words(Fields.Pulse)));
        Assume(
            Fields.Supports,
            isFree
                ? new("a cantilever, since mu_x is 2 or more", "консоль, так как mu_x не меньше 2")
                : new("the worst of pinned, fixed and fixed-pinned", "худшее из шарнирного, жёсткого и смешанного")
        );
        Assume(Fields.ImpactHeight, Text.Of($"{height / 1000} m", $"{height / 1000} м"));
        Assume(Fields.StruckFace, new("the worse of top and bottom", "худшая из верхней и нижней"));
        Assume(Fields.Pulse, new("rectangular", "прямоугольная"));
        Assume(Fields.DynamicFactor, Text.Of($"{kd}"));
        Assume(Fields.ConcreteStrengthening, Text.Of($"{k1}"));
        Assume(Fields.BarStrengthening, Text.Of($"{k2}"));
        if (spot.Found.IsDamaged && !row.Has(Fields.SpotFrom) && !row.Has(Fields.SpotTo))
        {
            spot.Found.Assumptions.Add(
                new(
                    "For the impact the damage is taken to run the whole length.",
                    "При расчёте на удар повреждение принято по всей длине."
                )
            );
        }

        return
        [
            .. ends.SelectMany(end =>
                faces.Select(struck => new ImpactScenario(new(end, length, Math.Min(height, length)), struck, from, to)
                {
                    K1 = k1,
                    K2 = k2,
                    LoadFactor = factor,
                })
            ),
        ];

        void Assume(Field field, Text value)
        {
            if (!row.Has(field))
            {
                spot.Found.Assumptions.Add(Text.Of($"{field.Caption}: {value}."));
            }
        }
    }

    public bool IsInSpot(double z) => z >= SpotFrom && z <= SpotTo;
}
