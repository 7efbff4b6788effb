using RevitCorrosion.Addin.Host;
using RevitCorrosion.Addin.Reading;
using RevitCorrosion.Core.Space;

namespace RevitCorrosion.Addin.Pane;

/// <summary>Brings members into view.</summary>
internal static class MemberFocus
{
    /// <summary>Room around a linked member, mm.</summary>
    private const double Margin = 1500;

    public static void Zoom(Session session, IReadOnlyList<PaneMember> members)
    {
        var found = Scope.Find(session.Document, members.Select(member => member.Key));

        // Revit would show a linked member by showing its whole link.
        Vector[] ends =
        [
            .. members
                .Select(member => member.Result.Survey.Member.Placement)
                .OfType<Placement>()
                .SelectMany(place => new[] { place.Start, place.End })
                .Select(Vector.From),
        ];
        var window = session.Ui.GetOpenUIViews().FirstOrDefault(each => each.ViewId == session.ActiveView.Id);
        if (
            found.Exists(each => each.Link is not null)
            && ends.Length > 0
            && window is not null
            && session.ActiveView.CanUseTemporaryVisibilityModes()
        )
        {
            var box = Bounds.Of(ends).Grown(Margin);
            window.ZoomAndCenterRectangle(box.Min.ToPoint().Feet(), box.Max.ToPoint().Feet());
        }
        else if (found.Count > 0)
        {
            session.Ui.ShowElements(IdsOf(found));
        }
    }

    /// <summary>Revit isolates a linked member only with its whole link.</summary>
    public static void Isolate(Session session, IReadOnlyList<PaneMember> members)
    {
        var view = session.ActiveView;
        if (!view.CanUseTemporaryVisibilityModes())
        {
            throw new RefusalException(
                "Open a plan, a section or a 3D view first.",
                "Сначала откройте план, разрез или 3D-вид."
            );
        }

        var ids = IdsOf(Scope.Find(session.Document, members.Select(member => member.Key)));
        session.Change(new("Isolate", "Изолировать"), () =>
        {
            if (view.IsTemporaryHideIsolateActive())
            {
                view.DisableTemporaryViewMode(TemporaryViewMode.TemporaryHideIsolate);
            }

            if (ids.Count > 0)
            {
                view.IsolateElementsTemporary(ids);
            }
        });
    }

    private static List<ElementId> IdsOf(List<(Element Element, RevitLinkInstance? Link)> found) =>
        [.. found.Select(each => (each.Link ?? each.Element).Id).Distinct()];
}
