using System.Text;
using RevitCorrosion.Ifc.Step;

namespace RevitCorrosion.Ifc.Tests;

/// <summary>The syntax of ISO 10303-21, as exporters write it.</summary>
public class StepTests
{
    [Theory]
    [InlineData(@"\X2\041104350442043E043D\X0\ B25", "Бетон B25")]
    [InlineData(@"B\X\E9ton", "Béton")]
    [InlineData(@"Tr\S\dger", "Träger")]
    [InlineData(@"\PE\\S\1", "Б")]
    [InlineData(@"\X4\0001F600\X0\", "😀")]
    [InlineData(@"6'' \\ a;b /* c */", @"6' \ a;b /* c */")]
    [InlineData("Сталь", "Сталь")]
    public void Strings_are_decoded(string written, string meant) =>
        Assert.Equal(meant, Beam(Block(1, 1), Material(written)).Data.Words(Fields.Material));

    [Fact]
    public void Raw_Windows_1251_and_Latin_1_are_told_apart() =>
        Assert.Equal(
            ("Бетон", "Béton"),
            (StepString.Decode([0xC1, 0xE5, 0xF2, 0xEE, 0xED]), StepString.Decode(Encoding.Latin1.GetBytes("Béton")))
        );

    [Fact]
    public void Any_text_survives_encoding()
    {
        const string Text = "it's \\X2\\ «трещина»\n混凝土 😀";
        Assert.Equal(Text, StepString.Decode(Encoding.ASCII.GetBytes(StepString.Encode(Text)[1..^1])));
    }

    [Fact]
    public void Comments_spaces_lower_case_and_asterisks_change_nothing()
    {
        var file = Model(Product("BEAM", Block(300, 500)))
            .Replace("=IFC", " = /* it's ; */ ifc")
            .Replace(",", " /* a, (b */ ,\r\n ")
            .Replace("$", "*");
        Assert.Equal(150_000, Read("\uFEFF" + file).Members[0].MeasuredArea);
    }

    [Fact]
    public void Huge_record_numbers_cost_no_memory() =>
        Assert.Single(Read(Model(Product("BEAM", Block(300, 500))).Replace("#1=", "#2000000000=")).Members);
}
