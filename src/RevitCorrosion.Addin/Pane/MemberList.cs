namespace RevitCorrosion.Addin.Pane;

/// <summary>How many members a category has. Pressed, it keeps the list to that category.</summary>
internal sealed class CategoryCount(Category category, Language language, Action filter) : Observable
{
    public Category Category => category;

    public string Label => category.Label().In(language);

    public string Colour => category.Colour().Hex;

    public int Count { get; private set; }

    public string Caption => FormattableString.Invariant($"{category.Numeral()}: {Count}");

    public bool IsChosen
    {
        get;
        set
        {
            field = value;
            Changed();
            filter();
        }
    }

    public void Show(int count)
    {
        Count = count;
        Changed();
    }
}

/// <summary>The members to sort, filter and search, with the counts by category and the selection.</summary>
internal sealed class MemberList : Observable
{
    private readonly Language language;
    private readonly Dictionary<string, MemberRow> all = [];
    private Order order = Order.Category;
    private bool isReversed;
    private Field? question;

    public MemberList(Language language)
    {
        this.language = language;
        Counts = [.. Categories.All.Select(category => new CategoryCount(category, language, Arrange))];
        SortByCategory = new(() => SortBy(Order.Category));
        SortByMark = new(() => SortBy(Order.Mark));
        SortByPlace = new(() => SortBy(Order.Place));
        SortByUtilisation = new(() => SortBy(Order.Utilisation));
        SortByYears = new(() => SortBy(Order.Years));
        ClearFilters = new(ShowEveryMember);
    }

    /// <summary>The view must highlight <see cref="Selected"/> anew.</summary>
    public event Action? Highlighted;

    /// <summary>The user has picked rows.</summary>
    public event Action<IReadOnlyList<string>>? Picked;

    private enum Order
    {
        Category,
        Mark,
        Place,
        Utilisation,
        Years,
    }

    public IReadOnlyList<CategoryCount> Counts { get; }

    public IReadOnlyList<MemberRow> Rows { get; private set; } = [];

    public IEnumerable<PaneMember> Members => all.Values.Select(row => row.Member);

    public IReadOnlyList<string> SelectedKeys { get; private set; } = [];

    /// <summary>Filtered out or not.</summary>
    public IEnumerable<MemberRow> Selected => SelectedKeys.Where(all.ContainsKey).Select(key => all[key]);

    public string Search
    {
        get;
        set
        {
            field = value;
            Arrange();
        }
    } = "";

    public bool HasNoSearch => Search.Length == 0;

    public bool IsFiltered => question is not null || Search.Length > 0 || Counts.Any(count => count.IsChosen);

    public string Shown => Text.Of($"{Rows.Count} of {all.Count}", $"{Rows.Count} из {all.Count}").In(language);

    public Click SortByCategory { get; }

    public Click SortByMark { get; }

    public Click SortByPlace { get; }

    public Click SortByUtilisation { get; }

    public Click SortByYears { get; }

    public Click ClearFilters { get; }

    private bool IsRedrawing { get; set; }

    public void Replace(IEnumerable<PaneMember> members)
    {
        all.Clear();
        Merge(members, gone: []);
        Arrange();
    }

    /// <summary>A row that changes stays where it is, so that the list does not jump under the user's hand.</summary>
    public void Update(IEnumerable<PaneMember> members, IEnumerable<string> gone)
    {
        if (Merge(members, gone))
        {
            Arrange();
        }
    }

    /// <summary>Keeps the list to the members that wait for one answer.</summary>
    public void ShowAsking(Field field)
    {
        ShowEveryMember();
        question = field;
        Arrange();
    }

    /// <summary>Follows Revit's selection.</summary>
    public void Select(IEnumerable<string> keys)
    {
        SelectedKeys = [.. keys.OrderBy(key => key, StringComparer.Ordinal)];
        Redraw(() => { });
    }

    /// <summary>A list box also reports a selection when its items or its highlight are set, which is not the user's.</summary>
    public void Pick(IEnumerable<MemberRow> rows)
    {
        if (!IsRedrawing)
        {
            SelectedKeys = [.. rows.Select(row => row.Member.Key).OrderBy(key => key, StringComparer.Ordinal)];
            Picked?.Invoke(SelectedKeys);
        }
    }

    /// <summary>Returns whether rows came or went.</summary>
    private bool Merge(IEnumerable<PaneMember> members, IEnumerable<string> gone)
    {
        var differs = false;
        foreach (var key in gone)
        {
            differs |= all.Remove(key);
        }

        foreach (var member in members)
        {
            if (all.TryGetValue(member.Key, out var row))
            {
                row.Member = member;
            }
            else
            {
                all[member.Key] = new(member, language);
                differs = true;
            }
        }

        var byCategory = Members.ToLookup(member => member.Result.Category);
        foreach (var count in Counts)
        {
            count.Show(byCategory[count.Category].Count());
        }

        return differs;
    }

    private void ShowEveryMember()
    {
        question = null;
        Counts.Where(count => count.IsChosen).ToList().ForEach(count => count.IsChosen = false);
        Search = "";
    }

    private void SortBy(Order chosen)
    {
        isReversed = chosen == order && !isReversed;
        order = chosen;
        Arrange();
    }

    private void Arrange()
    {
        HashSet<Category> categories = [.. Counts.Where(count => count.IsChosen).Select(count => count.Category)];
        var words = Search.Split([' '], StringSplitOptions.RemoveEmptyEntries).Select(Lookalikes.Fold).ToList();
        var kept = all
            .Values.Where(row => categories.Count == 0 || categories.Contains(row.Member.Result.Category))
            .Where(row => question is null || row.Member.Result.OpenQuestions.Any(open => open.Field == question))
            .Where(row => words.Count == 0 || row.Matches(words));
        var sorted = Sorted(kept);
        Rows = [.. isReversed ? sorted.Reverse() : sorted];
        Redraw(() => Changed());
    }

    /// <summary>The worst first.</summary>
    private IEnumerable<MemberRow> Sorted(IEnumerable<MemberRow> rows) =>
        order switch
        {
            Order.Mark => rows.OrderBy(row => MemberRow.InNaturalOrder(row.Mark), StringComparer.OrdinalIgnoreCase),
            Order.Place => rows.OrderBy(row => MemberRow.InNaturalOrder(row.Place), StringComparer.OrdinalIgnoreCase),
            Order.Utilisation => rows.OrderByDescending(row => row.Member.Result.Utilisation),
            Order.Years => rows.OrderBy(row => row.Member.Result.YearsToLimited ?? double.MaxValue),
            _ => rows.OrderByDescending(row => row.Member.Result.Category)
                .ThenByDescending(row => row.Member.Result.Utilisation),
        };

    private void Redraw(Action notify)
    {
        var wasRedrawing = IsRedrawing;
        IsRedrawing = true;
        try
        {
            notify();
            Highlighted?.Invoke();
        }
        finally
        {
            IsRedrawing = wasRedrawing;
        }
    }
}
