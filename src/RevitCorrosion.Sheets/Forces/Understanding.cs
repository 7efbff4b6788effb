using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Tying;

namespace RevitCorrosion.Sheets.Forces;

/// <summary>Says what was understood of a table of forces, so that the engineer can check it before anything is written.</summary>
internal static class Understanding
{
    public static IEnumerable<Text> Of(BarLayout layout)
    {
        var program = layout.Program;
        yield return Text.Of($"Program: {program.Title}.", $"Программа: {program.Title}.");
        yield return Units(layout);
        if (layout.Forces[0] is { } axial)
        {
            yield return Sign(axial, program.PrintsEndActions);
        }

        if (layout.Forces[1] is { } strong)
        {
            var shear = layout.Forces[3]?.Column.Name ?? "—";
            var weak = layout.Forces[2]?.Column.Name ?? "—";
            yield return Text.Of(
                $"Strong axis: {strong.Column.Name}, with the shear {shear}. Weak axis: {weak}.",
                $"В плоскости большей жёсткости: {strong.Column.Name} и поперечная сила {shear}. Из плоскости: {weak}."
            );
        }

        yield return program.Confirmed;
        if (layout.Header.Has("Группа РСУ"))
        {
            yield return LongTerm();
        }
    }

    public static IEnumerable<Text> OfPlain(bool isNegative)
    {
        yield return new(
            "A plain table: Mx is about the strong axis, and forces without a unit are in kN and kN·m.",
            "Простая таблица: Mx действует в плоскости большей жёсткости, усилия без единиц приняты в кН и кН·м."
        );
        yield return isNegative
            ? new("Compression is taken as negative.", "Сжатие принято отрицательным.")
            : new(
                "Compression is taken as positive, unless axial_sign says otherwise.",
                "Сжатие принято положительным, если в axial_sign не указано иное."
            );
    }

    public static Text Counts(int members, int rows, IEnumerable<ExportedCase> cases)
    {
        var kinds = cases
            .GroupBy(each => each.Kind)
            .OrderBy(kind => kind.Key)
            .Select(kind => Text.Of($"{Fields.CombinationKind.Choices[(int)kind.Key].Caption} — {kind.Count()}"));
        var listed = Text.Join("; ", kinds);
        return Text.Of(
            $"Members or elements: {members}. Rows: {rows}. Cases by kind: {listed}.",
            $"Элементов: {members}. Строк: {rows}. По видам: {listed}."
        );
    }

    public static Text Geometry(int nodes, int bars) =>
        Text.Of($"Geometry: {nodes} nodes, {bars} bars.", $"Геометрия: узлов — {nodes}, стержней — {bars}.");

    public static Text NoAngles() =>
        new(
            "The export gives no angles of local axes, so each column's depth is taken along the model's X.",
            "В выгрузке нет углов местных осей: высота сечения колонн принята вдоль оси X схемы."
        );

    public static Problem? NoDesign(IReadOnlyCollection<ExportedCase> cases)
    {
        if (cases.Count == 0 || cases.Any(each => each.CanConfirm))
        {
            return null;
        }

        var message = cases.Any(each => each.Kind is CombinationKind.LoadCase or CombinationKind.Unknown)
            ? new Text(
                "Nothing in the table is known to be a design combination, so it confirms no category. Export the design combinations, or add the cases up: --combine \"1.1*Dead+1.2*Live\".",
                "В таблице нет заведомо расчётных сочетаний, и категорию она не подтверждает. Выгрузите расчётные сочетания или сложите загружения: --combine \"1,1*1+1,2*2\"."
            )
            : new(
                "The table has only service combinations or modes, so it confirms no category. Export the design combinations.",
                "В таблице только нормативные сочетания или формы колебаний, и категорию она не подтверждает. Выгрузите расчётные сочетания."
            );
        return new(Severity.Warning, "no-design-forces", message);
    }

    public static Problem SwitchIgnored(ForceProgram program) =>
        new(
            Severity.Warning,
            "sign-switch-ignored",
            Text.Of(
                $"The table is {program.Title}'s, which prints compression positive, so the compression-negative switch was not applied: it would turn columns into ties.",
                $"Это таблица {program.Title}, где сжатие положительно, поэтому переключатель compression-negative не применён: он превратил бы колонны в растянутые."
            ),
            Column: Fields.N.Key
        );

    public static Problem Unplaced(int bars) =>
        new(
            Severity.Warning,
            "missing-nodes",
            Text.Of(
                $"Give the whole table of nodes too. Bars whose nodes are missing: {bars}.",
                $"Добавьте полную таблицу узлов. Стержней, узлы которых не найдены: {bars}."
            )
        );

    public static Problem NoForces() =>
        new(
            Severity.Error,
            "no-forces",
            new(
                "There are nodes or elements, but no forces of bars. Give the table of forces together with them.",
                "Есть узлы или элементы, но нет усилий в стержнях. Укажите вместе с ними таблицу усилий."
            )
        );

    public static Problem TwoPrograms(ForceProgram one, ForceProgram other) =>
        new(
            Severity.Error,
            "several-programs",
            Text.Of(
                $"The tables are of {one.Title} and of {other.Title}, whose element numbers may clash. Give those of one model.",
                $"Таблицы получены из {one.Title} и {other.Title}, и номера их элементов могут совпасть. Укажите таблицы одной схемы."
            )
        );

    private static Text Units(BarLayout layout)
    {
        var units = layout
            .Forces.Take(2)
            .OfType<ForceColumn>()
            .Select(force =>
            {
                var unit = force.Column.Unit is { } own
                    ? Text.Verbatim(own)
                    : new("the title's unit", "единица из заглавия");
                return Text.Of(
                    $"{force.Column.Name}: {unit} = {Math.Abs(force.Factor!.Value)} {force.Field.Unit.Symbol()}"
                );
            });
        var listed = Text.Join("; ", units);
        return Text.Of($"Units: {listed}.", $"Единицы: {listed}.");
    }

    private static Text Sign(ForceColumn axial, bool isEndAction)
    {
        var name = axial.Column.Name;
        if (isEndAction)
        {
            return Text.Of(
                $"Sign: compression is positive {name} at a bar's start, and negative at its end node.",
                $"Знак: сжатие — положительная {name} в начале стержня и отрицательная в конечном узле."
            );
        }

        return axial.Factor < 0
            ? Text.Of($"Sign: compression is negative {name}.", $"Знак: сжатие — отрицательная {name}.")
            : Text.Of($"Sign: compression is positive {name}.", $"Знак: сжатие — положительная {name}.");
    }

    private static Text LongTerm() =>
        new(
            "A table of long-term РСУ looks the same as the full one: check that this is the full one.",
            "Таблица длительных РСУ выглядит так же, как полная: убедитесь, что выгружена полная."
        );
}
