using RevitCorrosion.Core.Condition;
using RevitCorrosion.Ifc.Members;
using RevitCorrosion.Ifc.Step;

namespace RevitCorrosion.Ifc.Output;

/// <summary>
/// Writes the assessment into the user's file. What a later run keeps (styles, private shapes) is appended before what it
/// replaces (colours, property sets), so the same assessment written twice gives the same bytes.
/// </summary>
internal static class AssessedFile
{
    public static void Write(
        Building building,
        List<(Entity Element, MemberResult Result)> members,
        Language language,
        Stream output
    )
    {
        var edit = new StepEdit(building.File);
        var properties = new PropertySets(building, edit, language);
        var paint = new Paint(building, edit);
        List<Entity> elements = members.ConvertAll(member => member.Element);
        properties.RemoveEarlier(elements);
        var solids = paint.PrivateSolids(elements);
        foreach (var ((element, result), own) in members.Zip(solids, (member, own) => (member, own)))
        {
            paint.Colour(own, result.Category);
            SkipDamaged(() => properties.Add(element, result));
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
