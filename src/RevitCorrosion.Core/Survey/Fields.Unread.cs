namespace RevitCorrosion.Core.Survey;

public static partial class Fields
{
    public static readonly Field SurveyorCategory = OneOf(
        "surveyor_category",
        FieldGroup.Inspection,
        CategoryNames.RatedChoices,
        new("Surveyor's category", "Категория по осмотру"),
        new(
            "The opinion formed on site. If it is III or IV, the member cannot get I or II without an engineer's decision.",
            "Оценка по результатам осмотра. Если она III или IV, элемент не получит I или II без решения инженера."
        ),
        ["Condition", "Condition category", "Состояние", "Техническое состояние", "Категория технического состояния"],
        advanced: true
    );

    public static readonly Field Unread = Words(
        "unread",
        FieldGroup.Inspection,
        new("Unread evidence", "Непрочитанные сведения"),
        new(
            "Filled in on reading a sheet: what it says of the member that was not understood. Bars categories I and II until it is emptied.",
            "Заполняется при чтении таблицы: что сказано об элементе, но не понято. Пока поле не пусто, категории I и II не присваиваются."
        ),
        advanced: true
    );

    public static readonly Field UnreadForces = Words(
        "unread_forces",
        FieldGroup.Forces,
        new("Unread forces", "Непрочитанные усилия"),
        new(
            "The same for a table of forces. It is replaced together with the forces.",
            "То же для таблицы усилий. Заменяется вместе с усилиями."
        ),
        advanced: true
    );
}
