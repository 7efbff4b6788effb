using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Concrete.Reading;

/// <summary>Reads measured cracks, deflection and loss of strength. They need no section, so they count even where no check can be made.</summary>
internal static class SignReader
{
    /// <summary>Table Б.3 puts a deflection over this share of the span in category IV, if the cracks are wide too.</summary>
    public const double GraveSag = 1 / 50.0;

    /// <inheritdoc cref="GraveSag"/>
    public const double WideCrack = 0.5;

    private static readonly Field[] OnlyOfSteel =
    [
        Fields.CutOut,
        Fields.Hole,
        Fields.BacksDepth,
        Fields.SecondBranchDepth,
        Fields.LacingDepth,
        Fields.LacingThickness,
    ];

    public static void Read(Spot spot)
    {
        ConcreteReader.NoteTests(spot);
        foreach (var cell in spot.Row.CellArray)
        {
            if (cell.Field.IsDamageReading && cell.Value is not 0.0 && Array.IndexOf(OnlyOfSteel, cell.Field) >= 0)
            {
                spot.Found.Gaps.Add(NotOfConcrete(cell.Field));
            }
        }

        var crack = ReadCrack(spot);
        var sag = ReadSag(spot);
        if (crack is null && sag is null)
        {
            return;
        }

        var mayBeCracked = sag?.Deflection > GraveSag * sag?.Span && !spot.Row.Has(Fields.CrackWidth);
        if (mayBeCracked && spot.SupposeWorst(ConcreteQuestions.CrackWidth))
        {
            spot.Found.Signs.Add(new(SignKind.SaggedAndCracked, CracksMayBeWide()));
        }

        var isStrong = spot.Row.Words(Fields.Environment) == "strong";
        var harmless = isStrong ? ServiceLimits.CrackInStrongEnvironment : ServiceLimits.Hairline;
        spot.Found.IsDamaged |= crack is not null && (crack.Width > harmless || crack.Kind != CrackKind.Normal);
        spot.Found.IsDamaged |= sag is not null && sag.Deflection > ServiceLimits.Deflection(sag.Span);
        spot.Found.Outward = new(spot.Kind == MemberKind.Column, crack, sag);
    }

    /// <summary>The width of a crack that was measured along the bars; 0 if there is none.</summary>
    public static double WidthAlongBars(SurveyRow row) =>
        row.Words(Fields.CrackKind) == "along-bars" ? row.Number(Fields.CrackWidth) ?? double.PositiveInfinity : 0;

    /// <summary>A column's measured deflection adds N·f to its moments, about either axis since its direction is not recorded.</summary>
    public static IReadOnlyList<Forces> WithDeflection(Spot spot)
    {
        var deflection = Deflection(spot.Row);
        if (spot.Kind != MemberKind.Column || deflection == 0)
        {
            return spot.Loads;
        }

        var loads = spot.Loads.Where(load => load.N <= 0).ToList();
        foreach (var load in spot.Loads.Where(load => load.N > 0))
        {
            var added = load.N * deflection;
            loads.AddRange(Senses(load.Mx).Select(sense => load with { Mx = load.Mx + (sense * added) }));
            loads.AddRange(Senses(load.My).Select(sense => load with { My = load.My + (sense * added) }));
        }

        if (loads.Count > spot.Loads.Count)
        {
            spot.Found.Assumptions.Add(AddsEccentricity(deflection));
        }

        return loads;
    }

    /// <summary>In concrete a bow is a deflection.</summary>
    private static double Deflection(SurveyRow row) =>
        Math.Max(row.Number(Fields.Deflection) ?? 0, row.Number(Fields.Bow) ?? 0);

    private static int[] Senses(double moment) => moment == 0 ? [1, -1] : [Math.Sign(moment)];

    private static MeasuredCrack? ReadCrack(Spot spot)
    {
        var kind = spot.Row.Words(Fields.CrackKind);
        if (spot.Row.Number(Fields.CrackWidth) is not { } width)
        {
            if (kind == "along-bars")
            {
                spot.Found.IsDamaged = true;
                spot.Found.Defects.Add(new(DefectNames.CracksAlongBars));
            }
            else if (kind is not null)
            {
                spot.Found.Gaps.Add(NoWidth());
            }

            return null;
        }

        if (width == 0)
        {
            return null;
        }

        return kind switch
        {
            "normal" => new(CrackKind.Normal, width),
            "inclined" => new(CrackKind.Inclined, width),
            "along-bars" => new(CrackKind.AlongBars, width),
            _ => OfUnknownKind(spot, width),
        };
    }

    /// <summary>A hairline is harmless however it runs. A wider crack is mildest when normal, and worst when inclined.</summary>
    private static MeasuredCrack OfUnknownKind(Spot spot, double width)
    {
        if (width <= ServiceLimits.Hairline)
        {
            return new(CrackKind.Normal, width);
        }

        if (spot.SupposeWorst(ConcreteQuestions.CrackKind))
        {
            return new(CrackKind.Inclined, width);
        }

        spot.Found.Assumptions.Add(TakenAsNormal());
        return new(CrackKind.Normal, width);
    }

    private static Sag? ReadSag(Spot spot)
    {
        var deflection = Deflection(spot.Row);
        if (deflection == 0)
        {
            return null;
        }

        if (spot.Row.Number(Fields.Length) * 1000 is not { } length)
        {
            spot.Found.Gaps.Add(NoSpan());
            return null;
        }

        var isCantilever = spot.Kind == MemberKind.Beam && LengthFactors.IsCantilever(spot.Row);
        return new(deflection, isCantilever ? 2 * length : length);
    }

    private static Text NotOfConcrete(Field field) =>
        Text.Of(
            $"{field.Key} is a reading of steel. For concrete enter what is left as the section, or the depth that is gone as dead_depth_mm.",
            $"Поле {field.Key} относится к стали. Для железобетона укажите оставшееся сечение или глубину утраченного слоя в dead_depth_mm."
        );

    private static Text NoWidth() =>
        new(
            "A crack's kind is given without its width. Enter crack_width_mm.",
            "Указан вид трещины, но не её ширина. Заполните crack_width_mm."
        );

    private static Text NoSpan() =>
        new(
            "A deflection cannot be judged without the span. Enter length_m.",
            "Прогиб нельзя оценить без пролёта. Заполните length_m."
        );

    private static Text TakenAsNormal() =>
        new(
            "The crack's kind is not given; it is taken as normal (crack_kind).",
            "Вид трещины не указан; она принята нормальной (crack_kind)."
        );

    private static Text CracksMayBeWide() =>
        new(
            "A deflection over 1/50 of the span, with cracks over 0.5 mm (residual-life method, table Б.3, line 4).",
            "Прогиб более 1/50 пролёта при трещинах шире 0,5 мм (методика оценки остаточного ресурса, таблица Б.3, строка 4)."
        );

    private static Text AddsEccentricity(double deflection) =>
        Text.Of(
            $"The measured deflection of {deflection} mm is added to the eccentricity of N, in the worse direction.",
            $"Измеренный прогиб {deflection} мм добавлен к эксцентриситету силы N в худшем направлении."
        );
}
