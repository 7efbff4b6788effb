using System.Globalization;

namespace RevitCorrosion.Validation;

internal static class Program
{
    private static int Main(string[] args)
    {
        if (
            args is not [var lab, var docs]
            || !Directory.Exists(lab)
            || !File.Exists(Path.Combine(docs, ValidationPage.Name))
        )
        {
            Console.Error.WriteLine(
                $"Usage: RevitCorrosion.Validation <folder of laboratory tables> <folder with {ValidationPage.Name}>"
            );
            return 2;
        }

        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        var flexure = new FlexureStudy(lab);
        var page = Path.Combine(docs, ValidationPage.Name);
        File.WriteAllText(page, ValidationPage.Refresh(File.ReadAllText(page), lab, flexure));
        File.WriteAllText(
            Path.Combine(Directory.CreateDirectory(Path.Combine(docs, "images")).FullName, "validation-flexure.svg"),
            FlexurePlot.Svg(flexure)
        );
        Console.WriteLine($"Corroded beams, test over prediction: {Scatter.Of(flexure.Default())}. Wrote {page}.");
        return 0;
    }
}
