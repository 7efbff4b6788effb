// Times the real commands on the double. It measures the add-in's own work; Revit's time to read, write and regenerate comes on top.
using System.Diagnostics;
using System.Globalization;
using System.Text;
using Autodesk.Revit.DB.Structure;
using RevitCorrosion.Addin.Commands;
using RevitCorrosion.Addin.Pane;
using RevitCorrosion.Addin.Tests.Scene;
using RevitCorrosion.Core.Sections;
using static System.FormattableString;

const double TargetSeconds = 10;
const double EditTargetSeconds = 0.2;
var count = args.Length > 0 ? int.Parse(args[0], CultureInfo.InvariantCulture) : 20_000;
using var revit = new RevitSession();
var model = revit.Model;
for (var i = 0; i < 40; i++)
{
    model.Grid(Invariant($"{i + 1}"), 6000 * i, -1000, 6000 * i, 240_000);
    model.Grid(Invariant($"A{i + 1}"), -1000, 6000 * i, 240_000, 6000 * i);
}

// A fifth are concrete columns, the rest steel columns and beams. Each has damage and forces of its own, and a forecast.
var steel = Enumerable
    .Range(0, 40)
    .Select(i => model.Type(Invariant($"I {i}"), new(Shape.I, 300 + (5 * i), 300, 10, 16)))
    .ToList();
var concrete = Enumerable
    .Range(0, 10)
    .Select(i =>
        model.Type(Invariant($"C {i}"), new(Shape.Rectangle, 400 + (20 * i), 400), StructuralMaterialType.Concrete)
    )
    .ToList();
var (random, survey) = (
    new Random(1),
    new StringBuilder(
        "mark,year_built,environment,survey_date,corrosion_depth_mm,section_loss_pct,n_kn,mx_knm,q_kn,rebar,bars,a_mm,stirrups\n"
    )
);
for (var i = 0; i < count; i++)
{
    var (mark, x, y, damage, load) = (
        Invariant($"M{i}"),
        6000 * (i % 40),
        6000 * (i / 40 % 40),
        random.NextDouble(),
        0.5 + random.NextDouble()
    );
    _ = (i % 5) switch
    {
        0 => model.Column(mark, concrete[i / 5 % 10], "B25", x, y),
        1 or 2 => model.Column(mark, steel[i / 5 % 40], "С245", x, y),
        _ => model.Beam(mark, steel[i / 5 % 40], "С245", Building.At(x, y, 4000), Building.At(x + 6000, y, 4000)),
    };
    survey
        .Append(mark)
        .Append(",1980,medium,2026-05-01,")
        .AppendLine(
            (i % 5) switch
            {
                0 => Invariant(
                    $"{30 * damage:0.0},{12 * damage:0.0},{900 * load:0},{50 * load:0},20,A400,4d25,50,2d8/200"
                ),
                1 or 2 => Invariant($"{2 * damage:0.00},,{900 * load:0},{40 * load:0},20,,,,"),
                _ => Invariant($"{2 * damage:0.00},,,{120 * load:0},80,,,,"),
            }
        );
}

Console.WriteLine(Invariant($"{count} members of {steel.Count + concrete.Count} types"));
Time("Import", () => revit.Import(survey.ToString()));
var first = Time("Assess", () => revit.Assess());
Console.WriteLine(revit.Dialogs[^1].MainContent.Replace("\n", "; ", StringComparison.Ordinal));
var second = Time("Assess again", () => revit.Assess());

revit.StartAddin();
Time("Open the pane", () => revit.Run<PaneCommand>());
var slowestEdit = TimeEdits();
var isOnTarget = first.Seconds <= TargetSeconds && slowestEdit <= EditTargetSeconds;
return isOnTarget && first.TypeReads == steel.Count + concrete.Count && second.Writes == 0 ? 0 : 1;

// From the click on Apply until the member is stored and coloured and the pane shows it, for members of each kind in turn.
double TimeEdits()
{
    var pane = ConditionPane.Current!.Session.Model;
    List<double> seconds = [];
    var cpu = TimeSpan.Zero;
    foreach (var member in revit.Document.Elements.OfType<FamilyInstance>().Take(20).ToList())
    {
        revit.Select(member);
        revit.Idle();
        pane.Form.Editors.Single(editor => editor.Key == Fields.CorrosionDepth.Key).Typed = "2.25";
        var (steps, clock, cpuBefore) = (
            revit.Document.UndoList.Count,
            Stopwatch.StartNew(),
            Environment.CpuUsage.TotalTime
        );
        pane.Form.Apply.Execute();
        revit.Idle();
        cpu += Environment.CpuUsage.TotalTime - cpuBefore;
        seconds.Add(revit.Document.UndoList.Count == steps + 1 ? clock.Elapsed.TotalSeconds : double.PositiveInfinity);
    }

    seconds.Sort();
    Console.WriteLine(
        Invariant(
            $"Apply an edit: median {seconds[seconds.Count / 2]:0.000} s, slowest {seconds[^1]:0.000} s, mean CPU {cpu.TotalSeconds / seconds.Count:0.000} s"
        )
    );
    return seconds[^1];
}

(double Seconds, int Writes, int TypeReads) Time(string name, Action run)
{
    var types = steel.Concat(concrete).ToList();
    types.ForEach(type => type.SectionReads = 0);
    revit.Document.Writes = 0;
    var (clock, cpu) = (Stopwatch.StartNew(), Environment.CpuUsage.TotalTime);
    run();
    var (seconds, reads) = (clock.Elapsed.TotalSeconds, types.Sum(type => type.SectionReads));
    Console.WriteLine(
        Invariant(
            $"{name, -13}{seconds, 6:0.0} s, CPU {(Environment.CpuUsage.TotalTime - cpu).TotalSeconds, 5:0.0} s, {revit.Document.Writes, 7} writes, {reads} type reads"
        )
    );
    return (seconds, revit.Document.Writes, reads);
}
