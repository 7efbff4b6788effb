namespace RevitCorrosion.Core.Checks;

/// <summary>What reading and checking found at one spot. It names no category: that is the rule's job.</summary>
internal sealed class Findings
{
    /// <summary>The depth that a steel section's readings amount to on its worst surface, mm.</summary>
    public double? Wear { get; set; }

    /// <summary>Of the intact section, mm².</summary>
    public double? Area { get; set; }

    /// <summary>The share of the steel section's or the bars' area that is lost, in per cent.</summary>
    public double? SectionLossPct { get; set; }

    /// <summary>The share of the stirrups' area that is lost, in per cent, where they were measured.</summary>
    public double? StirrupLossPct { get; set; }

    /// <summary>The share of the concrete's area that is lost, in per cent, where no capacity can be found.</summary>
    public double? ConcreteLossPct { get; set; }

    /// <summary>How far the concrete's tested strength is below its design class, in per cent.</summary>
    public double? StrengthLossPct { get; set; }

    public OutwardSigns? Outward { get; set; }

    /// <summary>Whether any reading shows damage.</summary>
    public bool IsDamaged { get; set; }

    /// <summary>Whether the checks were made under forces.</summary>
    public bool HasForces { get; set; }

    /// <summary>Damaged over intact capacity: under the governing forces, or without any the least over the checks.</summary>
    public double? ResidualCapacity { get; set; }

    public SectionDrawing? Drawing { get; set; }

    /// <summary>For each id, the check under its worst forces.</summary>
    public List<Check> Checks { get; } = [];

    /// <summary>The forces that govern some check, to which a forecast can keep; left empty, it runs them all.</summary>
    public List<Forces> GoverningLoads { get; } = [];

    public List<Defect> Defects { get; } = [];

    public List<Sign> Signs { get; } = [];

    public List<UncheckedCapacity> Unchecked { get; } = [];

    /// <summary>Why a check that is needed could not be made. The others stand, but cannot pass the member.</summary>
    public List<Text> Gaps { get; } = [];

    /// <summary>Every default that was used.</summary>
    public List<Text> Assumptions { get; } = [];

    public List<Text> Notes { get; } = [];

    public List<Plot> Plots { get; } = [];

    /// <summary>Keeps the check if it is the worst so far with its id.</summary>
    public void Add(Check check)
    {
        for (var i = 0; i < Checks.Count; i++)
        {
            if (Checks[i].Id == check.Id)
            {
                var isMilder = (check.Utilisation ?? -1) <= (Checks[i].Utilisation ?? -1);
                Checks[i] = isMilder ? Checks[i] : check;
                return;
            }
        }

        Checks.Add(check);
    }

    /// <summary>Adds what a later stage found. Its figures replace these, where it has them.</summary>
    public void Include(Findings later)
    {
        Wear = later.Wear ?? Wear;
        Area = later.Area ?? Area;
        SectionLossPct = later.SectionLossPct ?? SectionLossPct;
        StirrupLossPct = later.StirrupLossPct ?? StirrupLossPct;
        ConcreteLossPct = later.ConcreteLossPct ?? ConcreteLossPct;
        StrengthLossPct = later.StrengthLossPct ?? StrengthLossPct;
        Outward = later.Outward ?? Outward;
        ResidualCapacity = later.ResidualCapacity ?? ResidualCapacity;
        Drawing = later.Drawing ?? Drawing;
        IsDamaged |= later.IsDamaged;
        later.Checks.ForEach(Add);
        GoverningLoads.AddRange(later.GoverningLoads);
        Defects.AddRange(later.Defects);
        Signs.AddRange(later.Signs);
        Unchecked.AddRange(later.Unchecked);
        Gaps.AddRange(later.Gaps);
        Assumptions.AddRange(later.Assumptions);
        Notes.AddRange(later.Notes);
        Plots.AddRange(later.Plots);
    }
}
