namespace Autodesk.Revit.DB;

public enum ExportRange
{
    SetOfViews = 2,
}

public enum ImageFileType
{
    BMP = 0,
}

public class ImageExportOptions : IDisposable
{
    private IList<ElementId> views = [];

    public string FilePath { get; set; }

    public ExportRange ExportRange { get; set; }

    public ImageFileType HLRandWFViewsFileType { get; set; }

    public ImageFileType ShadowViewsFileType { get; set; }

    public int PixelSize { get; set; }

    public void SetViewsAndSheets(IList<ElementId> viewsAndSheets) => views = viewsAndSheets;

    public void Dispose() { }

    /// <summary>A blank header and a pixel for each coloured member. Revit adds the view's name to the file's.</summary>
    internal void Export(Document document)
    {
        foreach (var view in views.Select(document.GetElement).Cast<View>())
        {
            var colours = document
                .Elements.Where(element => element is DirectShape or FamilyInstance)
                .Select(view.ColourOf)
                .OfType<Color>();
            System.IO.File.WriteAllBytes(
                $"{FilePath} - {view.Name}.bmp",
                [.. new byte[54], .. colours.SelectMany(colour => new[] { colour.Blue, colour.Green, colour.Red })]
            );
        }
    }
}
