using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Concrete.Steps;

namespace RevitCorrosion.Core.Concrete;

/// <summary>Checks a column's limit slenderness as <c>concrete.slenderness</c>.</summary>
internal static class SlendernessCheck
{
    private static readonly Text Title = new("Limit slenderness", "Предельная гибкость");

    public static void Add(Findings found, ConcreteCase member, DeformationModel model, Trace? trace)
    {
        var hasLength = member.Bracing.Length > 0;
        if (!hasLength && member.IsStrut)
        {
            found.Gaps.Add(NoLength());
        }

        if (!hasLength || member.IsBeam)
        {
            return;
        }

        var ratio = Math.Max(model.Slenderness.Ratio(aboutX: true), model.Slenderness.Ratio(aboutX: false));
        RatioStep.Add(trace, "(l0/i)/120", ratio, Sp63.ColumnSlenderness, trace is null ? null : Sp63.Clause("10.2.2"));
        var utilisation = Check.Ratio(ratio, Sp63.ColumnSlenderness);
        found.Add(new("concrete.slenderness", Title, CheckRole.Limit, utilisation) { Steps = trace?.Steps ?? [] });
    }

    private static Text NoLength() =>
        new(
            "The length is unknown, so deflection under N is not counted. Enter length_m.",
            "Длина неизвестна, поэтому влияние прогиба не учтено. Заполните length_m."
        );
}
