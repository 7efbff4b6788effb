using System.CommandLine;
using RevitCorrosion.Cli.Output;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Cli.Commands;

internal sealed class MembersCommand : Command
{
    /// <summary>A thicker tee is of concrete, whose sizes are written in another order; mm.</summary>
    private const double ThickestSteelWeb = 60;

    private readonly Argument<string> model = new("M.ifc") { Description = "IFC model." };

    public MembersCommand()
        : base("members", "List a model's members as they are read.") => Add(model);

    public ExitCode Run(ParseResult parsed, Terminal terminal)
    {
        var ifc = ModelFile.Read(parsed.GetRequiredValue(model), terminal);
        ProblemList.Print(terminal, ifc.Problems);
        List<Member> members = [.. ifc.Members.Select(WithSectionNamed)];
        if (terminal.WantsJson)
        {
            ResultsJson.WriteMembers(terminal.Output, members, ifc.Problems, terminal.Language);
        }
        else if (ifc.Members.Count > 0)
        {
            Summary.PrintMembers(terminal, members);
        }

        return ifc.Problems.Any(problem => problem.Severity == Severity.Error)
            ? ExitCode.SomeRowsRejected
            : ExitCode.Done;
    }

    /// <summary>A profile without a name is shown by its sizes, as the section field takes them.</summary>
    private static Member WithSectionNamed(Member member) =>
        member is { Profile: { } profile, Unreadable: null } && !member.Data.Has(Fields.Section)
            ? member with
            {
                Data = member.Data.With(Fields.Section, Sizes(profile)),
            }
            : member;

    private static string Sizes(Profile profile)
    {
        static string By(params double[] sizes) =>
            string.Join("x", sizes.Select(size => FieldText.Format(Math.Round(size, 1))));
        var plates = By(profile.Height, profile.Width, profile.Web, profile.Flange);
        return profile.Shape switch
        {
            Shape.I => $"I {plates}",
            Shape.Channel => $"C {plates}",
            Shape.Tee when profile.Web > ThickestSteelWeb =>
                $"T {By(profile.Web, profile.Height, profile.Width, profile.Flange)}",
            Shape.Tee => $"T {plates}",
            Shape.Angle => $"L {By(profile.Height, profile.Width, profile.Web)}",
            Shape.Box => $"Box {By(profile.Height, profile.Width, profile.Web)}",
            Shape.Tube => $"Tube {By(profile.Height, profile.Web)}",
            Shape.Circle => $"D{By(profile.Height)}",
            _ => By(profile.Width, profile.Height),
        };
    }
}
