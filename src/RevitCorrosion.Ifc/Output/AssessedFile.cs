using RevitCorrosion.Core.Condition;
using RevitCorrosion.Ifc.Members;
using RevitCorrosion.Ifc.Step;

namespace RevitCorrosion.Ifc.Output;

internal sealed record AssessedMember(MemberSource Source, MemberResult Result);

/// <summary>
/// Writes the assessment into the user's file. What a later run keeps (styles, private shapes) is appended before what it
/// replaces (colours, property sets), so the same assessment written twice gives the same bytes.
/// </summary>
internal static class AssessedFile
{
    public static void Write(Building building, List<AssessedMember> members, Language language, Stream output)
    {
        var edit = new StepEdit(building.File);
        var properties = new PropertySets(building, edit, language);
        var paint = new Paint(building, edit);
        var sources = members.ConvertAll(member => member.Source);
        properties.RemoveEarlier([
            .. sources
                .SelectMany(source => source.Others.Prepend(source.Element))
                .GroupBy(element => element.Id, (_, same) => same.First()),
        ]);
        var solids = paint.PrivateSolids(sources);
        for (var i = 0; i < members.Count; i++)
        {
            var (source, result) = members[i];
            paint.Colour(solids[i], result.Category);
            SkipDamaged(() => properties.Add(source.Element, result));
        }

        edit.WriteTo(output);
    }

    /// <summary>A damaged record is left as it is, and must not cost the other members their results.</summary>
    public static void SkipDamaged(Action change)
    {
        try
        {
            change();
        }
        catch (RecordException)
        {
            // Reading has already reported it, if a member needed it.
        }
    }
}
