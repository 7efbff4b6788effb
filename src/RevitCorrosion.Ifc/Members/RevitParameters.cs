using System.Text.RegularExpressions;
using RevitCorrosion.Core.Survey;
using RevitCorrosion.Ifc.Shapes;
using RevitCorrosion.Ifc.Step;

namespace RevitCorrosion.Ifc.Members;

/// <summary>The add-in's shared parameters, as Revit exports them in property sets.</summary>
internal static class RevitParameters
{
    public const string Prefix = "RC ";

    private static readonly Regex OnlyHistory = new("^(earlier surveys|прежних обследований): [0-9]+$");

    private static readonly Lazy<ILookup<string, Field>> ByName = new(() =>
        (
            from field in Fields.Inputs
            where field.Group != FieldGroup.Identity
            from language in new[] { Language.English, Language.Russian }
            from unit in new[] { "", ", " + field.Unit.Symbol().In(language) }
            select (Name: Prefix + field.Caption.In(language) + unit, Field: field)
        ).ToLookup(each => each.Name, each => each.Field)
    );

    /// <summary>A parameter is named "RC" and its field's caption in either language, with the unit where Revit shows none.</summary>
    public static Field? FieldOf(string name) =>
        name.StartsWith(Prefix, StringComparison.Ordinal) ? ByName.Value[name].FirstOrDefault() : null;

    /// <summary>
    /// The parameters show one spot and one combination, and the add-in's other stored rows are not exported. Says what is
    /// missing, if this parameter shows that something is which could make the member worse.
    /// </summary>
    public static Text? Omission(string name, string? value) =>
        (name, value) switch
        {
            ("RC Stored data" or "RC Сохранённые данные", { Length: > 0 }) when !OnlyHistory.IsMatch(value) => Text.Of(
                $"The Revit model holds more than its export shows ({value}). Assess it in Revit, or pass its survey and forces as sheets.",
                $"В модели Revit больше данных, чем попало в экспорт ({value}). Оцените элемент в Revit или укажите таблицы обследования и усилий."
            ),
            ("RC Category" or "RC Категория", ['?' or '!', ':', ..]) => Text.Of(
                $"In Revit this member was “{value}”, so its exported readings cannot be relied on. Assess it there, or pass its survey as a sheet.",
                $"В Revit у этого элемента было «{value}», поэтому на выгруженные замеры нельзя полагаться. Оцените его там или укажите таблицу обследования."
            ),
            _ => null,
        };

    /// <summary>The number in the field's unit. Revit cannot empty most numbers, so the add-in lets -1 or 0 stand for empty; those give null.</summary>
    public static double? Number(Field field, Entity property, Units units) =>
        InUnitOf(field, property, units) switch
        {
            < 0 when field.Min == 0 => null,
            0 when field.Min > 0 || field.Group == FieldGroup.Forces => null,
            var number => number,
        };

    // A measure is in the property's own unit or the project's; a plain number is already in the field's.
    private static double InUnitOf(Field field, Entity property, Units units)
    {
        var (value, own) = (property[2], property[3].OptionalEntity is { } unit ? Units.InSi(unit) : (double?)null);
        var (length, force) = (units.Millimetres / 1000, units.InSi("FORCEUNIT") ?? 1);
        var factor = (value.TypeName, field.Unit) switch
        {
            (
                "IFCLENGTHMEASURE"
                    or "IFCPOSITIVELENGTHMEASURE"
                    or "IFCNONNEGATIVELENGTHMEASURE",
                Unit.Millimetre
                    or Unit.Metre
            ) => (own ?? length) * (field.Unit == Unit.Metre ? 1 : 1000),
            ("IFCFORCEMEASURE", Unit.Kilonewton) => (own ?? force) / 1000,
            ("IFCTORQUEMEASURE", Unit.KilonewtonMetre) => (own ?? units.InSi("TORQUEUNIT") ?? 1) / 1000,
            ("IFCLINEARFORCEMEASURE", Unit.KilonewtonPerMetre) => (own ?? units.InSi("LINEARFORCEUNIT") ?? 1) / 1000,
            ("IFCPRESSUREMEASURE", Unit.Megapascal) => (own ?? units.InSi("PRESSUREUNIT") ?? 1) / 1e6,
            ("IFCRATIOMEASURE" or "IFCPOSITIVERATIOMEASURE" or "IFCNORMALISEDRATIOMEASURE", Unit.Percent) => 100,
            _ => 1,
        };

        // Revit writes degrees Celsius or kelvins, and no building is at 150 °C.
        var number = value.Inner.Number * factor;
        return Math.Round(
            value.TypeName == "IFCTHERMODYNAMICTEMPERATUREMEASURE" && number > 150 ? number - 273.15 : number,
            6
        );
    }
}
