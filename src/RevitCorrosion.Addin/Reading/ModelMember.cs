using RevitCorrosion.Addin.Host;
using RevitCorrosion.Addin.Storage;

namespace RevitCorrosion.Addin.Reading;

/// <summary>A column or beam of the project or of a link, with all that was entered for it. Only <see cref="Element"/> and the other Revit objects need Revit's thread.</summary>
internal sealed record ModelMember(Element Element, Member Member)
{
    public static readonly Text Locked = new(
        "Its stored survey was written by a later version of RevitCorrosion, or is damaged, and has been left untouched. Install the latest version.",
        "Сохранённое обследование записано более новой версией RevitCorrosion или повреждено и оставлено без изменений. Установите последнюю версию."
    );

    /// <summary>The link that holds the element; null in the project itself.</summary>
    public RevitLinkInstance? Link { get; init; }

    /// <summary>The element of the project that is written to: the member itself, or a linked member's stand-in once it has one.</summary>
    public Element? Holder { get; init; }

    /// <summary>The element that holds the record: the holder, or a stand-in where a group's member cannot.</summary>
    public Element? Keeper { get; init; }

    public StoredData? Stored { get; init; }

    /// <summary>Up to date with the parameters. Null when the stored data cannot be understood.</summary>
    public SurveyRecord? Record { get; init; }

    /// <summary>The input parameters as they stand; empty for a linked member.</summary>
    public Entry Typed { get; init; } = Entry.Empty;

    /// <summary>What a linked model itself holds for the member.</summary>
    public SurveyRecord? InLink { get; init; }

    public AnalyticalForces? Analytical { get; init; }

    /// <summary>Set where the levels have loads, so that its forces are estimated from the model.</summary>
    public Loads.WholeBuilding? Building { get; init; }

    public bool IsGrouped { get; init; }

    /// <summary>Whether its forces come from a frame that has changed since. Only a reading of the whole frame can tell.</summary>
    public bool HasOldFrameForces { get; init; }

    public IReadOnlyList<string> FrameStamps => Record?.Frame.Stamps ?? [];

    public string Key => Member.Data.Words(Fields.GlobalId)!;

    /// <summary>The element's own length, m. A piece of a column is checked with the whole column's.</summary>
    public double? Length { get; init; }

    /// <summary>The unit in which Properties takes a length, as Revit names it.</summary>
    public string LengthUnit { get; init; } = "";

    /// <summary>Whether anything was ever entered for it.</summary>
    public bool HasData => Record is not { IsEmpty: true } || InLink is { IsEmpty: false };

    /// <summary>False for a member that is "not surveyed" whatever its section, its forces and the settings.</summary>
    public bool MayBeRated =>
        Record is not { IsRated: false, Rejected.Count: 0 }
        || Record.Rows.Append(Record.Current).Any(row => row.Has(Entry.IsFinding))
        || InLink is { IsEmpty: false };

    /// <summary>Enough to find the member by.</summary>
    public string Label =>
        string.Join(
            ", ",
            new[] { Fields.Mark, Fields.Level, Fields.Grid }
                .Select(Member.Data.Words)
                .OfType<string>()
                .Append($"id {Member.Data.Words(Fields.ElementId)}")
        );

    public Text? Suspicion => Record?.Suspicion(Length);

    /// <summary>The analytical member's forces count only where nobody has given any.</summary>
    public bool UsesAnalytical => Analytical is not null && Record?.HasForces != true && InLink?.HasForces != true;

    /// <summary>Lists the member under a heading, so that a dialog can offer to select it.</summary>
    public void Note(Notices notices, Text heading, Text? detail = null) =>
        notices.Add(heading, detail is null ? Text.Verbatim(Label) : Text.Of($"{Label}: {detail}"), Key);

    public MemberSurvey ToSurvey()
    {
        if (Record is null)
        {
            return new(Member, [new([], null, [new(Severity.Error, "stored-format", Locked)])]);
        }

        var inLink =
            InLink is null || (Record.HasReadings && InLink.Suspicion(Length) is not null) ? [] : InLink.ToRows(Length);
        List<SurveyRow> rows = [.. ShortLengths.Faults(this), .. Record.ToRows(Length), .. inLink];
        if (HasOldFrameForces)
        {
            rows.Add(new([], null, [new(Severity.Error, "frame-changed", Frames.FrameStamp.Changed)]));
        }

        return UsesAnalytical
                ? new(Member with { Notes = [.. Member.Notes, AnalyticalForces.Note] }, [.. rows, .. Analytical!.Rows])
            : (Record.HasFrameForces ? Record : InLink) is { HasFrameForces: true } framed
                ? new(Member with { Notes = [.. Member.Notes, .. framed.Frame.Notes] }, rows)
            : new(Member, rows);
    }
}
