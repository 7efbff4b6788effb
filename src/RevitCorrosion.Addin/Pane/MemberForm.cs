using RevitCorrosion.Addin.Parameters;
using RevitCorrosion.Addin.Storage;

namespace RevitCorrosion.Addin.Pane;

/// <summary>The form of the selected members. Its fields follow from the catalogue and from the members' material.</summary>
internal sealed class MemberForm : Observable
{
    private readonly Language language;
    private readonly PaneActions actions;
    private IReadOnlyList<PaneMember> members = [];
    private IReadOnlyList<PaneMember> selected = [];
    private SurveyRow defaults = SurveyRow.Empty;
    private List<(FieldEditor Editor, bool IsEveryday)> all = [];
    private FormPage? page;

    public MemberForm(Language language, PaneActions actions)
    {
        this.language = language;
        this.actions = actions;
        Apply = new(Save);
        Discard = new(Reset);
        Withdraw = new(() => Send(page?.Withdraw));
        WithdrawSurvey = new(() => Send(page?.WithdrawSurvey));
        Confirm = new(() => Send((record, length) => record.Confirmed(length)));
    }

    public MemberCard Card { get; private set; } = new([], Language.English);

    public bool HasMembers => members.Count > 0;

    public IReadOnlyList<FormPage> Pages { get; private set; } = [];

    /// <summary>A drop-down gives null while its items are being replaced.</summary>
    public FormPage? Page
    {
        get => page;
        set
        {
            if (value is not null && value != page && !IsDirty)
            {
                Open(value);
            }
        }
    }

    public IReadOnlyList<FieldEditor> Editors { get; private set; } = [];

    public bool ShowsAll
    {
        get;
        set
        {
            field = value;
            ListEditors();
        }
    }

    public bool IsDirty => all.Exists(each => each.Editor.IsChanged);

    public bool IsClean => !IsDirty;

    public bool CanApply => IsDirty && all.TrueForAll(each => each.Editor.Error.Length == 0);

    public bool CanWithdraw => IsClean && page?.Withdraw is not null;

    public bool CanWithdrawSurvey => IsClean && page?.WithdrawSurvey is not null;

    public bool CanConfirm => IsClean && members.Any(member => member.Suspicion is not null);

    /// <summary>What has been typed is not thrown away by a click in the model: the form stays with its members.</summary>
    public bool IsLeftBehind =>
        !members.Select(member => member.Key).SequenceEqual(selected.Select(member => member.Key));

    public string ApplyCaption =>
        (
            members.Count > 1
                ? Text.Of($"Apply to all {members.Count}", $"Применить ко всем ({members.Count})")
                : new("Apply", "Применить")
        ).In(language);

    public Click Apply { get; }

    public Click Discard { get; }

    public Click Withdraw { get; }

    public Click WithdrawSurvey { get; }

    public Click Confirm { get; }

    public void Show(IReadOnlyList<PaneMember> selection, SurveyRow surveyDefaults)
    {
        selected = selection;
        defaults = surveyDefaults;
        if (IsDirty || (!IsLeftBehind && members.Zip(selected, HasSameRecord).All(isSame => isSame)))
        {
            // The fields stay as they are, with the caret in them.
            members = IsLeftBehind ? members : selected;
            Card = new(members, language);
            Changed();
        }
        else
        {
            Reset();
        }
    }

    /// <summary>Drops what was typed, and shows the selection as it now is.</summary>
    public void Reset()
    {
        members = selected;
        Card = new(members, language);
        all = [];
        Pages = FormPage.For(members, language);
        var kind = page?.Kind;
        page = null;
        Changed(nameof(Pages));
        Open(
            Pages.FirstOrDefault(each => each.Kind.Length > 0 && each.Kind == kind)
                ?? (Pages.Count > 0 ? Pages[0] : null)
        );
    }

    private static bool HasSameRecord(PaneMember one, PaneMember other) =>
        ReferenceEquals(one, other)
        || (
            one.Record is not null
            && other.Record is not null
            && one.Family == other.Family
            && RecordFormat.Write(one.Record, "").SameAs(RecordFormat.Write(other.Record, ""))
        );

    private void Open(FormPage? chosen)
    {
        page = chosen;
        var families = members.Select(member => member.Family).Distinct().ToList();
        HashSet<Field> asked =
        [
            .. members.SelectMany(member => member.Result.OpenQuestions).Select(question => question.Field),
        ];
        all = [];
        var fields = MemberParameters.Inputs.Where(_ => chosen is not null).Select(input => input.Field!);
        foreach (
            var field in fields
                .OrderByDescending(field => field == Fields.SurveyDate)
                .ThenByDescending(asked.Contains)
                .ThenBy(field => field.IsAdvanced)
                .ThenByDescending(field => field == Fields.CorrosionDepth || field == Fields.SectionLoss)
        )
        {
            // A value is never hidden, whatever its field.
            var values = chosen!.Values.Select(entry => entry[field.Key]).Distinct().ToList();
            var isFilled = values.Exists(value => value is not null);
            if (
                isFilled
                || (
                    chosen.Holds(field)
                    && (asked.Contains(field) || families.TrueForAll(family => field.Concerns(family)))
                )
            )
            {
                var isRare = field.IsAdvanced || field.Group is FieldGroup.Impact or FieldGroup.Cold;
                all.Add((EditorOf(field, values), isFilled || asked.Contains(field) || !isRare));
            }
        }

        ListEditors();
    }

    private FieldEditor EditorOf(Field field, List<string?> values)
    {
        var varies = values.Count > 1;
        var editor = new FieldEditor(field, varies ? null : values[0], language)
        {
            Varies = varies,
            Fallback = (varies ? new("varies", "различается") : FallbackOf(field)).In(language),
        };
        editor.Edited += () => Changed();
        return editor;
    }

    private Text FallbackOf(Field field)
    {
        if (members is [var only] && only.Modelled.Value(field) is { } modelled)
        {
            var shown = FieldText.Display(field, modelled, language);
            return Text.Of($"model: {shown}", $"модель: {shown}");
        }

        if (defaults.Value(field) is { } common)
        {
            var shown = FieldText.Display(field, common, language);
            return Text.Of($"default: {shown}", $"по умолчанию: {shown}");
        }

        return field.IsDamageReading ? new("not measured", "не измерялось") : Text.Verbatim("");
    }

    private void ListEditors()
    {
        Editors =
        [
            .. all.Where(each => ShowsAll || each.IsEveryday || each.Editor.IsChanged).Select(each => each.Editor),
        ];
        Changed();
    }

    private void Save()
    {
        if (CanApply)
        {
            Send(
                page!.Save([
                    .. all.Select(each => each.Editor)
                        .Where(editor => editor.IsChanged)
                        .Select(editor => (editor.Key, editor.Value)),
                ])
            );
        }
    }

    private void Send(RecordEdit? edit)
    {
        if (edit is not null)
        {
            actions.Edit([.. members.Select(member => member.Key)], edit, Reset);
        }
    }
}
