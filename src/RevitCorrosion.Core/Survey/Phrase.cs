using System.Text.RegularExpressions;

namespace RevitCorrosion.Core.Survey;

/// <summary>A part of a sentence about defects, between commas and conjunctions.</summary>
internal sealed class Phrase
{
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private static readonly Regex Joints = new(
        @"((?<![0-9]),|,(?![0-9])|[+()]|\s(?:и|или|с|со|но|а|and|or|nor|with|but)\s|\s(?=(?:без|without)\s))",
        Options
    );
    private static readonly Regex Word = new(@"\p{L}+|\?", Options);

    /// <summary>Runs of words with one sense, and a word that has it.</summary>
    private static readonly (Regex Words, string Word)[] Idioms =
    [
        (new(@"(окрасочн|лакокрасочн|антикоррози)\w* (защит|сло|покрыт)\w*"), "лкп"),
        (new(@"защитн\w* сло\w*( бетона)?|з/с"), "зс"),
        (new(@"потер\w* (площади|сечени\w*)|(section|area|metal) loss|loss of (section|area)"), "потерясечения"),
        (new(@"cut[ -](out|away|through|off)|(flame|torch)[ -]cut"), "cutout"),
        (
            new(@"(?<=(прогиб|отклонен|deflect|sag).*)(в пределах (нормы|допус\w*)|в норме|within (limits|tolerance))"),
            "нет"
        ),
    ];

    /// <summary>The case that Russian gives to what is denied: "трещин, сколов нет".</summary>
    private static readonly Regex Genitive = new(
        @"(ин|ов|ий|ии|ния|ей|^(прогиб|скол|крен|вырез|обрыв|разрыв)а)$",
        Options
    );

    private readonly List<string> words;
    private readonly List<Sense> senses;

    /// <summary>Joined to the phrase before it by "and" or "or", which a denial reaches across.</summary>
    private readonly bool isCoordinated;

    private Phrase(string text, string joint)
    {
        Text = text.Trim();
        isCoordinated = joint.Trim().ToLowerInvariant() is "и" or "или" or "and" or "or" or "nor";
        var plain = Idioms.Aggregate(text.ToLowerInvariant().Replace('ё', 'е'), (rest, idiom) =>
            idiom.Words.Replace(rest, idiom.Word)
        );
        words = [.. Word.Matches(plain).Cast<Match>().Select(match => match.Value)];
        senses = words.ConvertAll(word => word == "?" ? Sense.Unknown : DefectWords.SenseOf(word));
        Sense = senses.Aggregate(Sense.None, (all, sense) => all | sense);
        DropCoatingUnlessHarmed();
        ReadDenial();
    }

    public string Text { get; }

    public Sense Sense { get; private set; }

    /// <summary>It says that its harm is not there.</summary>
    public bool IsDenied { get; private set; }

    /// <summary>Whether its harm is serious even where no defect can be named for it.</summary>
    public bool IsGrave =>
        Sense.Has(Sense.Destroyed | Sense.Crushed)
        || (Sense.Has(Sense.Broken | Sense.Missing | Sense.Loose | Sense.Peeling) && Sense.Has(Sense.Thing))
        || (Sense.Has(Sense.Peeling) && !Sense.Has(Sense.Unknown))
        || (Sense.Has(Sense.Damaged | Sense.Voids) && Sense.Has(Sense.Severe));

    private bool HasHarm => Sense.Has(Sense.Harm);

    private bool LeadsWithDenial => senses is [Sense.Denial, ..];

    private bool IsInGenitive =>
        senses.FindIndex(sense => sense.Has(Sense.Harm)) is >= 0 and var at && Genitive.IsMatch(words[at]);

    public static List<Phrase> Split(string sentence)
    {
        // The pieces alternate: a phrase, a joint, a phrase.
        var pieces = Joints.Split(sentence);
        List<Phrase> phrases = [];
        for (var i = 0; i < pieces.Length; i += 2)
        {
            if (pieces[i].Any(char.IsLetterOrDigit))
            {
                phrases.Add(new(pieces[i], i == 0 ? "" : pieces[i - 1]));
            }
        }

        for (var i = 1; i < phrases.Count; i++)
        {
            phrases[i].Follow(phrases[i - 1]);
        }

        for (var i = phrases.Count - 2; i >= 0; i--)
        {
            phrases[i].Precede(phrases[i + 1]);
        }

        return phrases;
    }

    /// <summary>A defect's key for each harm that it names; null for a harm that fits no defect.</summary>
    public List<string?> Meanings()
    {
        // In "коррозионные повреждения" and "ослабление вырезом" the general word adds nothing.
        var harms = Sense & Sense.Harm;
        var general = Sense.Has(Sense.Fasteners) ? Sense.Damaged : Sense.Damaged | Sense.Loose;
        if (harms.Has(~general) && !Sense.Has(Sense.Coating))
        {
            harms &= ~general;
        }

        List<string?> meanings = [];
        for (var harm = Sense.Crack; harm <= Sense.Missing; harm = (Sense)((long)harm << 1))
        {
            if (harms.Has(harm))
            {
                meanings.Add(DefectMeanings.KeyOf(harm, Sense));
            }
        }

        return meanings;
    }

    /// <summary>"Трещина в полке под краской" is no crack in the paint: the harm belongs to the first thing named after it.</summary>
    private void DropCoatingUnlessHarmed()
    {
        var harm = senses.FindIndex(sense => sense.Has(Sense.Harm));
        if (harm < 0 || !Sense.Has(Sense.Coating))
        {
            return;
        }

        var after = senses.FindIndex(harm, sense => sense.Has(Sense.Thing));
        var followsCoating = harm > 0 && senses[harm - 1] == Sense.Coating;
        var thing = after >= 0 && !followsCoating ? after : senses.FindLastIndex(harm, sense => sense.Has(Sense.Thing));
        var isUnderIt = thing > 0 && words[thing - 1] is "под" or "under";
        if (thing < 0 || senses[thing] != Sense.Coating || isUnderIt)
        {
            Sense &= ~Sense.Coating;
        }
    }

    private void ReadDenial()
    {
        if (!Sense.Has(Sense.Denial))
        {
            return;
        }

        var saysAbsent = words.Exists(word => word.StartsWith("отсутств", StringComparison.Ordinal));
        var deniesThing = saysAbsent
            ? Sense.Has(Sense.Thing)
            : Sense.Has(Sense.Thing & ~Sense.Part) && !Sense.Has(Sense.Unknown);
        if (!HasHarm && deniesThing)
        {
            // "Болты отсутствуют" denies a thing, and that is a defect.
            Sense |= Sense.Missing;
            return;
        }

        // In "трещина не заварена" and "прогиб не более 20 мм" it is not the harm that is denied.
        var at = senses.IndexOf(Sense.Denial);
        var deniesNextWord = words[at] is "не" or "not" && at + 1 < words.Count;
        var deniesSomethingElse = deniesNextWord && !senses[at + 1].Has(Sense.Harm) && !IsFinding(words[at + 1]);
        var harms = senses.Where(sense => sense.Has(Sense.Harm & ~Sense.Damaged)).Distinct().Count();
        var lastHarm = senses.FindLastIndex(sense => sense.Has(Sense.Harm));
        var isOutOfReach =
            lastHarm > at && (at > 0 ? lastHarm > at + 1 : senses.Take(lastHarm).Contains(Sense.Unknown));
        IsDenied = !deniesSomethingElse && harms <= 1 && !isOutOfReach && !Sense.Has(Sense.Missing);
        if (!IsDenied)
        {
            Sense |= Sense.Unknown;
        }
    }

    private static bool IsFinding(string word) =>
        Array.Exists(
            [
                "обнаруж",
                "выявл",
                "наблюд",
                "зафикс",
                "отмеч",
                "име",
                "found",
                "seen",
                "observ",
                "detect",
                "noted",
                "visible",
            ],
            stem => word.StartsWith(stem, StringComparison.Ordinal)
        );

    /// <summary>"No cracks or spalling" denies both; "трещины в полке и шве" has one harm in two places.</summary>
    private void Follow(Phrase before)
    {
        if (Sense.Has(Sense.Denial))
        {
            return;
        }

        if (before.IsDenied)
        {
            var isListed = IsInGenitive ? isCoordinated || words.Count == 1 : isCoordinated && !before.IsInGenitive;
            IsDenied = isListed && (before.LeadsWithDenial || !before.Sense.Has(Sense.Denial));
        }
        else if (!HasHarm && before.HasHarm && !Sense.Has(Sense.Unknown))
        {
            var changesThing = Sense.Has(Sense.Thing);
            Sense |= before.Sense & ~Sense.Unknown & ~(changesThing ? Sense.Thing : Sense.None);
        }
    }

    /// <summary>"Трещин и сколов нет" denies both; "отслоение и разрушение краски" has two harms to one thing.</summary>
    private void Precede(Phrase after)
    {
        if (IsDenied || Sense.Has(Sense.Denial))
        {
            return;
        }

        if (after.IsDenied && !after.LeadsWithDenial)
        {
            var isBare = HasHarm && !Sense.Has(Sense.Thing | Sense.Unknown);
            IsDenied = isBare && (after.IsInGenitive ? IsInGenitive : after.isCoordinated);
        }
        else if (!after.IsDenied && after.isCoordinated && !Sense.Has(Sense.Thing))
        {
            // Paint is never lent to a crack, which would make light of it.
            var lent = HasHarm ? Sense.Thing : Sense.Thing | Sense.Harm;
            Sense |= after.Sense & lent & ~(Sense.Has(Sense.Crack) ? Sense.Coating : Sense.None);
        }
    }
}
