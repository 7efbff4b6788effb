using System.Text.RegularExpressions;

namespace RevitCorrosion.Sheets.Tables;

/// <summary>Headings that name no field and are known all the same. Any other may hide evidence.</summary>
internal static class OtherHeadings
{
    private static readonly Regex Ordinal = new(
        @"^(№+|#|(№+|N|No\.?|Номер)?\s*п\.?\s*/?\s*п\.?|No\.?|Nr\.?|N°|Номер|Row|Index|Item( no\.?)?|S/N)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    /// <summary>Who, where, when, with what, and how much of it there is.</summary>
    private static readonly Regex Clerical = Starting(
        @"исполнител|обследовал|осмотрел|выполнил|проверил|составил|измерил|замерил|инженер|эксперт|специалист|ответственн|автор|фио\b|ф\.\s?и\.\s?о|фамилия|подпись|организаци|заказчик",
        @"inspector|inspected by|surveyor$|surveyor.?s? name|surveyed by|checked by|measured by|engineer|author|operator|technician|signature|initials|client|company",
        @"отметк|отм\b|высотная отметка|elevation|elev\b|смещение (снизу|сверху)|(base|top) (offset|level)|(базовый|верхний) уровень|координат|coordinate",
        @"объект|здание|корпус|цех|блок|помещени|адрес|building|block|room|address|site\b|project\b|шифр|чертеж|чертёж|лист\b|drawing|sheet\b|эскиз|sketch",
        @"фото\w* ?№|(№|номер) ?(фото|точки|участка|замера|дефекта|сечен|листа|акта|протокола)|(photo|point|spot|defect) (no\b|number|id\b|ref)|акт\b|протокол|station|сеч\.?$",
        @"прибор|инструмент|метод|способ|instrument|device|method|время|time$|погода|weather",
        @"масса|вес\b|объ[её]м$|объ[её]м,|количество$|количество, шт|кол-?во$|кол-?во, шт|кол\.|стоимость|цена|площадь окраски|mass\b|weight|volume|count$|quantity|qty|cost|price",
        @"семейство|типоразмер|тип$|family|type$|стадия|phase|рабочий набор|workset"
    );

    private static readonly Regex Prose = Starting(
        @"причин|мест|располож|участок|зона|точка$|наименование( элемента| конструкции)?$|название|имя|описание$|рекоменд|мероприят|вывод|заключение|замечани|прим\.",
        @"cause|location|position|place|zone|spot$|point$|name$|description$|recommend|action|conclusion|observation|finding"
    );

    private static readonly Regex DangerClass = Starting(
        @"(категория|класс|степень) опасности|(danger|hazard) (class|category)"
    );

    /// <summary>What the results workbook and the add-in's schedules have besides the fields.</summary>
    private static readonly Regex OwnOutput = Starting(
        @"years to|лет до|intact area|исходная площадь|surveyed on|обследован$|repair order|очередь ремонта|action$|мероприятие$|findings$|результаты осмотра$|assumptions|допущения|замечания$",
        @"RC (stored data|сохранённые данные|forecast category|прогноз категории|result code|код результата)"
    );

    public static bool IsOrdinal(string text) => Ordinal.IsMatch(text.Trim());

    public static bool IsOwnOutput(string text) => OwnOutput.IsMatch(text);

    /// <summary>Null for a heading that is not known.</summary>
    public static Worry? WorryOf(string text)
    {
        if (DangerClass.IsMatch(text))
        {
            return Worry.DangerClass;
        }

        // "Местный прогиб" and "Масса груза" only start like harmless headings.
        var mayHoldMore = Regex.IsMatch(
            text,
            @"местн|груз|load|потер|loss|толщин|thick|глубин|depth|прогиб|состоян|оценк|категор|rating|condition|кран|crane|\b(kN|кН|тс|tf)\b",
            RegexOptions.IgnoreCase
        );
        if (mayHoldMore)
        {
            return null;
        }

        if (Prose.IsMatch(text))
        {
            return Worry.Prose;
        }

        return Clerical.IsMatch(text) ? Worry.Prose : null;
    }

    private static Regex Starting(params string[] lines) =>
        new($"^({string.Join("|", lines)})", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
}
