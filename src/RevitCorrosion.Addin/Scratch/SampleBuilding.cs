using System.Globalization;
using RevitCorrosion.Addin.Commands;
using RevitCorrosion.Core.Sections;

namespace RevitCorrosion.Addin.Scratch;

/// <summary>
/// The building of samples/building.ifc with samples/survey.csv. The add-in reads no IFC, so members.csv lists the members as a sheet
/// to import. Its last column, which Import ignores, draws each: the shape, four sizes, both ends and the top's direction.
/// </summary>
internal static class SampleBuilding
{
    public static void Build(ScratchProject project)
    {
        var members = Resource("members.csv");
        project.Edit(() =>
        {
            foreach (var row in members.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries).Skip(1))
            {
                Draw(project, row.Split(','));
            }
        });
        project.Run(new PrepareCommand());
        project.Import(members);
        project.Import(Resource("survey.csv"));
    }

    private static void Draw(ScratchProject project, string[] cells)
    {
        var drawing = cells[cells.Length - 1].Split(' ');
        var numbers = new Queue<double>(
            drawing.Skip(1).Select(number => double.Parse(number, CultureInfo.InvariantCulture))
        );
        double Next() => numbers.Dequeue();
        Point3 Point() => new(Next(), Next(), Next());
        var profile = new Profile((Shape)Enum.Parse(typeof(Shape), drawing[0]), Next(), Next(), Next(), Next());
        project.Add(cells[0], isColumn: cells[1] == "column", profile, new(Point(), Point(), Point()));
    }

    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(SampleBuilding).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
