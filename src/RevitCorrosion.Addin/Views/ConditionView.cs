using RevitCorrosion.Addin.Host;
using RevitCorrosion.Addin.Parameters;

namespace RevitCorrosion.Addin.Views;

/// <summary>The add-in's own 3D view.</summary>
internal static class ConditionView
{
    private const string Role = "condition";

    private static readonly Text Name = new("Condition", "Техническое состояние");

    private static readonly BuiltInCategory[] Enclosure =
    [
        BuiltInCategory.OST_Walls,
        BuiltInCategory.OST_Floors,
        BuiltInCategory.OST_Roofs,
        BuiltInCategory.OST_Ceilings,
    ];

    public static View3D? Find(Document document) => Fixtures.Find<View3D>(document, Role);

    /// <summary>Colours the view, making it first if need be. Where it cannot be changed, the user is told and the rest goes on.</summary>
    public static View3D Colour(Session session, ColourScale scale)
    {
        var view = Find(session.Document)
            ?? Fixtures.Recover<View3D>(session.Document, Role, Name, HasColours)
            ?? Create(session);
        if (ColourFilters.Obstacle(view) is { } obstacle)
        {
            session.Notices.Add(obstacle);
        }
        else
        {
            new ColourFilters(session).Apply(view, scale);
        }

        return view;
    }

    private static bool HasColours(View3D view) =>
        !view.IsTemplate
        && view.GetFilters().Any(id => view.Document.GetElement(id).Name.StartsWith("RC ", StringComparison.Ordinal));

    private static View3D Create(Session session)
    {
        var document = session.Document;
        var type = Fixtures
            .DefaultType<ViewFamilyType>(document, ElementTypeGroup.ViewType3D, each =>
                each.ViewFamily == ViewFamily.ThreeDimensional
            )
            ?.Id
            ?? throw new RefusalException("The project has no 3D view type.", "В проекте нет типа 3D-вида.");
        var view = Fixtures.AdoptView(View3D.CreateIsometric(document, type), Role, Name.In(session.Language));
        view.DisplayStyle = DisplayStyle.FlatColors;
        view.DetailLevel = ViewDetailLevel.Fine;
        foreach (var category in Enclosure)
        {
            view.SetCategoryOverrides(
                new(category),
                new OverrideGraphicSettings().SetSurfaceTransparency(85).SetHalftone(true)
            );
        }

        // A member that has no result yet must not show its material's colour, which may be one of the scale's.
        foreach (var category in MemberParameters.Categories)
        {
            view.SetCategoryOverrides(
                new(category),
                ColourFilters.Paint(Category.NotSurveyed.Colour(), Fixtures.SolidFill(document))
            );
        }

        return view;
    }
}
