namespace RevitCorrosion.Sheets.Tests;

public class WholeFileTests : SheetTest
{
    [Fact]
    public void A_full_disk_at_the_last_file_leaves_every_old_file_as_it_was()
    {
        var first = Save("old"u8.ToArray(), "a");
        var second = Save("old"u8.ToArray(), "b");

        var refusal = Assert.Throws<InputException>(() =>
            WholeFile.WriteTogether([(first, New), (second, _ => throw new IOException("No space left on device"))])
        );

        Assert.Equal("cannot-write", refusal.Problem.Code);
        Assert.Equal(["old", "old"], Directory.GetFiles(Folder).Select(File.ReadAllText));
    }

    [Fact]
    public void A_file_that_cannot_take_its_place_brings_back_those_replaced_or_removed_before_it()
    {
        var replaced = Save("old"u8.ToArray(), "a");
        var removed = Save("old"u8.ToArray(), "b");
        var blocked = Directory.CreateDirectory(Path.Combine(Folder, "d")).FullName;

        Assert.Throws<InputException>(() =>
            WholeFile.WriteTogether([
                (replaced, New),
                (removed, null),
                (Path.Combine(Folder, "c"), New),
                (blocked, New),
            ])
        );

        Assert.Equal([replaced, removed], Directory.GetFiles(Folder).Order());
        Assert.Equal(["old", "old"], Directory.GetFiles(Folder).Select(File.ReadAllText));
    }

    [Fact]
    public void Success_leaves_the_new_files_and_nothing_else()
    {
        WholeFile.WriteTogether([(Save([], "a"), New), (Save([], "b"), null)]);

        Assert.Equal(["new"], Directory.GetFiles(Folder).Select(File.ReadAllText));
    }

    private static void New(Stream stream) => stream.Write("new"u8);
}
