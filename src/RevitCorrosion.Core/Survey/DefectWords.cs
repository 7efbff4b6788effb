using System.Collections.Concurrent;
using System.Text.RegularExpressions;

namespace RevitCorrosion.Core.Survey;

/// <summary>What a word in a description of defects stands for.</summary>
[Flags]
internal enum Sense : long
{
    /// <summary>A word that changes nothing: a preposition, a place, a size.</summary>
    None = 0,

    Crack = 1L << 0,
    Corrosion = 1L << 1,
    Peeling = 1L << 2,
    Chip = 1L << 3,
    Exposed = 1L << 4,
    Broken = 1L << 5,
    Destroyed = 1L << 6,
    Damaged = 1L << 7,
    Deflection = 1L << 8,
    Bent = 1L << 9,
    Dent = 1L << 10,
    Bulge = 1L << 11,
    CutOut = 1L << 12,
    Voids = 1L << 13,
    Damp = 1L << 14,
    Oil = 1L << 15,
    Crushed = 1L << 16,
    Loose = 1L << 17,
    Displaced = 1L << 18,
    WeldFlaw = 1L << 19,
    Unstable = 1L << 20,
    Missing = 1L << 21,

    /// <summary>What is wrong.</summary>
    Harm = (1L << 22) - 1,

    Bars = 1L << 22,
    Stirrups = 1L << 23,
    Cover = 1L << 24,
    Concrete = 1L << 25,
    Weld = 1L << 26,
    Metal = 1L << 27,
    Fasteners = 1L << 28,
    Anchors = 1L << 29,
    Coating = 1L << 30,

    /// <summary>A member or a plate of it, of either material.</summary>
    Part = 1L << 31,

    /// <summary>What it is wrong with.</summary>
    Thing = (1L << 32) - 1 - Harm,

    Through = 1L << 32,
    Slight = 1L << 33,
    Severe = 1L << 34,
    Pitted = 1L << 35,
    Hairline = 1L << 36,
    Along = 1L << 37,
    Longitudinal = 1L << 38,
    Normal = 1L << 39,
    Inclined = 1L << 40,
    Forked = 1L << 41,
    Support = 1L << 42,
    Traces = 1L << 43,

    /// <summary>"No", "not", "absent".</summary>
    Denial = 1L << 44,
    Unknown = 1L << 45,

    /// <summary>It speaks of what is left, so that a size in it is no depth.</summary>
    Thickness = 1L << 46,
    Hole = 1L << 47,
}

/// <summary>The everyday words for defects, in Russian and English.</summary>
internal static class DefectWords
{
    private const int MostRemembered = 20_000;

    // The first match wins. A star stands for any ending.
    private static readonly (Sense Sense, string Words)[] Vocabulary =
    [
        (Sense.Denial, "нет не без отсутств* no not without none absent free"),
        (Sense.Crack, "трещин* растреск* треснул* crack* fissure*"),
        (Sense.Corrosion | Sense.Through, "прокорродир* проржав* perforat*"),
        (Sense.Corrosion | Sense.Pitted, "язв язвы язвами питтинг pitting pitted pits"),
        (Sense.Corrosion, "корроз* корродир* ржав* corro* rust* износ износ(а|ом) потерясечения"),
        (Sense.Corrosion | Sense.Thickness, "утонен* утончен* истончен* thinning thinned"),
        (Sense.Thickness, "толщин* thickness"),
        (Sense.CutOut | Sense.Hole, "дыр* отверсти* пробоин* hole holes holed"),
        (Sense.Peeling, "отслоен* отслаив* отслоил* шелуш* delaminat* spall* peel* flak*"),
        (Sense.Chip, "скол* выкол* откол* chip*"),
        (Sense.Exposed, "оголен* оголил* обнажен* expos* bare bared"),
        (Sense.Broken, "обрыв* оборван* разрыв* разорван* порван* перерезан* перебит* отрыв* оторван* излом*"),
        (
            Sense.Broken,
            "надрыв* split срезан* лопнул* разошел* разошл* failed sheared severed broken ruptur* snapped fractur* torn"
        ),
        (Sense.Destroyed, "разруш* destroy* destruction disintegrat* crumbl*"),
        (Sense.Damaged, "поврежд* нарушен* дефект* замечани* damage* defect* breakdown"),
        (Sense.Deflection, "прогиб* провис* deflect* sag sags sagging sagged"),
        (
            Sense.Bent,
            "скручив* закручив* искривл* погнут* погиб погибь изогнут* выгиб* деформ* bent bow bowed bowing distort* deform* twisted"
        ),
        (Sense.Dent, "вмятин* dent dents dented kink*"),
        (Sense.Bulge, "выпуч* вздути* blister* bulg*"),
        (Sense.Unstable, "устойчивост* buckl*"),
        (Sense.CutOut, "вырез* прожог* прожиг* надрез* пропил* вырыв* notch* cutout* gouge*"),
        (Sense.Voids, "раковин* каверн* поры honeycomb* void* blowhole*"),
        (
            Sense.Damp,
            "высол* выщелач* замач* замок* увлажн* намок* протеч* подтек* потек* efflorescen* damp* leach* leak* wet"
        ),
        (Sense.Oil, "промасл* замасл* oil*"),
        (Sense.Crushed, "раздробл* раздавл* смяти* смят смята crush*"),
        (Sense.Loose, "ослабл* незатянут* loose*"),
        (
            Sense.Displaced,
            "перекос* просадк* settlement крен крена наклон отклонен* смещен* tilt* lean leaning plumb displace* misalign*"
        ),
        (Sense.WeldFlaw, "неполномерн* непровар* подрез* undercut*"),
        (Sense.Missing, "missing утрат* утрач*"),
        (Sense.Bars, "арматур* стержн* стержень bar bars rebar* reinforc*"),
        (Sense.Stirrups, "хомут* stirrup* ties links"),
        (Sense.Coating, "краск* окрас* лкп акз лакокрас* антикорроз* покрыти* огнезащит* paint* coating* fireproofing"),
        (Sense.Coating, "штукатур* побелк* облицовк* plaster* render"),
        (Sense.Cover, "зс зсб cover"),
        (Sense.Concrete, "бетон* concrete"),
        (Sense.Weld, "шов шва шве швы швов швах швам шву сварк* weld*"),
        (Sense.Metal, "металл* стал[ьи] фасонк* metal steel gusset*"),
        (Sense.Fasteners, "болт* заклеп* гайк* гаек bolt* rivet* nuts"),
        (Sense.Anchors, "анкер анкера анкеры анкеров anchor anchors"),
        (
            Sense.Part,
            "полк* полок стенк* стенок пояс* ребр* ребер колонн* балк* балок ригел* стойк* элемент* конструкци*"
        ),
        (
            Sense.Part,
            "раскос* связ[ьие] связей распорк* накладк* brace* bracing flange* web webs stiffener* column* beam* member* plate*"
        ),
        (Sense.Through, "сквозн* насквозь through"),
        (
            Sense.Slight,
            "поверхностн* незначительн* слаб* легк* небольш* налет* surface superficial light slight* minor"
        ),
        (
            Sense.Severe,
            "сильн* значительн* глубок* интенсивн* слоист* пластов* механическ* удар удар(а|ом) impact mechanical heavy heavily severe* deep extensive"
        ),
        (Sense.Pitted, "язвенн* питтингов* точечн*"),
        (Sense.Hairline, "волосян* hairline"),
        (Sense.Along, "вдоль along"),
        (Sense.Longitudinal, "продольн* longitudinal"),
        (Sense.Normal, "нормальн* поперечн* transverse normal flexural"),
        (Sense.Inclined, "наклонн* кос(ая|ые|ых|ой) диагональн* inclined diagonal shear"),
        (Sense.Forked, "разветвл* forked"),
        (Sense.Support, "опор* приопорн* support* bearing"),
        (Sense.Traces, "след следы следов следами пятн* пятен stain* traces signs"),
        (
            Sense.None,
            "в во на по у из под над от до к для около возле между при сверх более менее мм см м шт отм ос[иья] осях"
        ),
        (Sense.None, "один одн(а|ого|ой) дв(а|е|ух) тр(и|ех) четыре* нескольк* one two three four"),
        (Sense.None, "обнаружен* выявлен* имеет* имеют* есть наблюда* зафиксирован* видим* видн* отмечен* наличие"),
        (
            Sense.None,
            "верх* нижн* низ* средн* середин* лев* прав* боков* кра[йяюе]* кромк* гран* угл* торц* пролет* баз[аеыу]"
        ),
        (
            Sense.None,
            "зон* участ* част* узл* узел мест* локальн* отдельн* единичн* многочисл* всей всех длин* высот* площад[иь]*"
        ),
        (
            Sense.None,
            "поверхност[ьия]* сжат* растянут* рабоч* сварн* защитн* сло[йяюе] слоем основн* равномерн* сплошн* общ*"
        ),
        (Sense.None, "глубин* ширин* раскрыти* размер* потер[яи] сечени* вертикали допустим* поражени* щелев* анкерн*"),
        (
            Sense.None,
            "a an the of in on at to near by from over under up out is are was were has have mm cm m any all some"
        ),
        (
            Sense.None,
            "found seen observed noted detected visible present top bottom upper lower left right side* edge* corner*"
        ),
        (
            Sense.None,
            "mid midspan span base end ends zone* area* joint* local* isolated several main tension compression"
        ),
        (Sense.None, "uniform general wide width long depth protective excessive patch* loss section"),
    ];

    private static readonly Lazy<(Sense Sense, Regex Pattern)[]> Patterns = new(() =>
        Array.ConvertAll(Vocabulary, entry =>
            (entry.Sense, new Regex($"^({entry.Words.Replace("*", ".*").Replace(' ', '|')})$"))
        )
    );

    private static readonly ConcurrentDictionary<string, Sense> Known = new();

    /// <summary>Of a word in lower case, with е for ё. A lone letter is the name of an axis.</summary>
    public static Sense SenseOf(string word)
    {
        if (Known.TryGetValue(word, out var sense))
        {
            return sense;
        }

        var entry = Array.Find(Patterns.Value, each => each.Pattern.IsMatch(word));
        sense = entry.Pattern is null && word.Length > 1 ? Sense.Unknown : entry.Sense;
        if (Known.Count < MostRemembered)
        {
            Known[word] = sense;
        }

        return sense;
    }

    public static bool Has(this Sense sense, Sense any) => (sense & any) != 0;
}
