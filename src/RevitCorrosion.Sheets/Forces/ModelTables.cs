using System.Text.RegularExpressions;
using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Space;
using RevitCorrosion.Sheets.Files;

namespace RevitCorrosion.Sheets.Forces;

/// <summary>The tables that describe an analysis model: its nodes, its bars, their angles, and its combinations.</summary>
internal static class ModelTables
{
    private static readonly Names NodeId = "№ узла|Номер узла|Joint|Unique Name|Name";
    private static readonly Names[] Coordinates =
    [
        "GlobalX|Coordinate X|X|XorR",
        "GlobalY|Coordinate Y|Y",
        "GlobalZ|Coordinate Z|Z",
    ];
    private static readonly Names OfNodes =
        "№ узла|Номер узла|CoordSys|GlobalX|XorR|PointBay|Is Auto Point|Coordinate X";
    private static readonly Names BarId = "№ элем|Номер элемента|Frame|Unique Name|Name";
    private static readonly Names NodeList = "№№ узлов|Узлы|Nodes";
    private static readonly Names OfBars = "№ элем|Номер элемента|Cross section";
    private static readonly Names StartNode = "UniquePtI|JointI";
    private static readonly Names EndNode = "UniquePtJ|JointJ";
    private static readonly Names Angle = "Угол м.осей|Axis Angle|Angle|LCS Rotation";
    private static readonly Regex TitledUnit = new(@"Линейные размеры:\s*(\w+)");

    /// <summary>Null if the header is of no such table.</summary>
    public static IExportTable? Recognise(ExportHeader header, Export export)
    {
        var hasEnds = (header.Has(NodeList) && header.Has(OfBars)) || (header.Has(StartNode) && header.Has(EndNode));
        var hasAngle = header.Has(Angle) && (header.Has("Frame") || header.HasTitle("Frame Assign"));
        if (header.Find(BarId) is { } bar && (hasEnds || hasAngle))
        {
            return new Bars(header, bar.Index, export.Geometry);
        }

        var isOfPoints = header.Has(OfNodes) && !header.Has("Nodes|LCS|LCS Type|Load case");
        if (isOfPoints && header.Find(NodeId) is { } node && Coordinates.All(header.Has))
        {
            return new Nodes(header, node.Index, export.Geometry);
        }

        return header.Has("Name") && header.Has("Category") && header.Has("National standard|Load Factor 1")
            ? new Combinations(header, export)
            : null;
    }

    private static string TextAt(RawRow row, ExportColumn? column) =>
        column is null ? "" : row[column.Index].Shown.Trim();

    private sealed class Points(ExportHeader header)
    {
        private readonly ExportNumbers numbers = new();
        private readonly ExportColumn?[] columns = Array.ConvertAll(Coordinates, header.Find);

        /// <summary>Metres unless the heading or the title says otherwise. A wrong unit fits no building, and is caught there.</summary>
        private readonly double millimetres =
            1000
            * (
                FieldText.UnitFactor(
                    Fields.Length,
                    header.Find(Coordinates[0])?.Unit
                        ?? TitledUnit.Match(string.Join("\n", header.Titles)).Groups[1].Value
                ) ?? 1
            );

        public Vector? Read(RawRow row) =>
            Array.ConvertAll(columns, column => column is null ? null : numbers.Read(row[column.Index]))
                is [{ } x, { } y, { } z]
                ? new Vector(x, y, z) * millimetres
                : null;
    }

    private sealed class Nodes(ExportHeader header, int id, ModelGeometry geometry) : IExportTable
    {
        private readonly Points points = new(header);

        public void Read(RawRow row)
        {
            // No building is a million kilometres from its origin.
            if (points.Read(row) is { Length: < 1e12 } point)
            {
                geometry.Nodes[ExportNumbers.Name(row[id])] = point;
            }
        }
    }

    private sealed class Bars(ExportHeader header, int id, ModelGeometry geometry) : IExportTable
    {
        private readonly ExportNumbers numbers = new();
        private readonly Points points = new(header);
        private readonly ExportColumn? list = header.Find(NodeList);
        private readonly ExportColumn? start = header.Find(StartNode);
        private readonly ExportColumn? end = header.Find(EndNode);
        private readonly ExportColumn? angle = header.Find(Angle);
        private readonly ExportColumn? guid = header.Find("GUID|Id");
        private readonly ExportColumn? axes = header.Find("LCS");

        public void Read(RawRow row)
        {
            var name = ExportNumbers.Name(row[id]);
            if (angle is not null && numbers.Read(row[angle.Index]) is { } degrees)
            {
                geometry.Angles[name] = degrees;
            }

            // Plates and solids have more nodes.
            if (name != "" && NodesOf(row) is [not "" and var first, not "" and var last])
            {
                var way = TextAt(row, axes).ToUpperInvariant();
                geometry.Bars.Add(
                    new(name, first, last)
                    {
                        GlobalId = TextAt(row, guid) is { Length: > 0 } known ? known : null,
                        Hint =
                            way != "" && points.Read(row) is { Length: > 0 } value
                                ? new(value, IsY: way[0] == 'Y', IsPoint: way.Contains("POINT"))
                                : null,
                    }
                );
            }
        }

        /// <summary>They stand in two named columns, in one cell, or in as many unnamed columns as it takes.</summary>
        private string[] NodesOf(RawRow row)
        {
            if (list is null)
            {
                return [TextAt(row, start), TextAt(row, end)];
            }

            var further = row
                .Cells.Skip(list.Index + 1)
                .TakeWhile(
                    (_, i) => header.Columns.ElementAtOrDefault(list.Index + 1 + i)?.Name is null or "" or "Узлы"
                );
            var all = string.Join(";", further.Prepend(row[list.Index]).Select(cell => cell.Shown));
            char[] gaps = axes is null ? [',', ';', ' ', '\u00A0'] : [';'];
            return [.. all.Split(gaps, StringSplitOptions.RemoveEmptyEntries).Select(node => node.Trim())];
        }
    }

    /// <summary>SAF's sheet StructuralLoadCombination.</summary>
    private sealed class Combinations(ExportHeader header, Export export) : IExportTable
    {
        public void Read(RawRow row)
        {
            var category = TextAt(row, header.Find("Category"));
            var words = category.Contains("LS") ? category : TextAt(row, header.Find("National standard"));
            var isUltimate =
                words.Contains("ULS")
                || words.Contains("ALS")
                || words.Contains("Accidental")
                || words.Contains("Seismic")
                || words.Contains("LRFD");
            var otherwise =
                words.Contains("SLS") || words.Contains("ASD") ? CombinationKind.Service : CombinationKind.Unknown;
            export.DeclaredKinds[TextAt(row, header.Find("Name"))] = isUltimate ? CombinationKind.Design : otherwise;
        }
    }
}
