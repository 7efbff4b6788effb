using System.Text.RegularExpressions;
using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Tying;
using RevitCorrosion.Sheets.Files;

namespace RevitCorrosion.Sheets.Forces;

/// <summary>Reads which case each row of a program's table is under, and what kind of case that is.</summary>
internal sealed class CaseReader
{
    private static readonly Regex ModeNumber = new(@"^[MМ]?\s*[1-9][0-9]*$");

    private readonly ForceProgram program;
    private readonly IReadOnlyDictionary<string, CombinationKind> declared;
    private readonly int? combination;
    private readonly int? loadCase;
    private readonly int? anyCase;
    private readonly int? type;
    private readonly int? bound;
    private readonly int? step;
    private readonly int? mode;

    /// <summary>What the table's title says of all its combinations.</summary>
    private readonly CombinationKind? titled;
    private readonly bool isOfCombinations;
    private readonly Dictionary<Words, ExportedCase> known = [];
    private Words last;

    /// <param name="declared">The kinds that another sheet of the file gives to combinations.</param>
    /// <param name="isPlainToo">The table could be read as a plain one, whose unnamed rows are design combinations.</param>
    public CaseReader(
        ForceProgram program,
        ExportHeader header,
        IReadOnlyDictionary<string, CombinationKind> declared,
        bool isPlainToo
    )
    {
        this.program = program;
        this.declared = declared;
        combination = header.Find(program.Combination)?.Index;
        loadCase = header.Find(program.LoadCase)?.Index;
        anyCase = header.Find(program.AnyCase)?.Index;
        type = header.Find(program.CaseType)?.Index;
        bound = header.Find(program.Bound)?.Index;
        step = header.Find(program.Step)?.Index;
        mode = header.Find(program.Mode)?.Index;
        isOfCombinations = isPlainToo || header.HasTitle("РСУ|РСН|от комбинаций");
        if (header.HasTitle("нормативн"))
        {
            titled = CombinationKind.Service;
        }
        else if (header.HasTitle("длительн"))
        {
            titled = CombinationKind.Unknown;
        }
    }

    /// <param name="inKey">The case's name where it stands in the element's own cell.</param>
    public ExportedCase Read(RawRow row, string? inKey)
    {
        string At(int? column) => column is { } index ? row[index].Shown.Trim() : "";
        var words = new Words(
            At(combination),
            At(loadCase),
            inKey ?? At(anyCase),
            At(type),
            At(bound),
            At(step),
            At(mode)
        );
        if (words is { Combination: "", LoadCase: "", AnyCase: "" })
        {
            // A case is often named on the first of its rows only.
            words = words with
            {
                Combination = last.Combination ?? "",
                LoadCase = last.LoadCase ?? "",
                AnyCase = last.AnyCase ?? "",
            };
        }

        last = words;
        if (!known.TryGetValue(words, out var found))
        {
            known[words] = found = Make(words);
        }

        // Rows without a name are each a combination of their own.
        return found.Name is null && type is not null
            ? found with
            {
                Name = FormattableString.Invariant($"{words.Type}: #{row.Number}"),
            }
            : found;
    }

    private ExportedCase Make(Words words)
    {
        var name = Regex.Replace(
            Array.Find([words.Combination, words.LoadCase, words.AnyCase], each => each != "") ?? "",
            @"\s+",
            " "
        );
        var kind = KindOf(words, name);
        var isSimultaneous = words.Step is not ("" or "-");
        if (kind == CombinationKind.Envelope && isSimultaneous && bound is null)
        {
            kind = CombinationKind.Design;
        }
        else if (kind == CombinationKind.Envelope)
        {
            name = CaseNames.WithoutBound(name);
        }

        if (program.IsTypeInName && words.Type != "")
        {
            name = name == "" ? "" : $"{words.Type}: {name}";
        }

        // SAF repeats a load case's name as its key.
        var isStep = isSimultaneous && kind != CombinationKind.Mode && words.LoadCase == "" && words.Step != "0";
        return new(name == "" ? null : name + (isStep ? $" [{words.Step}]" : ""), kind);
    }

    private CombinationKind KindOf(Words words, string name)
    {
        if (words.Combination == "" && (ModeNumber.IsMatch(words.Mode) || words.Bound == "Mode"))
        {
            return CombinationKind.Mode;
        }

        var stated = Array.Find(program.KindWords, word => word.Regex.IsMatch(words.Type))?.Kind
            ?? ByColumn(words, name);
        if (stated != CombinationKind.Design)
        {
            return stated;
        }

        var kind = titled ?? (declared.TryGetValue(name, out var listed) ? listed : CaseNames.OfCombination(name));
        var isBound =
            words.Bound.Equals("Max", StringComparison.OrdinalIgnoreCase)
            || words.Bound.Equals("Min", StringComparison.OrdinalIgnoreCase);
        return kind == CombinationKind.Design && isBound ? CombinationKind.Envelope : kind;
    }

    private CombinationKind ByColumn(Words words, string name) =>
        words switch
        {
            { Combination: not "" } => CombinationKind.Design,
            { LoadCase: not "" } => CombinationKind.LoadCase,
            { AnyCase: not "" } when program.HasJointKey && name.All(char.IsDigit) => CombinationKind.LoadCase,
            { AnyCase: not "" } => CaseNames.KindOf(name),
            _ => isOfCombinations ? CombinationKind.Design : CombinationKind.Unknown,
        };

    private readonly record struct Words(
        string Combination,
        string LoadCase,
        string AnyCase,
        string Type,
        string Bound,
        string Step,
        string Mode
    );
}
