namespace RevitCorrosion.Core.Concrete.Solver;

/// <summary>The greatest compressive strain of the live concrete and the greatest tensile strain of a bar.</summary>
internal readonly record struct PeakStrains(double Concrete, double Bar);

/// <summary>
/// A section as the deformation model of SP 63.13330.2018, 8.1.20-8.1.30, sees it: two-line concrete without tension, and bars
/// that displace none of it. <see cref="Strip"/> changes it, so each calculation makes its own.
/// </summary>
internal sealed class LiveSection
{
    /// <summary>εb1,red, εb0 and εb2 under short-term load. SP 63.13330.2018, 6.1.14, 6.1.20 and 6.1.21.</summary>
    public const double YieldStrain = 0.0015,
        UniformLimit = 0.002,
        CrushingStrain = 0.0035;

    private readonly Patch[] patches;
    private readonly Fibre[] corners;
    private readonly Steel[] bars;
    private readonly Inertia trace;
    private readonly double modulus;
    private readonly double barLimit;
    private readonly double armX;
    private readonly double armY;
    private readonly bool hasPlateau;
    private int patchCount;
    private int cornerCount;
    private double faceStrength;

    public LiveSection(ReinforcedSection section, Strengths strengths)
    {
        var shape = section.Shape;
        Section = section;
        armX = shape.Height / 3;
        armY = shape.Width / 3;
        patches = new Patch[DamagedLayer.Sheets * shape.PatchCount];
        corners = new Fibre[4 * shape.PatchCount];
        modulus = section.ConcreteShare * strengths.Rb / YieldStrain;
        hasPlateau = strengths.HasPlateau;
        barLimit = strengths.BarStrainLimit * BarCorrosion.Ductility(section.WorstLoss);
        bars = new Steel[section.Bars.Length];
        for (var i = 0; i < bars.Length; i++)
        {
            var bar = section.Bars[i];
            bars[i] = new(
                bar.X,
                bar.Y,
                section.Bond * bar.Area,
                bar.Strength * strengths.Rs,
                bar.Hold * bar.Strength * strengths.Rsc
            );
            BarForce += bars[i].Area * bars[i].Tension;
        }

        Squash = (section.Bond * strengths.Rb * shape.Area) + BarForce;

        // A trace of stiffness keeps the tangent invertible when everything has yielded or cracked. It never enters the forces.
        var slight = 1e-9 * modulus * shape.Area;
        trace = new()
        {
            Area = slight,
            YY = slight * armX * armX,
            XX = slight * armY * armY,
        };
        Strip(section.Layer.Dead);
    }

    public ReinforcedSection Section { get; }

    /// <summary>The tensile force of all the bars.</summary>
    public double BarForce { get; }

    /// <summary>The order of the greatest force that the section can carry.</summary>
    public double Squash { get; }

    public bool HasConcrete => patchCount > 0;

    /// <summary>Takes the damaged layer as dead to this depth.</summary>
    public void Strip(double deadDepth)
    {
        patchCount = Section.Layer.Spread(Section.Shape, deadDepth, patches, out var outermost);
        faceStrength = Section.Layer.K(deadDepth);
        cornerCount = 0;
        for (var i = 0; i < outermost && !patches[i].IsRound; i++)
        {
            var patch = patches[i];
            for (var corner = 0; corner < 4; corner++)
            {
                var x = corner % 2 == 1 ? patch.Right : patch.Left;
                var y = corner >= 2 ? patch.Top : patch.Bottom;
                corners[cornerCount++] = new(
                    x,
                    y,
                    1 / Section.Layer.K(Math.Max(deadDepth, Section.Shape.DepthOf(x, y, Section.Layer.Shares)))
                );
            }
        }
    }

    /// <summary>Whether an axial force is more than all the material could carry at its full strength.</summary>
    public bool IsBeyondReach(double force)
    {
        if (force <= 0)
        {
            return -force > (hasPlateau ? 1 : 1.1) * BarForce;
        }

        var left = force;
        for (var i = 0; i < patchCount; i++)
        {
            left -= modulus * YieldStrain * patches[i].Weight * patches[i].Area;
        }

        foreach (var bar in bars)
        {
            left -= bar.Area * bar.Compression;
        }

        return left > 0;
    }

    /// <summary>The forces under a strain plane, and their derivatives.</summary>
    public Triple Forces(Triple strain, out Inertia tangent)
    {
        Inertia elastic = default;
        Inertia plastic = default;
        for (var i = 0; i < patchCount; i++)
        {
            patches[i].AddAbove(strain, 0, ref elastic);
            patches[i].AddAbove(strain, YieldStrain, ref plastic);
        }

        elastic.Add(plastic, -1);
        var forces = modulus * (elastic.Times(strain) + (YieldStrain * plastic.FirstMoments));
        tangent = trace;
        tangent.Add(elastic, modulus);
        foreach (var bar in bars)
        {
            var local = strain.At(bar.X, bar.Y);
            var stress = BarStress(
                Math.Abs(local),
                local > 0 ? bar.Compression : bar.Tension,
                local > 0,
                out var slope
            );
            forces += (local > 0 ? stress : -stress) * bar.Area * Triple.UnitAt(bar.X, bar.Y);
            if (slope > 0)
            {
                tangent.AddPoint(bar.X, bar.Y, slope * bar.Area);
            }
        }

        return forces;
    }

    /// <summary>
    /// The greatest ratio of a strain to its limit, and its gradient; it grows in proportion to the strain plane.
    /// SP 63.13330.2018, 8.1.30, with the concrete's limit scaled by K.
    /// </summary>
    public double StrainRatio(Triple strain, out Triple gradient)
    {
        var (most, least, critical) = Extremes(strain);
        var high = strain.Dot(most);
        var low = strain.Dot(least);
        var limit = low > 0 ? CrushingStrain - ((CrushingStrain - UniformLimit) * low / high) : CrushingStrain;
        var ratio = strain.Dot(critical) / limit;
        gradient = 1 / limit * critical;
        if (low > 0)
        {
            gradient += ratio * (CrushingStrain - UniformLimit) / (limit * high) * (least - (low / high * most));
        }

        foreach (var bar in bars)
        {
            // A compressed bar that the dead layer has bared takes no more strain than sound concrete would allow it.
            var local = strain.At(bar.X, bar.Y);
            var bound = local > 0 ? CrushingStrain : -barLimit;
            if (Math.Abs(local) > ratio * Math.Abs(bound))
            {
                ratio = local / bound;
                gradient = 1 / bound * Triple.UnitAt(bar.X, bar.Y);
            }
        }

        return ratio;
    }

    public PeakStrains PeakStrains(Triple strain) =>
        new(strain.Dot(Extremes(strain).Most), bars.Max(bar => -strain.At(bar.X, bar.Y)));

    /// <summary>A product of forces in which moments count by their lever arms.</summary>
    public double Product(Triple a, Triple b) =>
        (a.Axial * b.Axial) + (a.AboutX * b.AboutX / (armX * armX)) + (a.AboutY * b.AboutY / (armY * armY));

    public double ForceSize(Triple forces) => Math.Sqrt(Product(forces, forces));

    public double StrainSize(Triple strain) =>
        Math.Abs(strain.Axial) + (Math.Abs(strain.AboutX) * armX) + (Math.Abs(strain.AboutY) * armY);

    /// <summary>SP 63.13330.2018, 6.2.14 and 6.2.15.</summary>
    private double BarStress(double strain, double strength, bool compressed, out double slope)
    {
        var elastic = Strengths.Es * strain;
        if (elastic <= (hasPlateau ? strength : 0.9 * strength))
        {
            slope = Strengths.Es;
            return elastic;
        }

        slope = 0;
        if (hasPlateau)
        {
            return strength;
        }

        var hardening = 0.1 * strength / ((0.1 * strength / Strengths.Es) + 0.002);
        var stress = (0.9 * strength) + (hardening * (strain - (0.9 * strength / Strengths.Es)));
        var greatest = compressed ? strength : 1.1 * strength;
        slope = stress < greatest ? hardening : 0;
        return Math.Min(stress, greatest);
    }

    /// <summary>The most and the least compressed points, and the one nearest its limit, the last divided by its K.</summary>
    private (Triple Most, Triple Least, Triple Critical) Extremes(Triple strain)
    {
        if (cornerCount == 0)
        {
            var circle = patches[0];
            var slope = Math.Sqrt((strain.AboutX * strain.AboutX) + (strain.AboutY * strain.AboutY));
            var outward = slope == 0 ? default : circle.Radius / slope * (strain with { Axial = 0 });
            var centre = Triple.UnitAt(circle.CentreX, circle.CentreY);
            return (centre + outward, centre - outward, 1 / faceStrength * (centre + outward));
        }

        var most = 0;
        var least = 0;
        var critical = 0;
        var high = double.MinValue;
        var low = double.MaxValue;
        var worst = double.MinValue;
        for (var i = 0; i < cornerCount; i++)
        {
            var local = strain.At(corners[i].X, corners[i].Y);
            if (local > high)
            {
                high = local;
                most = i;
            }

            if (local < low)
            {
                low = local;
                least = i;
            }

            if (local * corners[i].Frailty > worst)
            {
                worst = local * corners[i].Frailty;
                critical = i;
            }
        }

        return (corners[most].Point, corners[least].Point, corners[critical].Frailty * corners[critical].Point);
    }

    /// <summary>A corner of the live concrete; its frailty is 1/K.</summary>
    private readonly record struct Fibre(double X, double Y, double Frailty)
    {
        public Triple Point => Triple.UnitAt(X, Y);
    }

    private readonly record struct Steel(double X, double Y, double Area, double Tension, double Compression);
}
