namespace RevitCorrosion.Sheets.Tables;

/// <summary>What the user is told of a table's columns.</summary>
internal static class LayoutMessages
{
    public static Text Headless { get; } =
        new("The column has no heading and was not read.", "У столбца нет заголовка, он не прочитан.");

    public static Text RowNumbers { get; } =
        new(
            "The column N counts the rows and was not read. If it is the axial force, head it “N, kN”.",
            "Столбец N нумерует строки и не прочитан. Если это продольная сила, назовите его «N, кН»."
        );

    public static Text Unknown(string heading) =>
        Text.Of(
            $"“{heading}” is not a survey field; the column was not read.",
            $"«{heading}» не является полем обследования; столбец не прочитан."
        );

    public static Text Similar(string heading, Field field) =>
        Text.Of(
            $"The heading “{heading}” is not known and the column was not read. Is it “{SurveyTemplate.Heading(field)}” ({field.Key})? If so, rename it.",
            $"Заголовок «{heading}» не распознан, столбец не прочитан. Возможно, это «{SurveyTemplate.Heading(field)}» ({field.Key})? Если да, переименуйте его."
        );

    public static Text Repeated(string heading, Field field) =>
        Text.Of(
            $"Another column gives “{field.Caption}”, so “{heading}” was not read.",
            $"Поле «{field.Caption}» задано другим столбцом, поэтому «{heading}» не прочитан."
        );

    public static Text NoReading(string heading) =>
        Text.Of(
            $"“{heading}” holds design or allowed values and was not taken for readings.",
            $"«{heading}» содержит проектные или допустимые значения и не принят за замеры."
        );

    public static Text Continued(Field field) =>
        Text.Of(
            $"The column has no heading and was read as more of “{field.Caption}”.",
            $"У столбца нет заголовка; он прочитан как продолжение столбца «{field.Caption}»."
        );

    public static Text UnitBorrowed(string heading, Field field, double factor) =>
        Text.Of(
            $"“{heading}” has no unit, so it takes that of the title or of the other forces: 1 = {factor} {field.Unit.Symbol()}.",
            $"В заголовке «{heading}» нет единицы, поэтому она взята из надписи над таблицей или у других усилий: 1 = {factor} {field.Unit.Symbol()}."
        );

    public static Text UnitInDoubt(string heading, string unit) =>
        Text.Of(
            $"The sheet mentions the unit “{unit}”, but the heading “{heading}” has none. Add the column's unit to its heading.",
            $"На листе указана единица «{unit}», а в заголовке «{heading}» единицы нет. Допишите единицу в заголовок столбца."
        );

    public static Text OtherAxes(string heading) =>
        Text.Of(
            $"The table has Mz, so “{heading}” is in the analysis program's axes. Head the moment about the strong axis Mx and the one about the weak axis My, and remove the torsion.",
            $"В таблице есть Mz, значит «{heading}» задан в осях расчётной программы. Назовите момент относительно оси наибольшей жёсткости Mx, наименьшей — My, а крутящий момент удалите."
        );

    public static Text HoldsBack(string heading, string example, int? firstRow, int rows) =>
        Text.Of(
            $"“{example}” under “{heading}” was not understood (such rows: {rows}, from row {firstRow}), so those members cannot get category I or II. Correct the heading or the cell. If the column has no bearing on them, put # before its heading, pass --ignore-column \"{heading}\", or say so when Revit's import asks.",
            $"«{example}» в столбце «{heading}» не удалось учесть (таких строк: {rows}, первая — {firstRow}), поэтому эти элементы не получат категорию I или II. Исправьте заголовок или ячейку. Если столбец не влияет на оценку, поставьте # перед заголовком, укажите --ignore-column \"{heading}\" или ответьте на вопрос при импорте в Revit."
        );
}
