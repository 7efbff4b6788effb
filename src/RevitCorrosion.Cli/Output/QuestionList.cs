using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Survey;
using Spectre.Console;
using Text = RevitCorrosion.Core.Wording.Text;

namespace RevitCorrosion.Cli.Output;

/// <summary>The open questions, each with the option or the column that answers it.</summary>
internal static class QuestionList
{
    public static void Write(IAnsiConsole console, IReadOnlyList<OpenQuestion> questions, Language language)
    {
        foreach (var question in questions)
        {
            console.Write(
                new Spectre.Console.Text(question.Text.In(language) + "\n", new Style(decoration: Decoration.Bold))
            );
            console.WriteLine("  " + HowToAnswer(question.Field).In(language));
        }

        if (questions.Count > 0)
        {
            console.WriteLine();
        }
    }

    private static Text HowToAnswer(Field field)
    {
        var answers = field.Choices.Count > 0 ? string.Join("|", field.Choices.Select(choice => choice.Key)) : "…";
        return field.CanBeDefault
            ? Text.Of(
                $"Fill in the column {field.Key}, or answer for all with --default {field.Key}={answers}",
                $"Заполните столбец {field.Key} или ответьте сразу для всех: --default {field.Key}={answers}"
            )
            : Text.Of($"Fill in the column {field.Key}.", $"Заполните столбец {field.Key}.");
    }
}
