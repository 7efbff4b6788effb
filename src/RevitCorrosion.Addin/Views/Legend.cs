using RevitCorrosion.Addin.Host;
using RevitCorrosion.Addin.Reading;

namespace RevitCorrosion.Addin.Views;

/// <summary>The colours' key, as a drafting view that can go on a sheet; the API cannot create a legend view. Sizes are mm on paper.</summary>
internal static class Legend
{
    private const string Role = "legend";
    private const double Pitch = 10;
    private const double Swatch = 6;

    public static Text Name { get; } = new("Legend", "Легенда");

    public static ViewDrafting? Ensure(Session session)
    {
        var (document, language) = (session.Document, session.Language);

        List<FilledRegionType> fills =
        [
            .. new FilteredElementCollector(document).OfClass(typeof(FilledRegionType)).Cast<FilledRegionType>(),
        ];
        var wasMade = fills.Exists(fill => fill.Name.StartsWith("RC #", StringComparison.Ordinal));
        if (
            (
                Fixtures.Find<ViewDrafting>(document, Role)
                ?? Fixtures.Recover<ViewDrafting>(document, Role, Name, _ => wasMade)
            ) is
            { } existing
        )
        {
            return existing;
        }

        if (
            Fixtures
                .DefaultType<ViewFamilyType>(document, ElementTypeGroup.ViewTypeDrafting, each =>
                    each.ViewFamily == ViewFamily.Drafting
                )
                ?.Id
                is not { } viewType
            || Fixtures.DefaultType<FilledRegionType>(document, ElementTypeGroup.FilledRegionType) is not { } model
            || Fixtures.DefaultType<TextNoteType>(document, ElementTypeGroup.TextNoteType)?.Id is not { } textType
        )
        {
            session.Notices.Add(
                new(
                    "The legend was not made: it needs a drafting view type, a filled region type and a text type.",
                    "Легенда не создана: нужны типы чертёжного вида, цветовой области и текста."
                )
            );
            return null;
        }

        var view = Fixtures.AdoptView(ViewDrafting.Create(document, viewType), Role, Name.In(language));
        view.Scale = 1;
        var top = 0.0;
        foreach (var scale in new[] { ColourScale.ByCategory, ColourScale.ByUtilisation, ColourScale.ByLoss })
        {
            TextNote.Create(document, view.Id, At(0, top), scale.Name.In(language), textType);
            foreach (var band in scale.Bands.Skip(1).Append(ColourScale.OutOfDate))
            {
                top -= Pitch;
                FilledRegion.Create(document, FillOf(model, fills, band.Colour), view.Id, [Box(top)]);
                TextNote.Create(document, view.Id, At((2 * Swatch) + 4, top), band.Label.In(language), textType);
            }

            top -= 2 * Pitch;
        }

        return view;
    }

    private static XYZ At(double x, double y) => new(x.Feet(), y.Feet(), 0);

    private static CurveLoop Box(double top)
    {
        XYZ[] corners = [At(0, top), At(0, top - Swatch), At(2 * Swatch, top - Swatch), At(2 * Swatch, top)];
        return CurveLoop.Create([
            .. corners.Select((corner, i) => Line.CreateBound(corner, corners[(i + 1) % corners.Length])),
        ]);
    }

    private static ElementId FillOf(FilledRegionType model, List<FilledRegionType> fills, Rgb colour)
    {
        var name = $"RC {colour.Hex}";
        if (fills.Find(fill => fill.Name == name) is not { } type)
        {
            fills.Add(type = (FilledRegionType)model.Duplicate(name));
            type.ForegroundPatternId = Fixtures.SolidFill(model.Document);
            type.ForegroundPatternColor = colour.ToRevit();
        }

        return type.Id;
    }
}
