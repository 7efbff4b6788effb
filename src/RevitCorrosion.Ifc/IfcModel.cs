using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Structure;
using RevitCorrosion.Core.Survey;
using RevitCorrosion.Ifc.Members;
using RevitCorrosion.Ifc.Output;
using RevitCorrosion.Ifc.Step;

namespace RevitCorrosion.Ifc;

/// <summary>The members of an IFC2X3, IFC4 or IFC4X3 file, measured from their solids.</summary>
public sealed class IfcModel
{
    private const double ShareOfIndexing = 0.2;

    private readonly Building building;
    private readonly MemberList list;

    internal IfcModel(StepFile file, IProgress<double>? progress = null)
    {
        List<Problem> problems = [];
        try
        {
            building = new(file, problems);
        }
        catch (RecordException error)
        {
            throw new InputException(
                file.Problem(
                    Severity.Error,
                    "ifc-project",
                    Text.Of(
                        $"The project cannot be read. {error.Reason}",
                        $"Проект не удаётся прочитать. {error.Reason}"
                    )
                ),
                error
            );
        }

        list = MemberList.Read(
            building,
            problems,
            progress is null ? null : share => progress.Report(ShareOfIndexing + ((1 - ShareOfIndexing) * share))
        );
        Members = list.Members;
        StoredRows = list.StoredRows;
        Problems = problems;
        progress?.Report(1);
    }

    /// <summary>Every IfcColumn, IfcBeam and load-bearing IfcMember, in the file's order. One that cannot be measured has <see cref="Member.Unreadable"/>.</summary>
    public IReadOnlyList<Member> Members { get; }

    /// <summary>The rows that an earlier assessment stored in the file, and the add-in's parameters in a Revit export. Each has its member's <c>guid</c>.</summary>
    public IReadOnlyList<SurveyRow> StoredRows { get; }

    /// <summary>Damaged records, and what deserves a look. A file without columns or beams has the code <c>no-members</c>.</summary>
    public IReadOnlyList<Problem> Problems { get; }

    public string? BuildingName => building.Name;

    /// <summary>Measures the slabs, roofs, walls and storeys, which only the analysis of the whole building needs.</summary>
    public Fabric ReadFabric(CancellationToken cancellation = default) => new FabricReader(building).Read(cancellation);

    /// <summary>Reads a plain or zipped file. Progress runs from 0 to 1 and may be reported from any thread.</summary>
    /// <exception cref="InputException">The file is missing, too large, truncated or not IFC.</exception>
    public static IfcModel Read(string path, IProgress<double>? progress = null) =>
        new(
            new StepFile(StepSource.Load(path), Path.GetFileName(path), share =>
                progress?.Report(ShareOfIndexing * share)
            ),
            progress
        );

    /// <summary>
    /// Writes the file, never zipped, with each assessed member in its category's colour and with its results and survey rows in property
    /// sets. These replace what an earlier assessment wrote; every other record keeps its bytes.
    /// </summary>
    public void WriteAssessed(Stream output, Assessment assessment, Language language)
    {
        // Exporters have been known to repeat a GlobalId, so repeats are taken in order.
        var results = assessment
            .Members.GroupBy(result => result.Survey.Member.IfcGuid ?? result.GlobalId ?? "")
            .ToDictionary(same => same.Key, same => new Queue<MemberResult>(same));
        List<AssessedMember> assessed = [];
        for (var i = 0; i < Members.Count; i++)
        {
            if (results.TryGetValue(Members[i].IfcGuid ?? "", out var waiting) && waiting.Count > 0)
            {
                assessed.Add(new(list.Sources[i], waiting.Dequeue()));
            }
        }

        AssessedFile.Write(building, assessed, language, output);
    }
}
