using System.Text;
using System.Text.RegularExpressions;
using RevitCorrosion.Ifc.Step;

namespace RevitCorrosion.Ifc.Tests;

/// <summary>
/// Writes small IFC files for tests. A record in square brackets stands for a reference to it, and the IFC prefix is left off:
/// <c>[PLANE([AXIS2PLACEMENT3D(…)])]</c>. The member is #1, so that relationships can name it.
/// </summary>
internal static partial class Records
{
    public const string Millimetres = "[SIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.)]";

    public static string Origin => Axes(0, 0, 0);

    /// <summary>A member's own Z runs along the building's X, and its own Y points up.</summary>
    public static string Level => $"[LOCALPLACEMENT($,{Axes(0, 0, 0, Direction(1, 0, 0), Direction(0, 1, 0))})]";

    public static string Sample => Path.Combine(Folders.Repository, "samples", "building.ifc");

    public static string List<T>(IEnumerable<T> items) =>
        $"({string.Join(',', items.Select(item => FormattableString.Invariant($"{item}")))})";

    public static string Point(params double[] at) => $"[CARTESIANPOINT({List(at)})]";

    public static string Direction(params double[] ratios) => $"[DIRECTION({List(ratios)})]";

    public static string Axes(double x, double y, double z, string axis = "$", string reference = "$") =>
        $"[AXIS2PLACEMENT3D({Point(x, y, z)},{axis},{reference})]";

    /// <summary>A closed polyline from x, y, x, y…</summary>
    public static string Polygon(params double[] xy) =>
        $"[POLYLINE({List(xy.Concat(xy.Take(2)).Chunk(2).Select(Point))})]";

    public static string Outline(string curve) => $"[ARBITRARYCLOSEDPROFILEDEF(.AREA.,$,{curve})]";

    public static string Profile(string kind, string sizes) => $"[{kind}PROFILEDEF(.AREA.,$,$,{sizes})]";

    public static string Extruded(string profile, double depth = 6000, string at = "$") =>
        FormattableString.Invariant($"[EXTRUDEDAREASOLID({profile},{at},{Direction(0, 0, 1)},{depth})]");

    public static string Block(int width, int height, double depth = 6000, string at = "$") =>
        Extruded(Profile("RECTANGLE", $"{width},{height}"), depth, at);

    public static string Body(string items) => $"[SHAPEREPRESENTATION($,'Body','SweptSolid',({items}))]";

    public static string Mapped(string items, string? target = null) =>
        $"[MAPPEDITEM([REPRESENTATIONMAP({Origin},{Body(items)})],{target ?? $"[CARTESIANTRANSFORMATIONOPERATOR3D($,$,{Point(0, 0, 0)},$,$)]"})]";

    public static string Product(string type, string items, string? placement = null, string rest = "$") =>
        $"{type}('0000000000000000000001',$,$,$,$,{placement ?? Level},[PRODUCTDEFINITIONSHAPE($,$,({Body(items)}))],{rest})";

    public static string Material(string name) => $"[RELASSOCIATESMATERIAL('m',$,$,$,(#1),[MATERIAL('{name}')])]";

    public static string Opening(string solid) =>
        $"[RELVOIDSELEMENT('v',$,$,$,#1,[{Product("OPENINGELEMENT", solid)}])]";

    public static string Model(string member, string others = "", string units = Millimetres, string schema = "IFC4")
    {
        List<string> records = [];
        var text = $"{member}|{others}[PROJECT('p',$,$,$,$,$,$,$,[UNITASSIGNMENT(({units}))])]";
        while (text.Contains('['))
        {
            text = Innermost()
                .Replace(text, record =>
                {
                    records.Add($"#{records.Count + 2}=IFC{record.Groups[1]};\n");
                    return $"#{records.Count + 1}";
                });
        }

        return $"ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('{schema}'));\nENDSEC;\nDATA;\n#1=IFC{text.Split('|')[0]};\n{string.Concat(records)}ENDSEC;\nEND-ISO-10303-21;\n";
    }

    public static IfcModel Read(string file) => Read(Encoding.UTF8.GetBytes(file));

    public static IfcModel Read(byte[] file) => new(new StepFile(file, "test.ifc"));

    public static Member Beam(string items, string others = "", string units = Millimetres) =>
        Read(Model(Product("BEAM", items), others, units)).Members[0];

    public static double? LengthMm(this Member member) => member.Data.Number(Fields.Length) * 1000;

    [GeneratedRegex(@"\[([^\[\]]*)\]")]
    private static partial Regex Innermost();
}
