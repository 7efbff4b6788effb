using System.Globalization;
using System.Numerics;

namespace RevitCorrosion.Addin.Reading;

internal static class IfcGuid
{
    private const string Digits = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";

    /// <summary>The GlobalId that Revit's exporter gives the element: the stored one, else its export id.</summary>
    public static string Of(Element element) =>
        element.get_Parameter(BuiltInParameter.IFC_GUID)?.AsString() is { Length: 22 } stored
            ? stored
            : Compress(ExportUtils.GetExportId(element.Document, element.Id));

    /// <summary>IFC writes the 128 bits as 22 digits of base 64.</summary>
    public static string Compress(Guid guid)
    {
        var number = BigInteger.Parse("0" + guid.ToString("N"), NumberStyles.HexNumber, CultureInfo.InvariantCulture);
        return new([.. Enumerable.Range(0, 22).Select(place => Digits[(int)((number >> (6 * (21 - place))) & 63)])]);
    }
}
