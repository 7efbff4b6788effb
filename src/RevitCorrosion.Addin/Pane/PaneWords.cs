namespace RevitCorrosion.Addin.Pane;

/// <summary>The pane's fixed captions.</summary>
internal sealed class PaneWords(Language language)
{
    public string Read => In("Read the model", "Прочитать модель");

    public string NotRead =>
        In(
            "Read the model to see its members here. Nothing is changed by that.",
            "Прочитайте модель, чтобы увидеть здесь её элементы. Модель при этом не меняется."
        );

    public string Outdated =>
        In("The model has changed, and this list may be out of date.", "Модель изменилась, и список мог устареть.");

    public string Refresh => In("Refresh", "Обновить");

    public string Assess => In("Assess all", "Оценить все");

    public string Settings => In("Settings", "Настройки");

    public string Search => In("Search: mark, level, grid, section", "Поиск: марка, уровень, оси, сечение");

    public string ClearFilters => In("Clear filters", "Сбросить фильтры");

    public string Category => In("Cat.", "Кат.");

    public string Mark => In("Mark", "Марка");

    public string Place => In("Place", "Место");

    public string Utilisation => In("Util.", "Исп.");

    public string Years => In("Years", "Лет");

    public string YearsTip => In("Years to category III: an estimate", "Лет до категории III: прогноз");

    public string Zoom => In("Zoom", "Показать");

    public string Isolate => In("Isolate", "Изолировать");

    public string IsolateTip =>
        In("The selected members, or else all that are listed", "Выбранные элементы, а если их нет — все из списка");

    public string EndIsolation => In("Show all", "Вернуть все");

    public string Explain => In("Explain", "Расчёт");

    public string NothingSelected =>
        In("Select members here or in the model.", "Выберите элементы здесь или в модели.");

    public string LeftBehind =>
        In(
            "Apply or discard this edit to follow the selection.",
            "Примените или отмените правку, чтобы перейти к выбранным элементам."
        );

    public string AllFields => In("Rarely used fields", "Редкие поля");

    public string Discard => In("Discard", "Отменить");

    public string Withdraw => In("Withdraw", "Отозвать");

    public string WithdrawSurvey => In("Withdraw its survey", "Отозвать обследование");

    public string Confirm => In("Confirm the readings", "Подтвердить замеры");

    public string Links => In("Links to read", "Учитываемые связи");

    public string ApplySettings => In("Apply and assess", "Применить и оценить");

    private string In(string english, string russian) => language == Language.Russian ? russian : english;
}
