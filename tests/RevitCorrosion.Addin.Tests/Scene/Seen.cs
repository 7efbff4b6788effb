namespace RevitCorrosion.Addin.Tests.Scene;

/// <summary>What a user sees of a member.</summary>
internal static class Seen
{
    public const string Green = "#2EA043",
        Yellow = "#F4D628",
        Orange = "#F5871E",
        Red = "#D22323",
        BlueGrey = "#7088A6",
        Grey = "#D7D7D7",
        Pink = "#FF96DC";

    public static string? Words(this Element member, Field field) =>
        member.get_Parameter(field.ParameterGuid).AsString();

    /// <summary>In Revit's internal units.</summary>
    public static double? Number(this Element member, Field field) =>
        member.get_Parameter(field.ParameterGuid) is { HasValue: true } parameter ? parameter.AsDouble() : null;

    public static string? StoredRows(this Element member) =>
        member.get_Parameter(Parameters.MemberParameters.StoredRows.Guid).AsString();

    /// <summary>In the condition view, unless another is given.</summary>
    public static string? Colour(this Element member, View? view = null) =>
        (view ?? member.Document.Elements.OfType<View3D>().First()).ColourOf(member)?.ToString();
}
