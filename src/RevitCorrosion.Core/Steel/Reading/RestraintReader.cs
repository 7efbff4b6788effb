using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Steel.Reading;

/// <summary>Reads how a steel member is held, and states the defaults that its checks will rest on.</summary>
internal static class RestraintReader
{
    private static readonly Question BottomFlange = new(
        Fields.BottomUnbraced,
        new(
            "How far apart is the bottom flange held sideways? A deck holds only the top one, and the bottom one is compressed.",
            "Каков шаг раскреплений нижнего пояса? Настил раскрепляет только верхний пояс, а нижний сжат."
        )
    );

    private static readonly Question ChordBracing = new(
        Fields.Unbraced,
        new(
            "How far apart do purlins, slabs or bracing hold the chord out of the truss's plane?",
            "Каков шаг раскреплений пояса из плоскости фермы прогонами, плитами или связями?"
        )
    );

    /// <summary>Null when the length is unknown.</summary>
    public static Restraint? Read(Spot spot, SteelSection section, Findings found)
    {
        if (spot.Row.Number(Fields.Length) is { } length)
        {
            var restraint = SteppedColumnReader.Applied(spot, section, At(spot, section, 1000 * length), found);
            StateDefaults(spot, section, restraint, found.Assumptions);
            return restraint;
        }

        var isDecked = spot.Row.Number(Fields.Unbraced) == 0;
        var isBottomHeld = section.Shape.IsClosed || spot.Row.Number(Fields.BottomUnbraced) == 0;
        bool MayBuckle(Forces load) => load.N > 0 || (load.Mx != 0 && !isDecked) || (load.Mx < 0 && !isBottomHeld);
        if (spot.Loads.Any(MayBuckle))
        {
            found.Gaps.Add(NoLength());
        }

        return null;
    }

    public static Restraint At(Spot spot, SteelSection section, double length)
    {
        var mu = LengthFactors.Of(spot);
        var isTrussWeb = spot.Role == Role.Web && mu.X.Origin == Origin.Assumed;
        var effectiveX = length * (isTrussWeb ? section.Rows.TrussWebMuX : mu.X.Value);
        var effectiveY = length * mu.Y.Value;
        var unbraced = 1000 * spot.Row.Number(Fields.Unbraced);
        var bottomUnbraced = 1000 * spot.Row.Number(Fields.BottomUnbraced);

        // Braces of a level member's flange, or of a truss's chord, set its length about y too.
        var setsLength = spot.Kind == MemberKind.Beam || (spot.Role == Role.Chord && unbraced > 0);
        if (setsLength && !spot.Row.Has(Fields.MuY))
        {
            effectiveY = unbraced ?? effectiveY;
        }

        if (spot.Role == Role.Chord && Panel(spot, length, mu.X) is { } panel)
        {
            effectiveX = panel;
            var isOpen =
                unbraced is null && !spot.Row.Has(Fields.MuY) && panel < length && spot.Loads.Any(load => load.N > 0);
            if (isOpen && spot.Suppose(ChordBracing) == End.Mild)
            {
                unbraced = effectiveY = panel;
            }
        }

        if (spot.Kind == MemberKind.Column)
        {
            var braces = new Bracing(unbraced > 0 ? unbraced.Value : effectiveY, SpanBracing.Braced);
            return new(length, effectiveX, effectiveY, braces, braces);
        }

        var top = OfFlange(spot, unbraced ?? length, length, SpanBracing.Unbraced);
        if (unbraced == 0)
        {
            var free = bottomUnbraced ?? (IsBottomFree(spot, section) ? length : 0);
            return new(length, effectiveX, effectiveY, top, OfFlange(spot, free, length, SpanBracing.Hanging));
        }

        var bottom = bottomUnbraced is { } given ? OfFlange(spot, given, length, SpanBracing.Unbraced) : top;
        return new(length, effectiveX, effectiveY, top, bottom);
    }

    /// <summary>The panel of a chord that runs over several; null for any other. The model's μx is a share of the model's length.</summary>
    private static double? Panel(Spot spot, double length, Sourced<double> mu)
    {
        var whole = mu.Origin == Origin.Modelled ? 1000 * spot.Member.Data.Number(Fields.Length) ?? length : length;
        return mu.Value <= 0.7 ? Math.Min(length, mu.Value * whole) : null;
    }

    /// <param name="overSpan">What holds where the flange has no brace within half the span.</param>
    private static Bracing OfFlange(Spot spot, double unbraced, double length, SpanBracing overSpan)
    {
        if (LengthFactors.IsCantilever(spot.Row))
        {
            return new(unbraced, SpanBracing.Cantilever);
        }

        return new(unbraced, unbraced <= 0.5001 * length ? SpanBracing.Braced : overSpan);
    }

    /// <summary>A deck excuses only the flange that it holds (SP 16, 8.4.4 а). Nothing holds a purlin's other flange unless the survey says so.</summary>
    private static bool IsBottomFree(Spot spot, SteelSection section) =>
        IsBottomAtRisk(spot, section) && (spot.Role == Role.Purlin || spot.SupposeWorst(BottomFlange));

    private static bool IsBottomAtRisk(Spot spot, SteelSection section)
    {
        var isCantilever = LengthFactors.IsCantilever(spot.Row);
        return !section.Shape.IsClosed
            && spot.Loads.Any(load => load.Mx < 0 || load.N > 0 || (isCantilever && load.Mx != 0));
    }

    private static void StateDefaults(Spot spot, SteelSection section, Restraint restraint, List<Text> assumptions)
    {
        var row = spot.Row;
        var isCompressed = spot.Loads.Count == 0 ? spot.Kind == MemberKind.Column : spot.Loads.Any(load => load.N > 0);
        if (isCompressed && !(row.Has(Fields.MuX) && row.Has(Fields.MuY)))
        {
            assumptions.Add(
                LengthFactorsTaken(restraint.EffectiveX / restraint.Length, restraint.EffectiveY / restraint.Length)
            );
        }

        if (
            spot.Role == Role.Chord
            && isCompressed
            && !row.Has(Fields.Unbraced)
            && !row.Has(Fields.MuY)
            && restraint.EffectiveY == restraint.Length
        )
        {
            assumptions.Add(ChordHeldAtNodes());
        }

        var isUnbent = spot.Role is not null && DutyReader.IsBar(spot) && spot.Loads.All(load => load.Mx == 0);
        if (spot.Kind != MemberKind.Beam || isUnbent)
        {
            return;
        }

        if (restraint.Top.Length > 0)
        {
            assumptions.Add(LoadTaken(restraint.Top.Span, row.Has(Fields.Unbraced)));
        }
        else if (!row.Has(Fields.BottomUnbraced) && IsBottomAtRisk(spot, section))
        {
            assumptions.Add(restraint.Bottom.Length > 0 ? BottomFree() : BottomHeld());
        }
    }

    private static Text LengthFactorsTaken(double x, double y) =>
        Text.Of(
            $"The effective length factors are μx = {x} and μy = {y}.",
            $"Приняты коэффициенты расчётной длины μx = {x} и μy = {y}."
        );

    private static Text ChordHeldAtNodes() =>
        new(
            "The chord is taken as held out of the truss's plane at both its ends. If it is not, enter unbraced_m.",
            "Пояс принят раскреплённым из плоскости фермы на обоих концах. Если это не так, задайте unbraced_m."
        );

    private static Text LoadTaken(SpanBracing span, bool isBracingGiven)
    {
        if (span == SpanBracing.Cantilever)
        {
            return new(
                "The beam is a cantilever, loaded at its tip on the top flange.",
                "Балка принята консолью с нагрузкой на конце верхнего пояса."
            );
        }

        return isBracingGiven
            ? new(
                "The load is uniform and acts on the compression flange.",
                "Нагрузка равномерная и приложена к сжатому поясу."
            )
            : new(
                "The compression flange is unbraced over the whole length and carries a uniform load.",
                "Сжатый пояс не раскреплён по всей длине и несёт равномерную нагрузку."
            );
    }

    private static Text BottomHeld() =>
        new(
            "The compressed bottom flange is taken as held like the top one: bottom_unbraced_m is not given.",
            "Сжатый нижний пояс принят раскреплённым, как и верхний: поле bottom_unbraced_m не задано."
        );

    private static Text BottomFree() =>
        new(
            "The compressed bottom flange is free over the whole length: bottom_unbraced_m is not given.",
            "Сжатый нижний пояс не раскреплён по всей длине: поле bottom_unbraced_m не задано."
        );

    private static Text NoLength() =>
        new(
            "The length is unknown, so stability was not checked: enter length_m.",
            "Длина неизвестна, поэтому устойчивость не проверена: задайте length_m."
        );
}
