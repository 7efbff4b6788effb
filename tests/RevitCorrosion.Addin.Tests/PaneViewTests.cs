using System.Reflection;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using RevitCorrosion.Addin.Pane;

namespace RevitCorrosion.Addin.Tests;

/// <summary>The XAML compiler checks elements and their properties. What WPF would only find out on screen is checked here.</summary>
public class PaneViewTests
{
    private static readonly XName Key = XName.Get("Key", "http://schemas.microsoft.com/winfx/2006/xaml");
    private static readonly XElement View = Load("PaneView.xaml");
    private static readonly XElement Styles = Load("PaneStyles.xaml");

    [Fact]
    public void Every_binding_names_a_public_property_that_suits_its_target()
    {
        HashSet<XAttribute> visited = [];

        Assert.Empty(Faults(View, View, typeof(PaneModel), visited));

        Assert.Equal(View.DescendantsAndSelf().Attributes().Count(IsBinding), visited.Count);
    }

    [Theory]
    [InlineData("<TextBlock Text='{Binding Words.Nothing}' />")]
    [InlineData("<TextBox Text='{Binding Message}' />")]
    [InlineData("<Button Command='{Binding Message}' />")]
    [InlineData("<Border Visibility='{Binding IsLoaded}' />")]
    public void A_wrong_binding_is_found(string xaml) =>
        Assert.Single(Faults(XElement.Parse(xaml), View, typeof(PaneModel), []));

    [Fact]
    public void Every_resource_is_defined_before_it_is_used_and_every_brush_is_in_the_palette()
    {
        HashSet<string> defined = [];
        foreach (var element in Styles.DescendantsAndSelf().Concat(View.DescendantsAndSelf()))
        {
            foreach (
                var use in element
                    .Attributes()
                    .SelectMany(attribute => Regex.Matches(attribute.Value, @"\{(Static|Dynamic)Resource (\w+)\}"))
            )
            {
                Assert.Contains(
                    use.Groups[2].Value,
                    use.Groups[1].Value == "Static" ? defined.ToList() : [.. Palette.Of(isDark: true).Keys]
                );
            }

            Assert.True(
                element.Attribute(Key) is not { } key
                    || (defined.Add(key.Value) && !Palette.Of(isDark: true).ContainsKey(key.Value))
            );
        }
    }

    /// <summary>WCAG 2 asks for a contrast of 4.5 for text.</summary>
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Text_can_be_read_on_every_background(bool isDark)
    {
        var palette = Palette.Of(isDark);
        double Luminance(string name) =>
            Convert
                .FromHexString(palette[name][1..])
                .Select(channel => channel / 255.0)
                .Zip([0.2126, 0.7152, 0.0722], (value, weight) =>
                    weight * (value <= 0.04045 ? value / 12.92 : Math.Pow((value + 0.055) / 1.055, 2.4))
                )
                .Sum() + 0.05;

        Assert.All(
            from ink in new[] { "Ink", "Faint", "Wrong" }
            from paper in new[] { "Paper", "Input", "Picked", "Caution" }
            select (ink, paper),
            pair => Assert.True(Math.Abs(Math.Log(Luminance(pair.ink) / Luminance(pair.paper))) >= Math.Log(4.5))
        );
    }

    private static XElement Load(string name) =>
        XElement.Load(Path.Combine(Folders.Repository, "src", "RevitCorrosion.Addin", "Pane", name));

    private static bool IsBinding(XAttribute attribute) =>
        attribute.Value.StartsWith("{Binding", StringComparison.Ordinal);

    /// <summary>Walks the tree with the type of each element's data context, and enters a template wherever it is used.</summary>
    private static List<string> Faults(XElement element, XElement root, Type context, HashSet<XAttribute> visited)
    {
        List<string> faults = [];
        foreach (var attribute in element.Attributes().Where(IsBinding))
        {
            visited.Add(attribute);
            var property = Resolve(context, Regex.Match(attribute.Value, @"Binding ([\w.]+)").Groups[1].Value);
            if (property is null || !Suits(attribute, property))
            {
                faults.Add($"{context.Name}: {attribute}");
            }
            else if (TemplateFor(attribute, root) is { } template)
            {
                var shown =
                    attribute.Name == "ItemsSource"
                        ? property.PropertyType.GetGenericArguments()[0]
                        : property.PropertyType;
                faults.AddRange(Faults(template, root, shown, visited));
            }
        }

        faults.AddRange(
            element
                .Elements()
                .Where(child => child.Name.LocalName != "UserControl.Resources")
                .SelectMany(child => Faults(child, root, context, visited))
        );
        return faults;
    }

    private static PropertyInfo? Resolve(Type context, string path) =>
        path.Split('.', 2) is [var first, var rest]
            ? context.GetProperty(first) is { } owner
                ? Resolve(owner.PropertyType, rest)
                : null
            : context.GetProperty(path);

    private static bool Suits(XAttribute target, PropertyInfo property)
    {
        var isTwoWay =
            target.Name.LocalName is "IsChecked" or "SelectedItem"
            || (target.Name == "Text" && target.Parent!.Name.LocalName == "TextBox");
        var type = property.PropertyType;
        return (!isTwoWay || property.SetMethod is { IsPublic: true })
            && target.Name.LocalName switch
            {
                "Command" => type == typeof(Click),
                "Visibility" => type == typeof(bool) && target.Value.Contains("{StaticResource Visible}"),
                "IsEnabled" or "IsChecked" => type == typeof(bool),
                "ItemsSource" => type.IsGenericType && type.GetGenericTypeDefinition() == typeof(IReadOnlyList<>),
                "Text" or "Background" or "BorderBrush" => type == typeof(string),
                _ => true,
            };
    }

    private static XElement? TemplateFor(XAttribute source, XElement root)
    {
        var name = source.Name.LocalName switch
        {
            "ItemsSource" => "ItemTemplate",
            "Content" => "ContentTemplate",
            _ => "none",
        };
        var use = source.Parent!.Attribute(name)?.Value;
        return use is null
            ? null
            : root.Descendants().Single(each => $"{{StaticResource {each.Attribute(Key)?.Value}}}" == use);
    }
}
