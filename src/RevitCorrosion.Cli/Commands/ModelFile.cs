using RevitCorrosion.Ifc;

namespace RevitCorrosion.Cli.Commands;

internal static class ModelFile
{
    public static IfcModel Read(string path, Terminal terminal) =>
        IfcModel.Read(
            path,
            terminal.Progress<double>(share =>
                Text.Of($"Reading {path}: {100 * share:0} %", $"Чтение {path}: {100 * share:0} %")
            )
        );
}
