using RevitCorrosion.Core.Concrete.Impact;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Concrete.Reading;

/// <summary>Reads a lateral impact, with every scenario that the row leaves open.</summary>
internal static class ImpactReader
{
    /// <summary>Null where no impact is given. It acts in the plane of Mx unless the row names a side face.</summary>
    public static ImpactCase? Read(Spot spot, ConcreteCase member)
    {
        var row = spot.Row;
        if (!row.Has(Fields.Impact) && !row.Has(Fields.ImpactHeight))
        {
            return null;
        }

        var scenarios = Scenarios(spot, member.Bracing.Length);
        var canBeTurned = member.Section.Shape.Transposed() is not null;
        if (scenarios[0].IsSideways && !canBeTurned)
        {
            throw new CannotAssessException(SideOfTee());
        }

        var peak = 1e3 * row.Number(Fields.Impact);
        if (spot.Loads.Count == 0 && !row.HasForces && peak > 0)
        {
            spot.Found.Gaps.Add(NoAxialForce());
        }

        var factors = new CorrosionFactors(
            row.Number(Fields.ConcreteStrengthFactor),
            member.Materials.CorrodedStrength,
            row.Number(Fields.BarModulusFactor)
        );
        var isFaceOpen = canBeTurned && !row.Has(Fields.StruckFace);
        var areTiesOpen = member.Section.Stirrups is null;
        return new(member, scenarios, peak, factors)
        {
            Sideways = isFaceOpen ? scenarios.ConvertAll(Turned) : [],
            IsStruckSideways = isFaceOpen && IsAtWorst(ConcreteQuestions.StruckFace),
            HasAmpleTies = areTiesOpen && !IsAtWorst(ConcreteQuestions.Stirrups),
        };

        // The impact is a force too, so these are asked even where there is no other.
        bool IsAtWorst(Question question) => peak > 0 && spot.Meet(question) == End.Harsh;
    }

    private static ImpactScenario Turned(ImpactScenario scenario) =>
        scenario with
        {
            Face = scenario.Face == Faces.Top ? Faces.Right : Faces.Left,
        };

    private static List<ImpactScenario> Scenarios(Spot spot, double length)
    {
        var row = spot.Row;
        if (length == 0)
        {
            throw new CannotAssessException(NoLength());
        }

        var ends = Ends(row);
        var isFree = ends[0] == EndConditions.Cantilever;
        var height = 1000 * row.Number(Fields.ImpactHeight) ?? (isFree ? length : length / 2);
        var damaged = DamageReader.Along(row, length);
        if (isFree ? height > length + 1 : height >= length)
        {
            throw new CannotAssessException(TooHigh(length / 1000), Fields.ImpactHeight);
        }

        Faces[] faces = row.Words(Fields.StruckFace) is { } face ? [LayerReader.Face(face)] : [Faces.Top, Faces.Bottom];
        Assume(spot, Fields.Supports, isFree ? FreeTop() : WorstEnds());
        Assume(spot, Fields.ImpactHeight, Text.Of($"{height / 1000} m", $"{height / 1000} м"));
        Assume(spot, Fields.StruckFace, new("the worse of top and bottom", "худшая из верхней и нижней"));
        Assume(spot, Fields.Pulse, new("rectangular", "прямоугольная"));
        var kd = Number(spot, Fields.DynamicFactor, 1.5);
        var k1 = Number(spot, Fields.ConcreteStrengthening, 1.15);
        var k2 = Number(spot, Fields.BarStrengthening, 1.2);
        if (spot.Found.IsDamaged && PlaceReader.Of(row) is null)
        {
            spot.Found.Assumptions.Add(WholeLength());
        }

        var factor = Math.Max(1, kd * ImpactFormulas.PulseFullness(row.Words(Fields.Pulse)));
        var columns = ends.Select(end => new StruckColumn(end, length, Math.Min(height, length)));
        return
        [
            .. columns.SelectMany(
                _ => faces,
                (column, struck) =>
                    new ImpactScenario(column, struck, damaged)
                    {
                        K1 = k1,
                        K2 = k2,
                        LoadFactor = factor,
                    }
            ),
        ];
    }

    private static EndConditions[] Ends(SurveyRow row) =>
        row.Words(Fields.Supports) switch
        {
            "pinned" => [EndConditions.Pinned],
            "fixed" => [EndConditions.Fixed],
            "fixed-pinned" => [EndConditions.FixedPinned],
            null when !LengthFactors.IsCantilever(row) =>
            [
                EndConditions.Pinned,
                EndConditions.Fixed,
                EndConditions.FixedPinned,
            ],
            _ => [EndConditions.Cantilever],
        };

    private static double Number(Spot spot, Field field, double assumed)
    {
        Assume(spot, field, Text.Of($"{assumed}"));
        return spot.Row.Number(field) ?? assumed;
    }

    private static void Assume(Spot spot, Field field, Text value)
    {
        if (!spot.Row.Has(field))
        {
            spot.Found.Assumptions.Add(Text.Of($"{field.Caption}: {value}."));
        }
    }

    private static Text FreeTop() => new("a cantilever, since mu_x is 2 or more", "консоль, так как mu_x не меньше 2");

    private static Text WorstEnds() =>
        new("the worst of pinned, fixed and fixed-pinned", "худшее из шарнирного, жёсткого и смешанного");

    private static Text WholeLength() =>
        new(
            "For the impact the damage is taken to run the whole length.",
            "При расчёте на удар повреждение принято по всей длине."
        );

    private static Text NoLength() =>
        new(
            "The impact check needs the length. Enter length_m.",
            "Для расчёта на удар нужна длина. Заполните length_m."
        );

    private static Text TooHigh(double length) =>
        Text.Of(
            $"The impact must land between the supports, below {length} m.",
            $"Удар должен приходиться между опорами, ниже {length} м."
        );

    private static Text SideOfTee() =>
        new(
            "An impact on the side of a tee is not covered.",
            "Удар по боковой грани таврового сечения не рассчитывается."
        );

    private static Text NoAxialForce() =>
        new(
            "The impact was checked with no axial force, which may be unsafe. Enter n_kn.",
            "Удар проверен без продольной силы, что может быть не в запас. Заполните n_kn."
        );
}
