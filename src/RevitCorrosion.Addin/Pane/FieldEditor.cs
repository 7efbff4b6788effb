using RevitCorrosion.Addin.Storage;

namespace RevitCorrosion.Addin.Pane;

/// <summary>An item of a drop-down. The empty one has no value.</summary>
internal sealed record Option(string? Value, string Caption)
{
    public static Option Empty { get; } = new(null, "—");

    public override string ToString() => Caption;
}

/// <summary>A check box.</summary>
internal sealed class Tick(string caption, Func<bool> get, Action<bool> set) : Observable
{
    public string Caption => caption;

    public bool IsTicked
    {
        get => get();
        set => set(value);
    }

    public void Refresh() => Changed();
}

/// <summary>One line of a form: a number with its unit, a drop-down, a list to tick or a text. Empty is no value.</summary>
internal sealed class FieldEditor : Observable
{
    private readonly Field? source;
    private readonly Language language;
    private readonly string original;
    private string typed;
    private bool isCleared;

    /// <param name="field">Says what is accepted. Null for a setting that takes any text.</param>
    /// <param name="value">In the stored form.</param>
    /// <param name="language">The user's.</param>
    /// <param name="options">What a setting can be, where no field says.</param>
    public FieldEditor(Field? field, string? value, Language language, IEnumerable<string>? options = null)
    {
        source = field;
        this.language = language;
        Key = field?.Key ?? "";
        Caption = field?.Caption.In(language) ?? "";
        Help = field?.Help.In(language) ?? "";
        Unit = field?.Unit.Symbol().In(language) ?? "";
        Clear = new(() => Set("", clears: true));
        original = typed = ForPeople(value);

        var choices = field?.Choices.Select(choice => new Option(choice.Key, choice.Caption.In(language)))
            ?? options?.Select(option => new Option(option, option));
        IsChoice = field?.Type == FieldType.Choice || options is not null;

        // What was mistyped in Properties is offered too, so that the drop-down can show it.
        List<Option> all = IsChoice ? [Option.Empty, .. choices!] : [];
        Options =
            IsChoice && typed.Length > 0 && !all.Exists(option => option.Caption == typed)
                ? [.. all, new(value, typed)]
                : all;
        Ticks = field?.Type == FieldType.ChoiceList ? [.. choices!.Select(choice => TickFor(choice.Caption))] : [];
    }

    public event Action? Edited;

    public string Key { get; init; }

    public string Caption { get; init; }

    public string Help { get; init; }

    public string Unit { get; init; }

    /// <summary>What holds while it is empty: the model's value, the survey's, or that the selected members differ.</summary>
    public string Fallback { get; init; } = "";

    /// <summary>Whether several members have different values, which stay unless it is filled in or cleared.</summary>
    public bool Varies { get; init; }

    public string Hint => typed.Length == 0 && !(Varies && isCleared) ? Fallback : "";

    public bool IsChoice { get; }

    public bool IsTyped => !IsChoice;

    public bool IsList => Ticks.Count > 0;

    public IReadOnlyList<Option> Options { get; }

    public IReadOnlyList<Tick> Ticks { get; }

    /// <summary>The ticks while their list is open. A closed one builds no check boxes.</summary>
    public IReadOnlyList<Tick> OpenTicks => IsOpen ? Ticks : [];

    public bool IsOpen
    {
        get;
        set
        {
            field = value;
            Changed(nameof(OpenTicks));
        }
    }

    public string Typed
    {
        get => typed;
        set => Set(value, clears: false);
    }

    /// <summary>A drop-down gives null while its items are being replaced, which is no choice of the user's.</summary>
    public Option? Chosen
    {
        get => Options.FirstOrDefault(option => option.Value is null ? typed.Length == 0 : option.Caption == typed);
        set
        {
            if (value is not null && value != Chosen)
            {
                Set(value.Value is null ? "" : value.Caption, clears: value.Value is null);
            }
        }
    }

    public Click Clear { get; }

    public bool IsChanged => typed.Trim() != original || (Varies && isCleared);

    public string Error => IsChanged && !TryRead(out _, out var error) ? error!.In(language) : "";

    /// <summary>In the stored form; null if it is empty.</summary>
    public string? Value => TryRead(out var value, out _) ? value : typed;

    private IEnumerable<string> Items => typed.Split(';').Select(item => item.Trim()).Where(item => item.Length > 0);

    private void Set(string text, bool clears)
    {
        typed = text;
        isCleared = clears;
        Changed();
        foreach (var tick in Ticks)
        {
            tick.Refresh();
        }

        Edited?.Invoke();
    }

    private Tick TickFor(string caption) =>
        new(
            caption,
            () => Items.Contains(caption),
            isTicked => Typed = string.Join("; ", isTicked ? Items.Union([caption]) : Items.Except([caption]))
        );

    private bool TryRead(out string? value, out Text? error)
    {
        error = null;
        value = IsChoice ? Chosen?.Value : typed.Trim();
        if (source is null || string.IsNullOrEmpty(value))
        {
            value = string.IsNullOrEmpty(value) ? null : value;
            return true;
        }

        if (IsList)
        {
            value = string.Join(
                "; ",
                Items.Select(item =>
                    source.Choices.FirstOrDefault(choice => choice.Caption.In(language) == item)?.Key ?? item
                )
            );
        }

        if (FieldText.TryParse(source, value, out var parsed, out error))
        {
            value = parsed is null ? null : FieldText.Format(parsed);
            return true;
        }

        // Defects may be in everyday words. The assessment reads what it can, and holds the member back for the rest.
        return source == Fields.Defects;
    }

    private string ForPeople(string? value)
    {
        if (source is null || value is null || !Entry.TryParse(source, value, out var parsed))
        {
            return value ?? "";
        }

        return source.Type == FieldType.ChoiceList && parsed is IEnumerable<string> keys
            ? string.Join(
                "; ",
                keys.Select(key => source.Choices.First(choice => choice.Key == key).Caption.In(language))
            )
            : FieldText.Display(source, parsed, language);
    }
}
