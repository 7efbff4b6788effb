using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Concrete;
using RevitCorrosion.Core.Concrete.Reading;
using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Steel;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Frames;

/// <summary>A span's section as the frame feels it: its stiffness when new, and after its years under load.</summary>
internal sealed class SpanSection
{
    /// <summary>What is left of the stiffness of a member that has rusted away, so that the frame can still be solved.</summary>
    private const double Trace = 1e-4;

    private const double ThinnestCover = 5;

    private readonly Span span;
    private readonly List<Text> notes = [];
    private readonly (double Axial, double Bending) intact;
    private readonly (double From, double To) damaged;
    private readonly double wornAxial,
        soundAxial;
    private readonly Func<double, double, double> wornFlexibility,
        soundFlexibility;

    public SpanSection(Span span, Frame frame, AssessmentOptions options)
    {
        this.span = span;
        Survey = WithoutForces(span);
        var worst = Assessor.Assess(Survey, options with { Forecast = false });
        var spot = new Spot(
            Survey.Member,
            worst.Kind ?? MemberKind.Beam,
            worst.Row,
            [],
            options.SurveyDefaults,
            explain: false
        );
        try
        {
            var (from, to) = DamagedLength.Read(spot.Row, span.Length);
            damaged = (from / span.Length, to / span.Length);
            if (worst.Family == MaterialFamily.Steel)
            {
                var worn = SteelMember.Section(spot);
                var (sound, left) = AboutX ? (worn.Sound.Ix, worn.Ix) : (worn.Sound.Iy, worn.Iy);
                intact = (Buckling.E * worn.Sound.Area, Buckling.E * sound);
                (soundAxial, wornAxial) = (intact.Axial, Buckling.E * worn.Area);
                (soundFlexibility, wornFlexibility) = ((_, _) => 1 / intact.Bending, (_, _) => 1 / (Buckling.E * left));
            }
            else if (worst.Family == MaterialFamily.Concrete)
            {
                var (section, concrete) = (Aged(spot, frame.Years), MemberMaterials.ReadConcrete(spot));
                var (eb, gross) = (spot.Row.Number(Fields.Eb) ?? concrete.Eb, section.Sound().Concrete());
                var (sound, worn) = (Lasting(section.Sound()), Lasting(section));
                intact = (eb * gross.Area, eb * gross.Central(AboutX));
                (soundAxial, wornAxial, soundFlexibility, wornFlexibility) = (
                    sound.Axial,
                    worn.Axial,
                    sound.Flexibility,
                    worn.Flexibility
                );

                CrackedStiffness Lasting(ReinforcedSection of) =>
                    new(of, AboutX, eb, spot.Row.Number(Fields.Rbt) ?? concrete.Rbtn, Creep(concrete, frame));
            }
            else
            {
                throw new CannotAssessException(
                    new(
                        "Enter a steel grade or a concrete class as its material.",
                        "Укажите марку стали или класс бетона в поле материала."
                    )
                );
            }
        }
        catch (CannotAssessException stop)
        {
            var name = FrameInput.Name(span.Member);
            throw FrameInput.Error(
                "frame-member",
                Text.Of(
                    $"The stiffness of member {name} cannot be found. {stop.Reason}",
                    $"Не удаётся определить жёсткость элемента {name}. {stop.Reason}"
                )
            );
        }
    }

    /// <summary>The member's rows with its length, its kind and any loss that was predicted, and without forces.</summary>
    public MemberSurvey Survey { get; private set; }

    /// <summary>Its rows without the predicted loss, where that is the only reading; otherwise null.</summary>
    public IReadOnlyList<SurveyRow>? UninspectedRows { get; private set; }

    public IReadOnlyList<Text> Notes => notes;

    public bool AboutX => span.Member.LeftHandFace is SectionFace.Top or SectionFace.Bottom;

    /// <summary>Turns the frame's moment into the section's, which is positive when it compresses the top or the right.</summary>
    public int Sign => span.Member.LeftHandFace is SectionFace.Top or SectionFace.Right ? 1 : -1;

    /// <summary>The norm's final creep coefficient, of which a share d^0.6/(10 + d^0.6) has come after d days.</summary>
    public static double Creep(ConcreteClass concrete, Frame frame)
    {
        var time = Math.Pow(365.25 * frame.Years, 0.6);
        return time
            / (10 + time)
            * frame.Humidity switch
            {
                Humidity.Humid => concrete.CreepHumid,
                Humidity.Dry => concrete.CreepDry,
                _ => concrete.CreepNormal,
            };
    }

    public SpanStiffness Elastic(int slices) => new(intact.Axial, [.. Enumerable.Repeat(1 / intact.Bending, slices)]);

    /// <summary>Each slice's secant stiffness under the forces at its middle. A slice that is partly in the corrosion spot counts in proportion.</summary>
    public SpanStiffness LongTerm(EndForces ends, int slices)
    {
        var (flexibility, axial) = (new double[slices], 0.0);
        for (var i = 0; i < slices; i++)
        {
            var (at, worn) = (
                (i + 0.5) / slices,
                (Math.Min(damaged.To * slices, i + 1) - Math.Max(damaged.From * slices, i)).Within(0, 1)
            );
            var (n, moment) = (span.Compression(ends, at), Sign * span.Moment(ends, at));
            flexibility[i] =
                (worn > 0 ? worn * Finite(wornFlexibility(n, moment)) : 0)
                + (worn < 1 ? (1 - worn) * soundFlexibility(n, moment) : 0);
            axial += (worn / Math.Max(wornAxial, Trace * soundAxial)) + ((1 - worn) / soundAxial);
        }

        return new(slices / axial, flexibility);

        double Finite(double value) => value < 1 / (Trace * intact.Bending) ? value : 1 / (Trace * intact.Bending);
    }

    private static MemberSurvey WithoutForces(Span span)
    {
        var member = span.Member;
        var kind = FrameInput.Cell(member, Fields.Kind) ?? (span.IsUpright ? "column" : "beam");

        // Only the part of the line load that presses across a beam from above eases its shear.
        double? onTop =
            !span.IsUpright && member.HorizontalLoadKnM == 0 && FrameInput.Cell(member, Fields.LineLoad) is > 0.0
                ? Math.Abs(span.Across)
                : null;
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
                            .With(Fields.LineLoad, onTop)
                    ),
            ],
        };
    }

    /// <summary>The section with its measured damage. Bars that were not measured but are exposed lose θ = k·tⁿ/√a.</summary>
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
            return new(ShapeReader.Effective(whole, spot), [])
            {
                Layer = SectionReader.Layer(spot.Row, spot.Found.Notes),
            };
        }

        var section = SectionReader.Read(spot);
        if (
            years == 0
            || SectionReader.HasBarReading(spot.Row)
            || (section.Layer.Depth == 0 && spot.Row.Words(Fields.Environment) is null or "none")
        )
        {
            return section;
        }

        var losses = Array.ConvertAll(section.Bars, bar =>
            100
            * BarCorrosion.Loss(
                bar.Diameter,
                BarCorrosion.PenetrationAfter(
                    years,
                    Math.Max(ThinnestCover, section.Shape.DepthOf(bar.X, bar.Y, Faces.All) - (bar.Diameter / 2))
                )
            )
        );
        notes.Add(
            Text.Of(
                $"The bars' loss was not measured: up to {losses.Max():0.#} % is predicted after {years} years by θ = 1.62·t^0.68/√a.",
                $"Потеря сечения стержней не измерялась: по формуле θ = 1,62·t^0,68/√a при t = {years} прогнозируется до {losses.Max():0.#} %."
            )
        );
        var isSurveyed = spot.Row.IsSurveyed;
        UninspectedRows = isSurveyed ? null : Survey.Rows;
        Survey = Survey with
        {
            Rows =
            [
                .. Survey.Rows.Select(row =>
                    (row.IsSurveyed || !isSurveyed) && !SectionReader.HasBarReading(row)
                        ? row.With(Fields.BarLosses, losses)
                        : row
                ),
            ],
        };
        return SectionReader.Read(spot.With([], row => row.With(Fields.BarLosses, losses)));
    }
}
