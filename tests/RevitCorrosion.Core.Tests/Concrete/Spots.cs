using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Concrete;
using RevitCorrosion.Core.Concrete.Reading;
using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Tests.Concrete;

/// <summary>Concrete members typed as rows; a later cell replaces an earlier one.</summary>
internal static class Spots
{
    /// <summary>The column of Savin, Kolchunov and Fedorova (2023), too short to deflect.</summary>
    public const string Column =
        "kind=column | section=400x400 | material=B30 | rebar=A500 | bars=4d32 | a_mm=50 | length_m=1 | corrosion_depth_mm=0";

    public const string Beam =
        "kind=beam | section=300x600 | material=B25 | rebar=A400 | bars_bottom=3d25 | bars_top=2d12 | a_mm=50 | stirrups=2d10/150 | length_m=6 | corrosion_depth_mm=0";

    public static Spot Unchecked(
        string cells,
        Member? member = null,
        bool explain = false,
        AssessmentOptions? options = null
    )
    {
        member ??= new();
        var row = Typed.Row(cells);
        Assert.Empty(row.Faults);
        var load = ForceReader.Read(row);
        return new(
            member,
            row.Words(Fields.Kind) == "beam" ? MemberKind.Beam : MemberKind.Column,
            row.Over(member.Data),
            load.IsZero ? [] : [load],
            (options ?? new()).SurveyDefaults,
            explain
        );
    }

    public static Spot Checked(
        string cells,
        Member? member = null,
        bool explain = false,
        AssessmentOptions? options = null
    )
    {
        var spot = Unchecked(cells, member, explain, options);
        DefectReader.Read(spot, Materials.MaterialFamily.Concrete);
        ConcreteMember.Check(spot);
        return spot;
    }

    public static DeformationModel Model(string cells)
    {
        var spot = Unchecked(cells);
        return new(
            SectionReader.Read(spot),
            MaterialReader.Read(spot).In(spot.Row.Words(Fields.Situation) == "special"),
            BracingReader.Read(spot)
        );
    }

    public static Check Result(this Spot spot, string id = "normal-section") =>
        spot.Found.Checks.Single(check => check.Id == "concrete." + id);

    public static double Value(this Check check, string name = "m_ult_knm") =>
        check.Values.Single(value => value.Name == name).Value!.Value;

    public static string Cells(FormattableString cells) => FormattableString.Invariant(cells);

    /// <summary>Bars of a given total area, in the notation.</summary>
    public static string Bars(int count, double area) =>
        Cells($"{count}d{Math.Sqrt(4 * area / count / Math.PI):0.0000}");

    /// <summary>A random member of any shape with up to 5 % of steel, without damage or forces.</summary>
    public static string AnyMember(Random random)
    {
        var (b, h, d) = (random.Next(250, 600), random.Next(300, 900), random.Next(12, 33));
        var section = random.Next(4) switch
        {
            0 => Cells($"section=D{h} | bars={random.Next(3, 7) * 2}d{Math.Min(d, h / 16)}"),
            1 => Cells(
                $"section=T {b}x{h}x{b + random.Next(100, 600)}x{random.Next(80, 160)} | bars_bottom={random.Next(2, 5)}d{d} | bars_top=2d12"
            ),
            2 => Cells($"section={b}x{h} | bars_bottom={random.Next(2, 5)}d{d} | bars_top=2d{random.Next(10, 29)}"),
            _ => Cells($"section={b}x{h} | bars={random.Next(2, 7) * 2}d{Math.Min(d, Math.Min(b, h) / 14)}"),
        };
        return Cells(
            $"kind=column | {section} | material=B{5 * random.Next(3, 11)} | rebar={Pick(random, "A240", "A400", "A500", "A600")} | a_mm={random.Next(35, 65)} | length_m={random.Next(1, 7)}"
        );
    }

    public static string AnyFaces(Random random) =>
        Pick(
            random,
            "all",
            "all",
            "top",
            "bottom",
            "left",
            "top;left",
            "left;right",
            "bottom;right",
            "top;bottom;right"
        );

    /// <summary>Forces in kN and kN·m: mostly compression, also bending and tension, about one axis or both.</summary>
    public static (double N, double Mx, double My) AnyForces(Random random) =>
        (
            Pick(random, 0, -random.Next(1, 300), random.Next(1, 500), random.Next(1, 4000), random.Next(1, 4000)),
            Pick(random, -1, 1) * random.Next(1, Pick(random, 20, 300)),
            Pick(random, 0, random.Next(-20, 20), random.Next(-150, 150))
        );

    private static T Pick<T>(Random random, params T[] options) => options[random.Next(options.Length)];
}
