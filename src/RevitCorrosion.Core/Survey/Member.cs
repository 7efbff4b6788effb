using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Sections;

namespace RevitCorrosion.Core.Survey;

/// <summary>A point or a direction in the building, in mm, with Z upwards.</summary>
public readonly record struct Point3(double X, double Y, double Z);

/// <summary>A member's axis, through the centre of its section's bounding box, and the direction of the section's top.</summary>
public sealed record Placement(Point3 Start, Point3 End, Point3 Top);

/// <summary>Holes or cut-outs in a modelled member, away from its joints.</summary>
/// <param name="AreaPct">The least share of the section that they leave.</param>
/// <param name="CapacityShare">A lower bound to the share of capacity that they leave; null if they are too large to tell.</param>
public sealed record Openings(double AreaPct, double? CapacityShare);

/// <summary>A column or beam as a model describes it. A member that only a sheet describes leaves all of this empty.</summary>
public sealed record Member
{
    /// <summary>The fields that the model gives: identity, material, length, and the type's name as the section.</summary>
    public SurveyRow Data { get; init; } = SurveyRow.Empty;

    /// <summary>The IFC GlobalId. A survey's <c>guid</c> matches either this or the one in <see cref="Data"/>.</summary>
    public string? IfcGuid { get; init; }

    /// <summary>The GlobalIds of its plates, or of a bodiless whole around it. A survey's <c>guid</c> matches these too.</summary>
    public IReadOnlyList<string> OtherGuids { get; init; } = [];

    /// <summary>The model's own name for the member, for people to recognise it by.</summary>
    public string? Name { get; init; }

    /// <summary>What the model knows of the material apart from its name.</summary>
    public MaterialFamily Family { get; init; }

    /// <summary>The yield strength of steel or the compressive strength of concrete in the model's material asset, MPa.</summary>
    public double? AssetStrength { get; init; }

    /// <summary>The section's measured shape and sizes. They settle or replace the section's name in <see cref="Data"/>.</summary>
    public Profile? Profile { get; init; }

    /// <summary>The area of the modelled solid's section, mm².</summary>
    public double? MeasuredArea { get; init; }

    public Openings? Openings { get; init; }

    public Reinforcement? Reinforcement { get; init; }

    public Placement? Placement { get; init; }

    /// <summary>Why the model's section cannot be used. A section given in the survey still gets the member assessed.</summary>
    public Text? Unreadable { get; init; }

    public IReadOnlyList<Text> Notes { get; init; } = [];

    /// <summary>Set by the analysis of the whole building.</summary>
    internal Estimate? Estimate { get; init; }

    /// <summary>The cells that a survey sheet starts with. A section that could not be measured is left for the surveyor to state.</summary>
    public SurveyRow ForSheet() => Unreadable is null ? Data : Data.With(Fields.Section, null);
}

/// <summary>A member with all its rows: inspections of any date, and forces.</summary>
public sealed record MemberSurvey(Member Member, IReadOnlyList<SurveyRow> Rows);
