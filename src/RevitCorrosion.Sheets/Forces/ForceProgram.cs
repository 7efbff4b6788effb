using System.Text.RegularExpressions;
using RevitCorrosion.Core.Checks;
using RevitCorrosion.Sheets.Tables;

namespace RevitCorrosion.Sheets.Forces;

/// <summary>The headings under which a program prints one thing, parted by a bar. The first that a table has is taken.</summary>
internal sealed class Names(string list)
{
    public IReadOnlyList<string> Folded { get; } =
    [.. list.Split(['|'], StringSplitOptions.RemoveEmptyEntries).Select(Headings.Fold)];

    public static implicit operator Names(string list) => new(list);
}

/// <summary>A force's column, and the sign that brings it to the product's.</summary>
internal readonly record struct Signed(Names Names, int Sign = 1);

/// <summary>One way in which a program heads the six forces. Each shear's sign makes it the slope of its moment.</summary>
/// <param name="Needs">The headings by which it is known; a table must have one of each.</param>
internal sealed record ForceColumns(Names[] Needs, Signed N, Signed Mx, Signed Q)
{
    public Signed My { get; init; } = new("");

    public Signed Qy { get; init; } = new("");

    public Signed T { get; init; } = new("");

    /// <summary>These are also a plain table's headings, so a person may have renamed them and turned the sign of N.</summary>
    public bool MayBeEdited { get; init; }
}

/// <summary>A word in a table that tells what its case is.</summary>
internal sealed record KindWord(string Pattern, CombinationKind Kind)
{
    public Regex Regex { get; } = new(Pattern, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
}

/// <summary>How an analysis program lays out its table of bar forces. <see cref="BarTable"/> reads them all.</summary>
/// <param name="Key">Its name on the command line.</param>
/// <param name="Element">The bar's number or unique name.</param>
/// <param name="Layouts">The first that a table fits is taken.</param>
/// <param name="Confirmed">How far its conventions have been seen in a real file.</param>
internal sealed record ForceProgram(string Key, Text Title, Names Element, ForceColumns[] Layouts, Text Confirmed)
{
    /// <summary>A table is the program's own if it has one of these headings...</summary>
    public Names OwnHeadings { get; init; } = "";

    /// <summary>...or these words above it.</summary>
    public Names OwnTitles { get; init; } = "";

    public Names Label { get; init; } = "";

    public Names Storey { get; init; } = "";

    /// <summary>The station as a distance.</summary>
    public Names Distance { get; init; } = "";

    /// <summary>The station as a section's number or name.</summary>
    public Names Section { get; init; } = "";

    /// <summary>The station as the node at one of the bar's ends.</summary>
    public Names Node { get; init; } = "";

    /// <summary>A column that names combinations only.</summary>
    public Names Combination { get; init; } = "";

    /// <summary>A column that names load cases only.</summary>
    public Names LoadCase { get; init; } = "";

    /// <summary>A column that names both.</summary>
    public Names AnyCase { get; init; } = "";

    /// <summary>A column that says what the case is, in <see cref="KindWords"/>.</summary>
    public Names CaseType { get; init; } = "";

    public KindWord[] KindWords { get; init; } = [];

    /// <summary>Whether the word in <see cref="CaseType"/> is a part of the case's name.</summary>
    public bool IsTypeInName { get; init; }

    /// <summary>Max or Min in an envelope.</summary>
    public Names Bound { get; init; } = "";

    /// <summary>Tells apart the sets of forces that share a case's name.</summary>
    public Names Step { get; init; } = "";

    /// <summary>The number of a mode shape.</summary>
    public Names Mode { get; init; } = "";

    /// <summary>The element's cell is "bar/node/case".</summary>
    public bool HasJointKey { get; init; }

    /// <summary>At nodes it prints the actions on the bar's ends, so every sign turns over at the second.</summary>
    public bool PrintsEndActions { get; init; }

    /// <summary>Whether a real file has shown the signs of its shears.</summary>
    public bool IsShearConfirmed { get; init; }
}
