using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Tying;

namespace RevitCorrosion.Sheets.Forces;

/// <summary>A table of forces that has the product's own headings, and no program's.</summary>
internal static class PlainForces
{
    /// <summary>Reads it with the sign that the user, the program that they named, or Robot's own names give.</summary>
    public static SheetData Read(string path, SheetOptions options, ForceProgram? named)
    {
        var isNegative = named is null ? options.CompressionNegative : named.Layouts[0].N.Sign < 0;
        var sheet = SurveyReader.Read(path, options with { CompressionNegative = isNegative });
        if (named is null && isNegative && IsRobots(sheet.Rows))
        {
            sheet = SurveyReader.Read(path, options with { CompressionNegative = false });
            named = ForcePrograms.Robot;
        }

        if (sheet.Rows.Any(row => row.IsSurveyed))
        {
            return sheet with { NamesElements = false };
        }

        Cell[] stamps = [new(Fields.ForcesSource, "imported"), new(Fields.AxialSign, "compression-positive")];
        var stamp = new SurveyRow(stamps.Take(named is null ? 1 : 2));
        var rows = sheet.Rows as List<SurveyRow> ?? [.. sheet.Rows];
        for (var i = 0; i < rows.Count; i++)
        {
            rows[i] = rows[i].HasForces ? rows[i].Over(stamp) : rows[i];
        }

        var isOverruled = options.CompressionNegative && named?.Layouts[0].N.Sign > 0;
        return sheet with
        {
            Rows = rows,
            Problems = isOverruled ? [.. sheet.Problems, Understanding.SwitchIgnored(named!)] : sheet.Problems,
        };
    }

    /// <summary>Whether the row has only forces, and names its member by nothing but a bare number.</summary>
    public static bool IsNumbered(SurveyRow row) =>
        row.Words(Fields.Mark)?.All(char.IsDigit) == true
        && row.Cells.All(cell => cell.Field == Fields.Mark || cell.Field.Group == FieldGroup.Forces);

    /// <summary>The row's case and forces, with compression positive.</summary>
    public static ExportedRow AsExported(SurveyRow row)
    {
        double Of(Field field) => row.Number(field) ?? 0;
        var key = row.Words(Fields.CombinationKind);
        var kind = (CombinationKind)
            Fields.CombinationKind.Choices.TakeWhile(choice => key is not null && choice.Key != key).Count();
        var sign = row.Words(Fields.AxialSign) == "compression-negative" ? -1 : 1;
        return new(
            new(row.Words(Fields.Combination), kind),
            row.Number(Fields.Station) ?? 0,
            new(sign * Of(Fields.N), Of(Fields.Mx), Of(Fields.My), Of(Fields.Q), Of(Fields.Qy), Of(Fields.Torsion)),
            row.Source ?? new(null, null, null),
            row.Source?.Row ?? 0
        );
    }

    /// <summary>The rows that the combinations add, member by member.</summary>
    public static IEnumerable<SurveyRow> Combined(IEnumerable<SurveyRow> rows, List<Combining> combinations)
    {
        var byMember = rows.Where(row => row.HasForces && row.Faults.Count == 0)
            .GroupBy(row =>
                string.Join(
                    "\n",
                    row.Cells.Where(cell => cell.Field.Group == FieldGroup.Identity).Select(cell => cell.Value)
                )
            );
        foreach (var member in combinations.Count > 0 ? byMember : [])
        {
            var first = member.First();
            var template = first.Only(field =>
                field.Group == FieldGroup.Identity || field == Fields.SurveyDate || field == Fields.ForcesSource
            );
            foreach (var combination in combinations)
            {
                if (combination.Sum(member.Select(AsExported)) is not { } sums)
                {
                    yield return template.WithUnread($"{combination.Name} (?)", isForce: true);
                    continue;
                }

                foreach (var sum in sums)
                {
                    object? IfGiven(Field field, object value) => member.Any(row => row.Has(field)) ? value : null;
                    yield return template
                        .With(Fields.Combination, combination.Name)
                        .With(Fields.AxialSign, IfGiven(Fields.AxialSign, "compression-positive"))
                        .With(Fields.Station, IfGiven(Fields.Station, sum.At))
                        .With(Fields.N, IfGiven(Fields.N, sum.Forces.N))
                        .With(Fields.Mx, IfGiven(Fields.Mx, sum.Forces.Mx))
                        .With(Fields.My, IfGiven(Fields.My, sum.Forces.My))
                        .With(Fields.Q, IfGiven(Fields.Q, sum.Forces.Q))
                        .With(Fields.Qy, IfGiven(Fields.Qy, sum.Forces.Qy))
                        .With(Fields.Torsion, IfGiven(Fields.Torsion, sum.Forces.T));
                }
            }
        }
    }

    /// <summary>Robot's names, with axial forces that the switch has just turned mostly into tension.</summary>
    private static bool IsRobots(IReadOnlyList<SurveyRow> rows) =>
        rows.Any(row => CaseNames.OfRobot.IsMatch(row.Words(Fields.Combination) ?? ""))
        && rows.Sum(row => row.Number(Fields.N) ?? 0) < 0;
}
