using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Survey;
using RevitCorrosion.Ifc.Geometry;
using RevitCorrosion.Ifc.Step;

namespace RevitCorrosion.Ifc.Members;

/// <summary>Detailing programs export a welded column or girder as an assembly of plates. Together they are one member.</summary>
internal static class WeldedMembers
{
    private const double ThickestPlate = 100;

    /// <summary>Plates shorter than this share of the longest are stiffeners and end plates.</summary>
    private const double FullLength = 0.8;

    /// <summary>The members, with each such group of plates replaced by its whole.</summary>
    public static List<MemberReader> Join(Building building, List<MemberReader> members)
    {
        var byId = members.ToDictionary(member => member.Source.Element.Id);
        var bodiless = members
            .Where(member => member.Member.MeasuredArea is null)
            .Select(member => member.Source.Element);
        var parents = members.Select(member => member.Source.Parent).OfType<Entity>();
        var wholes = building
            .File.All("IFCELEMENTASSEMBLY")
            .Concat(bodiless)
            .Concat(parents)
            .GroupBy(whole => whole.Id, (_, same) => same.First());
        List<MemberReader> welded =
        [
            .. wholes.AsParallel().AsOrdered().Select(whole => Welded(building, whole, byId)).OfType<MemberReader>(),
        ];
        if (welded.Count == 0)
        {
            return members;
        }

        var replaced = new HashSet<int>(
            welded
                .SelectMany(member => member.Source.Plates.Append(member.Source.Element))
                .Select(element => element.Id)
        );
        return
        [
            .. members
                .Where(member => !replaced.Contains(member.Source.Element.Id))
                .Concat(welded)
                .OrderBy(member => member.Source.Element.Slot),
        ];
    }

    private static MemberReader? Welded(Building building, Entity whole, Dictionary<int, MemberReader> members)
    {
        var parts = PartsOf(building, whole);
        var rolled = parts
            .Where(part => members.ContainsKey(part.Id))
            .Select(part => members[part.Id].Member)
            .Where(part => !IsPlate(part))
            .ToList();

        // Beside a rolled section the plates are its cleats, and a model has thousands of those.
        var candidates = parts.FindAll(part =>
            members.ContainsKey(part.Id) || (rolled.Count == 0 && part.Type is "IFCPLATE" or "IFCPLATESTANDARDCASE")
        );
        if (candidates.Count - rolled.Count < 2)
        {
            return null;
        }

        var plates = candidates
            .Select(part => members.TryGetValue(part.Id, out var known) ? known : new MemberReader(building, new(part)))
            .Where(part => IsPlate(part.Member))
            .OrderByDescending(part => Run(part.Member).Length)
            .ToList();
        var axis = plates.Count > 0 ? Run(plates[0].Member) : default;
        plates.RemoveAll(plate => Math.Abs(Run(plate.Member).Dot(axis.Unit)) < FullLength * axis.Length);
        if (
            plates.Count < 2
            || rolled.Exists(part => part.Placement is null || Run(part).Length > FullLength * axis.Length)
        )
        {
            return null;
        }

        var joined = new MemberReader(
            building,
            new(whole) { Plates = plates.ConvertAll(plate => plate.Source.Element) }
        );
        var isMember =
            joined.Member.Profile is { Shape: Shape.I or Shape.Box or Shape.Tee or Shape.Channel } profile
            && axis.Length > 3 * profile.Height;
        return isMember ? joined : null;
    }

    private static List<Entity> PartsOf(Building building, Entity whole)
    {
        try
        {
            return building.Relations.PartsOf(whole);
        }
        catch (RecordException)
        {
            // The parts that can be read stay members of their own.
            return [];
        }
    }

    private static bool IsPlate(Member part) =>
        part
            is {
                Profile: { Shape: Shape.Rectangle } section,
                Placement: not null,
                Family: MaterialFamily.Steel or MaterialFamily.Unknown
            }
        && Math.Min(section.Height, section.Width)
            <= Math.Min(ThickestPlate, Math.Max(section.Height, section.Width) / 3);

    private static Vector Run(Member member) =>
        Vector.From(member.Placement!.End) - Vector.From(member.Placement.Start);
}
