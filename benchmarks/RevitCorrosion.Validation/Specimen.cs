using System.Globalization;
using Microsoft.VisualBasic.FileIO;
using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Validation;

/// <summary>A row of a laboratory table.</summary>
internal sealed class Specimen(Dictionary<string, string> cells)
{
    /// <summary>An empty cell is 0.</summary>
    public double this[string column] =>
        cells[column] is { Length: > 0 } text ? double.Parse(text, CultureInfo.InvariantCulture) : 0;

    public static List<Specimen> Read(string folder, string table)
    {
        using var parser = new TextFieldParser(Path.Combine(folder, table + ".csv")) { Delimiters = [","] };
        var (header, rows) = (parser.ReadFields()!, new List<Specimen>());
        while (parser.ReadFields() is { } fields)
        {
            rows.Add(new(header.Zip(fields).ToDictionary()));
        }

        return rows;
    }

    /// <summary>Bars of a total area, in the survey's notation.</summary>
    public static string? Bars(double count, double area) =>
        area > 0 ? FormattableString.Invariant($"{count}d{Math.Sqrt(4 * area / count / Math.PI):0.0000}") : null;

    /// <summary>Assesses a survey row as the product does, and returns one value of one check.</summary>
    public static double Predict(SurveyRow row, string check, string value)
    {
        var result = Assessor.Assess(new(new(), [row]), new() { Forecast = false });
        return result.Checks.FirstOrDefault(made => made.Id == check)?.Values.Single(named => named.Name == value).Value
            ?? throw new InvalidOperationException(
                $"{row.Words(Fields.Section)} was not assessed: {result.Verdict.Reason}"
            );
    }

    public string Text(string column) => cells[column];

    /// <summary>What every table gives: the rectangle, and the concrete's strength as measured.</summary>
    public SurveyRow Row(string kind) =>
        SurveyRow
            .Empty.With(Fields.Kind, kind)
            .With(Fields.Material, "concrete")
            .With(Fields.Rb, this["fc_MPa"])
            .With(Fields.Section, FormattableString.Invariant($"{this["b_mm"]}x{this["h_mm"]}"));
}
