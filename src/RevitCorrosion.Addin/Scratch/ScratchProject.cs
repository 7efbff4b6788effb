using Autodesk.Revit.UI;
using RevitCorrosion.Addin.Commands;
using RevitCorrosion.Addin.Host;
using RevitCorrosion.Addin.Reading;
using RevitCorrosion.Core.Sections;

namespace RevitCorrosion.Addin.Scratch;

/// <summary>A project of the add-in's own making, in which the real commands run with scripted answers.</summary>
internal sealed class ScratchProject(UIDocument ui, Language language)
{
    private const int SidesOfCircle = 16;

    public UIDocument Ui => ui;

    public Document Document => ui.Document;

    public Language Language => language;

    /// <summary>What the last command's dialogs would have said, in English.</summary>
    public string Said { get; private set; } = "";

    /// <summary>Makes an empty metric project and opens it. Revit can show only a project that has been saved.</summary>
    public static UIDocument Create(UIApplication revit, string name)
    {
        var path = Enumerable
            .Range(1, int.MaxValue)
            .Select(number => Desktop.Current.PathOf(FormattableString.Invariant($"{name} {number}.rvt")))
            .First(each => !File.Exists(each));
        var document = revit.Application.NewProjectDocument(UnitSystem.Metric);
        document.SaveAs(path);
        document.Close(false);
        return revit.OpenAndActivateDocument(path);
    }

    /// <summary>Runs a command, which takes its first answer unless another is given.</summary>
    public void Run(SurveyCommand command, string file = "", params string[] answers)
    {
        var script = new Script { File = file };
        script.Answers.AddRange(answers);
        command.RunIn(new(ui, language, script));
        Said = string.Join("\n", script.Said);
    }

    public void Import(string csv)
    {
        var path = Desktop.Current.PathOf("scratch.csv");
        File.WriteAllText(path, csv, System.Text.Encoding.UTF8);
        try
        {
            Run(new ImportCommand(), path, "Tension", "Import");
        }
        finally
        {
            File.Delete(path);
        }
    }

    /// <summary>An edit as the user makes it, which the updater sees.</summary>
    public void Edit(Action change)
    {
        using var transaction = new Transaction(Document, Session.Product);
        transaction.Start();
        change();
        if (transaction.Commit() != TransactionStatus.Committed)
        {
            throw new InvalidOperationException("Revit rolled the edit back.");
        }
    }

    /// <summary>A member that needs no family, so its section and length must be imported. Needs an open transaction.</summary>
    public Element Add(string mark, bool isColumn, Profile profile, Placement place)
    {
        var axis = new Axis(place.Start.Feet(), place.End.Feet(), new(place.Top.X, place.Top.Y, place.Top.Z));
        var right = axis.Right.Normalize();
        var top = right.CrossProduct(axis.Along);
        XYZ[] corners =
        [
            .. OutlineOf(profile).Select(point => axis.Start + (right * point.X.Feet()) + (top * point.Y.Feet())),
        ];
        var outline = CurveLoop.Create([
            .. corners.Select((corner, i) => Line.CreateBound(corner, corners[(i + 1) % corners.Length])),
        ]);
        var member = DirectShape.CreateElement(
            Document,
            new(isColumn ? BuiltInCategory.OST_StructuralColumns : BuiltInCategory.OST_StructuralFraming)
        );
        member.SetShape([GeometryCreationUtilities.CreateExtrusionGeometry([outline], axis.Along, axis.Length)]);
        member.get_Parameter(BuiltInParameter.ALL_MODEL_MARK).Set(mark);
        return member;
    }

    /// <summary>Enough to tell the members by: an I, a round bar, and a block for the rest.</summary>
    private static Point2[] OutlineOf(Profile profile)
    {
        var (x, y) = (profile.Width / 2, profile.Height / 2);
        if (profile.Shape is Shape.Circle or Shape.Tube)
        {
            return
            [
                .. Enumerable
                    .Range(0, SidesOfCircle)
                    .Select(i => 2 * Math.PI * i / SidesOfCircle)
                    .Select(angle => new Point2(x * Math.Cos(angle), y * Math.Sin(angle))),
            ];
        }

        var (web, inner) = (profile.Web / 2, y - profile.Flange);
        Point2[] rightHalf =
            profile.Shape == Shape.I
                ? [new(x, -y), new(x, -inner), new(web, -inner), new(web, inner), new(x, inner), new(x, y)]
                : [new(x, -y), new(x, y)];
        return [.. rightHalf, .. rightHalf.Select(point => new Point2(-point.X, -point.Y))];
    }
}
