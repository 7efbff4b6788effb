using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Tying;
using RevitCorrosion.Sheets.Files;

namespace RevitCorrosion.Sheets.Forces;

/// <summary>A table of an export, which takes its rows one by one.</summary>
internal interface IExportTable
{
    void Read(RawRow row);
}

/// <summary>All that has been read of one analysis model, from one file or several.</summary>
/// <param name="isSignStated">The user has said that compression is negative.</param>
internal sealed class Export(bool isSignStated)
{
    private readonly Dictionary<string, ExportedElement> byId = [];

    public bool IsSignStated => isSignStated;

    public List<ExportedElement> Elements { get; } = [];

    /// <summary>One for each table of bar forces.</summary>
    public List<BarLayout> Layouts { get; } = [];

    public ModelGeometry Geometry { get; } = new();

    /// <summary>The kinds that a table of definitions gives to combinations, by their names.</summary>
    public Dictionary<string, CombinationKind> DeclaredKinds { get; } = [];

    public List<Problem> Problems { get; } = [];

    public ExportedElement Element(string id)
    {
        if (!byId.TryGetValue(id, out var element))
        {
            byId[id] = element = new(id);
            Elements.Add(element);
        }

        return element;
    }
}
