using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Concrete;
using RevitCorrosion.Core.Concrete.Reading;
using RevitCorrosion.Core.Loads;
using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Statics;
using RevitCorrosion.Core.Steel;
using RevitCorrosion.Core.Steel.Reading;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Structure;

/// <summary>E·A, E·Ix, E·Iy and G·J.</summary>
internal readonly record struct Rigidity(double Axial, double AboutX, double AboutY, double Torsion);

/// <summary>A member's section as the building feels it: its size, its weight, and its stiffness as corroded and under lasting load.</summary>
internal sealed record LineSection(MaterialFamily Family, double Height, double Width, double Area, Rigidity Sound)
{
    /// <summary>A member that has rusted away keeps this share, so that it still draws its load and fails under it.</summary>
    private const double LeastShare = 0.05;

    /// <summary>Concrete cracks in torsion at once, so it is counted on only where equilibrium needs it.</summary>
    private const double CrackedTorsion = 0.01;

    private const int Slices = 8;
    private const double TimberModulus = 10_000;
    private const double UsualEb = 30_000;
    private const double UsualCreep = 2.5;

    /// <summary>kN/m³.</summary>
    public double UnitWeight { get; init; } = Family == MaterialFamily.Steel ? UnitWeights.Steel : UnitWeights.Concrete;

    /// <summary>Normative, N/mm.</summary>
    public double Weight => UnitWeight * Area / 1e6;

    public double WeightFactor => Family == MaterialFamily.Steel ? Sp20.SteelFactor : Sp20.StructureFactor;

    public double LeastRadius { get; init; } = Math.Sqrt(Math.Min(Sound.AboutX, Sound.AboutY) / Sound.Axial);

    public bool CanCrack => CrackedX is not null;

    private Rigidity? Worn { get; init; }

    /// <summary>Null if the damage may lie anywhere.</summary>
    private Place? Damaged { get; init; }

    private CrackedStiffness? CrackedX { get; init; }

    private CrackedStiffness? CrackedY { get; init; }

    /// <summary>That of the member's softest spot. One that cannot be read is guessed from its solid, since it still carries and weighs.</summary>
    public static LineSection Of(Member member, IReadOnlyList<SpotInput> spots, SurveyDefaults defaults)
    {
        var sections = spots.Select(input =>
        {
            var kind = Spot.KindOf(input.Row) ?? MemberKind.Beam;
            var spot = new Spot(member, kind, input.Row, [], defaults, explain: false)
            {
                OtherFaces = input.OtherFaces,
            };
            var section = Read(spot, FamilyReader.Of(member, input.Row, defaults));
            return section with { Damaged = spots.Count == 1 ? PlaceReader.Of(input.Row) : null };
        });
        return sections.OrderBy(section => (section.Worn ?? section.Sound).AboutX).First();
    }

    /// <summary>Of the stretch between two distances from the member's start.</summary>
    /// <param name="lasting">The stretch under lasting load, which cracks concrete; null leaves it uncracked.</param>
    public BarStiffness Between(double from, double to, LoadedBar? lasting = null)
    {
        var count = CanCrack || (Worn is not null && Damaged is not null) ? Slices : 1;
        var aboutX = new double[count];
        var aboutY = new double[count];
        double give = 0;
        for (var i = 0; i < count; i++)
        {
            var start = from + ((to - from) * i / count);
            var isSound = Damaged is { } place && (place.To <= start || place.From >= start + ((to - from) / count));
            var here = isSound ? Sound : Worn ?? Sound;
            aboutX[i] = 1 / Math.Max(here.AboutX, LeastShare * Sound.AboutX);
            aboutY[i] = 1 / Math.Max(here.AboutY, LeastShare * Sound.AboutY);
            give += 1 / Math.Max(here.Axial, LeastShare * Sound.Axial);
            if (CanCrack && lasting?.At((i + 0.5) / count) is { } load)
            {
                aboutX[i] = Softer(aboutX[i], CrackedX!.Flexibility(load.N, load.Mx), Sound.AboutX);
                aboutY[i] = Softer(aboutY[i], CrackedY!.Flexibility(load.N, load.My), Sound.AboutY);
            }
        }

        return new(count / give, Sound.Torsion, aboutX, aboutY);

        static double Softer(double whole, double cracked, double sound) =>
            cracked > whole ? Math.Min(cracked, 1 / (LeastShare * sound)) : whole;
    }

    private static LineSection Read(Spot spot, MaterialFamily family)
    {
        try
        {
            return family switch
            {
                MaterialFamily.Steel => OfSteel(spot),
                MaterialFamily.Concrete => OfConcrete(spot),
                _ => Guessed(spot, family),
            };
        }
        catch (CannotAssessException)
        {
            return Guessed(spot, family);
        }
    }

    private static LineSection OfSteel(Spot spot)
    {
        var worn = SteelMember.Section(spot);
        var sound = worn.Sound;
        var torsion = Sp16.G * sound.Torsion;
        var whole = new Rigidity(Sp16.E * sound.Area, Sp16.E * sound.Ix, Sp16.E * sound.Iy, torsion);
        return new(MaterialFamily.Steel, sound.Height, sound.Width, sound.Area, whole)
        {
            LeastRadius = Math.Sqrt(sound.LeastInertia / sound.Area),
            Worn = worn == sound ? null : new(Sp16.E * worn.Area, Sp16.E * worn.Ix, Sp16.E * worn.Iy, torsion),
        };
    }

    private static LineSection OfConcrete(Spot spot)
    {
        var shape = ShapeReader.Read(spot);
        var concrete = ConcreteReader.Read(spot).Class;
        var eb = spot.Row.Number(Fields.Eb) ?? concrete.Eb;
        var rbtn = spot.Row.Number(Fields.Rbt) ?? concrete.Rbtn;
        var hasBars = BarLayout.Read(spot, shape).Length > 0;
        var section = hasBars ? SectionReader.Read(spot) : new(shape, []) { Layer = LayerReader.Read(spot) };
        var torsion = SolidTorsion(shape.Height, shape.Width, eb);
        return new(MaterialFamily.Concrete, shape.Height, shape.Width, shape.Area, Uncracked(section.Sound()))
        {
            Worn = section.IsDamaged ? Uncracked(section) : null,
            CrackedX = hasBars ? Cracked(section, aboutX: true) : null,
            CrackedY = hasBars ? Cracked(section, aboutX: false) : null,
        };

        CrackedStiffness Cracked(ReinforcedSection state, bool aboutX) =>
            new(state, aboutX, eb, rbtn, concrete.CreepNormal);

        Rigidity Uncracked(ReinforcedSection state)
        {
            var inX = Cracked(state, aboutX: true);
            return new(inX.Axial, inX.Uncracked, Cracked(state, aboutX: false).Uncracked, torsion);
        }
    }

    private static LineSection Guessed(Spot spot, MaterialFamily family)
    {
        var member = spot.Member;
        var area = Math.Max(10, member.MeasuredArea ?? (member.Profile?.Height * member.Profile?.Width) ?? 3000);

        // Without a shape, steel is given the proportions of a rolled beam, and the rest those of a square.
        var height = member.Profile?.Height ?? Math.Sqrt(family == MaterialFamily.Steel ? 16 * area : area);
        var width = member.Profile?.Width ?? Math.Sqrt(family == MaterialFamily.Steel ? 4 * area : area);
        var isThinWalled = area < 0.4 * height * width;
        if (family == MaterialFamily.Unknown)
        {
            family = isThinWalled || area < 10_000 ? MaterialFamily.Steel : MaterialFamily.Concrete;
        }

        var (modulus, weight) = family switch
        {
            MaterialFamily.Steel => (Sp16.E, UnitWeights.Steel),
            MaterialFamily.Concrete => (UsualEb / (1 + UsualCreep), UnitWeights.Concrete),
            _ => (TimberModulus, UnitWeights.Of(spot.Row.Words(Fields.Material) ?? member.Name) ?? UnitWeights.Masonry),
        };
        var axial = modulus * area;
        var aboutX = axial * height * height / (isThinWalled ? 6 : 12);
        var torsion = isThinWalled ? 1e-3 * aboutX : SolidTorsion(height, width, modulus);
        return new(family, height, width, area, new(axial, aboutX, axial * width * width / 12, torsion))
        {
            UnitWeight = weight,
        };
    }

    private static double SolidTorsion(double height, double width, double modulus) =>
        CrackedTorsion * 0.4 * modulus * Math.Pow(height * width, 3) / (3.5 * ((height * height) + (width * width)));
}
