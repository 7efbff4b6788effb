using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Concrete.Reading;

/// <summary>Settles a member's strengths from its classes, and from the measured values that replace the classes' own.</summary>
internal static class MaterialReader
{
    /// <summary>No class has a higher compressive strength: the concrete crushes first.</summary>
    private const double HighestRsc = 500;

    /// <summary>Tests can justify a design strength this far above the class's. A yield or a breaking stress is further.</summary>
    private const double GreatestGain = 1.35;

    /// <summary>No concrete has a higher Rbt/Rb.</summary>
    private const double GreatestTension = 0.2;

    public static MemberMaterials Read(Spot spot)
    {
        var row = spot.Row;
        var known = ConcreteReader.Read(spot);
        var concrete = known.Class;
        var bars = BarClassReader.Bars(spot);
        var namedStirrups = BarClassReader.Stirrups(spot);
        var stirrups = namedStirrups ?? RebarClass.Editions("A240")[0];
        var gamma = ServiceFactors.Read(spot, known);
        var hasOwnBars = BarClassReader.HasOwnBars(spot);
        var hasOwnStirrups = namedStirrups is not null && spot.OriginOf(Fields.StirrupRebar) != Origin.Default;
        var givenRs = Given(spot, Fields.Rs, hasOwnBars ? bars?.Rs : null);
        var givenRsc = Given(spot, Fields.Rsc, hasOwnBars ? bars?.Rsc : null);
        var givenRsw = Given(spot, Fields.Rsw, hasOwnStirrups ? stirrups.Rsw : null);
        var givenRbt = Given(spot, Fields.Rbt, concrete.Rbt);
        RefuseAbove(Fields.Rs, givenRs, hasOwnBars ? GreatestGain * bars?.Rs : null);
        RefuseAbove(Fields.Rsc, givenRsc, hasOwnBars ? GreatestGain * bars?.Rs : null);
        RefuseAbove(Fields.Rsw, givenRsw, hasOwnStirrups ? GreatestGain * stirrups.Rs : null);
        RefuseAbove(
            Fields.Rbt,
            givenRbt,
            known.MeasuredRb is { } measured ? GreatestTension * measured : concrete.Rbtn * GreatestGain
        );
        var rsClass = givenRs is null ? bars : null;
        return new(In(special: false), In(special: true), concrete, gamma.OnRb)
        {
            RbOrigin = known.MeasuredRb is null ? Origin.Assumed : spot.OriginOf(Fields.Rb),
            Tested = known.Tested,
            EbOrigin = spot.OriginOf(Fields.Eb),
            RsClass = rsClass,
            RscClass = givenRsc is null ? rsClass : null,
            CorrodedStrength = row.Number(Fields.BarStrengthFactor),
        };

        // A special situation takes the classes' normative strengths. Measured ones stand in either.
        Strengths In(bool special)
        {
            var rb = known.MeasuredRb ?? (special ? concrete.Rbn : concrete.Rb);
            var rbt = givenRbt ?? (special && known.MeasuredRb is null ? concrete.Rbtn : concrete.Rbt);
            var eb = row.Number(Fields.Eb) ?? concrete.Eb;
            var rs = givenRs ?? (special ? bars!.Rsn : bars!.Rs);
            var rsc = givenRsc ?? (special || rsClass is null ? Math.Min(rs, HighestRsc) : rsClass.Rsc);
            var rsw = givenRsw ?? (special ? stirrups.NormativeRsw : stirrups.Rsw);
            return new(gamma.OnRb * rb, gamma.Common * rbt, eb, rs, rsc, rsw) { HasPlateau = bars?.HasPlateau ?? true };
        }
    }

    /// <summary>A strength given as a number. One for the whole survey does not raise that of the member's own class.</summary>
    private static double? Given(Spot spot, Field field, double? ofOwnClass)
    {
        var given = spot.Row.Number(field);
        if (given > ofOwnClass && spot.OriginOf(field) == Origin.Default)
        {
            spot.Outrank(field);
            return null;
        }

        return given;
    }

    private static void RefuseAbove(Field field, double? given, double? most)
    {
        if (given > most)
        {
            throw new CannotAssessException(TooStrong(field, given.Value, most.Value), field);
        }
    }

    private static Text TooStrong(Field field, double given, double most) =>
        Text.Of(
            $"{field.Key} = {given} is over the {most:0.#} MPa that this class could have as a design strength. Enter the design value and not a test result, or name the right class.",
            $"{field.Key} = {given} больше {most:0.#} МПа — наибольшего расчётного сопротивления, возможного для этого класса. Введите расчётное значение, а не результат испытаний, или укажите верный класс."
        );
}
