using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;
using RevitCorrosion.Core.Buildings;
using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Forecast;
using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Cli.Output;

/// <summary>Format 1 of the JSON results. Names may be added to it, but never changed or removed.</summary>
internal sealed class ResultsJson(Utf8JsonWriter json, Language language)
{
    private const int Format = 1,
        Batch = 512;

    private static readonly JsonWriterOptions Compact = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        SkipValidation = true,
    };
    private static readonly TimeToCategory Reached = new(0, 0, 0);

    public Utf8JsonWriter Json => json;

    public static void Write(Stream output, Assessment assessment, Language language, LoadBalance? loads = null) =>
        Document(output, language, assessment.Problems, writer =>
        {
            writer.Questions(assessment.Questions);
            writer.Members(assessment.Members);
            writer.Plan(assessment);
            if (loads is not null)
            {
                writer.Json.WriteStartObject("loads");
                writer.Json.WriteNumber("applied_kn", Math.Round(loads.AppliedKn, 3));
                writer.Json.WriteNumber("reactions_kn", Math.Round(loads.ReactionsKn, 3));
                writer.Json.WriteNumber("unplaced_kn", Math.Round(loads.UnplacedKn, 3));
                writer.Json.WriteEndObject();
            }
        });

    public static void WriteMembers(
        Stream output,
        IReadOnlyList<Member> members,
        IReadOnlyList<Problem> problems,
        Language language
    ) => Document(output, language, problems, writer => writer.Array("members", members, member =>
            {
                writer.Identity(
                    member.Data,
                    member.Data.Words(Fields.GlobalId),
                    member,
                    member.Family,
                    member.MeasuredArea
                );
                writer.Json.WriteString(
                    "shape",
                    member.Profile is { } profile && member.Unreadable is null ? Key(profile.Shape) : null
                );
                writer.Texts("notes", Summary.Remarks(member));
            }));

    public static void WriteFailure(Stream output, Problem problem, Language language) =>
        WriteMembers(output, [], [problem], language);

    public static void Document(
        Stream output,
        Language language,
        IReadOnlyList<Problem> problems,
        Action<ResultsJson> body
    )
    {
        using (var json = new Utf8JsonWriter(output, Compact with { Indented = true, IndentSize = 1, NewLine = "\n" }))
        {
            var writer = new ResultsJson(json, language);
            json.WriteStartObject();
            json.WriteNumber("format", Format);
            body(writer);
            writer.Array("problems", problems, writer.Problem);
            json.WriteEndObject();
        }

        output.WriteByte((byte)'\n');
    }

    public void Array<T>(string name, IEnumerable<T> items, Action<T> write)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            write(item);
            json.WriteEndObject();
            if (json.BytesPending > 1 << 15)
            {
                json.Flush();
            }
        }

        json.WriteEndArray();
    }

    public void Number(string name, double? value)
    {
        json.WritePropertyName(name);
        Number(value);
    }

    /// <summary>Six decimals hide the last bits, in which processors may differ; adding 0 turns −0 into 0.</summary>
    private void Number(double? value)
    {
        if (value is { } number && double.IsFinite(number))
        {
            json.WriteNumberValue(Math.Round(number, 6) + 0);
        }
        else
        {
            json.WriteNullValue();
        }
    }

    public void Numbers(string name, IEnumerable<double?> values)
    {
        json.WriteStartArray(name);
        foreach (var value in values)
        {
            Number(value);
        }

        json.WriteEndArray();
    }

    public void Member(MemberResult member)
    {
        Identity(member.Row, member.GlobalId, member.Survey.Member, member.Family, member.AreaMm2);
        json.WriteString("category", member.Category.Key());
        json.WriteString("basis", member.Verdict.Reason.In(language));
        json.WriteString("basis_code", Key(member.Verdict.Basis));
        json.WriteString("proposed_category", (member.Proposed ?? member.Verdict).Category.Key());
        Strings("category_range", member.CategoryRange is { } range ? [range.Mildest.Key(), range.Worst.Key()] : null);
        Strings("open_questions", member.OpenQuestions.Select(question => question.Field.Key));
        Number("utilisation", member.Utilisation);
        json.WriteString("governing_check", member.Governing?.Id);
        Number("residual_capacity", member.ResidualCapacity);
        Number("section_loss_pct", member.SectionLossPct);
        Date("survey_date", member.History.Count > 0 ? member.History[^1].Date : null);
        Forces(member.Forces);
        Array("checks", member.Checks, Check);
        Forecast(member);
        Texts("assumptions", member.Assumptions);
        Texts("notes", member.Notes);
    }

    public void Questions(IEnumerable<OpenQuestion> questions) => Array("questions", questions, question =>
        {
            json.WriteString("field", question.Field.Key);
            json.WriteNumber("members", question.Members);
            json.WriteString("text", question.Text.In(language));
        });

    private static string Key<T>(T value)
        where T : struct, Enum => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    /// <summary>One member to a line, rendered in parallel a batch at a time.</summary>
    private void Members(IReadOnlyList<MemberResult> members)
    {
        var lines = new ArrayBufferWriter<byte>?[Batch];
        json.WriteStartArray("members");
        foreach (var batch in members.Chunk(Batch))
        {
            Parallel.For(0, batch.Length, i =>
            {
                var line = lines[i] ??= new();
                line.ResetWrittenCount();
                line.Write("\n  "u8);
                using var own = new Utf8JsonWriter(line, Compact);
                own.WriteStartObject();
                new ResultsJson(own, language).Member(batch[i]);
                own.WriteEndObject();
            });
            foreach (var line in lines.Take(batch.Length))
            {
                json.WriteRawValue(line!.WrittenSpan, skipInputValidation: true);
            }

            json.Flush();
        }

        json.WriteEndArray();
    }

    private void Identity(SurveyRow row, string? guid, Member member, MaterialFamily family, double? area)
    {
        json.WriteString("guid", guid);
        foreach (
            var field in (ReadOnlySpan<Field>)
                [Fields.ElementId, Fields.Mark, Fields.Kind, Fields.Level, Fields.Grid, Fields.Material, Fields.Section]
        )
        {
            json.WriteString(field.Key, row.Words(field));
        }

        json.WriteString("name", member.Name);
        json.WriteString("material_family", family == MaterialFamily.Unknown ? null : Key(family));
        Number("length_m", row.Number(Fields.Length));
        Number("area_mm2", area);
    }

    private void Check(Check check)
    {
        json.WriteString("id", check.Id);
        Number("utilisation", check.Utilisation);
        Optional("combination", check.Combination);
        Optional("remark", check.Remark?.In(language));
        json.WriteStartObject("values");
        foreach (var (name, value) in check.Values)
        {
            Number(name, value);
        }

        json.WriteEndObject();
    }

    private void Forces(ForceSummary? forces)
    {
        if (forces is null)
        {
            json.WriteNull("forces");
            return;
        }

        json.WriteStartObject("forces");
        json.WriteString("source", Key(forces.Source));
        Pair(Fields.N, forces.N);
        Pair(Fields.Mx, forces.Mx);
        Pair(Fields.My, forces.My);
        Pair(Fields.Q, forces.Q);
        json.WriteEndObject();
    }

    private void Pair(Field field, Extremes extremes)
    {
        json.WriteStartArray(field.Key);
        Number(extremes.Least);
        Number(extremes.Greatest);
        json.WriteEndArray();
    }

    private void Forecast(MemberResult member)
    {
        json.WriteStartObject("forecast");
        Number("years_to_limited", member.YearsToLimited);
        Number("years_to_emergency", member.YearsToEmergency);
        Range("years_to_limited_range", member.YearsToLimited == 0 ? Reached : member.Forecast?.ToLimited);
        Range("years_to_emergency_range", member.YearsToEmergency == 0 ? Reached : member.Forecast?.ToEmergency);
        Number("horizon_years", member.Forecast is null ? null : MemberForecast.HorizonYears);
        json.WriteString("law", member.Forecast?.Law.In(language));
        json.WriteEndObject();
    }

    private void Range(string name, TimeToCategory? time)
    {
        if (time is null)
        {
            json.WriteNull(name);
            return;
        }

        Numbers(name, [time.Earliest, time.Latest]);
    }

    private void Plan(Assessment assessment)
    {
        var plan = RepairPlan.For(assessment);
        var positions = new Dictionary<MemberResult, int>(
            assessment.Members.Select(KeyValuePair.Create),
            ReferenceEqualityComparer.Instance
        );
        Numbers("repair_order", plan.Ranked.Select(member => (double?)positions[member]));
        Date("next_survey", plan.NextSurvey);
    }

    private void Problem(Problem problem)
    {
        Number("row", problem.Source?.Row);
        json.WriteString("column", problem.Column);
        json.WriteString("code", problem.Code);
        json.WriteString("message", problem.Message.In(language));
        json.WriteString("severity", Key(problem.Severity));
        json.WriteString("file", problem.Source?.File);
        json.WriteString("sheet", problem.Source?.Sheet);
    }

    private void Date(string name, DateTime? date) =>
        json.WriteString(name, date is { } day ? FieldText.Format(day) : null);

    private void Optional(string name, string? value)
    {
        if (value is not null)
        {
            json.WriteString(name, value);
        }
    }

    public void Texts(string name, IEnumerable<Text> texts) => Strings(name, texts.Select(text => text.In(language)));

    private void Strings(string name, IEnumerable<string>? values)
    {
        if (values is null)
        {
            json.WriteNull(name);
            return;
        }

        json.WriteStartArray(name);
        foreach (var value in values)
        {
            json.WriteStringValue(value);
        }

        json.WriteEndArray();
    }
}
