using System.Text;
using RevitCorrosion.Cli;

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
using var output = Console.OpenStandardOutput();
var hasColour = !Console.IsOutputRedirected && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"));
return CommandLine.Run(
    args,
    new(output, Console.Error, hasColour, Console.IsOutputRedirected ? null : Console.WindowWidth)
);
