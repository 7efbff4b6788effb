using RevitCorrosion.Addin.Reading;
using RevitCorrosion.Addin.Results;
using RevitCorrosion.Addin.Storage;

namespace RevitCorrosion.Addin.Frames;

/// <summary>
/// Tells whether a frame's forces still fit it. They depend on all its members, so each holds one digest of the inputs
/// of all, which no longer fits once any of them changes or goes.
/// </summary>
internal static class FrameStamp
{
    public static readonly Text Changed = new(
        "Its forces come from a frame whose loads, members or damage have changed since. Run Frame forces again, or withdraw the forces under Member data.",
        "Усилия взяты из расчёта рамы, у которой с тех пор изменились нагрузки, элементы или повреждения. Повторите команду «Усилия в раме» или отзовите усилия командой «Данные элемента»."
    );

    public static string Of(IEnumerable<ModelMember> frame) =>
        Fingerprint.Digest(frame.OrderBy(member => member.Key, StringComparer.Ordinal).SelectMany(Inputs));

    public static HashSet<string> Broken(IEnumerable<ModelMember> all) =>
        [
            .. all.SelectMany(member => member.FrameStamps.Select(stamp => (stamp, member)))
                .GroupBy(each => each.stamp, each => each.member)
                .Where(frame => Of(frame) != frame.Key)
                .Select(frame => frame.Key),
        ];

    /// <summary>The same members, each knowing whether its frame has changed.</summary>
    public static List<ModelMember> Checked(List<ModelMember> all)
    {
        var broken = Broken(all);
        return all.ConvertAll(member =>
            member.FrameStamps.Any(broken.Contains) && member.Record!.HasFrameForces
                ? member with
                {
                    HasOldFrameForces = true,
                }
                : member
        );
    }

    private static IEnumerable<object?> Inputs(ModelMember member)
    {
        var points = member.Member.Placement is { } at ? new[] { at.Start, at.End, at.Top } : [];
        var rows = new[] { member.Record, member.InLink }
            .OfType<SurveyRecord>()
            .SelectMany(record => record.Rows.Prepend(record.Current))
            .Where(row => row.HasReadings || row.Has(Entry.IsFact))
            .Select(row => row.Without(field => Entry.IsForce(field) || Entry.IsRemark(field)).ToString());
        return
        [
            member.Key,
            .. Fingerprint.Parts(member.Member),
            .. points.SelectMany(point =>
                new object[] { Math.Round(point.X, 2), Math.Round(point.Y, 2), Math.Round(point.Z, 2) }
            ),
            .. rows.Distinct().OrderBy(row => row, StringComparer.Ordinal),
        ];
    }
}
