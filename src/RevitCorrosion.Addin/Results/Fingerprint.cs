using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using RevitCorrosion.Addin.Reading;
using RevitCorrosion.Addin.Storage;

namespace RevitCorrosion.Addin.Results;

/// <summary>A digest of all that a member's result depends on. Its mark, level and position are not part of it.</summary>
internal static class Fingerprint
{
    public static string Of(ModelMember member, string settings)
    {
        var record = member.Record;
        return Digest([
            typeof(Assessor).Assembly.GetName().Version,
            member.MayBeRated ? settings : "",
            member.Key,
            .. Parts(member.Member),
            .. (record?.Rows.Prepend(record.Current).Concat(record.Frame.Spots) ?? []).Select(row =>
                row.With(Fields.Note.Key, null).With(Fields.Photo.Key, null)
            ),
            record?.Rejected.Count,
            member.Suspicion is null,
            member.HasOldFrameForces,
            .. (member.UsesAnalytical ? member.Analytical!.Rows : []).Select(Entry.Of),
        ]);
    }

    /// <summary>What the model itself says of a member.</summary>
    public static object?[] Parts(Member model)
    {
        var (profile, bars) = (model.Profile, model.Reinforcement);
        return
        [
            Entry.Of(model.Data.Only(field => field.Group != FieldGroup.Identity || field == Fields.Kind)),
            model.Family,
            model.AssetStrength,
            model.Unreadable is null,
            profile?.Shape,
            profile?.Height,
            profile?.Width,
            profile?.Web,
            profile?.Flange,
            profile?.RootRadius,
            profile?.ToeRadius,
            profile?.FlangeSlope,
            .. FurtherSizes(profile),
            bars?.Grade,
            bars?.Stirrups?.Legs,
            bars?.Stirrups?.Diameter,
            bars?.Stirrups?.Spacing,
            .. (bars?.Bars ?? []).SelectMany(bar => new object[] { bar.X, bar.Y, bar.Diameter }),
        ];
    }

    /// <summary>Nothing for a profile that has none of them, so that its stored stamps still match.</summary>
    private static object[] FurtherSizes(Profile? profile) =>
        profile is null or { Gap: 0, TopWidth: 0, BottomWidth: 0, BottomFlange: 0, IsBent: false }
            ? []
            : [profile.Gap, profile.TopWidth, profile.BottomWidth, profile.BottomFlange, profile.IsBent];

    public static string Digest(IEnumerable<object?> parts)
    {
        // Adding zero turns -0 into 0, which .NET Framework and .NET print differently.
        var text = string.Join(
            "\n",
            parts.Select(part =>
                part is double number ? (number + 0.0).ToString("G9", CultureInfo.InvariantCulture) : part?.ToString()
            )
        );
        using var sha = SHA256.Create();
        return BitConverter
            .ToUInt64(sha.ComputeHash(Encoding.UTF8.GetBytes(text)), 0)
            .ToString("x16", CultureInfo.InvariantCulture);
    }
}
