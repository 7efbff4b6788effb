using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Wording;

namespace RevitCorrosion.Ifc.Tests;

/// <summary>A bad file gives a clear error, or costs only the members that it touches.</summary>
public sealed class BadFileTests : IDisposable
{
    private static readonly string Good = Model(Product("BEAM", Block(300, 500)));

    private readonly string path = Path.GetTempFileName();

    public void Dispose() => File.Delete(path);

    [Fact]
    public void A_file_cut_anywhere_in_its_data_is_refused_as_truncated() =>
        Assert.All(Enumerable.Range(13, Good.LastIndexOf("ENDSEC", StringComparison.Ordinal) - 7), length =>
            Assert.Equal("ifc-truncated", Refusal(() => Read(Good[..length])))
        );

    [Theory]
    [InlineData("ISO-10303-21", "<?xml", "ifc-format")]
    [InlineData("IFC4", "AUTOMOTIVE_DESIGN", "ifc-format")]
    [InlineData("#3=", "#2=", "ifc-syntax")]
    [InlineData("#3=", "3=", "ifc-syntax")]
    [InlineData(".MILLI.", ".SILLY.", "ifc-project")]
    public void What_cannot_be_read_at_all_is_refused(string good, string bad, string code) =>
        Assert.Equal(code, Refusal(() => Read(Good.Replace(good, bad))));

    [Fact]
    public void A_syntax_error_names_its_line() =>
        Assert.Equal(8, Assert.Throws<InputException>(() => Read(Good.Replace("#3=", "#3"))).Problem.Source!.Row);

    [Theory]
    [InlineData("#9999", "", "#9999, which the file does not hold")]
    [InlineData("#900", "#900=IFCBOOLEANRESULT(.UNION.,#900,#900);", "circular")]
    [InlineData(
        "#900",
        "#900=IFCMAPPEDITEM(#901,$);#901=IFCREPRESENTATIONMAP($,#902);#902=IFCSHAPEREPRESENTATION($,$,$,(#900));",
        "circular"
    )]
    [InlineData("#900", "#900=IFCBLOCK($,1.E300,1.,1.);", "sensible size")]
    [InlineData("#900", "#900=IFCBLOCK($,1.E9,1.,1.);", "unit of length")]
    [InlineData("#900", "#900=IFCBLOCK($,'a',1.,1.);", "a number")]
    public void A_damaged_member_is_reported_and_the_others_are_read(string item, string records, string reason)
    {
        var model = Read(
            Model(Product("BEAM", item), $"[{Product("COLUMN", Block(400, 400))}]").Replace("DATA;", "DATA;" + records)
        );
        Assert.Contains(reason, model.Members[0].Unreadable!.ToString());
        Assert.Contains(
            reason,
            Assert.Single(model.Problems, problem => problem.Severity == Severity.Error).Message.ToString()
        );
        Assert.Equal(160_000, model.Members[1].MeasuredArea);
    }

    [Fact]
    public void Geometry_that_doubles_at_every_level_stops_at_the_limit()
    {
        var doubling = string.Concat(
            Enumerable.Range(900, 60).Select(id => $"#{id}=IFCBOOLEANRESULT(.UNION.,#{id + 1},#{id + 1});")
        );
        var file = Model(Product("BEAM", "#900")).Replace("DATA;", $"DATA;{doubling}#960=IFCBLOCK($,1.,1.,1.);");
        Assert.Contains("limit", Read(file).Members[0].Unreadable!.ToString());
    }

    [Fact]
    public void Deeply_nested_lists_do_not_overflow_the_stack() =>
        Assert.NotNull(Beam(new string('(', 100_000) + new string(')', 100_000)).Unreadable);

    [Fact]
    public void A_zipped_file_is_read_and_progress_ends_at_one()
    {
        Zip("a.ifc");
        var progress = new Shares();
        Assert.Equal(150_000, IfcModel.Read(path, progress).Members[0].MeasuredArea);
        Assert.Equal(1, progress[^1]);
    }

    [Fact]
    public void An_archive_of_two_models_is_refused()
    {
        Zip("a.ifc", "b.ifc");
        Assert.Equal("ifc-format", Refusal(() => IfcModel.Read(path)));
    }

    [Fact]
    public void An_archive_that_would_unpack_past_the_limit_is_refused_unpacked()
    {
        Zip("a.ifc");
        var bytes = File.ReadAllBytes(path);
        const int UnpackedSizeOffset = 24;
        BitConverter.GetBytes(int.MaxValue).CopyTo(bytes, bytes.AsSpan().IndexOf("PK\x01\x02"u8) + UnpackedSizeOffset);
        File.WriteAllBytes(path, bytes);
        Assert.Equal("file-too-large", Refusal(() => IfcModel.Read(path)));
    }

    [Fact]
    public void A_missing_file_is_named() =>
        Assert.Equal("file-missing", Refusal(() => IfcModel.Read(path + ".absent")));

    [Fact]
    public void Seeded_damage_never_gives_anything_but_a_result_or_a_stated_refusal()
    {
        var solids = ((IEnumerable<object[]>)SolidTests.Cuboids())
            .Select(row => (string)row[0])
            .Concat(((IEnumerable<object[]>)ProfileTests.HalfDiscs()).Select(row => Extruded(Outline((string)row[0]))))
            .Concat([
                Extruded(Profile("ISHAPE", "100,200,5.2,8.4,9.5,4,0.1")),
                Extruded(Profile("RECTANGLEHOLLOW", "120,120,5,5,10")),
                SolidTests.Cylinder(true),
                SolidTests.Cylinder(false),
            ]);
        string[] seeds =
        [
            .. solids.Select(solid =>
                Model(Product("BEAM", solid), Material("B25") + RebarTests.Bottom + Opening(Block(50, 50, 50)))
            ),
        ];
        var rounds = int.TryParse(Environment.GetEnvironmentVariable("REVITCORROSION_FUZZ_ROUNDS"), out var asked)
            ? asked
            : 2000;
        var places = Array.ConvertAll(seeds, seed =>
            Regex.Matches(seed, @"#\d+(?![\d=])|(?<![#\w])(?<number>-?\d[\d.]*)|\$|\.\w+\.|(?<==)IFC\w+").ToArray()
        );
        var (random, refused) = (new Random(6), 0);
        for (var round = 0; round < rounds; round++)
        {
            var file = Damaged(seeds[round % seeds.Length], places[round % seeds.Length], random);
            var error = Record.Exception(() => ReadAndWrite(file));
            Assert.True(error is null or InputException, $"Round {round}: {error}");
            refused += error is null ? 0 : 1;
        }

        Assert.InRange(refused, 1, rounds / 2);
    }

    // Most changes keep the syntax, by putting a reference for a reference or a number for a number, so that they reach the geometry.
    private static string Damaged(string file, Match[] places, Random random)
    {
        string[] numbers = ["0", "-1", "1.E14", "1.E-300", "2", "0.01", "1.E6", "99999999999", "$"];
        string[] tokens =
        [
            "$",
            "*",
            "()",
            "(())",
            "'",
            "''",
            ".T.",
            ".F.",
            "(",
            ")",
            ",",
            ";",
            "/*",
            "#",
            "X(",
            "X",
            "\0",
            "\\X2\\",
        ];
        foreach (
            var place in random.GetItems(places, random.Next(1, 5)).Distinct().OrderByDescending(place => place.Index)
        )
        {
            var alike = Array.FindAll(places, other => other.Value[0] == place.Value[0]);
            var change =
                random.Next(6) == 0 ? tokens[random.Next(tokens.Length)]
                : place.Groups["number"].Success ? numbers[random.Next(numbers.Length)]
                : alike[random.Next(alike.Length)].Value;
            file = file.Remove(place.Index, place.Length).Insert(place.Index, change);
        }

        return file;
    }

    private static void ReadAndWrite(string file)
    {
        var model = Read(file);
        Assert.All(model.Members, member =>
            Assert.True(
                member.Unreadable is not null
                    || (
                        member.MeasuredArea >= 0
                        && double.IsFinite(member.LengthMm()!.Value + member.Profile!.Height + member.Profile.Width)
                    )
            )
        );
        var output = new MemoryStream();
        model.WriteAssessed(
            output,
            Assessor.AssessAll(
                [.. model.Members.Select(member => new MemberSurvey(member, []))],
                new AssessmentOptions()
            ),
            Language.English
        );
    }

    private static string Refusal(Func<IfcModel> read) => Assert.Throws<InputException>(read).Problem.Code;

    private void Zip(params string[] names)
    {
        using var archive = new ZipArchive(File.Create(path), ZipArchiveMode.Create);
        foreach (var name in names)
        {
            using var entry = archive.CreateEntry(name).Open();
            entry.Write(Encoding.ASCII.GetBytes(Good));
        }
    }

    private sealed class Shares : List<double>, IProgress<double>
    {
        public void Report(double value) => Add(value);
    }
}
