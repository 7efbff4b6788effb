namespace RevitCorrosion.Addin.Pane;

/// <summary>An open question, with the means to answer it for the whole survey where its field allows that.</summary>
internal sealed class QuestionRow : Observable
{
    private readonly Language language;

    public QuestionRow(OpenQuestion question, Language language, PaneActions actions, MemberList list)
    {
        this.language = language;
        Question = question;
        Editor = new(question.Field, null, language);
        Editor.Edited += () => Changed(nameof(CanAnswer));
        Answer = new(() =>
        {
            if (CanAnswer)
            {
                actions.Answer(Question.Field, Editor.Value!);
            }
        });
        Select = new(() =>
        {
            list.ShowAsking(Question.Field);
            list.Pick(list.Rows);
            list.Select(list.SelectedKeys);
        });
    }

    public OpenQuestion Question
    {
        get;
        set
        {
            field = value;
            Changed(nameof(Wording));
        }
    }

    public string Wording => Question.Text.In(language);

    public bool IsSurveyWide => Question.Field.CanBeDefault;

    public FieldEditor Editor { get; }

    public bool CanAnswer => IsSurveyWide && Editor is { Value: not null, Error: "" };

    public string AnswerCaption =>
        new Text("Answer for the whole survey", "Ответить для всего обследования").In(language);

    public string SelectCaption => new Text("Select these members", "Выбрать эти элементы").In(language);

    public Click Answer { get; }

    /// <summary>Lists and selects its members, so that the form answers for them alone.</summary>
    public Click Select { get; }
}
