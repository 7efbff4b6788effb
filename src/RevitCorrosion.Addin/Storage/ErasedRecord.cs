using RevitCorrosion.Addin.Parameters;

namespace RevitCorrosion.Addin.Storage;

/// <summary>Clean-up tools erase extensible storage and leave the parameters, which show one spot and perhaps not the worst.</summary>
internal static class ErasedRecord
{
    /// <summary>The record of a member that stores none: empty, unless RC Stored data says that there was more.</summary>
    public static SurveyRecord Of(Element member) =>
        MemberParameters.StoredRows.Read(member) is { } held
            ? new() { Rejected = [new(Entry.Empty, null, Lost(held))] }
            : new();

    private static Text Lost(string held) =>
        Text.Of(
            $"Its stored survey has been erased from the model ({held}). Import the survey again, or enter it anew and withdraw this notice in the Condition pane.",
            $"Сохранённое обследование стёрто из модели ({held}). Повторите импорт либо введите данные заново и отзовите это замечание на панели «Состояние»."
        );
}
