namespace Autodesk.Revit.DB;

public enum ScheduleFilterType
{
    HasParameter = 1,
}

public enum SectionType
{
    Body = 1,
}

public class TableSectionData
{
    internal TableSectionData() { }

    public int NumberOfRows { get; internal init; }

    public int NumberOfColumns { get; internal init; }
}

public class TableData
{
    private readonly ScheduleDefinition definition;

    internal TableData(ScheduleDefinition definition) => this.definition = definition;

    /// <summary>The body's first row holds the headings.</summary>
    public TableSectionData GetSectionData(SectionType sectionType) =>
        new() { NumberOfRows = 1 + definition.Rows.Count(), NumberOfColumns = definition.Fields.Length };
}

public class TableView : View
{
    internal TableView() { }

    /// <summary>Of headings and of shared text parameters.</summary>
    public string GetCellText(SectionType sectionType, int row, int column)
    {
        var definition = ((ViewSchedule)this).Definition;
        var shared = Document.GetElement(definition.Fields[column].ParameterId) as SharedParameterElement;
        return (
            row == 0
                ? definition.Fields[column].ColumnHeading
                : definition.Rows.ElementAt(row - 1).get_Parameter(shared?.GuidValue ?? Guid.Empty)?.AsString()
        ) ?? "";
    }
}

public class ViewSchedule : TableView
{
    private ViewSchedule() => (ViewType, Definition) = (ViewType.Schedule, new(this));

    public ScheduleDefinition Definition { get; }

    public TableData GetTableData() => new(Definition);

    public static ViewSchedule CreateSchedule(Document document, ElementId categoryId) =>
        document.Add(new ViewSchedule());
}

public class ScheduleDefinition
{
    private readonly ViewSchedule schedule;

    internal ScheduleDefinition(ViewSchedule schedule) => this.schedule = schedule;

    internal ScheduleField[] Fields => schedule.Get<ScheduleField[]>(nameof(Fields)) ?? [];

    /// <summary>The elements that a multi-category schedule lists.</summary>
    internal IEnumerable<Element> Rows =>
        schedule.Document.Elements.Where(element =>
            element is not (ElementType or ProjectInfo)
            && !schedule.Document.Has(Defect.SchedulesAreEmpty)
            && element.Category is not null
            && (
                schedule.Get<ScheduleFilter>(nameof(ScheduleFilter)) is not { } filter
                || ((SharedParameterElement)schedule.Document.GetElement(filter.FieldId.Parameter)).Reaches(element)
            )
        );

    public IList<SchedulableField> GetSchedulableFields() =>
        [
            .. schedule
                .Document.SharedParameters.Values.Where(parameter => parameter.Effective is not null)
                .Select(parameter => parameter.Id)
                .Concat([new(BuiltInParameter.ALL_MODEL_MARK), new(BuiltInParameter.ELEM_TYPE_PARAM)])
                .Select(id => new SchedulableField { ParameterId = id }),
        ];

    public int GetFieldCount() => Fields.Length;

    public ScheduleField GetField(int index) => Fields[index];

    public ScheduleField AddField(SchedulableField schedulableField)
    {
        var field = new ScheduleField(schedule.Document, schedulableField.ParameterId);
        schedule.Change(
            nameof(Fields),
            Array.Exists(Fields, other => other.ParameterId == field.ParameterId)
                ? throw new RevitArgumentException("The field is in the schedule already.")
                : Fields.Append(field).ToArray()
        );
        return field;
    }

    public void AddFilter(ScheduleFilter filter) => schedule.Change(nameof(ScheduleFilter), filter);

    public void AddSortGroupField(ScheduleSortGroupField sortGroupField) =>
        schedule.Change($"sort {sortGroupField.FieldId.Parameter}", true);
}

public class SchedulableField
{
    public ElementId ParameterId { get; set; }
}

public class ScheduleFieldId
{
    internal ScheduleFieldId(ElementId parameter) => Parameter = parameter;

    internal ElementId Parameter { get; }
}

public class ScheduleField
{
    private readonly Document document;
    private FormatOptions format;

    internal ScheduleField(Document document, ElementId parameter) =>
        (this.document, ParameterId, FieldId) = (document, parameter, new(parameter));

    public ElementId ParameterId { get; }

    public ScheduleFieldId FieldId { get; }

    public string ColumnHeading { get; set; }

    public FormatOptions GetFormatOptions() => format;

    public void SetFormatOptions(FormatOptions formatOptions) =>
        format =
            formatOptions.GetUnitTypeId().Spec
            == ((ParameterElement)document.GetElement(ParameterId)).GetDefinition().GetDataType()
                ? formatOptions
                : throw new RevitArgumentException("The unit does not suit the field.");
}

public class ScheduleFilter(ScheduleFieldId fieldId, ScheduleFilterType filterType)
{
    public ScheduleFieldId FieldId => fieldId;

    public ScheduleFilterType FilterType => filterType;
}

public class ScheduleSortGroupField(ScheduleFieldId fieldId)
{
    public ScheduleFieldId FieldId => fieldId;
}
