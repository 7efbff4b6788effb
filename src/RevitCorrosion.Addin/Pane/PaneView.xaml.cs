#if WPF
using System.Windows.Controls;
using System.Windows.Input;
using System.Windows.Media;
using RevitCorrosion.Addin.Host;

namespace RevitCorrosion.Addin.Pane;

/// <summary>The two things that XAML cannot bind: a list's multiple selection, and the theme's brushes.</summary>
internal sealed partial class PaneView : UserControl
{
    /// <summary>A list box takes each highlighted row by a search, so thousands would freeze Revit.</summary>
    private const int MostHighlighted = 300;

    private readonly PaneModel model;

    public PaneView(PaneModel model)
    {
        this.model = model;
        InitializeComponent();
        Paint();
        DataContext = model;
        model.PropertyChanged += (_, change) =>
        {
            if (change.PropertyName == nameof(model.IsDark))
            {
                Paint();
            }
        };
        model.List.Highlighted += Highlight;
        Members.SelectionChanged += (_, _) => Guarded(() => model.List.Pick(Members.SelectedItems.Cast<MemberRow>()));
        Members.MouseDoubleClick += (_, click) =>
        {
            if (
                click.OriginalSource is System.Windows.DependencyObject source
                && Members.ContainerFromElement(source) is not null
            )
            {
                model.Zoom.Execute();
            }
        };
        AddHandler(PreviewMouseWheelEvent, new MouseWheelEventHandler(KeepChoice));
    }

    /// <summary>An exception that left an event handler would end Revit.</summary>
    private static void Guarded(Action action)
    {
        try
        {
            action();
        }
        catch (Exception error)
        {
            ErrorLog.Write(nameof(PaneView), error);
        }
    }

    /// <summary>The wheel changes a closed drop-down that has the focus, while the user means to scroll.</summary>
    private void KeepChoice(object sender, MouseWheelEventArgs wheel)
    {
        if (Keyboard.FocusedElement is ComboBox { IsDropDownOpen: false } box && IsAncestorOf(box))
        {
            Keyboard.ClearFocus();
        }
    }

    private void Paint()
    {
        foreach (var colour in Palette.Of(model.IsDark))
        {
            var brush = new SolidColorBrush((System.Windows.Media.Color)ColorConverter.ConvertFromString(colour.Value));
            brush.Freeze();
            Resources[colour.Key] = brush;
        }
    }

    private void Highlight()
    {
        HashSet<MemberRow> selected = [.. model.List.Selected];
        List<MemberRow> rows = [.. model.List.Rows.Where(selected.Contains).Take(MostHighlighted)];
        Members.UnselectAll();
        rows.ForEach(row => Members.SelectedItems.Add(row));
        if (rows.Count > 0)
        {
            Members.ScrollIntoView(rows[0]);
        }
    }
}
#endif
