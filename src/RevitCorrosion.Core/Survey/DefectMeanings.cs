using static RevitCorrosion.Core.Survey.Sense;

namespace RevitCorrosion.Core.Survey;

/// <summary>Which defect a harm is, by the words that go with it.</summary>
internal static class DefectMeanings
{
    private const Sense Breakage = Peeling | Destroyed | Damaged | Missing;

    /// <summary>The first line that has the harm, and all of whose other words are present, names the defect, or says that none fits.</summary>
    private static readonly (Sense Harms, Sense With, string? Key)[] Lines =
    [
        (Breakage | Crack | Chip | Bulge, Coating, "coating-damaged"),
        (Crack | Broken | Destroyed, Weld, "steel-cracked"),
        (Crack | Broken, Metal, "steel-cracked"),
        (Crack, Inclined, "inclined-cracks"),
        (Crack, Forked, "forked-cracks"),
        (Crack, Along | Bars | Support, "cracks-along-bars-at-support"),
        (Crack, Longitudinal | Support, "cracks-along-bars-at-support"),
        (Crack, Along | Bars | Hairline, "hairline-cracks"),
        (Crack, Along | Bars, "cracks-along-bars"),
        (Crack, Longitudinal, "longitudinal-cracks"),
        (Crack, Normal, "normal-cracks"),
        (Crack, Hairline, "hairline-cracks"),
        (Crack, None, "cracks"),
        (Corrosion | Destroyed | Damaged, Through | Bars, "bars-severed"),
        (Corrosion | Destroyed | Damaged, Through | Stirrups, "stirrups-broken"),
        (Corrosion | Destroyed | Damaged, Through, "through-corrosion"),
        (Corrosion | CutOut, Corrosion | Hole, "through-corrosion"),
        (Corrosion, Bars, "bars-corroded"),
        (Corrosion, Stirrups, "bars-corroded"),
        (Corrosion, Pitted, "pitting"),
        (Corrosion, Severe, "heavy-corrosion"),
        (Corrosion, Traces, "rust-stains"),
        (Corrosion, Slight, "coating-damaged"),
        (Corrosion, None, "corrosion"),
        (Broken | Displaced, Stirrups, "stirrups-broken"),
        (Broken, Bars, "bars-severed"),
        (Broken, Anchors, "anchors-torn"),
        (Broken | Loose | Missing, Fasteners, "fasteners-missing"),
        (Broken, Part, "steel-cracked"),
        (Breakage | Chip, Cover | Support, "delamination-at-support"),
        (Breakage | Chip, Cover, "delamination"),
        (Peeling, Support | Sense.Concrete, "delamination-at-support"),
        (Peeling, Sense.Concrete, "delamination"),
        (Exposed, Bars | Support, "delamination-at-support"),
        (Exposed, Bars, "bars-exposed"),
        (Exposed, Stirrups, "bars-exposed"),
        (Bulge | Unstable, Bars, "bars-buckled"),
        (Crushed, Sense.Concrete, "bars-buckled"),
        (CutOut | Damaged, Bars, "bars-notched"),
        (Damaged | Missing, Weld, "weld-defect"),
        (WeldFlaw, None, "weld-defect"),
        (Chip, None, "chipped"),
        (Unstable, None, "member-buckled"),
        (Deflection, None, "deflection"),
        (Bent | Bulge, None, "member-bent"),
        (Dent, None, "dent"),
        (CutOut, Hole | Fasteners, null),
        (CutOut, None, "cut-out"),
        (Displaced, None, "out-of-position"),
        (Voids, Through, "cut-out"),
        (Voids, Weld, "weld-defect"),
        (Voids, Severe, null),
        (Voids, None, "voids"),
        (Damp, None, "damp"),
        (Oil, Sense.Concrete, "oil-soaked"),
    ];

    /// <summary>Whether the defect leaves a member in category II, once its corrosion has been measured.</summary>
    public static bool IsMild(string key) =>
        key is "none" or "coating-damaged" or "corrosion" or "rust-stains" or "voids" or "damp";

    public static string? KeyOf(Sense harm, Sense with) =>
        Array.Find(Lines, line => line.Harms.Has(harm) && (with & line.With) == line.With).Key;
}
