namespace RevitCorrosion.Core.Sections.Names;

/// <summary>What the words and signs around a section's size say of it.</summary>
[Flags]
internal enum Said
{
    /// <summary>A word that is known and says nothing of the shape, such as "rolled".</summary>
    Nothing = 0,
    I = 1,
    Channel = 1 << 1,
    Angle = 1 << 2,
    Tee = 1 << 3,

    /// <summary>Hollow, and either round or square.</summary>
    Tube = 1 << 4,
    Box = 1 << 5,
    Diameter = 1 << 6,
    Rod = 1 << 7,
    Flat = 1 << 8,
    Square = 1 << 9,
    Bent = 1 << 10,
    Hss = 1 << 11,
    Pair = 1 << 12,
    Crossed = 1 << 13,
    LongLegsTogether = 1 << 14,
    ShortLegsTogether = 1 << 15,
    LegsDown = 1 << 16,
}

/// <summary>The vocabulary of section names, in any case and with any look-alike letters.</summary>
internal static class SectionWords
{
    /// <summary>A word that ends in a hyphen is a stem, and takes any ending.</summary>
    private static readonly (Said Meaning, string Words)[] Vocabulary =
    [
        (Said.I, "двутавр- двут дв i ι ⅰ ⌶ 工 h hn hw hm bh wi pg"),
        (Said.Channel, "швел- шв channel- ch [ ] ⊏ c u"),
        (Said.Angle, "угол- углов- уг angle- winkel l ∟ ∠ └ ⌊ ⎿ ˪ ea ua rsa"),
        (Said.Tee, "тавр- tee t ⊤"),
        (Said.Tube, "труб- тр tube- tubing hollow"),
        (Said.Tube | Said.Diameter, "pipe- chs cfchs rohr ro pd эс электросварн- бесшовн- вгп"),
        (Said.Box, "короб- box- rhs shs cfrhs cfshs qro rro □ ▢ ◻ ☐ ▭ замкнут- прямоуг- прям rectangular пп пк pp pk"),
        (Said.Box | Said.Tube, "профтруб- профильн- гсп гнз гзп гнутосварн-"),
        (Said.Square, "квадрат- кв square sq ■"),
        (Said.Diameter, "⌀ ф d dia диам- o ○ кругл- кр circular"),
        (Said.Rod, "круг пруток стержень rod round rd rb ●"),
        (Said.Flat, "полос- лист- пластин- пл flat plate pl plt fl fb bl"),
        (Said.Bent, "гнут- гн холодногнут- bent cold formed"),
        (Said.Hss, "hss"),
        (Said.Pair, "два две двух спарен- парн- сдвоен- двойн- double twin paired two"),
        (Said.Pair | Said.Angle, "┘└ ┐┌"),
        (Said.Pair | Said.Channel, "]["),
        (Said.Pair | Said.Channel | Said.Box, "[]"),
        (Said.Crossed, "крест- cross- star starred cruciform"),
        (Said.LongLegsTogether, "llbb long больш- широкими длинн-"),
        (Said.ShortLegsTogether, "slbb short меньш- малыми узкими коротк-"),
        (Said.LegsDown, "вниз down ⊥"),
        (
            Said.Nothing,
            "балк- колонн- стойк- ригел- прогон- пояс- раскос- связ- распорк- тяж затяжк- профил- проф прокат- сечени- сталь- "
                + "горячекат- гк сварн- св составн- равнопол- неравнопол- равнобок- неравнобок- широкополочн- нормальн- "
                + "монорельс- полками вместе вверх из в по мм no n nr № beam column post brace section profile shape steel "
                + "rolled hot welded equal unequal leg legs back to together up bar mm"
        ),
    ];

    private static readonly List<(string Stem, Said Meaning)> Stems = [];
    private static readonly Dictionary<string, Said> Whole = [];

    static SectionWords()
    {
        foreach (var (meaning, words) in Vocabulary)
        {
            foreach (var word in words.Split(' ').Select(Lookalikes.Fold))
            {
                if (word[word.Length - 1] == '-')
                {
                    Stems.Add((word.TrimEnd('-'), meaning));
                }
                else
                {
                    Whole[word] = meaning;
                }
            }
        }
    }

    /// <summary>Null for a word that is not known.</summary>
    public static Said? Of(string folded)
    {
        if (Whole.TryGetValue(folded, out var meaning))
        {
            return meaning;
        }

        var stem = Stems.FindIndex(each => folded.StartsWith(each.Stem, StringComparison.Ordinal));
        if (stem >= 0)
        {
            return Stems[stem].Meaning;
        }

        // "ГнL" and "ГнШв" are written as one word.
        var isBent = folded.Length > 2 && folded.StartsWith("ГH", StringComparison.Ordinal);
        return isBent ? Of(folded.Substring(2)) | Said.Bent : null;
    }
}
