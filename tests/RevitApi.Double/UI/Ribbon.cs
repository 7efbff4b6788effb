namespace Autodesk.Revit.UI;

public class RibbonPanel
{
    internal RibbonPanel() { }

    public string Name { get; set; }

    internal List<RibbonItemData> Items { get; } = [];

    public RibbonItem AddItem(RibbonItemData itemData)
    {
        Items.Add(
            Items.Exists(item => item.Name == itemData.Name)
                ? throw new RevitArgumentException("The name exists already.")
                : itemData
        );
        return new();
    }
}

public class RibbonItem
{
    internal RibbonItem() { }
}

#if REVIT2025_OR_GREATER
public class ItemData
{
    internal ItemData() { }

    public string Name { get; set; }

    public string ToolTip { get; set; }
}

public class RibbonItemData : ItemData
{
    internal RibbonItemData() { }
}
#else
public class RibbonItemData
{
    internal RibbonItemData() { }

    public string Name { get; set; }

    public string ToolTip { get; set; }
}
#endif

public class ButtonData : RibbonItemData
{
    internal ButtonData() { }

    public string Text { get; set; }

#if WPF
    public System.Windows.Media.ImageSource Image { get; set; }

    public System.Windows.Media.ImageSource LargeImage { get; set; }
#endif
}

public class PushButtonData : ButtonData
{
    public PushButtonData(string name, string text, string assemblyName, string className) =>
        (Name, Text, AssemblyName, ClassName) = (name, text, assemblyName, className);

    public string AssemblyName { get; set; }

    public string ClassName { get; set; }

    public string AvailabilityClassName { get; set; }
}
