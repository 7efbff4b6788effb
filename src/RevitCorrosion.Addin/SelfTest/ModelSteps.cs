using Autodesk.Revit.DB.Structure;
using RevitCorrosion.Addin.Reading;
using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Sections;
using static System.FormattableString;

namespace RevitCorrosion.Addin.SelfTest;

/// <summary>
/// Holds what the add-in reads from real families against Revit's own solids. A scratch project has no families, so these steps
/// look at the user's model. They start no transaction.
/// </summary>
internal static class ModelSteps
{
    private const int MostMembers = 300;

    /// <summary>Any model has some oddly drawn members. A wrong guess about Revit would miss on most.</summary>
    private const double ShareThatMustAgree = 0.8;

    public static IEnumerable<(string Name, Action<Document> Run)> All =>
        [
            ("Open model: members have a section, a length and a material", Described),
            ("Open model: a steel beam's axis runs through the middle of its solid", BeamAxes),
            ("Open model: a column's ends are those of its solid", ColumnEnds),
            ("Open model: a concrete member's solid before joins fills its section", Volumes),
            ("Open model: hosted rebar lies inside the section", Bars),
            ("Open model: an analytical member's x runs along it", AnalyticalAxes),
        ];

    private static void Described(Document model) =>
        MostlyHolds(Members(model), each =>
            each.Member is { Placement: not null, Family: not MaterialFamily.Unknown, Unreadable: null }
            && each.Length > 0
        );

    private static void BeamAxes(Document model) =>
        MostlyHolds(
            Members(model)
                .Where(each =>
                    each.Member is { Family: MaterialFamily.Steel, Profile: not null, Placement: { } at }
                    && Math.Abs(at.Start.Z - at.End.Z) < 1
                ),
            each =>
                each.Element.get_BoundingBox(null) is { } box
                && Math.Abs(((box.Min.Z + box.Max.Z) / 2).Mm() - each.Member.Placement!.Start.Z)
                    < each.Member.Profile!.Height / 4
        );

    /// <summary>A slab or a beam that is joined to a column takes some of its height.</summary>
    private static void ColumnEnds(Document model)
    {
        const double Join = 900;
        MostlyHolds(
            Members(model).Where(each => each is { Element.Location: LocationPoint, Member.Placement: not null }),
            each =>
                each.Element.get_BoundingBox(null) is { } box
                && Math.Abs(box.Min.Z.Mm() - each.Member.Placement!.Start.Z) < Join
                && Math.Abs(box.Max.Z.Mm() - each.Member.Placement.End.Z) < Join
        );
    }

    private static void Volumes(Document model) =>
        MostlyHolds(
            Members(model)
                .Where(each =>
                    each
                        is {
                            Member: { Family: MaterialFamily.Concrete, Profile.Shape: Shape.Rectangle },
                            Length: not null
                        }
                ),
            each =>
                MemberType.OriginalVolume((FamilyInstance)each.Element)
                    / (each.Member.Profile!.Height * each.Member.Profile.Width * 1000 * each.Length)
                    is > 0.75
                        and < 1.35
        );

    private static void Bars(Document model) =>
        MostlyHolds(
            Members(model, element => RebarHostData.GetRebarHostData(element)?.GetRebarsInHost().Count > 0)
                .Where(each => each.Member.Profile is not null),
            each => each.Member.Reinforcement is not null
        );

    private static void AnalyticalAxes(Document model)
    {
        var parts = new FilteredElementCollector(model)
            .OfClass(typeof(AnalyticalMember))
            .Cast<AnalyticalMember>()
            .Where(part => part.GetCurve() is Line)
            .Take(MostMembers);
        MostlyHolds(
            parts,
            part =>
                Math.Abs(
                    part.GetTransform()
                        .BasisX.DotProduct(
                            (part.GetCurve().GetEndPoint(1) - part.GetCurve().GetEndPoint(0)).Normalize()
                        )
                ) > 0.99,
            part => Invariant($"id {part.Id}")
        );
    }

    private static IEnumerable<ModelMember> Members(Document model, Func<Element, bool>? isWanted = null)
    {
        var all = ModelReader
            .Candidates(model)
            .Where(element => element is FamilyInstance && isWanted?.Invoke(element) != false)
            .ToList();
        var step = 1 + (all.Count / MostMembers);
        return all.Where((_, index) => index % step == 0).Select(new ModelReader(model).Read);
    }

    private static void MostlyHolds(IEnumerable<ModelMember> members, Func<ModelMember, bool> holds) =>
        MostlyHolds(members, holds, each => each.Member.Name ?? each.Label);

    private static void MostlyHolds<T>(IEnumerable<T> items, Func<T, bool> holds, Func<T, string> name)
    {
        var outcome = items.ToLookup(holds);
        var (agree, differ) = (outcome[true].Count(), outcome[false].Count());
        if (agree + differ == 0)
        {
            throw new StepException("The open model has no such member.", StepStatus.Skip);
        }

        Expect.That(
            agree >= ShareThatMustAgree * (agree + differ),
            Invariant(
                $"it to hold for most members, but it does not for {differ} of {agree + differ}: {string.Join(", ", outcome[false].Take(5).Select(name))}"
            )
        );
    }
}
