using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Wording;

namespace RevitCorrosion.Core.Tests.Condition;

/// <summary>Each line of docs/categories.md on both sides of its limit, with findings that no other line can decide.</summary>
public class RuleLineTests
{
    private static readonly Text Words = Text.Verbatim("found");

    [Theory]
    [InlineData(1, false, Category.Normative)]
    [InlineData(1, true, Category.Serviceable)]
    [InlineData(1.001, false, Category.Limited)]
    [InlineData(1 / 0.75, true, Category.Limited)]
    [InlineData(1.334, true, Category.Emergency)]
    public void Utilisation(double utilisation, bool isDamaged, Category category)
    {
        var found = Loaded(utilisation);
        found.IsDamaged = isDamaged;

        Gives(category, Basis.Utilisation, found);
    }

    [Theory]
    [InlineData(5, 5, Category.Serviceable)]
    [InlineData(5.1, 1, Category.Limited)]
    [InlineData(1, 5.1, Category.Limited)]
    [InlineData(1, 25, Category.Limited)]
    [InlineData(1, 25.1, Category.Emergency)]
    public void Without_forces_both_losses_count(double sectionLoss, double capacityLoss, Category category) =>
        Gives(
            category,
            Basis.WithoutForces,
            new()
            {
                IsDamaged = true,
                SectionLossPct = sectionLoss,
                ResidualCapacity = 1 - (capacityLoss / 100),
            }
        );

    [Theory]
    [InlineData(MaterialFamily.Steel, 15, 25)]
    [InlineData(MaterialFamily.Concrete, 10, 15)]
    [InlineData(MaterialFamily.Unknown, 15, 25)]
    public void Section_loss_at_any_utilisation(MaterialFamily family, double limited, double emergency)
    {
        Gives(Category.Serviceable, Basis.Utilisation, Lost(limited), family);
        Gives(Category.Limited, Basis.SectionLoss, Lost(limited + 0.1), family);
        Gives(Category.Limited, Basis.SectionLoss, Lost(emergency), family);
        Gives(Category.Emergency, Basis.SectionLoss, Lost(emergency + 0.1), family);

        static Findings Lost(double loss) => Loaded(0.1, found => found.SectionLossPct = loss);
    }

    [Theory]
    [InlineData(0.5, Category.Serviceable, Basis.Utilisation)]
    [InlineData(0.499, Category.Emergency, Basis.CapacityLoss)]
    public void Capacity_loss_at_any_utilisation(double residual, Category category, Basis basis) =>
        Gives(category, basis, Loaded(0.1, found => found.ResidualCapacity = residual));

    [Theory]
    [InlineData(50, Category.Serviceable, Basis.Utilisation)]
    [InlineData(50.1, Category.Emergency, Basis.SectionLoss)]
    public void Lost_concrete(double loss, Category category, Basis basis) =>
        Gives(category, basis, Loaded(0.1, found => found.ConcreteLossPct = loss));

    [Theory]
    [InlineData(20, Category.Serviceable, Basis.Utilisation)]
    [InlineData(20.1, Category.Limited, Basis.Defect)]
    [InlineData(30, Category.Limited, Basis.Defect)]
    [InlineData(30.1, Category.Emergency, Basis.Defect)]
    public void Lost_strength(double loss, Category category, Basis basis) =>
        Gives(category, basis, Loaded(0.1, found => found.StrengthLossPct = loss));

    [Theory]
    [InlineData(CheckRole.Limit, 1, Category.Serviceable, Basis.Utilisation)]
    [InlineData(CheckRole.Limit, 9, Category.Limited, Basis.Limit)]
    [InlineData(CheckRole.Special, 1, Category.Serviceable, Basis.Utilisation)]
    [InlineData(CheckRole.Special, 9, Category.Limited, Basis.SpecialCheck)]
    [InlineData(CheckRole.Comparison, 9, Category.Serviceable, Basis.Utilisation)]
    [InlineData(CheckRole.Capacity, 9, Category.Emergency, Basis.Utilisation)]
    public void Each_role_of_a_check(CheckRole role, double utilisation, Category category, Basis basis) =>
        Gives(category, basis, Loaded(0.1, found => found.Checks.Insert(0, new("other", Words, role, utilisation))));

    [Theory]
    [InlineData(0.1, Category.NotAssessed, Basis.MissingData)]
    [InlineData(1.1, Category.Limited, Basis.Utilisation)]
    public void A_gap_keeps_a_member_from_passing_but_not_from_failing(
        double utilisation,
        Category category,
        Basis basis
    ) => Gives(category, basis, Loaded(utilisation, found => found.Gaps.Add(Words)));

    [Fact]
    public void No_check_is_no_pass()
    {
        Gives(Category.NotAssessed, Basis.MissingData, new() { HasForces = true, ResidualCapacity = 1 });
        Gives(Category.NotAssessed, Basis.MissingData, new());
    }

    [Theory]
    [InlineData(0.951, false, Category.Serviceable)]
    [InlineData(0.949, false, Category.Limited)]
    [InlineData(0.751, true, Category.Serviceable)]
    [InlineData(0.749, true, Category.Limited)]
    public void A_capacity_that_no_force_tests(double share, bool seldomGoverns, Category category)
    {
        var found = Loaded(0.1, each => each.Unchecked.Add(new(ForceKind.Shear, share, seldomGoverns)));

        Assert.Equal(category, CategoryRule.Decide(found, MaterialFamily.Steel, new()).Category);
    }

    [Theory]
    [InlineData(nameof(SignKind.RustedThrough), Category.Emergency, Basis.SectionLoss)]
    [InlineData(nameof(SignKind.BarsSevered), Category.Emergency, Basis.Defect)]
    [InlineData(nameof(SignKind.StirrupsLost), Category.Limited, Basis.SectionLoss)]
    [InlineData(nameof(SignKind.BondLost), Category.Limited, Basis.Defect)]
    [InlineData(nameof(SignKind.DetailingBroken), Category.Limited, Basis.Limit)]
    [InlineData(nameof(SignKind.SpecialCheckFailed), Category.Limited, Basis.SpecialCheck)]
    public void Each_sign(string kind, Category category, Basis basis) =>
        Gives(category, basis, Loaded(0.1, found => found.Signs.Add(new(Enum.Parse<SignKind>(kind), Words))));

    private static Findings Loaded(double utilisation, Action<Findings>? change = null)
    {
        var found = new Findings { HasForces = true, IsDamaged = true };
        found.Add(new("strength", Words, CheckRole.Capacity, utilisation));
        change?.Invoke(found);
        return found;
    }

    private static void Gives(
        Category category,
        Basis basis,
        Findings found,
        MaterialFamily family = MaterialFamily.Steel
    )
    {
        var verdict = CategoryRule.Decide(found, family, new());

        Assert.Equal((category, basis), (verdict.Category, verdict.Basis));
    }
}
