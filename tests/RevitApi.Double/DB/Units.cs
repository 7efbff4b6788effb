namespace Autodesk.Revit.DB;

public class ForgeTypeId
{
    public ForgeTypeId(string typeId) => TypeId = typeId;

    /// <summary>A unit, with its quantity and its size in Revit's feet, kilograms, seconds and kelvins.</summary>
    internal ForgeTypeId(string typeId, ForgeTypeId spec, double size, double zero = 0) =>
        (TypeId, Spec, Size, Zero) = (typeId, spec, size, zero);

    public string TypeId { get; }

    internal ForgeTypeId Spec { get; }

    internal double Size { get; }

    internal double Zero { get; }

    public static bool operator ==(ForgeTypeId lhs, ForgeTypeId rhs) => lhs?.TypeId == rhs?.TypeId;

    public static bool operator !=(ForgeTypeId lhs, ForgeTypeId rhs) => !(lhs == rhs);

    public override bool Equals(object obj) => this == obj as ForgeTypeId;

    public override int GetHashCode() => TypeId.GetHashCode();

    public override string ToString() => TypeId;
}

public static class SpecTypeId
{
    public static ForgeTypeId Number { get; } = new("number");

    public static ForgeTypeId Length { get; } = new("length");

    public static ForgeTypeId Force { get; } = new("force");

    public static ForgeTypeId Moment { get; } = new("moment");

    public static ForgeTypeId LinearForce { get; } = new("linearForce");

    public static ForgeTypeId Stress { get; } = new("stress");

    public static ForgeTypeId HvacTemperature { get; } = new("temperature");

    public static class String
    {
        public static ForgeTypeId Text { get; } = new("text");
    }

    public static class Int
    {
        public static ForgeTypeId Integer { get; } = new("integer");
    }
}

public static class UnitTypeId
{
    private const double Foot = 0.3048;

    public static ForgeTypeId Fixed { get; } = new("fixed", SpecTypeId.Number, 1);

    public static ForgeTypeId Millimeters { get; } = new("millimeters", SpecTypeId.Length, 0.001 / Foot);

    public static ForgeTypeId Meters { get; } = new("meters", SpecTypeId.Length, 1 / Foot);

    public static ForgeTypeId Kilonewtons { get; } = new("kilonewtons", SpecTypeId.Force, 1000 / Foot);

    public static ForgeTypeId KilonewtonMeters { get; } =
        new("kilonewtonMeters", SpecTypeId.Moment, 1000 / Foot / Foot);

    public static ForgeTypeId KilonewtonsPerMeter { get; } = new("kilonewtonsPerMeter", SpecTypeId.LinearForce, 1000);

    public static ForgeTypeId Megapascals { get; } = new("megapascals", SpecTypeId.Stress, 1e6 * Foot);

    public static ForgeTypeId Celsius { get; } = new("celsius", SpecTypeId.HvacTemperature, 1, 273.15);
}

public static class GroupTypeId
{
    public static ForgeTypeId AnalysisResults { get; } = new("analysisResults");

    public static ForgeTypeId Data { get; } = new("data");

    public static ForgeTypeId Forces { get; } = new("forces");

    public static ForgeTypeId StructuralAnalysis { get; } = new("structuralAnalysis");
}

public static class UnitUtils
{
    public static double ConvertFromInternalUnits(double value, ForgeTypeId unitTypeId) =>
        (Checked(value, unitTypeId) - unitTypeId.Zero) / unitTypeId.Size;

    public static double ConvertToInternalUnits(double value, ForgeTypeId unitTypeId) =>
        (Checked(value, unitTypeId) * unitTypeId.Size) + unitTypeId.Zero;

    private static double Checked(double value, ForgeTypeId unit) =>
        unit.Spec is null ? throw new RevitArgumentException("The identifier is not a unit.")
        : double.IsNaN(value) || double.IsInfinity(value) ? throw new RevitArgumentException("The value is not finite.")
        : value;
}

public class FormatOptions(ForgeTypeId unitTypeId)
{
    public double Accuracy { get; set; } = 1;

    public ForgeTypeId GetUnitTypeId() => unitTypeId;
}

public class Units
{
    private readonly Document document;

    internal Units(Document document) => this.document = document;

    public FormatOptions GetFormatOptions(ForgeTypeId specTypeId) =>
        specTypeId == SpecTypeId.Length
            ? new(document.LengthUnit)
            : throw new NotSupportedException("The double knows the unit of length alone.");
}

public static class LabelUtils
{
    public static string GetLabelForUnit(ForgeTypeId unitTypeId) =>
        char.ToUpperInvariant(unitTypeId.TypeId[0]) + unitTypeId.TypeId.Substring(1);
}
