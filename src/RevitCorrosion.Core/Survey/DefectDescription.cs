using System.Globalization;
using System.Text.RegularExpressions;

namespace RevitCorrosion.Core.Survey;

/// <summary>Defects in a surveyor's own words. A phrase counts only if every word of it is known; the others are left unread.</summary>
public sealed class DefectDescription
{
    /// <summary>A larger size beside corrosion, in mm, is its extent or its place.</summary>
    private const double DeepestCorrosion = 99;

    private readonly List<string> keys = [];
    private readonly List<string> unread = [];
    private readonly List<string> suspected = [];
    private readonly SurveyRow readings;
    private bool hasDenial;

    /// <param name="text">Names, item numbers and phrases, in any mixture.</param>
    /// <param name="readings">What was measured at the spot. A size in the text is unread unless a reading covers it.</param>
    public DefectDescription(string text, SurveyRow? readings = null)
    {
        this.readings = readings ?? SurveyRow.Empty;
        if (TypedChoice.Read(Fields.Defects, text) is { } only)
        {
            Add(only);
            return;
        }

        foreach (var sentence in Patterns.Sentences.Split(text).Where(each => !FieldText.IsEmpty(each)))
        {
            ReadSentence(sentence.Trim());
        }

        if (Patterns.Alarm.IsMatch(text))
        {
            suspected.Add("");
        }

        if (hasDenial && keys.Count + unread.Count == 0)
        {
            keys.Add(DefectNames.None);
        }
    }

    /// <summary>The keys of the defects that were understood; <c>none</c> if the text only denies them.</summary>
    public IReadOnlyList<string> Keys => keys;

    public IReadOnlyList<string> Unread => unread;

    /// <summary>Whether any phrase, understood in full or not, speaks of more than a mild defect or of more corrosion than was measured, or calls for repair.</summary>
    public bool IsAlarming => suspected.Count > 0;

    /// <summary>The keys behind <see cref="IsAlarming"/>; an empty one stands for harm that has no key.</summary>
    internal IReadOnlyList<string> Suspected => suspected;

    internal static bool HasMeasuredLoss(SurveyRow row) =>
        row.Cells.Any(cell =>
            !cell.Field.IsIndirect
            && (TypedBound.IsRemainder(cell.Field) || (TypedBound.IsLoss(cell.Field) && cell.Value is not 0.0))
        );

    private void ReadSentence(string sentence)
    {
        // "Сколы отсутствуют" is two names, and means neither.
        var named = TypedChoice.ReadList(Fields.Defects, sentence, out _);
        if (named is not null && (named.Length == 1 || !named.Contains(DefectNames.None)))
        {
            Array.ForEach(named, Add);
            return;
        }

        if (Patterns.AllWell.IsMatch(sentence))
        {
            hasDenial = true;
            return;
        }

        var phrases = Phrase.Split(sentence);
        phrases.ForEach(ReadPhrase);

        if (phrases.TrueForAll(phrase => !phrase.IsDenied && !phrase.Sense.Has(Sense.Harm | Sense.Unknown)))
        {
            unread.Add(sentence);
        }
    }

    private void ReadPhrase(Phrase phrase)
    {
        var isUnderstood = !phrase.Sense.Has(Sense.Unknown);
        if (phrase.IsDenied)
        {
            if (isUnderstood)
            {
                hasDenial = true;
            }
            else
            {
                unread.Add(phrase.Text);
            }

            return;
        }

        var meanings = phrase.Meanings();
        var isLarger = ExceedsReadings(phrase);
        if (isLarger || (meanings.Contains(null) && phrase.IsGrave))
        {
            suspected.Add("");
        }

        foreach (var key in meanings.OfType<string>())
        {
            var wasSuspected = suspected.Contains(key);
            if (isUnderstood)
            {
                Add(key);
            }
            else
            {
                Suspect(key);
            }

            if (!wasSuspected && IsSized(key, phrase))
            {
                suspected.Remove(key);
            }
        }

        if (!isUnderstood || isLarger || meanings.Contains(null))
        {
            unread.Add(phrase.Text);
        }
    }

    private void Add(string key)
    {
        if (!keys.Contains(key))
        {
            keys.Add(key);
        }

        Suspect(key);
    }

    private void Suspect(string key)
    {
        var isMeasured = key switch
        {
            DefectNames.HeavyCorrosion => HasMeasuredLoss(readings),
            "bars-corroded" => HasMeasuredLoss(
                readings.Only(field => field != Fields.CorrosionDepth && field != Fields.DeadDepth)
            ),
            _ => false,
        };
        if (!DefectMeanings.IsMild(key) && !isMeasured)
        {
            suspected.Add(key);
        }
    }

    /// <summary>Whether a reading gives the size of this bow, cut or deflection, and the words give no larger one.</summary>
    private bool IsSized(string key, Phrase phrase)
    {
        Field[] fields = key switch
        {
            "member-bent" => [Fields.Bow],
            "cut-out" => [Fields.CutOut, Fields.Hole],
            "deflection" => [Fields.Deflection],
            _ => [],
        };
        return fields.Max(readings.Number) is > 0 and var measured
            && Patterns.Size.Matches(phrase.Text).Cast<Match>().All(size => Stated(size, fields[0]) <= measured);
    }

    private static double Stated(Match size, Field field) =>
        double.Parse(size.Groups["number"].Value.Replace(',', '.'), CultureInfo.InvariantCulture)
        * (FieldText.UnitFactor(field, size.Groups["unit"].Value) ?? 1);

    /// <summary>Whether it gives a depth, a loss or a thickness that the readings do not have.</summary>
    private bool ExceedsReadings(Phrase phrase)
    {
        var hasThickness = readings.Cells.Any(cell => !cell.Field.IsIndirect && TypedBound.IsRemainder(cell.Field));
        if (hasThickness || !phrase.Sense.Has(Sense.Corrosion | Sense.Thickness))
        {
            return false;
        }

        foreach (Match size in Patterns.Size.Matches(phrase.Text))
        {
            var unit = size.Groups["unit"].Value;
            var field = unit == "%" ? Fields.SectionLoss : Fields.CorrosionDepth;
            var stated = Stated(size, field);
            var isPlace = field == Fields.CorrosionDepth && stated > DeepestCorrosion;
            if (!isPlace && (phrase.Sense.Has(Sense.Thickness) || stated > (readings.Number(field) ?? 0)))
            {
                return true;
            }
        }

        return false;
    }

    private static class Patterns
    {
        private const RegexOptions Options =
            RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

        public static readonly Regex Sentences = new(@"[;\n|]|(?<=\p{L}{4}|мм|mm|%)[.!](\s+|$)", Options);
        public static readonly Regex Size = new(
            @"(?<number>[0-9]+([.,][0-9]+)?)\s*(?<unit>%|мм|mm|см|cm)|(?<=\b(коррози\w+|corrosion|до|to)\s+)(?<number>[0-9]+([.,][0-9]+)?)$",
            Options
        );
        public static readonly Regex Alarm = new(
            """
            (?<! \b(не|без|после|no|not|after) \s+ (\w+\s+)? )
            \b( усилить | усилени | заменить | замен[аеыу]\b | демонтировать | разгрузить | аварийн | недопустим | неудовл
              | ограниченно | обрушени | strengthen(ing)?\b | replace(ment)?\b | prop\b | unsafe | dangerous | urgent | collaps
              | съеден | сгнил | уничтожен | пожар(а|ом)?\b | запрещ | невозможна | непригод | не\sпригод | нет\sопирани
              | (corroded|rusted|eaten)\saway | paper.thin | knife.edge | fire.damage | not\ssafe | unfit
              | после\sпожара | after\s(a\s|the\s)?fire | подп[её]рт | временн\w+\s(стойк|опор|подпор) | propped | shored
              | плох\w+\sсостоян | poor\scondition | ^(плохое|poor|III|IV)$ | (кат|cat)(егори\w+|egory|\.)\s*(III|IV|3|4)\b )
            (?! \w* \s+ (не\s | not\s | is\snot\s | лкп | покрыти | краск | окрас | (the\s)?(paint|coat)) )
            """,
            Options | RegexOptions.IgnorePatternWhitespace
        );
        public static readonly Regex AllWell = new(
            @"^((в )?норм[ае]|ok|ок|nil|sound|good|исправ(ен|на|но)|удовл\.?|удовлетворительно|0)$",
            Options
        );

        // Without it the runtime may build the patterns before they are needed.
        static Patterns() { }
    }
}
