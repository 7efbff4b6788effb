using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Concrete.Impact;
using RevitCorrosion.Core.Concrete.Reading;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Concrete;

/// <summary>Runs the checks of a reinforced-concrete column or beam.</summary>
internal static class ConcreteMember
{
    /// <summary>Of the intact section, or null if it is unknown.</summary>
    public static double? Area(Spot spot) =>
        ShapeReader.Find(spot) is { } profile ? new ConcreteShape(profile).Area : null;

    public static void Check(Spot spot)
    {
        var section = SectionReader.Read(spot);
        spot.Found.Drawing = spot.Explain ? ConcreteFigures.Drawing(section) : null;
        var (materials, bracing) = (MemberMaterials.Read(spot), Bracing.Of(spot.Row, spot.Kind));
        DeformationModel? basic = null,
            special = null;
        DeformationModel Model(Forces load) =>
            load.IsSpecial
                ? special ??= new(section, materials.In(true), bracing)
                : basic ??= new(section, materials.In(false), bracing);

        var unloaded = new Forces { State = ForceReader.StateOf(spot.Row) };
        (Forces Load, NormalResult? Result) normal = (unloaded, null);
        (Forces Load, double Utilisation) governing = (unloaded, -1);
        var (hasMoment, hasShear, compression) = (false, false, 0.0);
        foreach (var load in spot.Loads)
        {
            var result = load is { N: 0, Mx: 0, My: 0 }
                ? (NormalResult?)null
                : Model(load).Carry(load.N, load.Mx, load.My);
            var inShear = load.Q == 0 ? null : ShearCheck.Add(spot, Model(load), load);
            var utilisation = Math.Max(result?.Utilisation ?? -1, inShear ?? -1);
            normal = result?.Utilisation > (normal.Result?.Utilisation ?? -1) ? (load, result) : normal;
            governing =
                utilisation > governing.Utilisation
                    ? (inShear is null ? load with { Q = 0 } : load, utilisation)
                    : governing;
            (hasMoment, hasShear, compression) = (
                hasMoment || load.Mx != 0 || load.My != 0,
                hasShear || load.Q != 0,
                Math.Max(compression, load.N)
            );
        }

        var model = Model(normal.Load);
        spot.Found.Checks.Insert(
            0,
            NormalSectionCheck.State(model, materials, normal.Load, normal.Result, spot.NewTrace())
        );
        spot.Found.Checks.Insert(
            1,
            LimitForcesCheck.State(model, normal.Load, materials.Concrete.Number, spot.NewTrace())
        );
        if (spot.Kind == MemberKind.Beam && !hasShear)
        {
            ShearCheck.Add(spot, model, unloaded);
        }

        if (spot.Kind == MemberKind.Beam || hasShear)
        {
            ShearCheck.StateAssumptions(spot, section);
        }

        if (compression > 0 || spot.Kind == MemberKind.Column)
        {
            SlendernessCheck.Add(spot, model, compression);
        }

        spot.Found.ResidualCapacity =
            governing.Utilisation < 0
                ? ResidualCapacity.WithoutForces(spot, model)
                : ResidualCapacity.Under(spot, Model(governing.Load), governing.Load, governing.Utilisation);
        GuardMissingForces(spot, model, normal.Result is not null, hasMoment, hasShear);
        if (spot.Explain)
        {
            spot.Found.Plots.AddRange(ConcreteFigures.Plots(spot, model, normal.Load, normal.Result));
        }

        if (ImpactCheck.IsAsked(spot.Row))
        {
            ImpactCheck.Add(spot, section, materials, unloaded);
        }
    }

    private static void GuardMissingForces(
        Spot spot,
        DeformationModel model,
        bool hasNormalForces,
        bool hasMoment,
        bool hasShear
    )
    {
        if (spot.Kind == MemberKind.Beam && spot.Loads.Count > 0)
        {
            ResidualCapacity.GuardUnchecked(spot, model, hasMoment, hasShear);
        }
        else if (hasShear && !hasNormalForces)
        {
            spot.Found.Gaps.Add(
                new(
                    "The column has only a shear force. Enter n_kn and its moments.",
                    "Для колонны задана только поперечная сила. Заполните n_kn и моменты."
                )
            );
        }
        else if (hasMoment && spot.Loads.All(load => load.N == 0))
        {
            spot.Found.Notes.Add(
                new(
                    "The column has no axial force: enter n_kn if it carries one.",
                    "Для колонны не задана продольная сила: заполните n_kn, если она есть."
                )
            );
            if (spot.Loads.All(load => load.IsNBlank))
            {
                spot.Found.Unchecked.Add(new(ForceKind.Axial, ResidualCapacity.InCompression(model)));
            }
        }
    }
}
