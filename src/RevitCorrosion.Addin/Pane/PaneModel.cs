namespace RevitCorrosion.Addin.Pane;

/// <summary>The whole pane: the counts, the questions, the list, the selected members' form and the settings.</summary>
internal sealed class PaneModel : Observable
{
    private readonly Language language;
    private readonly PaneActions actions;
    private ProjectSettings settings = ProjectSettings.None;
    private int otherColours;

    public PaneModel(Language language, PaneActions actions)
    {
        this.language = language;
        this.actions = actions;
        Words = new(language);
        List = new(language);
        Form = new(language, actions);
        Settings = new(settings, language, actions);
        Refresh = new(actions.Refresh);
        Assess = new(actions.Assess);
        Explain = new(actions.Explain);
        Zoom = new(() => actions.Zoom(Targets()));
        Isolate = new(() => actions.Isolate(Targets()));
        EndIsolation = new(() => actions.Isolate([]));
        Dismiss = new(() => Say([]));
        List.Picked += keys =>
        {
            ShowSelected();
            actions.Select(keys);
        };
    }

    public PaneWords Words { get; }

    public MemberList List { get; }

    public MemberForm Form { get; }

    public SettingsForm Settings { get; private set; }

    public IReadOnlyList<QuestionRow> Questions { get; private set; } = [];

    public bool IsLoaded { get; private set; }

    public bool IsEmpty => !IsLoaded;

    /// <summary>Whether the model has changed in more ways than the pane follows by itself.</summary>
    public bool IsOutdated { get; private set; }

    public bool ShowsSettings
    {
        get;
        set
        {
            field = value;
            Changed();
        }
    }

    public bool ShowsMembers => IsLoaded && !ShowsSettings;

    public bool IsDark
    {
        get;
        set
        {
            field = value;
            Changed(nameof(IsDark));
        }
    }

    /// <summary>What the last action has to say: a refusal, or what it left out.</summary>
    public string Message { get; private set; } = "";

    public bool HasMessage => Message.Length > 0;

    public bool HasOtherColours => otherColours > 0 && !IsOutdated;

    public string OtherColours =>
        Text.Of(
                $"Members whose colour in the model is out of date: {otherColours}.",
                $"Элементов с устаревшим цветом в модели: {otherColours}."
            )
            .In(language);

    public Click Refresh { get; }

    public Click Assess { get; }

    public Click Explain { get; }

    public Click Zoom { get; }

    public Click Isolate { get; }

    public Click EndIsolation { get; }

    public Click Dismiss { get; }

    public void Load(IEnumerable<PaneMember> members, ProjectSettings current)
    {
        settings = current;
        Settings = new(current, language, actions);
        IsLoaded = true;
        IsOutdated = false;
        List.Replace(members);
        Summarise();
    }

    public void Update(IEnumerable<PaneMember> members, IEnumerable<string> gone)
    {
        List.Update(members, gone);
        Summarise();
    }

    /// <summary>Nothing of one document may be seen, or applied, in another.</summary>
    public void Clear()
    {
        List.Select([]);
        Load([], ProjectSettings.None);
        Form.Reset();
        IsLoaded = false;
        ShowsSettings = false;
        Say([]);
    }

    public void Follow(IEnumerable<string> keys)
    {
        List.Select(keys);
        ShowSelected();
    }

    public bool HasSettings(Storage.Entry values) => settings.Values.Equals(values);

    public void MarkOutdated()
    {
        IsOutdated = IsLoaded;
        Changed();
    }

    public void Say(IEnumerable<Text> lines)
    {
        Message = string.Join("\n", lines.Select(line => line.In(language)));
        Changed();
    }

    private List<PaneMember> Targets() =>
        [.. (List.Selected.Any() ? List.Selected : List.Rows).Select(row => row.Member)];

    private void ShowSelected() => Form.Show([.. List.Selected.Select(row => row.Member)], settings.Defaults);

    /// <summary>A question that stays open keeps its row, and what was typed into it.</summary>
    private void Summarise()
    {
        var known = Questions.ToDictionary(row => row.Question.Field);
        List<QuestionRow> rows = [];
        foreach (var question in OpenQuestion.Of(List.Members.Select(member => member.Result)))
        {
            var row = known.TryGetValue(question.Field, out var same) ? same : new(question, language, actions, List);
            row.Question = question;
            rows.Add(row);
        }

        Questions = rows.SequenceEqual(Questions) ? Questions : rows;
        otherColours = List.Members.Count(member => member.ShowsOtherColour);
        ShowSelected();
        Changed();
    }
}
