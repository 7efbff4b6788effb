namespace RevitCorrosion.Addin.Parameters;

/// <summary>The settings that say what is read. No member's result depends on them, so changing one puts none out of date.</summary>
internal static class ModelSettings
{
    private const char Separator = '|';

    public static readonly SharedParameter Phase = SharedParameter.Setting(
        50,
        "survey_phase",
        new("Survey phase", "Стадия обследования"),
        new(
            "The phase that the survey saw. If empty, the first in which any column or beam is built.",
            "Стадия, которой соответствует обследование. По умолчанию — первая, в которой возведена колонна или балка."
        )
    );

    public static readonly SharedParameter LinksLeftOut = SharedParameter.Setting(
        52,
        "links_left_out",
        new("Links left out", "Неучитываемые связи"),
        new(
            "Linked models whose members are not read, between bars: Architecture.rvt | Site.rvt.",
            "Связанные модели, элементы которых не читаются, через черту: АР.rvt | Генплан.rvt."
        )
    );

    public static readonly SharedParameter IgnoredColumns = SharedParameter.Setting(
        53,
        "ignored_columns",
        new("Columns ignored at import", "Столбцы, пропускаемые при импорте"),
        new(
            "Headings that Import was told to ignore, between bars. Remove one to be asked again.",
            "Заголовки, которые при импорте решено не учитывать, через черту. Удалите заголовок, чтобы вопрос был задан снова."
        )
    );

    public static readonly SharedParameter Combinations = SharedParameter.Setting(
        60,
        "load_combinations",
        new("Combinations of load cases", "Сочетания загружений"),
        new(
            "What Import makes of a table that has only load cases, between bars: 1.1*Dead+1.2*Live | 0.9*Dead+1.4*Wind.",
            "Что импорт составит из таблицы, где есть только загружения, через черту: 1,1*1+1,2*2 | 0,9*1+1,4*3."
        )
    );

    public static IReadOnlyList<SharedParameter> All { get; } = [Phase, LinksLeftOut, IgnoredColumns, Combinations];

    public static List<string> ListIn(SharedParameter setting, Document document) =>
        [
            .. (setting.Read(document.ProjectInformation) ?? "")
                .Split(Separator)
                .Select(item => item.Trim())
                .Where(item => item.Length > 0),
        ];

    public static string? Joined(IEnumerable<string> items) =>
        string.Join($" {Separator} ", items.Distinct()) is { Length: > 0 } list ? list : null;

    /// <summary>An instance is named "Annex.rvt : 2 : location Not Shared"; the setting holds the file's name.</summary>
    public static string FileOf(RevitLinkInstance link) => link.Name.Split(':')[0].Trim();

    /// <summary>Needs an open transaction. If a colleague holds the settings, Import asks again next time.</summary>
    public static void RememberIgnored(Host.Session session, IEnumerable<string> columns)
    {
        var (document, project) = (session.Document, session.Document.ProjectInformation);
        var known = ListIn(IgnoredColumns, document);
        List<string> added = [.. columns.Except(known).Where(column => !column.Contains(Separator))];
        if (added.Count > 0 && Host.Ownership.Obstacle(document, project.Id) is null)
        {
            IgnoredColumns.Write(project, Joined(known.Concat(added)), session.Language);
        }
    }
}
