using Autodesk.Revit.DB.Structure;
using RevitCorrosion.Core.Space;

namespace RevitCorrosion.Addin.Reading;

/// <summary>Gives a framing member its role: by its place in a truss, its structural usage or its family's name.</summary>
/// <param name="sketch">Reads a member's section and axis, without a role.</param>
internal sealed class MemberRoles(Document document, Func<Element, Member> sketch)
{
    private readonly Dictionary<ElementId, SurveyRow> inTrusses = [];
    private Dictionary<ElementId, Truss>? trussOf;

    /// <summary>The role, and for a chord its μx; empty where the model does not tell.</summary>
    public SurveyRow Of(Element element, MemberType type)
    {
        trussOf ??= Membership();
        if (!trussOf.TryGetValue(element.Id, out var truss))
        {
            return SurveyRow.Empty.With(Fields.Role, ByUsage(element) ?? type.NamedRole);
        }

        if (!inTrusses.ContainsKey(element.Id))
        {
            Describe(truss);
        }

        return inTrusses[element.Id];
    }

    /// <summary>
    /// Revit calls any third-order beam a purlin by itself, so that usage says nothing. Nor does a web member's outside a
    /// truss, since it may be the one at the support.
    /// </summary>
    private static string? ByUsage(Element element) =>
        element switch
        {
            FamilyInstance { StructuralUsage: StructuralInstanceUsage.TrussChord } => "chord",
            FamilyInstance { StructuralType: StructuralType.Brace }
            or FamilyInstance
            {
                StructuralUsage: StructuralInstanceUsage.Brace
                    or StructuralInstanceUsage.HorizontalBracing
                    or StructuralInstanceUsage.KickerBracing
            } => "brace",
            _ => null,
        };

    private Dictionary<ElementId, Truss> Membership()
    {
        Dictionary<ElementId, Truss> found = [];
        foreach (var truss in new FilteredElementCollector(document).OfClass(typeof(Truss)).OfType<Truss>())
        {
            foreach (var id in truss.Members)
            {
                found[id] = truss;
            }
        }

        return found;
    }

    private void Describe(Truss truss)
    {
        Member WithChordRole(Element element)
        {
            var isChord =
                truss.GetTrussMemberInfo(element.Id).memberTypeKey
                is TrussMemberType.ETK_TrussTopChord
                    or TrussMemberType.ETK_TrussBottomChord;
            return sketch(element) with { Data = SurveyRow.Empty.With(Fields.Role, isChord ? "chord" : null) };
        }

        List<Element> elements = [.. truss.Members.Select(document.GetElement).OfType<Element>()];
        Member[] members = [.. elements.Select(WithChordRole)];
        Trusses.Describe(members, Enumerable.Range(0, members.Length));
        for (var i = 0; i < members.Length; i++)
        {
            inTrusses[elements[i].Id] = members[i].Data;
        }
    }
}
