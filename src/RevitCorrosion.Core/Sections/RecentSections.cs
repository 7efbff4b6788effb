namespace RevitCorrosion.Core.Sections;

/// <summary>The worn sections that this thread drew last. A spot asks for the same ones at each end of its unknowns.</summary>
internal static class RecentSections
{
    private const int Kept = 48;

    [ThreadStatic]
    private static SteelSection?[]? sections;

    [ThreadStatic]
    private static int next;

    public static SteelSection? Find(SteelSection sound, Wear wear)
    {
        foreach (var section in sections ?? [])
        {
            if (section?.Sound == sound && section.Wear == wear)
            {
                return section;
            }
        }

        return null;
    }

    public static SteelSection Keep(SteelSection section)
    {
        sections ??= new SteelSection?[Kept];
        sections[next] = section;
        next = (next + 1) % Kept;
        return section;
    }
}
