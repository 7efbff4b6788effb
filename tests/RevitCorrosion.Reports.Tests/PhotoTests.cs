using DocumentFormat.OpenXml.Packaging;
using RevitCorrosion.Reports.Content;

namespace RevitCorrosion.Reports.Tests;

public sealed class PhotoTests : IDisposable
{
    /// <summary>The headers of a JPEG of 40 × 30 pixels whose Exif orientation is 6: turn it a quarter clockwise.</summary>
    private static readonly byte[] Jpeg = Convert.FromHexString(
        "FFD8"
            + "FFE10022457869660000"
            + "4D4D002A00000008"
            + "0001"
            + "011200030000000100060000"
            + "00000000"
            + "FFC0000B08001E002801011100"
            + "FFD9"
    );

    private readonly string root = Directory.CreateTempSubdirectory("photos").FullName;

    public PhotoTests()
    {
        Directory.CreateDirectory(Path.Combine(root, "survey", "day 1"));
        Directory.CreateDirectory(Path.Combine(root, "survey-old"));
        File.WriteAllBytes(Path.Combine(root, "survey", "day 1", "k1.jpg"), Jpeg);
        File.WriteAllBytes(Path.Combine(root, "survey-old", "k1.jpg"), Jpeg);
        File.WriteAllText(Path.Combine(root, "survey", "text.jpg"), "<svg xmlns='http://www.w3.org/2000/svg'></svg>");
    }

    private ReportOptions Options => new() { PhotoFolder = Path.Combine(root, "survey") };

    public void Dispose() => Directory.Delete(root, recursive: true);

    [Theory]
    [InlineData("day 1/k1.jpg")]
    [InlineData(@"day 1\k1.jpg")]
    public void A_photo_in_the_folder_is_embedded(string name) =>
        Assert.Contains($"data:image/jpeg;base64,{Convert.ToBase64String(Jpeg)}", Chapter(name));

    [Theory]
    [InlineData("k2.jpg", "the file is missing")]
    [InlineData("text.jpg", "it is not a JPEG")]
    [InlineData("../survey-old/k1.jpg", "outside")]
    [InlineData("{root}/survey-old/k1.jpg", "outside")]
    public void Any_other_is_noted_and_not_read(string name, string why)
    {
        var chapter = Chapter(name.Replace("{root}", root));
        Assert.Contains(why, chapter);
        Assert.DoesNotContain("<img", chapter);
    }

    [Fact]
    public void A_link_out_of_the_folder_is_not_followed()
    {
        // Making a link takes a privilege on Windows.
        if (!OperatingSystem.IsWindows())
        {
            Directory.CreateSymbolicLink(Path.Combine(root, "survey", "link"), Path.Combine(root, "survey-old"));
            Assert.Contains("outside", Chapter("link/k1.jpg"));
        }
    }

    [Fact]
    public void A_photo_taken_upright_is_turned_once_in_the_document()
    {
        using var document = WordprocessingDocument.Open(
            new MemoryStream(Example.Bytes(DocxReport.Write, Survey("day 1/k1.jpg"), Options)),
            isEditable: false
        );
        Assert.Empty(OfficeTests.Faults(document));
        Assert.Contains("rot=\"5400000\"", document.MainDocumentPart!.Document!.OuterXml);
        using var stored = new MemoryStream();
        Assert.Single(document.MainDocumentPart.ImageParts).GetStream().CopyTo(stored);
        Assert.True(Photo.From(stored.ToArray()) is { Width: 40, Height: 30, Turn: 0 });
    }

    [Fact]
    public void A_damaged_image_never_throws()
    {
        var random = new Random(4);
        for (var i = 0; i < 20_000; i++)
        {
            var bytes = Jpeg.Take(random.Next(20, 60))
                .Select((value, at) => at > 2 && random.Next(12) == 0 ? (byte)random.Next(256) : value)
                .ToArray();
            Assert.Equal(bytes.Length, Photo.From(bytes)?.WithoutTurn().Length ?? bytes.Length);
        }
    }

    private static Assessment Survey(string photo) =>
        Example.Assess($"mark=K1 | {Example.Steel} | corrosion_depth_mm=1 | photo={photo}");

    private string Chapter(string photo) => Example.Chapter(Example.Page(Survey(photo), Options), 0);
}
