using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace RevitCorrosion.Cli.Tests.Contract;

/// <summary>Core's folders depend one way. So a check cannot see a field, and only the rule and later folders a category.</summary>
public class LayerTests
{
    /// <summary>Each folder may use those before it. A subfolder that is not listed belongs to its parent.</summary>
    private static readonly string[] Layers =
    [
        "Wording",
        "Numerics",
        "Sections",
        "Checks",
        "Materials",
        "Steel",
        "Concrete",
        "Survey",
        "Space",
        "Tying",
        "Reading",
        "Steel/Reading",
        "Concrete/Reading",
        "Condition",
        "Forecast",
        "Assessing",
        "Statics",
        "Frames",
        "Loads",
        "Structure",
        "Buildings",
    ];

    private static readonly string Core = Path.Combine(Folders.Repository, "src", "RevitCorrosion.Core");

    [Fact]
    public void No_folder_uses_a_later_one()
    {
        var sources = Directory
            .EnumerateFiles(Core, "*.cs", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Core, path).Replace('\\', '/'))
            .Where(path => path.Split('/')[0] is not ("bin" or "obj"))
            .Select(path => Parse(path, File.ReadAllText(Path.Combine(Core, path))));

        var uses = BackwardUses([.. sources]);

        Assert.True(uses.Count == 0, string.Join('\n', uses));
    }

    [Fact]
    public void A_backward_use_is_found_even_within_one_namespace()
    {
        var check = Parse("Steel/Check.cs", "class Check { Field? field; }");
        var field = Parse("Survey/Field.cs", "class Field { Check? check; }");

        Assert.Equal(["Steel/Check.cs uses Survey/Field.cs"], BackwardUses([check, field]));
    }

    private static SyntaxTree Parse(string path, string source) =>
        CSharpSyntaxTree.ParseText(source, new(LanguageVersion.Latest), path);

    private static int LayerOf(SyntaxTree file)
    {
        var layer = Array.FindLastIndex(Layers, folder =>
            file.FilePath.StartsWith(folder + "/", StringComparison.Ordinal)
        );
        Assert.True(layer >= 0, $"{file.FilePath} is in no listed folder.");
        return layer;
    }

    private static List<string> BackwardUses(SyntaxTree[] files)
    {
        string[] everywhere =
        [
            "System",
            "System.Collections.Generic",
            "System.Linq",
            "RevitCorrosion.Core.Numerics",
            "RevitCorrosion.Core.Wording",
        ];
        var usings = Parse("Usings.cs", string.Concat(everywhere.Select(space => $"global using {space};")));
        var runtime = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
            .Split(Path.PathSeparator)
            .Where(path => Path.GetFileName(path).StartsWith("System.", StringComparison.Ordinal))
            .Select(path => MetadataReference.CreateFromFile(path));
        var compilation = CSharpCompilation.Create("Core", [.. files, usings], runtime);
        return
        [
            .. files.SelectMany(file =>
                FilesUsedBy(compilation.GetSemanticModel(file))
                    .Where(used => LayerOf(used) > LayerOf(file))
                    .Select(used => $"{file.FilePath} uses {used.FilePath}")
            ),
        ];
    }

    private static IEnumerable<SyntaxTree> FilesUsedBy(SemanticModel file) =>
        file
            .SyntaxTree.GetRoot()
            .DescendantNodes()
            .OfType<Microsoft.CodeAnalysis.CSharp.Syntax.SimpleNameSyntax>()
            .Select(name => file.GetSymbolInfo(name).Symbol)
            .Where(symbol => symbol is not (null or INamespaceSymbol))
            .Select(symbol => symbol!.Locations.FirstOrDefault()?.SourceTree)
            .OfType<SyntaxTree>()
            .Distinct();
}
