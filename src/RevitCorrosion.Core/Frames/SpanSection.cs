using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Concrete;
using RevitCorrosion.Core.Concrete.Reading;
using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Steel;
using RevitCorrosion.Core.Steel.Reading;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Frames;

/// <summary>A span's section as the frame feels it: its stiffness when new, and after its years under load.</summary>
internal sealed class SpanSection
{
    /// <summary>What is left of the stiffness of a member that has rusted away, so that the frame can still be solved.</summary>
    private const double Trace = 1e-4;

    /// <summary>A cracked beam holds a column against swaying with this share of its intact stiffness.</summary>
    private const double CrackedBeam = 0.5;

    private readonly Span span;
    private readonly List<Text> notes = [];
    private readonly Stiffnesses stiffness;

    /// <summary>In shares of the span's length.</summary>
    private readonly Place damaged;

    public SpanSection(Span span, Frame frame, AssessmentOptions options)
    {
        this.span = span;
        Survey = WithoutForces(span);
        var worst = Assessor.Assess(Survey, options with { Forecast = false });
        var kind = worst.Kind ?? MemberKind.Beam;
        var spot = new Spot(Survey.Member, kind, worst.Row, [], options.SurveyDefaults, explain: false);
        try
        {
            var place = DamageReader.Along(spot.Row, span.Length);
            damaged = new(place.From / span.Length, place.To / span.Length);
            IsConcrete = worst.Family == MaterialFamily.Concrete;
            stiffness = worst.Family switch
            {
                MaterialFamily.Steel => OfSteel(spot),
                MaterialFamily.Concrete => OfConcrete(spot, frame),
                _ => throw new CannotAssessException(NoMaterial()),
            };
        }
        catch (CannotAssessException stop)
        {
            throw FrameInput.Error("frame-member", NoStiffness(FrameInput.Name(span.Member), stop.Reason));
        }
    }

    /// <summary>The member's rows with its length, its kind and any loss that was predicted, and without forces.</summary>
    public MemberSurvey Survey { get; private set; }

    /// <summary>Its rows without the predicted loss; null if none was predicted.</summary>
    public IReadOnlyList<SurveyRow>? MeasuredRows { get; private set; }

    public bool IsConcrete { get; }

    public IReadOnlyList<Text> Notes => notes;

    public bool AboutX => span.Member.LeftHandFace is SectionFace.Top or SectionFace.Bottom;

    /// <summary>Turns the frame's moment into the section's, which is positive when it compresses the top or the right.</summary>
    public int Sign => span.Member.LeftHandFace is SectionFace.Top or SectionFace.Right ? 1 : -1;

    /// <summary>The norm's final creep coefficient, of which a share d^0.6/(10 + d^0.6) has come after d days.</summary>
    public static double Creep(ConcreteClass concrete, Frame frame)
    {
        var final = frame.Humidity switch
        {
            Humidity.Humid => concrete.CreepHumid,
            Humidity.Dry => concrete.CreepDry,
            _ => concrete.CreepNormal,
        };
        var time = Math.Pow(365.25 * frame.Years, 0.6);
        return time / (10 + time) * final;
    }

    public SpanStiffness Elastic(int slices) =>
        new(stiffness.Axial, [.. Enumerable.Repeat(1 / stiffness.Bending, slices)]);

    public SpanStiffness InSway() =>
        new(stiffness.Axial, [1 / (stiffness.Bending * (IsConcrete && !span.IsUpright ? CrackedBeam : 1))]);

    /// <summary>Each slice's secant stiffness under the forces at its middle. A slice that is partly in the corrosion spot counts in proportion.</summary>
    public SpanStiffness LongTerm(EndForces ends, int slices)
    {
        var sound = stiffness.Sound;
        var worn = stiffness.Worn;
        var loosest = 1 / (Trace * stiffness.Bending);
        var wornAxial = Math.Max(worn.Axial, Trace * sound.Axial);
        var flexibility = new double[slices];
        var axial = 0.0;
        for (var i = 0; i < slices; i++)
        {
            var at = (i + 0.5) / slices;
            var n = span.Compression(ends, at);
            var moment = Sign * span.Moment(ends, at);
            var inSpot = (Math.Min(damaged.To * slices, i + 1) - Math.Max(damaged.From * slices, i)).Within(0, 1);
            if (inSpot > 0)
            {
                var own = worn.Flexibility(n, moment);
                flexibility[i] += inSpot * (own < loosest ? own : loosest);
            }

            if (inSpot < 1)
            {
                flexibility[i] += (1 - inSpot) * sound.Flexibility(n, moment);
            }

            axial += (inSpot / wornAxial) + ((1 - inSpot) / sound.Axial);
        }

        return new(slices / axial, flexibility);
    }

    /// <summary>K in mm/√year, for a member that nobody has inspected: the upper figures of the residual-life method's table В.4.</summary>
    private static double Carbonation(SurveyRow row) => Durability.Of(row.Words(Fields.Environment))?.GreatestK ?? 0;

    private static MemberSurvey WithoutForces(Span span)
    {
        var member = span.Member;
        var kind = FrameInput.Cell(member, Fields.Kind) ?? (span.IsUpright ? "column" : "beam");
        return member.Survey with
        {
            Rows =
            [
                .. member
                    .Survey.Rows.DefaultIfEmpty(SurveyRow.Empty)
                    .Select(row =>
                        row.Only(field => field.Group != FieldGroup.Forces)
                            .With(Fields.Length, span.Length / 1000)
                            .With(Fields.Kind, kind)
                    ),
            ],
        };
    }

    private Stiffnesses OfSteel(Spot spot)
    {
        var section = SteelMember.Section(spot);
        var axial = Sp16.E * section.Sound.Area;
        var sound = Sp16.E * (AboutX ? section.Sound.Ix : section.Sound.Iy);
        var worn = Sp16.E * (AboutX ? section.Ix : section.Iy);
        return new(axial, sound, new(axial, (_, _) => 1 / sound), new(Sp16.E * section.Area, (_, _) => 1 / worn));
    }

    private Stiffnesses OfConcrete(Spot spot, Frame frame)
    {
        var section = Aged(spot, frame.Years);
        var concrete = ConcreteReader.Read(spot).Class;
        var eb = spot.Row.Number(Fields.Eb) ?? concrete.Eb;
        var rbtn = spot.Row.Number(Fields.Rbt) ?? concrete.Rbtn;
        var gross = section.Sound().Concrete();
        return new(eb * gross.Area, eb * gross.Central(AboutX), Of(section.Sound()), Of(section));

        Lasting Of(ReinforcedSection state)
        {
            var cracked = new CrackedStiffness(state, AboutX, eb, rbtn, Creep(concrete, frame));
            return new(cracked.Axial, cracked.Flexibility);
        }
    }

    /// <summary>The section with its measured damage. Bars that were not measured lose θ = k·tⁿ/√a once it reaches them.</summary>
    private ReinforcedSection Aged(Spot spot, double years)
    {
        var whole = ShapeReader.Read(spot);
        if (BarLayout.Read(spot, whole).Length == 0)
        {
            notes.Add(
                new(
                    "Its bars are unknown, so the frame analysis takes it as uncracked plain concrete.",
                    "Армирование неизвестно, поэтому в расчёте рамы элемент принят бетонным, без трещин."
                )
            );
            return new(ShapeReader.Effective(whole, spot), []) { Layer = LayerReader.Read(spot) };
        }

        var section = SectionReader.Read(spot);
        if (DamageReader.HasBarReading(spot.Row))
        {
            return section;
        }

        var isSurveyed = spot.Row.IsSurveyed;
        var exposed = isSurveyed
            ? section
            : section with
            {
                Layer = new(Carbonation(spot.Row) * Math.Sqrt(years), 0, FaceShares.All),
            };
        var rusting = Array.ConvertAll(section.Bars, bar => BarExposure.YearsRusting(exposed, bar, years));
        if (rusting.Max() == 0)
        {
            return section;
        }

        var losses = section
            .Bars.Zip(rusting, (bar, time) => 100 * BarExposure.LossAfter(section.Shape, bar, time))
            .ToArray();
        notes.Add(Predicted(losses.Max(), rusting.Max()));
        MeasuredRows = Survey.Rows;
        Survey = Survey with
        {
            Rows =
            [
                .. Survey.Rows.Select(row =>
                    (row.IsSurveyed || !isSurveyed) && !DamageReader.HasBarReading(row)
                        ? row.With(Fields.BarLosses, losses)
                        : row
                ),
            ],
        };
        return SectionReader.Read(spot.With([], row => row.With(Fields.BarLosses, losses)));
    }

    private static Text Predicted(double loss, double years) =>
        Text.Of(
            $"The bars' loss was not measured: up to {loss:0.#} % is predicted after {years:0.#} years of rusting, by θ = 1.62·t^0.68/√a.",
            $"Потеря сечения стержней не измерялась: по формуле θ = 1,62·t^0,68/√a при длительности коррозии t = {years:0.#} прогнозируется до {loss:0.#} %."
        );

    private static Text NoMaterial() =>
        new(
            "Enter a steel grade or a concrete class as its material.",
            "Укажите марку стали или класс бетона в поле материала."
        );

    private static Text NoStiffness(string name, Text reason) =>
        Text.Of(
            $"The stiffness of member {name} cannot be found. {reason}",
            $"Не удаётся определить жёсткость элемента {name}. {reason}"
        );

    /// <summary>E·A under lasting load, and 1/D as a function of N and M.</summary>
    private sealed record Lasting(double Axial, Func<double, double, double> Flexibility);

    /// <summary>E·A and E·I when new, and the lasting stiffness outside the corrosion spot and inside it.</summary>
    private sealed record Stiffnesses(double Axial, double Bending, Lasting Sound, Lasting Worn);
}
