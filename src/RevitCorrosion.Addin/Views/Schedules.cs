using RevitCorrosion.Addin.Host;
using RevitCorrosion.Addin.Parameters;

namespace RevitCorrosion.Addin.Views;

/// <summary>Schedules of columns and framing together. Once made they are the user's to rearrange.</summary>
internal static class Schedules
{
    /// <summary>Makes whichever are missing, and returns the one for entering a survey.</summary>
    public static ViewSchedule? Ensure(Session session)
    {
        var everyday = MemberParameters.Inputs.ToLookup(input =>
            !input.Field!.IsAdvanced && input.Field.Group is not (FieldGroup.Impact or FieldGroup.Cold)
        );
        Ensure(
            session,
            "results",
            new("Results", "Результаты"),
            [.. MemberParameters.Results.Where(result => result != MemberParameters.State), MemberParameters.StoredRows]
        );
        Ensure(session, "advanced", new("Further inputs", "Дополнительные данные"), everyday[false]);
        return Ensure(
            session,
            "inspection",
            new("Inspection", "Обследование"),
            [
                MemberParameters.Category,
                .. everyday[true].OrderBy(input => input.Field!.Group != FieldGroup.Inspection),
                MemberParameters.StoredRows,
            ]
        );
    }

    private static ViewSchedule? Ensure(
        Session session,
        string role,
        Text name,
        IEnumerable<SharedParameter> columns
    ) =>
        Fixtures.Find<ViewSchedule>(session.Document, role)
        ?? session.Attempt(name, () =>
            Fixtures.Recover<ViewSchedule>(session.Document, role, name, ListsMembers)
            ?? Create(session, role, name, columns)
        );

    private static bool ListsMembers(ViewSchedule schedule)
    {
        var level = ParameterBinder.IdOf(schedule.Document, MemberParameters.Level);
        return Enumerable
            .Range(0, schedule.Definition.GetFieldCount())
            .Any(index => schedule.Definition.GetField(index).ParameterId == level);
    }

    private static ViewSchedule Create(Session session, string role, Text name, IEnumerable<SharedParameter> columns)
    {
        var (document, language) = (session.Document, session.Language);

        var schedule = Fixtures.AdoptView(
            ViewSchedule.CreateSchedule(document, ElementId.InvalidElementId),
            role,
            name.In(language)
        );
        var definition = schedule.Definition;
        var available = definition.GetSchedulableFields().ToLookup(field => field.ParameterId);
        ScheduleField Add(SharedParameter parameter)
        {
            var field = definition.AddField(available[ParameterBinder.IdOf(document, parameter)].First());
            field.ColumnHeading = parameter.Heading(withUnit: true).In(language);
            if (parameter.RevitUnit is not null || parameter.Spec == SpecTypeId.Number)
            {
                // The field's own unit, whatever the project's are, and fine enough for a loss of 0.25 mm.
                field.SetFormatOptions(new(parameter.RevitUnit ?? UnitTypeId.Fixed) { Accuracy = 0.01 });
            }

            return field;
        }

        var builtIn = new[] { BuiltInParameter.ALL_MODEL_MARK, BuiltInParameter.ELEM_TYPE_PARAM }
            .SelectMany(id => available[new(id)].Take(1))
            .Select(field => definition.AddField(field))
            .ToList();
        ScheduleField[] place = [Add(MemberParameters.Level), Add(MemberParameters.Grid)];
        foreach (var column in columns)
        {
            Add(column);
        }

        // Of all categories, only columns and framing have the parameter.
        definition.AddFilter(new(place[0].FieldId, ScheduleFilterType.HasParameter));
        foreach (var field in place.Concat(builtIn.Take(1)))
        {
            definition.AddSortGroupField(new(field.FieldId));
        }

        return schedule;
    }
}
