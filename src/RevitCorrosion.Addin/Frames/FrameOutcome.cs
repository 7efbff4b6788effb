using RevitCorrosion.Addin.Reading;
using RevitCorrosion.Addin.Storage;
using RevitCorrosion.Core.Frames;

namespace RevitCorrosion.Addin.Frames;

/// <summary>What becomes of forces that were typed or imported.</summary>
internal enum OtherForces
{
    Keep,
    Add,
    Replace,
}

/// <summary>Puts a frame's results into its members' records.</summary>
internal static class FrameOutcome
{
    public static bool HasOtherForces(ModelMember member) => member.Record?.WithoutFrameForces().HasForces == true;

    /// <param name="model">The model as it was read.</param>
    /// <param name="members">The frame's members.</param>
    /// <param name="spans">Their spans' results, by the member's key.</param>
    /// <param name="assumptions">What the analysis took for granted.</param>
    /// <param name="others">The user's choice for members that have forces already.</param>
    public static List<ModelMember> Apply(
        Model model,
        List<ModelMember> members,
        ILookup<string, FrameMemberResult> spans,
        IReadOnlyList<Text> assumptions,
        OtherForces others
    )
    {
        var broken = FrameStamp.Broken(model.Members);
        var loaded = members.ConvertAll(member =>
            others == OtherForces.Keep && HasOtherForces(member)
                ? member
                : Loaded(member, [.. spans[member.Key]], assumptions, others == OtherForces.Add)
        );
        var stamp = FrameStamp.Of(loaded);
        return [.. loaded.Zip(members, (member, before) =>
            {
                // A column can be in two frames, and the other's stamp needs it. A broken stamp goes when the forces that it condemns do.
                var keepsOldForces = ReferenceEquals(member, before) && member.HasOldFrameForces;
                var stamps = member.FrameStamps.Where(old => keepsOldForces || !broken.Contains(old)).Union([stamp]);
                return member with
                {
                    Record = member.Record! with { Frame = member.Record.Frame with { Stamps = [.. stamps] } },
                };
            })];
    }

    private static ModelMember Loaded(
        ModelMember member,
        List<FrameMemberResult> spans,
        IReadOnlyList<Text> assumptions,
        bool add
    )
    {
        var forces = spans.SelectMany(
            (span, i) =>
                span.ForceRows.Select(row =>
                    Entry.Of(
                        row.With(
                            Fields.Combination,
                            FormattableString.Invariant($"{FrameData.Prefix}{i + 1}, {row.Words(Fields.Combination)}")
                        )
                    )
                )
        );
        var record = member.Record!.WithoutFrameForces();
        record = (add ? record : record.WithoutForces()).WithForces([.. forces]);
        var notes = spans.SelectMany(span => span.Result.Survey.Member.Notes).Except(member.Member.Notes);
        return member with
        {
            Record = record with
            {
                Frame = new(
                    member.FrameStamps,
                    [.. spans.SelectMany(Predicted).Distinct()],
                    [
                        .. assumptions.Select(each => Text.Of($"Frame forces: {each}", $"Усилия в раме: {each}")),
                        .. notes,
                    ]
                ),
            },
            HasOldFrameForces = false,
        };
    }

    /// <summary>The analysis returns the member's rows in their order, with a bar loss on those that it predicted one for.</summary>
    private static IEnumerable<Entry> Predicted(FrameMemberResult span)
    {
        var latest = span.Member.Survey.Rows.Where(row => row.IsSurveyed).Max(row => row.Date(Fields.SurveyDate));
        return span
            .Member.Survey.Rows.Zip(span.Result.Survey.Rows, (given, used) =>
                given.IsSurveyed
                && !(given.Date(Fields.SurveyDate) < latest)
                && !given.Has(Fields.BarLosses)
                && used.Has(Fields.BarLosses)
                    ? Entry.Of(given.With(Fields.BarLosses, used.Value(Fields.BarLosses))).Without(Entry.IsRemark)
                    : null
            )
            .OfType<Entry>();
    }
}
