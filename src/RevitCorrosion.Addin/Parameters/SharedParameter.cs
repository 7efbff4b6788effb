using RevitCorrosion.Addin.Storage;

namespace RevitCorrosion.Addin.Parameters;

/// <summary>One of the add-in's shared parameters. Its values pass in and out as the text that an <see cref="Entry"/> holds.</summary>
internal sealed record SharedParameter(string Key, Guid Guid, Text Caption, Text Help)
{
    private const int Decimals = 8;

    public Field? Field { get; init; }

    /// <summary>Written by the add-in, and greyed out for users.</summary>
    public bool IsOutput { get; init; }

    /// <summary>Text may differ between the instances of a group; a length, a force or a plain number may not.</summary>
    public bool IsText => Field?.Type != FieldType.Number;

    /// <summary>Revit can empty a number only if its parameter is hidden from the Properties palette while empty. Everyday inputs stay in view instead.</summary>
    public bool HidesWhenEmpty =>
        IsOutput
            ? !IsText
            : Field
                is { Group: not FieldGroup.Forces }
                    and ({ IsAdvanced: true } or { Type: FieldType.Number, Min: < 0 });

    public ForgeTypeId Spec =>
        IsText ? SpecTypeId.String.Text
        : Field == Fields.YearBuilt ? SpecTypeId.Int.Integer
        : Quantity?.Spec ?? SpecTypeId.Number;

    /// <summary>Revit's unit for the field's own; null for text and plain numbers.</summary>
    public ForgeTypeId? RevitUnit => IsText ? null : Quantity?.Unit;

    /// <summary>The number that stands for "empty" where the parameter stays in the palette: 0 if that is no value or no force, else -1.</summary>
    private double? Blank =>
        IsText || HidesWhenEmpty ? null
        : Field!.Min == 0 ? -1
        : 0;

    private (ForgeTypeId Spec, ForgeTypeId Unit)? Quantity =>
        Field?.Unit switch
        {
            Unit.Millimetre => (SpecTypeId.Length, UnitTypeId.Millimeters),
            Unit.Metre => (SpecTypeId.Length, UnitTypeId.Meters),
            Unit.Kilonewton => (SpecTypeId.Force, UnitTypeId.Kilonewtons),
            Unit.KilonewtonMetre => (SpecTypeId.Moment, UnitTypeId.KilonewtonMeters),
            Unit.KilonewtonPerMetre => (SpecTypeId.LinearForce, UnitTypeId.KilonewtonsPerMeter),
            Unit.Megapascal => (SpecTypeId.Stress, UnitTypeId.Megapascals),
            Unit.Celsius => (SpecTypeId.HvacTemperature, UnitTypeId.Celsius),
            _ => null,
        };

    public static SharedParameter For(Field field) =>
        new(field.Key, field.ParameterGuid, field.Caption, field.Help)
        {
            Field = field,
            IsOutput = field.Group == FieldGroup.Result,
        };

    /// <summary>A text parameter of Project Information. Its number is part of its GUID, and never changes.</summary>
    public static SharedParameter Setting(int number, string key, Text caption, Text help) =>
        new(key, new(FormattableString.Invariant($"7c0f6d52-3b1e-4a57-9d0c-5e2a8f4101{number:00}")), caption, help);

    /// <summary>The caption, with the unit where Revit does not show one.</summary>
    public Text Heading(bool withUnit) =>
        Field is { Unit: not (Unit.None or Unit.Years) } && (withUnit || RevitUnit is null)
            ? Text.Of($"{Caption}, {Field.Unit.Symbol()}")
            : Caption;

    public string Name(Language language) => "RC " + Heading(withUnit: false).In(language);

    /// <summary>The tooltip. An input's ends with its key, by which messages and sheets name it.</summary>
    public string Description(Language language) =>
        (
            Field is null || IsOutput ? Help
            : Blank is { } blank
                ? Text.Of(
                    $"{Help} To empty it, type {blank}. Field {Key}.",
                    $"{Help} Чтобы очистить, введите {blank}. Поле {Key}."
                )
            : Field.Choices.Count is > 0 and < 8
                ? Text.Of(
                    $"{Help} Values: {FieldText.Expected(Field)}. Field {Key}.",
                    $"{Help} Значения: {FieldText.Expected(Field)}. Поле {Key}."
                )
            : Text.Of($"{Help} Field {Key}.", $"{Help} Поле {Key}.")
        ).In(language);

    /// <summary>What <see cref="Read"/> will give once the value is written.</summary>
    public string? AsHeld(string? value) =>
        value is null ? null
        : IsText ? Canonical(value)
        : Held(Parse(value));

    public string? Read(Element element)
    {
        if (element.get_Parameter(Guid) is not { HasValue: true } parameter)
        {
            return null;
        }

        return IsText
            ? Canonical(parameter.AsString() ?? "")
            : Held(
                Field == Fields.YearBuilt ? parameter.AsInteger()
                : RevitUnit is { } unit ? UnitUtils.ConvertFromInternalUnits(parameter.AsDouble(), unit)
                : parameter.AsDouble()
            );
    }

    public void Write(Element element, string? value, Language language)
    {
        var parameter = element.get_Parameter(Guid)
            ?? throw new InvalidOperationException($"Element {element.Id} has no parameter {Key}.");
        bool SetNumber(double number) =>
            Field == Fields.YearBuilt
                ? parameter.Set((int)Math.Round(number))
                : parameter.Set(RevitUnit is { } unit ? UnitUtils.ConvertToInternalUnits(number, unit) : number);
        var written =
            value is null && HidesWhenEmpty ? parameter.ClearValue()
            : IsText ? parameter.Set(value is null ? "" : ForPeople(value, language))
            : SetNumber(value is null ? Blank!.Value : Parse(value));
        if (!written)
        {
            throw new InvalidOperationException($"Revit did not accept “{value}” for {Key} of element {element.Id}.");
        }
    }

    private static double Parse(string number) =>
        double.Parse(number, System.Globalization.CultureInfo.InvariantCulture);

    /// <summary>Rounds away what the trip through feet adds. The user types -1 in the project's units, so any negative length is blank.</summary>
    private string? Held(double number) =>
        Blank is { } blank && (blank < 0 ? number < 0 : number == 0)
            ? null
            : FieldText.Format(Math.Round(number, Field == Fields.YearBuilt ? 0 : Decimals) + 0.0);

    private string? Canonical(string typed) =>
        string.IsNullOrWhiteSpace(typed) ? null
        : Field is null || IsOutput || !FieldText.TryParse(Field, typed, out var value, out _) ? typed.Trim()
        : value is null ? null
        : FieldText.Format(value);

    /// <summary>Choices by their captions and dates in the language's form, as long as they read back the same.</summary>
    private string ForPeople(string value, Language language) =>
        Field is not null
        && !IsOutput
        && FieldText.TryParse(Field, value, out var parsed, out _)
        && parsed is not null
        && FieldText.Display(Field, parsed, language) is var shown
        && Canonical(shown) == value
            ? shown
            : value;
}
