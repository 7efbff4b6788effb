using RevitCorrosion.Core.Frames;
using Spectre.Console;
using Text = RevitCorrosion.Core.Wording.Text;

namespace RevitCorrosion.Cli.Output;

/// <summary>A frame's forces, as JSON or for the terminal.</summary>
internal static class FrameOutput
{
    private const int MostShown = 30;

    public static void WriteJson(Stream output, FrameResult frame, Language language) =>
        ResultsJson.Document(output, language, frame.Assessment.Problems, writer =>
        {
            writer.Number("iterations", frame.Iterations);
            writer.Questions(frame.Assessment.Questions);
            writer.Array("members", frame.Members, member =>
            {
                writer.Member(member.Result);
                foreach (var (name, forces) in new[] { ("elastic", member.Elastic), ("long_term", member.LongTerm) })
                {
                    writer.Json.WriteStartObject(name);
                    writer.Numbers("m_knm", forces.MomentsKnm.Cast<double?>());
                    writer.Numbers("n_kn", forces.AxialKn.Cast<double?>());
                    writer.Numbers("q_kn", forces.ShearKn.Cast<double?>());
                    writer.Json.WriteEndObject();
                }

                writer.Numbers("redistribution_pct", member.RedistributionPct);
            });
            writer.Texts("assumptions", frame.Assumptions);
        });

    public static void Print(Terminal terminal, FrameResult frame)
    {
        var (language, numbers) = (terminal.Language, NumberStyle.Of(terminal.Language));
        var table = Summary.NewTable(
            language,
            new("", ""),
            new("Member", "Элемент"),
            new("M at the start", "M в начале"),
            new("M in the middle", "M в середине"),
            new("M at the end", "M в конце")
        );
        foreach (var member in frame.Members.OrderByDescending(member => member.Result.Category).Take(MostShown))
        {
            string Moment(int at) =>
                $"{numbers.Number(member.Elastic.MomentsKnm[at], "0.0")} → {numbers.Number(member.LongTerm.MomentsKnm[at], "0.0")}"
                + (member.RedistributionPct[at] is { } change ? $" ({numbers.Number(change, "+0;-0;0")} %)" : "");
            var last = member.Elastic.MomentsKnm.Count - 1;
            table.AddRow(
                Summary.Badge(member.Result.Category),
                Summary.Cell(member.Result.Title),
                Summary.Cell(Moment(0)),
                Summary.Cell(last % 2 == 0 ? Moment(last / 2) : "–"),
                Summary.Cell(Moment(last))
            );
        }

        Summary.Render(terminal, console =>
        {
            console.WriteLine(
                Text.Of(
                        $"Moments in kN·m, elastic → long-term. Iterations: {frame.Iterations}.",
                        $"Моменты в кН·м, упругие → длительные. Итераций: {frame.Iterations}."
                    )
                    .In(language)
            );
            console.Write(table);
            if (frame.Members.Count - MostShown is > 0 and var more)
            {
                console.WriteLine(
                    Text.Of(
                            $"… and {more} more; --json and --out list them all.",
                            $"… и ещё {more}; полный список дают --json и --out."
                        )
                        .In(language)
                );
            }

            console.WriteLine(Text.Join(" ", frame.Assumptions).In(language) + "\n");
        });
        Summary.Print(terminal, frame.Assessment);
    }
}
