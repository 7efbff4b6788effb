using RevitCorrosion.Addin.Commands;
using RevitCorrosion.Addin.Results;
using RevitCorrosion.Addin.Scratch;
using RevitCorrosion.Addin.Views;
using RevitCorrosion.Core.Sections;
using static System.FormattableString;

namespace RevitCorrosion.Addin.SelfTest;

/// <summary>What one step builds in the scratch project, and what it sees there.</summary>
internal sealed class Bench(ScratchProject project)
{
    /// <summary>Without forces no loss is category I, and 30 % is IV.</summary>
    public const double Sound = 0,
        Rusted = 30;

    private int count;

    public ScratchProject Project => project;

    public Document Document => project.Document;

    public View3D View => ConditionView.Find(Document) ?? throw new StepException("The condition view was not made.");

    public static void Shows(Category category, Element member) =>
        Expect.Equal(category, ResultValues.Shown(member), "the member's category");

    public static void IsOutOfDate(Element member) =>
        Expect.That(
            Parameters
                .MemberParameters.Category.Read(member)
                ?.StartsWith(ResultValues.OutOfDateSign, StringComparison.Ordinal) == true,
            "the result to be marked out of date"
        );

    public Element Column()
    {
        var x = 3000.0 * count++;
        Element? column = null;
        project.Edit(() =>
            column = project.Add(
                Invariant($"K{count}"),
                isColumn: true,
                new(Shape.I, 300, 300, 10, 16),
                new(new(x, 0, 0), new(x, 0, 4000), new(0, 1, 0))
            )
        );
        return column!;
    }

    public void Survey(Element member, double lossPct, string date = "2020-01-01") =>
        project.Import(
            Invariant(
                $"guid,section,material,length_m,survey_date,section_loss_pct\n{member.UniqueId},I 300x300x10x16,С245,4,{date},{lossPct}"
            )
        );

    public void Assess() => project.Run(new AssessCommand());

    public Element Assessed(double lossPct)
    {
        var column = Column();
        Survey(column, lossPct);
        Assess();
        return column;
    }

    /// <summary>The colour of the first of the condition view's filters that takes the member, as Revit itself applies them.</summary>
    public Rgb? ColourOf(Element member) =>
        View.GetOrderedFilters()
            .Where(id =>
                Document.GetElement(id) is ParameterFilterElement filter
                && filter.GetElementFilter().PassesFilter(member)
            )
            .Select(id => View.GetFilterOverrides(id).SurfaceForegroundPatternColor)
            .Select(colour => (Rgb?)new Rgb(colour.Red, colour.Green, colour.Blue))
            .FirstOrDefault();
}
