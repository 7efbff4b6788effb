using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Condition;

/// <summary>A question with the number of members whose category waits for it.</summary>
public sealed record OpenQuestion(Question Question, int Members)
{
    public Field Field => Question.Field;

    /// <summary>"Can the frame sway? This settles 212 members."</summary>
    public Text Text =>
        Members == 1
            ? Text.Of($"{Question.Text} This settles 1 member.", $"{Question.Text} Ответ нужен для 1 элемента.")
            : Text.Of(
                $"{Question.Text} This settles {Members} members.",
                $"{Question.Text} Ответ нужен для {Members} {(Members % 10 == 1 && Members % 100 != 11 ? "элемента" : "элементов")}."
            );

    /// <summary>The field to fill in and what it takes, for any host.</summary>
    public Text HowToAnswer =>
        Field.CanBeDefault
            ? Text.Of(
                $"Fill in “{Field.Caption}” ({Field.Key}) for these members, or once in the survey's settings: {Answers}.",
                $"Заполните поле «{Field.Caption}» ({Field.Key}) у этих элементов или один раз в настройках обследования: {Answers}."
            )
            : Text.Of(
                $"Fill in “{Field.Caption}” ({Field.Key}) for these members.",
                $"Заполните поле «{Field.Caption}» ({Field.Key}) у этих элементов."
            );

    private Text Answers =>
        Field.Choices.Count > 0
            ? Text.Join(" / ", Field.Choices.Select(choice => choice.Caption))
            : FieldText.Expected(Field);

    /// <summary>The questions of these members, the one that settles the most first.</summary>
    public static IReadOnlyList<OpenQuestion> Of(IEnumerable<MemberResult> members) =>
        [
            .. members
                .SelectMany(member => member.OpenQuestions)
                .GroupBy(question => question.Field, (_, same) => new OpenQuestion(same.First(), same.Count()))
                .OrderByDescending(question => question.Members),
        ];
}
