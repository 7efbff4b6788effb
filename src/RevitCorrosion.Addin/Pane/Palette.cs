namespace RevitCorrosion.Addin.Pane;

/// <summary>The pane's colours, after Revit's two themes. The view finds each as a brush of its name.</summary>
internal static class Palette
{
    private static readonly (string Name, string Light, string Dark)[] Colours =
    [
        ("Paper", "#F5F5F5", "#3B4453"),
        ("Input", "#FFFFFF", "#222933"),
        ("Ink", "#1E1E1E", "#F5F5F5"),
        ("Faint", "#626262", "#BCC4D0"),
        ("Rule", "#B8B8B8", "#6B778C"),
        ("Picked", "#CDE4F7", "#1F5380"),
        ("Accent", "#0A66B2", "#7CC4FF"),
        ("Caution", "#FFF3CD", "#5A4A1E"),
        ("Wrong", "#B3261E", "#FFB4AB"),
    ];

    public static Dictionary<string, string> Of(bool isDark) =>
        Colours.ToDictionary(colour => colour.Name, colour => isDark ? colour.Dark : colour.Light);
}
