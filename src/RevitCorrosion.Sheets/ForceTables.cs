using RevitCorrosion.Core.Tying;
using RevitCorrosion.Sheets.Files;
using RevitCorrosion.Sheets.Forces;

namespace RevitCorrosion.Sheets;

public sealed record ForceOptions
{
    /// <summary>One of <see cref="ForceTables.Programs"/>; null to recognise it from the files.</summary>
    public string? Program { get; init; }

    /// <summary>Design combinations to make of the load cases, such as "1.1*Dead+1.2*Live".</summary>
    public IReadOnlyList<string> Combine { get; init; } = [];

    /// <summary>For plain tables. A recognised program keeps its own sign of N.</summary>
    public SheetOptions Sheet { get; init; } = new();
}

/// <summary>One row of forces as it was read, in the product's axes, signs and units.</summary>
/// <param name="Member">The label, the mark or else the element's number.</param>
/// <param name="Element">The element's number or unique name, where the table has one.</param>
/// <param name="Station">In metres, or else the section's number; null where the table has neither.</param>
public sealed record ForceLine(string? Member, string? Level, string? Element, double? Station, ExportedRow Row);

/// <summary>The forces in one or more files: an analysis program's untouched tables, plain tables, or both.</summary>
public sealed class ForceTables
{
    private const string Plain = "plain";

    private readonly Export export;
    private readonly List<SurveyRow> rows = [];
    private readonly List<Problem> problems = [];
    private readonly List<Text> understood = [];

    private ForceTables(IReadOnlyList<string> paths, ForceOptions options)
    {
        var named = Named(options.Program);
        export = new(options.Sheet.CompressionNegative || named is not null);
        List<SurveyRow> numbered = [];
        var plainFiles = 0;
        foreach (var path in paths)
        {
            if (options.Program == Plain || !new ExportFile(new(path, options.Sheet), named, export).Read())
            {
                var sheet = PlainForces.Read(path, options.Sheet, named);
                plainFiles++;
                problems.AddRange(sheet.Problems);
                foreach (var row in sheet.Rows)
                {
                    (sheet.NamesElements && PlainForces.IsNumbered(row) ? numbered : rows).Add(row);
                }
            }
        }

        Program = export.Layouts.FirstOrDefault()?.Program.Key ?? named?.Key ?? Plain;
        IsOnlyGeometry = paths.Count > 0 && plainFiles == 0 && export.Layouts.Count == 0;
        ReadExport(options);
        if (rows.Concat(numbered).Any(row => row.HasForces) && !rows.Exists(row => row.IsSurveyed))
        {
            var isTurned = named is null ? options.Sheet.CompressionNegative : named.Layouts[0].N.Sign < 0;
            understood.AddRange(
                Understanding.OfPlain(isTurned && !problems.Exists(each => each.Code == "sign-switch-ignored"))
            );
        }

        Combine(options.Combine, numbered);
        numbered.ForEach(row => export.Element(row.Words(Fields.Mark)!).PlainRows.Add(row));
        Count();
        Problems = ProblemGroups.Collapse([.. export.Problems, .. problems]);
    }

    /// <summary>The names that <see cref="ForceOptions.Program"/> takes.</summary>
    public static IReadOnlyList<string> Programs { get; } =
    [.. ForcePrograms.All.Select(program => program.Key), Plain];

    /// <summary>One of <see cref="Programs"/>.</summary>
    public string Program { get; }

    /// <summary>The analysis model's elements, for <see cref="ForceMatcher"/>.</summary>
    public IReadOnlyList<ExportedElement> Elements => export.Elements;

    /// <summary>The rows of plain tables that name their members, for <see cref="SurveyMatcher"/>.</summary>
    public IReadOnlyList<SurveyRow> Rows => rows;

    /// <summary>The program, units, sign, strong axis and counts, a line to each.</summary>
    public IReadOnlyList<Text> Understood => understood;

    /// <summary>A cause that spoils many rows is given once, with their count.</summary>
    public IReadOnlyList<Problem> Problems { get; }

    /// <summary>Every case that the tables have.</summary>
    public IReadOnlyList<ExportedCase> Cases { get; private set; } = [];

    /// <summary>Whether the files have nodes or elements and nothing else, and are of no use alone.</summary>
    public bool IsOnlyGeometry { get; }

    /// <summary>Whether a program's elements have forces, but no coordinates by which to find their members.</summary>
    public bool LacksGeometry => export.Elements.Exists(element => element is { Axis: null, Rows.Count: > 0 });

    /// <summary>Element by element, then the rows that name members.</summary>
    public IEnumerable<ForceLine> Lines =>
        export
            .Elements.SelectMany(element =>
                element.Rows.Select(row => new ForceLine(
                    element.Label ?? element.Id,
                    element.Storey,
                    element.Id,
                    element.HasStations ? row.At : null,
                    row
                ))
            )
            .Concat(
                PlainRows
                    .Where(row => row.HasForces)
                    .Select(row => new ForceLine(
                        row.Words(Fields.Mark) ?? row.Words(Fields.ElementId) ?? row.Words(Fields.GlobalId),
                        row.Words(Fields.Level),
                        null,
                        row.Number(Fields.Station),
                        PlainForces.AsExported(row)
                    ))
            );

    /// <summary>The rows of all plain tables, whether they name a member or an element.</summary>
    public IEnumerable<SurveyRow> PlainRows => export.Elements.SelectMany(element => element.PlainRows).Concat(rows);

    /// <summary>Reads the files of one analysis model, in any order. Their content decides what each is.</summary>
    /// <exception cref="InputException">A file cannot be read or has no forces of bars, or a combination names no load case.</exception>
    public static ForceTables Read(IReadOnlyList<string> paths, ForceOptions? options = null) =>
        new(paths, options ?? new());

    /// <exception cref="InputException">There is only geometry.</exception>
    public ForceTables WithForces() => IsOnlyGeometry ? throw new InputException(Understanding.NoForces()) : this;

    private static ForceProgram? Named(string? name)
    {
        if (name is null or Plain)
        {
            return null;
        }

        var wanted = Tables.Headings.Fold(name);
        bool IsMeant(string spelling) =>
            wanted.Length > 2
            && (
                Tables.Headings.Fold(spelling).StartsWith(wanted, StringComparison.Ordinal)
                || wanted.StartsWith(Tables.Headings.Fold(spelling), StringComparison.Ordinal)
            );
        var known = string.Join(", ", Programs);
        return Array.Find(ForcePrograms.All, program => IsMeant(program.Key) || IsMeant(program.Title.ToString()))
            ?? throw new InputException(
                new(
                    Severity.Error,
                    "unknown-program",
                    Text.Of($"“{name}” is not one of the programs: {known}.", $"«{name}» нет среди программ: {known}.")
                )
            );
    }

    private void ReadExport(ForceOptions options)
    {
        var geometry = export.Geometry;
        if (geometry.Place(export) is > 0 and var unplaced)
        {
            problems.Add(Understanding.Unplaced(unplaced));
        }

        if (export.Layouts.FirstOrDefault()?.Program is not { } program)
        {
            return;
        }

        if (export.Layouts.Find(layout => layout.Program != program) is { } other)
        {
            throw new InputException(Understanding.TwoPrograms(program, other.Program));
        }

        if (options.Sheet.CompressionNegative && program.Layouts[0].N.Sign > 0)
        {
            problems.Add(Understanding.SwitchIgnored(program));
        }

        if (!export.Elements.Exists(element => element.HasForces))
        {
            problems.Add(
                new(
                    Severity.Error,
                    "no-rows",
                    new("The table has a header but no rows.", "В таблице есть заголовки, но нет строк.")
                )
            );
        }

        var statics = new StaticsCheck(export.Elements);
        statics.SettleShears(program.IsShearConfirmed);
        understood.AddRange(export.Layouts.SelectMany(Understanding.Of).Distinct().Append(statics.Describe()));
        if (statics.Judge() is { } disagreement)
        {
            problems.Add(disagreement);
        }

        if (geometry.Bars.Count > 0)
        {
            understood.Add(Understanding.Geometry(geometry.Nodes.Count, geometry.Bars.Count));
            understood.AddRange(geometry.Angles.Count == 0 ? [Understanding.NoAngles()] : []);
        }
    }

    private void Combine(IReadOnlyList<string> formulas, List<SurveyRow> numbered)
    {
        if (formulas.Count == 0)
        {
            return;
        }

        var cases = export
            .Elements.SelectMany(element => element.Rows)
            .Concat(rows.Concat(numbered).Select(PlainForces.AsExported))
            .Select(row => row.Case);
        List<string> names = [.. cases.Where(Combining.CanBeAdded).Select(each => each.Name!).Distinct()];
        List<Combining> combinations = [.. formulas.Select(formula => new Combining(formula, names))];
        foreach (var element in export.Elements.Where(element => element.Rows.Count > 0))
        {
            foreach (var combination in combinations)
            {
                var sums = combination.Sum(element.Rows);
                element.Rows.AddRange(sums ?? []);
                element.Unread ??= sums is null ? $"{combination.Name} (?)" : null;
                problems.AddRange(sums is null ? [Incomplete(combination, element.Rows[0])] : []);
            }
        }

        rows.AddRange([.. PlainForces.Combined(rows, combinations)]);
        numbered.AddRange([.. PlainForces.Combined(numbered, combinations)]);
    }

    private void Count()
    {
        HashSet<ExportedCase> cases = [];
        HashSet<(string?, string?, string?)> members = [];
        var count = 0;
        foreach (var line in Lines)
        {
            cases.Add(line.Row.Case);
            members.Add((line.Member, line.Level, line.Element));
            count++;
        }

        Cases = [.. cases];
        if (count > 0)
        {
            understood.Add(Understanding.Counts(members.Count, count, cases));
        }

        if (Understanding.NoDesign(cases) is { } warning)
        {
            problems.Add(warning);
        }
    }

    private static Problem Incomplete(Combining combination, ExportedRow first) =>
        new(
            Severity.Error,
            "incomplete-combination",
            Text.Of(
                $"The element lacks a load case of “{combination.Name}” at some section. Export every case; until then its member is held back.",
                $"В одном из сечений элемента нет загружения из «{combination.Name}». Выгрузите все загружения; до этого элемент не получит категорию I или II."
            ),
            first.Table with
            {
                Row = first.Row,
            }
        );
}
