using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Survey;
using RevitCorrosion.Core.Tying;
using RevitCorrosion.Ifc.Geometry;
using RevitCorrosion.Ifc.Shapes;
using RevitCorrosion.Ifc.Step;

namespace RevitCorrosion.Ifc.Members;

/// <summary>Reads a file that has no physical members, but an analysis model with its bars' end forces.</summary>
internal sealed class AnalysisModel(Building building, List<Problem> problems)
{
    /// <summary>The share of the end moments by which they may miss equilibrium.</summary>
    private const double Tolerance = 0.02;

    private readonly Dictionary<int, List<Entity>> reactions = [];
    private readonly Dictionary<int, Entity> loadGroups = [];

    /// <summary>Null if the file has no results for bars.</summary>
    public MemberList? Read()
    {
        var file = building.File;
        if (file.All("IFCSTRUCTURALCURVEREACTION").Count == 0)
        {
            return null;
        }

        List<MemberSource> sources = [];
        List<Member> members = [];
        List<SurveyRow> rows = [];
        if (!Try(IndexResults))
        {
            return null;
        }

        foreach (var bar in file.All("IFCSTRUCTURALCURVEMEMBER"))
        {
            Try(() =>
            {
                var member = MemberOf(bar);
                List<SurveyRow> own = [.. new StoredProperties(building, bar, member.IfcGuid).Rows];
                if (!own.Exists(row => row.HasForces) && reactions.TryGetValue(bar.Id, out var results))
                {
                    own.AddRange(results.SelectMany(result => RowsOf(result, member)));
                }

                sources.Add(new(bar));
                members.Add(member);
                rows.AddRange(own);
            });
        }

        return members.Count > 0 ? new(sources, [.. members], rows) : null;
    }

    private bool Try(Action read)
    {
        try
        {
            read();
            return true;
        }
        catch (RecordException error)
        {
            problems.Add(building.File.Problem(Severity.Error, "ifc-record", error.Reason));
            return false;
        }
    }

    private void IndexResults()
    {
        foreach (var link in building.File.All("IFCRELCONNECTSSTRUCTURALACTIVITY"))
        {
            if (link[5].Entity is { Type: "IFCSTRUCTURALCURVEREACTION" } reaction)
            {
                reactions.TryGetValue(link[4].ReferencedId, out var earlier);
                reactions[link[4].ReferencedId] = [.. earlier ?? [], reaction];
            }
        }

        foreach (var link in building.File.All("IFCRELASSIGNSTOGROUP"))
        {
            if (
                link[6].Entity is { Type: "IFCSTRUCTURALRESULTGROUP" } results
                && results[6].OptionalEntity is { } loads
            )
            {
                link[4].Entities().ForEach(result => loadGroups[result.Id] = loads);
            }
        }
    }

    private Member MemberOf(Entity bar)
    {
        var reading = building.NewReading();
        var placement = building.PlacementOf(bar, reading);
        var items = bar[6][2].Entities().SelectMany(representation => representation[3].Entities()).ToList();
        if (items is not [{ Type: "IFCEDGE" } edge])
        {
            throw RecordException.Unsupported(bar);
        }

        var start = placement.Point(Placements.Point(edge[0][0]));
        var end = placement.Point(Placements.Point(edge[1][0]));
        var along = (end - start).Unit;
        var top = along.Perpendicular(placement.Direction(Placements.Direction(bar[8], Vector.UnitZ)));
        var (material, family) = building.MaterialOf(bar);
        var outline = OutlineOf(bar, reading);

        // The forces are about the bar's own axes, so its section's top must be the profile's.
        var found = outline is null ? null : ProfileRecognition.Recognise(outline);
        return new()
        {
            IfcGuid = bar[0].Words,
            Name = bar[2].Words,
            Family = family,
            Placement = new(start.ToPoint(), end.ToPoint(), top.ToPoint()),
            Profile = found is { Top.Y: > 0.99 } ? found.Profile : null,
            Unreadable = found is { Top.Y: > 0.99 } ? null : GoverningSection.EnterIt,
            MeasuredArea = outline is null ? null : Math.Round(outline.Moments().Area, 2),
            Data = SurveyRow
                .Empty.With(Fields.GlobalId, bar[0].Words)
                .With(Fields.Kind, Math.Abs(along.Z) > 0.99 ? "column" : "beam")
                .With(Fields.Material, material)
                .With(Fields.Section, reading.ProfileName)
                .With(Fields.Length, Math.Round((end - start).Length / 1000, 4)),
        };
    }

    private Outline? OutlineOf(Entity bar, Reading reading)
    {
        var material = building.Relations.MaterialOf(bar);
        var set = material is { Type: "IFCMATERIALPROFILESETUSAGE" } usage ? usage[0].Entity : material;
        if (set is not { Type: "IFCMATERIALPROFILESET" } profiles || profiles[2].Entities() is not [var only])
        {
            return null;
        }

        var rings = Profiles.Read(only[3].Entity, reading).SelectMany(part => part);
        return Region
            .Inside([.. rings.Select(ring => ring.Select(point => (point * building.Units.Millimetres).Plan).ToList())])
            .ToOutline();
    }

    /// <summary>
    /// A reaction holds the actions on the bar's two ends, in its own axes: x along it and z towards its top. Exporters
    /// mislabel the axes, so equilibrium is asked instead: the end moments must balance the shear, as far as the span's load allows.
    /// </summary>
    private IEnumerable<SurveyRow> RowsOf(Entity reaction, Member member)
    {
        var named = SurveyRow.Empty.With(Fields.GlobalId, member.IfcGuid);
        var length = member.Data.Number(Fields.Length) ?? 0;
        var load = reaction[7].Entity;
        var ends = load.Type == "IFCSTRUCTURALLOADCONFIGURATION" ? load[1].Entities() : [];
        if (
            ends is not [{ Type: "IFCSTRUCTURALLOADSINGLEFORCE" } head, { Type: "IFCSTRUCTURALLOADSINGLEFORCE" } tail]
            || ForcesOf(head) is not { } first
            || ForcesOf(tail) is not { } action
            || default(SectionForces).Plus(action, -1) is var last && !Balances(first, last, length)
        )
        {
            return [named.WithUnread($"{reaction} (?)", isForce: true)];
        }

        var group = loadGroups.TryGetValue(reaction.Id, out var known) ? known : (Entity?)null;
        var purpose = $"{group?[2].Words} {group?[9].Words}";
        var ofCombination = purpose.Contains("SLS") ? CombinationKind.Service : CombinationKind.Design;
        var common = named
            .With(Fields.Combination, group?[2].Words)
            .With(
                Fields.CombinationKind,
                Fields.KeyOf(group?[5].Choice == "LOAD_COMBINATION" ? ofCombination : CombinationKind.LoadCase)
            )
            .With(Fields.ForcesSource, "imported")
            .With(Fields.AxialSign, "compression-positive")
            .With(Fields.StationOrigin, "either-end");
        SurveyRow At(double station, SectionForces forces) =>
            common
                .With(Fields.Station, station)
                .With(Fields.N, forces.N)
                .With(Fields.Mx, forces.Mx)
                .With(Fields.My, forces.My)
                .With(Fields.Q, forces.Q)
                .With(Fields.Qy, forces.Qy)
                .With(Fields.Torsion, forces.T);
        return [At(0, first), At(length, last)];
    }

    /// <summary>The moment's mean slope must lie between the two shears.</summary>
    private static bool Balances(SectionForces first, SectionForces last, double length)
    {
        bool Holds(double from, double to, double shearFrom, double shearTo)
        {
            var slack = (Tolerance * (Math.Abs(from) + Math.Abs(to))) + 0.01;
            return to - from >= (Math.Min(shearFrom, shearTo) * length) - slack
                && to - from <= (Math.Max(shearFrom, shearTo) * length) + slack;
        }

        return Holds(first.Mx, last.Mx, first.Q, last.Q) && Holds(first.My, last.My, first.Qy, last.Qy);
    }

    /// <summary>As they stand in the section at the bar's start; null if the file has no unit of force.</summary>
    private SectionForces? ForcesOf(Entity action)
    {
        var units = building.Units;
        if (units.InSi("FORCEUNIT") / 1000 is not { } force)
        {
            return null;
        }

        var moment = (units.InSi("TORQUEUNIT") / 1000) ?? (force * units.Millimetres / 1000);
        double Of(int attribute, double unit) => Math.Round(action[attribute].Or(0) * unit, 4);
        return new(
            N: Of(1, force),
            Mx: Of(5, moment),
            My: Of(6, moment),
            Q: Of(3, force),
            Qy: Of(2, -force),
            T: Of(4, moment)
        );
    }
}
