namespace RevitCorrosion.Sheets.Tables;

/// <summary>A heading that cannot be used but may be meant for a field.</summary>
/// <param name="Field">The likely field.</param>
/// <param name="IsClose">The heading is nearly the field's name, rather than just on its subject.</param>
internal sealed record Guess(Field Field, bool IsClose)
{
    /// <summary>Parts of words, and whole symbols, that show a column to be about damage, forces or the buckling length.</summary>
    private static readonly (Field Field, string Stems, string Symbols)[] Subjects =
    [
        (Fields.SectionLoss, "loss потер износ ослаблен", ""),
        (Fields.WallThickness, "thick толщин", "t1 t2 t3"),
        (Fields.CorrosionDepth, "corro rust damage корроз ржав поврежд поражен", "δ depth глубина"),
        (Fields.Defects, "defect crack дефект трещин раскрыти прогиб deflect выгиб", ""),
        (Fields.Mx, "moment bending момент", "Mz Mk Mt Mкр M1 M2 M3 Mmax Mmin MEd"),
        (Fields.Q, "shear поперечн", "Qx Qy Qz V Vx Vy Vz V2 V3 Fy Fz Qmax VEd"),
        (Fields.N, "axial force усили сила", "P F Fx Nx Nz Nmax Nmin NEd T"),
        (Fields.MuX, "effective длины", "μ mu мю"),
    ];

    public static Guess? Of(string heading)
    {
        var words = Headings.Words(heading);
        for (var count = words.Length; count > 0; count--)
        {
            var start = Headings.Fold(string.Concat(words.Take(count)));
            var (field, slips) = Nearest(start);
            var isWord = start.Length > 2;
            if (field is null || !(isWord || Column.IsCritical(field)))
            {
                continue;
            }

            // "Длина трещины" starts with a field's very name and is about something else.
            var isOwnSubject = Column.IsCritical(field) || slips > 0;
            return isOwnSubject ? new(field, IsClose: isWord) : BySubject(words) ?? new(field, IsClose: false);
        }

        return BySubject(words);
    }

    /// <summary>The input whose name is fewest slips away, if that is few enough for a name of this length.</summary>
    private static (Field? Field, int Slips) Nearest(string typed)
    {
        var allowed = typed.Length switch
        {
            < 4 => 0,
            < 9 => 1,
            < 16 => 2,
            _ => 3,
        };
        return Headings
            .Names.Where(name => name.Value.Field.Group != FieldGroup.Result)
            .Where(name => Math.Abs(name.Key.Length - typed.Length) <= allowed)
            .Select(name => (name.Value.Field, Slips: Slips(typed, name.Key)))
            .Where(name => name.Slips <= allowed)
            .OrderBy(name => name.Slips)
            .FirstOrDefault();
    }

    private static Guess? BySubject(string[] words)
    {
        var folded = Array.ConvertAll(words, Headings.Fold);
        foreach (var (field, stems, symbols) in Subjects)
        {
            var hasStem = Folded(stems)
                .Any(stem => folded.Any(word => word.StartsWith(stem, StringComparison.Ordinal)));
            if (hasStem || Folded(symbols).Contains(folded.FirstOrDefault()))
            {
                return new(field, IsClose: false);
            }
        }

        return null;
    }

    private static IEnumerable<string> Folded(string list) => Headings.AllWords(list).Select(Headings.Fold);

    /// <summary>How many letters must be added, dropped, changed or swapped with a neighbour.</summary>
    private static int Slips(string typed, string name)
    {
        var cost = new int[typed.Length + 1, name.Length + 1];
        for (var i = 0; i <= typed.Length; i++)
        {
            for (var j = 0; j <= name.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    cost[i, j] = i + j;
                    continue;
                }

                var addedOrDropped = Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1;
                var changed = cost[i - 1, j - 1] + (typed[i - 1] == name[j - 1] ? 0 : 1);
                cost[i, j] = Math.Min(addedOrDropped, changed);
                var isSwapped = i > 1 && j > 1 && typed[i - 1] == name[j - 2] && typed[i - 2] == name[j - 1];
                if (isSwapped)
                {
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
                }
            }
        }

        return cost[typed.Length, name.Length];
    }
}
