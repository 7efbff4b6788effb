using RevitCorrosion.Addin.Parameters;
using RevitCorrosion.Addin.Reading;
using RevitCorrosion.Addin.Storage;

namespace RevitCorrosion.Addin.Pane;

/// <summary>A project's settings as typed, and the phases and links that they can name.</summary>
internal sealed record ProjectSettings(
    Entry Values,
    SurveyRow Defaults,
    IReadOnlyList<string> Phases,
    IReadOnlyList<string> Links,
    IReadOnlyList<string> LinksLeftOut
)
{
    public static ProjectSettings None { get; } = new(Entry.Empty, SurveyRow.Empty, [], [], []);

    public static Entry ValuesIn(Document document) =>
        MemberParameters.Read(SurveySettings.All, document.ProjectInformation);

    public static ProjectSettings Of(Document document, AssessmentOptions options) =>
        new(
            ValuesIn(document),
            options.Defaults,
            [.. SurveyPhase.AllIn(document).Select(phase => phase.Name)],
            [.. ProjectReader.Links(document).Select(ModelSettings.FileOf).Distinct()],
            ModelSettings.ListIn(ModelSettings.LinksLeftOut, document)
        );
}

/// <summary>The settings of Project Information as a form, with drop-downs and a tick for each link.</summary>
internal sealed class SettingsForm : Observable
{
    private readonly ProjectSettings settings;
    private readonly HashSet<string> leftOut;

    public SettingsForm(ProjectSettings settings, Language language, PaneActions actions)
    {
        this.settings = settings;
        leftOut = new(settings.LinksLeftOut, StringComparer.OrdinalIgnoreCase);
        var shown = SurveySettings
            .All.Where(setting => setting != ModelSettings.LinksLeftOut)
            .OrderBy(setting => setting != ModelSettings.Phase);
        Editors = [.. shown.Select(setting => EditorOf(setting, language))];
        Links =
        [
            .. settings.Links.Select(link => new Tick(
                link,
                () => !leftOut.Contains(link),
                isRead => Include(link, isRead)
            )),
        ];
        Apply = new(() =>
        {
            if (CanApply)
            {
                actions.ChangeSettings(Changes());
            }
        });
    }

    public IReadOnlyList<FieldEditor> Editors { get; }

    public IReadOnlyList<Tick> Links { get; }

    public bool HasLinks => Links.Count > 0;

    public bool CanApply => Changes().Count > 0 && Editors.All(editor => editor.Error.Length == 0);

    public Click Apply { get; }

    private FieldEditor EditorOf(SharedParameter setting, Language language)
    {
        var phases = setting == ModelSettings.Phase ? settings.Phases : null;
        var editor = new FieldEditor(SurveySettings.FieldOf(setting), settings.Values[setting.Key], language, phases)
        {
            Key = setting.Key,
            Caption = setting.Caption.In(language),
            Help = setting.Help.In(language),

            // A setting's caption has its unit.
            Unit = "",
        };
        editor.Edited += () => Changed(nameof(CanApply));
        return editor;
    }

    private void Include(string link, bool isRead)
    {
        _ = isRead ? leftOut.Remove(link) : leftOut.Add(link);
        Changed(nameof(CanApply));
    }

    private Dictionary<string, string?> Changes()
    {
        var changes = Editors
            .Where(editor => editor.IsChanged)
            .ToDictionary(editor => editor.Key, editor => editor.Value);
        if (!leftOut.SetEquals(settings.LinksLeftOut))
        {
            changes[ModelSettings.LinksLeftOut.Key] = ModelSettings.Joined(leftOut);
        }

        return changes;
    }
}
