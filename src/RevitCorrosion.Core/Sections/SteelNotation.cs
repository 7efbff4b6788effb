using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using RevitCorrosion.Core.Sections.Names;
using RevitCorrosion.Core.Sections.Shapes;

namespace RevitCorrosion.Core.Sections;

/// <summary>A section that a name can stand for; the standard is null for one given by its sizes.</summary>
/// <param name="Profile">A pair has no gap yet: its name does not give one.</param>
internal sealed record NamedProfile(Profile Profile, Text? Standard)
{
    /// <summary>The bottom branch of a bar of two that do not make a close pair; <see cref="Profile"/> is then the top one.</summary>
    public Profile? SecondBranch { get; init; }
}

/// <summary>Reads the names of steel sections as people and models write them.</summary>
internal static class SteelNotation
{
    /// <summary>More words than this are not tried together as a section's name.</summary>
    private const int LongestName = 8;

    /// <summary>No list of plates is this short.</summary>
    private const int ShortestPlates = 12;

    private const Said OfPairs = Said.Pair | Said.Crossed | Said.LongLegsTogether | Said.ShortLegsTogether;

    private static readonly Regex LikeAMark = new(
        @"(?<![\p{L}0-9])[CСUHНDOОФ][-\s]*[0-9]",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );
    private static readonly ConcurrentDictionary<string, NamedProfile[]> Known = new();
    private static readonly ConcurrentDictionary<string, NamedProfile[]> KnownTypes = new();

    /// <summary>Every section that the name can mean; none if it is not understood or its sizes are impossible.</summary>
    public static NamedProfile[] Read(string name) => Known.GetOrAdd(name, text => [.. Candidates(text).Distinct()]);

    /// <summary>
    /// Reads a model's type name, in which the section may be a few words among others. A bare number or bare sizes say
    /// nothing there: "Type 20" is not I-beam No. 20, nor "Column C12" a channel.
    /// </summary>
    public static NamedProfile[] Find(string typeName) => KnownTypes.GetOrAdd(typeName, AmongWords);

    /// <summary>Whether the standard holds one shape only, as that of square tubes does.</summary>
    public static bool TellsShape(string standard) => SingleSections.ToldBy(standard) != Said.Nothing;

    /// <summary>Whether any word of the name speaks of a shape with thin walls.</summary>
    public static bool SpeaksOfWalls(string name) =>
        SectionName.Of(name).Says(Said.I | Said.Channel | Said.Angle | Said.Tee | Said.Tube | Said.Box | Said.Hss);

    /// <summary>Whether it is a thin-walled steel shape of a buildable size.</summary>
    public static bool IsPossible(Profile profile) =>
        profile is { Web: > 0, Flange: > 0, Height: <= 10_000, Width: <= 10_000 }
        && SteelShape.Find(profile) is { PlatesFit: true, IsSolid: false };

    private static NamedProfile[] AmongWords(string typeName)
    {
        if (IsExplicit(typeName) && Read(typeName) is { Length: > 0 } whole)
        {
            return whole;
        }

        // Part of a name is no evidence of a solid bar, and the 2 of "Type 2 L75x6" makes no pair.
        var words = typeName.Split([' ', ':', '_', '(', ')', ';'], StringSplitOptions.RemoveEmptyEntries);
        for (var count = Math.Min(words.Length, LongestName); count > 0; count--)
        {
            for (var first = 0; first + count <= words.Length; first++)
            {
                var part = string.Join(" ", words, first, count);
                var found = words[first] != "2" && IsExplicit(part) ? Read(part) : [];
                if (found.Length > 0 && IsPossible(found[0].Profile))
                {
                    return found;
                }
            }
        }

        return [];
    }

    private static bool IsExplicit(string text)
    {
        var name = SectionName.Of(text);
        var hasSeries = name.Size.Any(letter => char.IsLetter(letter) && letter != 'X');
        var isMark = name.Numbers.Length == 1 && LikeAMark.IsMatch(text);
        return (name.Said != Said.Nothing || hasSeries || TellsShape(name.Standard)) && !isMark;
    }

    private static IEnumerable<NamedProfile> Candidates(string text)
    {
        if (
            Array.Exists(["Б", "Ш", "К", "HE", "IPE"], text.Contains)
            && SteelCatalogue.Named(text).ToList() is { Count: > 0 } listed
        )
        {
            // Most names are as a catalogue prints them, which spares taking them apart.
            return listed.ConvertAll(section => new NamedProfile(section.Profile, section.Standard));
        }

        if (text.Length > ShortestPlates && PlateGirderName.Read(text) is { } girder)
        {
            return IsPossible(girder) ? [new(girder, null)] : [];
        }

        if (text.Split('+') is { Length: 2 } branches && !string.IsNullOrWhiteSpace(branches[0]))
        {
            return from top in Read(branches[0])
                from bottom in Read(branches[1])
                where CanBeBranch(top) && CanBeBranch(bottom)
                select top with
                {
                    SecondBranch = bottom.Profile,
                };
        }

        var name = SectionName.Of(text);
        name = name with { Said = name.Said | SingleSections.ToldBy(name.Standard) };
        if (name.Numbers.Length is 2 or 3 && text.TrimStart().StartsWith("[]", StringComparison.Ordinal))
        {
            // Before a number "[]" is two channels, and before sizes it stands in for "□".
            name = name with { Said = Said.Box };
        }

        var singles = OfStandard(SingleSections.Of(name), name);
        var isPair = name.Says(OfPairs) || (name.Says(Said.Channel) && name.Says(Said.Box));
        return isPair ? singles.SelectMany(single => Pairs(single, name)) : singles;
    }

    private static bool CanBeBranch(NamedProfile named) =>
        named is { SecondBranch: null, Profile.Shape: Shape.I or Shape.Channel or Shape.Box or Shape.Tube };

    /// <summary>A section that is named by its sizes is what it is, whichever catalogue lists it.</summary>
    private static List<NamedProfile> OfStandard(List<NamedProfile> found, SectionName name)
    {
        var meant = name.Standard == "" ? [] : SteelCatalogue.Standards(name.Standard);
        var listed = found.FindAll(each => each.Standard is null || meant.Contains(each.Standard));
        return meant.Length == 0 || (listed.Count == 0 && name.Numbers.Length > 1) ? found : listed;
    }

    private static IEnumerable<NamedProfile> Pairs(NamedProfile single, SectionName name)
    {
        var part = single.Profile;
        switch (part.Shape)
        {
            case Shape.Angle when name.Says(Said.Crossed):
                return [single with { Profile = part.Crossed(0) }];
            case Shape.Angle when !name.Says(Said.Box):
                return Ways(part, name)
                    .Select(way =>
                        single with
                        {
                            Profile = way.Paired(0) with { FlangeAtBottom = name.Says(Said.LegsDown) },
                        }
                    );
            case Shape.Channel when !name.Says(Said.Crossed):
                return [single with { Profile = part.Paired(0) with { ToeToToe = name.Says(Said.Box) } }];
            default:
                return CanBeBranch(single) && !name.Says(Said.Crossed) ? [single with { SecondBranch = part }] : [];
        }
    }

    /// <summary>Unequal angles stand on the gusset by either leg, unless the name says which.</summary>
    private static IEnumerable<Profile> Ways(Profile angle, SectionName name)
    {
        var turned = angle with { Height = angle.Width, Width = angle.Height, Web = angle.Flange, Flange = angle.Web };
        if (!name.Says(Said.ShortLegsTogether))
        {
            yield return angle.Height >= angle.Width ? angle : turned;
        }

        if (!name.Says(Said.LongLegsTogether))
        {
            yield return angle.Height >= angle.Width ? turned : angle;
        }
    }
}
