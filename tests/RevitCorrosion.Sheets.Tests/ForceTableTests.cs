using System.Globalization;
using System.Text;
using RevitCorrosion.Core.Checks;

namespace RevitCorrosion.Sheets.Tests;

/// <summary>Each row is "member level station case kind N Mx My Q Qy T", worked out by hand from the program's conventions.</summary>
public class ForceTableTests : SheetTest
{
    private const string Sap = "Frame\tStation\tOutputCase\tCaseType\tP\tV2\tM3\nText\tm\tText\tText\tKN\tKN\tKN-m\n";
    private const string Lira = "№ элем;№ сечен;N (кН);My (кН*м);Qz (кН);№ РСН\n";

    [Theory]
    [InlineData(
        "lira",
        "№ элем;№ сечен;Группа РСУ;N (т);Mk (т*м);My (т*м);Qz (т);Mz (т*м);Qy (т);№№ загруж\n7;1;А1;-10;1;2;3;4;5;1  3",
        "7 1 А1: 1 3 Design 98.07 19.61 -39.23 29.42 49.03 9.81"
    )]
    [InlineData(
        "lira",
        "№ элем;№ сечен;Группа РСУ;N (кН);My (кН*м);Qz (кН);№№ загруж\n7;2;B2;-10;2;3;1",
        "7 2 B2: 1 Service 10 2 0 3 0 0"
    )]
    [InlineData(
        "lira",
        "№ элем;№ сечен;N (кН);My (кН*м);Qz (кН);№ загруж;Составл\n7;1;-10;2;3;4;-\n7;1;-1;2;3;5;2",
        "7 1 4 LoadCase 10 2 0 3 0 0 / 7 1 5 Mode 1 2 0 3 0 0"
    )]
    [InlineData("lira", Lira + "7.0;2.0;-1,5;2.0;0;1", "7 2 1 Design 1.5 2 0 0 0 0")]
    [InlineData("lira", "№ элем;№ сечен;N (кН);My (кН*м);Q (кН);№ РСН\n1;2;0;6;3;1", "1 2 1 Design 0 6 0 3 0 0")]
    [InlineData(
        "lira",
        "№ элем;№ сечен;N (кН);Mk (кН*м);Mx (кН*м);Q (кН);My (кН*м);№ РСН\n1;1;-5;1;6;3;2;1",
        "1 1 1 Design 5 6 2 3 0 1"
    )]
    [InlineData(
        "scad",
        "Величины усилий\n- Силы: кН\n- Единицы длины для силовых факторов: см\nЭлемент;Сечение;Загружение;Номер формы;Значение;;\n;;;;N;My;Qz\n3;1;2;;-10;200;0\n3;Центр;4;M1;-1;0;0",
        "3 1 2 LoadCase 10 2 0 0 0 0 / 3 2 4 Mode 1 0 0 0 0 0"
    )]
    [InlineData(
        "scad",
        "- Силы: кН\nУНГ;Элем.;Сеч.;Вид;N;My;Qz;Тип\n--;3;1;1;-10;2;0;C\n--;;2;1;-9;2;0;NL\n--;;2;1;-8;2;0;CL",
        "3 1 C: #3 Design 10 2 0 0 0 0 / 3 2 NL: #4 Service 9 2 0 0 0 0 / 3 2 CL: #5 Unknown 8 2 0 0 0 0"
    )]
    [InlineData(
        "sap2000",
        Sap + "5\t1.5\tULS\tCombination\t-10\t-3\t2\n5\t1.5\tSLS 1\tCombination\t-8\t0\t1",
        "5 1.5 ULS Design 10 2 0 3 0 0 / 5 1.5 SLS 1 Service 8 1 0 0 0 0"
    )]
    [InlineData(
        "sap2000",
        "Table:  Element Forces - Frames\n\n Frame Station OutputCase  CaseType     P    M3\n            mm                          N  N-mm\n     1     500   Dead all LinStatic -2000   3e6\n\nTable:  Joint Reactions\n Joint    F1    F3\n     1     5     6\n",
        "1 0.5 Dead all LoadCase 2 3 0 0 0 0"
    )]
    [InlineData(
        "etabs",
        "Story,Column,Load Case/Combo,Station,P,M2,M3\n,,,m,kN,kN-m,kN-m\nS1,C1,Comb1 Max,0,-5,1,2\nS2,C1,Dead,0,-6,0,0\nS2,C1,X7,0,-6,0,0",
        "C1 S1 0 Comb1 Envelope 5 2 1 0 0 0 / C1 S2 0 Dead LoadCase 6 0 0 0 0 0 / C1 S2 0 X7 Unknown 6 0 0 0 0 0"
    )]
    [InlineData(
        "saf",
        "Member;Result for;Load case;Load combination;Section at [m];N [kN];Vz [kN];Mx [kNm];My [kNm];Mz [kNm]\nB1;Load combination;;CO1;2;-5;3;1;2;4",
        "B1 2 CO1 Design 5 2 -4 3 0 1"
    )]
    [InlineData(
        "robot",
        "Bar/Node/Case;FX (kN);FZ (kN);MY (kNm)\n4/ 9/ 101 (C);5,5;0;2\n4/ 8/ 2;1,5;0;0\n4/ 8/ ULS-;1;0;0",
        "4 1 101 (C) Design 5.5 2 0 0 0 0 / 4 2 2 LoadCase 1.5 0 0 0 0 0 / 4 2 ULS Envelope 1 0 0 0 0 0"
    )]
    [InlineData(
        "staad",
        "Beam\tL/C\tNode\tFx kN\tFy kN\tMz kNm\n1\t9 1.4DL\t3\t10\t6\t4\n\t\t4\t-9\t6\t-4",
        "1 1 9 1.4DL Design 10 -4 0 6 0 0 / 1 2 9 1.4DL Design 9 -4 0 -6 0 0"
    )]
    [InlineData(
        "midas",
        "Elem\tLoad\tPart\tAxial (kN)\tShear-z (kN)\tMoment-y (kN*m)\n2\tcLCB1\tI[1]\t-5\t-6\t0\n2\tcLCB1\t2/4\t-5\t0\t9\n2\tRC(min)\tJ[2]\t-5\t0\t1",
        "2 1 cLCB1 Design 5 0 0 6 0 0 / 2 3 cLCB1 Design 5 9 0 0 0 0 / 2 5 RC(min) Unknown 5 1 0 0 0 0"
    )]
    [InlineData(
        "plain",
        "Mark;Load case;N\nK1;1;5\nK1;1.1D+1.2L;6\nK1;SLS;4",
        "K1 1 LoadCase 5 0 0 0 0 0 / K1 1.1D+1.2L Design 6 0 0 0 0 0 / K1 SLS Service 4 0 0 0 0 0"
    )]
    [InlineData(
        "plain",
        "Mark;Combination;N;M\nK1;N max;5;1\nK1;ENV Max;6;2",
        "K1 N max Design 5 1 0 0 0 0 / K1 ENV Envelope 6 2 0 0 0 0"
    )]
    [InlineData("plain", "Mark;Nmax;Nmin;Mmax\nK1;9;5;1", "K1 #2 Envelope 5 1 0 0 0 0 / K1 #2 Envelope 9 1 0 0 0 0")]
    public void A_table_is_recognised_and_brought_to_the_products_axes(string program, string text, string rows)
    {
        var tables = Forces(text);

        Assert.Equal((program, rows), (tables.Program, Digest(tables)));
        Assert.DoesNotContain(tables.Problems, problem => problem.Severity == Severity.Error);
    }

    [Theory]
    [InlineData(
        "TABLE:  Element Joint Forces - Frames\nFrame\tJoint\tOutputCase\tF1\tF2\tF3\tM3\n1\t1\tA\t1\t2\t3\t4",
        "joint-forces"
    )]
    [InlineData("№ элем;Nx (т/м2);Txy (т/м2);Mx (т);My (т);Qx (т/м)\n1;1;1;1;1;1", "plate-stresses")]
    [InlineData("Frame\tStation\tOutputCase\tP\tM3\n1\t0\tA\t1\t2", "no-units")]
    [InlineData(
        "Table:  Element Forces - Frames, Part 1 of 2\n Frame Station     P    M3\n             m    KN  KN-m\n     1       0     1     2\n",
        "split-table"
    )]
    [InlineData("№ узла;X (м);Y (м);Z (м)\n1;0;0;0", "no-forces")]
    public void What_holds_no_forces_of_bars_is_refused_by_name(string text, string code) =>
        Assert.Equal(code, Assert.Throws<InputException>(() => Forces(text).WithForces()).Problem.Code);

    [Theory]
    [InlineData("1;1;x;2;3;1", "bad-value")]
    [InlineData("1;1;NaN;2;3;1", "bad-value")]
    [InlineData("1;верх;1;2;3;1", "bad-value")]
    [InlineData("1;1;1.5;1,250;3;1", "bad-value")]
    [InlineData("1;1;1;2;3;1;9", "extra-cells")]
    [InlineData("1;1;1;2", "cut-short")]
    public void A_row_that_cannot_be_read_stays_with_its_element(string row, string code)
    {
        var tables = Forces(Lira + "1;2;-1;0;0;1\n" + row);

        Assert.Equal(code, Assert.Single(tables.Problems).Code);
        Assert.NotNull(Assert.Single(tables.Elements).Unread);
    }

    [Fact]
    public void One_cause_is_reported_once_with_its_count()
    {
        var tables = Forces(Lira + string.Concat(Enumerable.Range(1, 500).Select(i => $"{i};1;###;0;0;1\n")));

        Assert.EndsWith("Rows with this problem: 500.", Assert.Single(tables.Problems).Message.ToString());
    }

    [Fact]
    public void Of_a_whole_models_workbook_only_the_forces_are_taken()
    {
        var path = Workbook(
            Rows("Element|Material|Length", "1|Steel|3"),
            Rows("Frame|Joint|F1|F3", "1|2|3|4"),
            Rows("Frame|Station|OutputCase|CaseType|P|M3", "Text|m|Text|Text|N|N-m", "1|0|U|Combination|-5000|2000")
        );

        var tables = ForceTables.Read([path]);

        Assert.Equal("1 0 U Design 5 2 0 0 0 0", Digest(tables));
        Assert.Empty(tables.Problems);
    }

    [Theory]
    [InlineData("1.1*Dead+1.2*Live", 17)]
    [InlineData(" 0,9 * dead - W-X ", 8)]
    [InlineData("-2W-X+Dead", 8)]
    public void Load_cases_are_added_with_their_factors(string formula, double n)
    {
        var text =
            Sap + "1\t0\tDead\tLinStatic\t-10\t0\t0\n1\t0\tLive\tLinStatic\t-5\t0\t0\n1\t0\tW-X\tLinStatic\t-1\t0\t0";

        var design = Assert.Single(Forces(text, new() { Combine = [formula] }).Lines, line => line.Row.Case.CanConfirm);

        Assert.Equal(n, design.Row.Forces.N, 9);
    }

    [Theory]
    [InlineData("Dead+Snow")]
    [InlineData("Dead+")]
    [InlineData("Modal")]
    [InlineData("")]
    public void A_combination_of_what_the_table_lacks_is_refused(string formula)
    {
        var text = Sap + "1\t0\tDead\tLinStatic\t-10\t0\t0\n1\t0\tModal\tLinModal\t-5\t0\t0";

        Assert.Equal(
            "bad-combination",
            Assert.Throws<InputException>(() => Forces(text, new() { Combine = [formula] })).Problem.Code
        );
    }

    [Fact]
    public void An_element_that_lacks_one_of_the_cases_is_not_given_a_part_of_the_sum()
    {
        var text = Sap + "1\t0\tA\tLinStatic\t-1\t0\t0\n1\t0\tB\tLinStatic\t-1\t0\t0\n2\t0\tA\tLinStatic\t-1\t0\t0";

        var tables = Forces(text, new() { Combine = ["A+B"] });

        Assert.Equal([false, true], tables.Elements.Select(element => element.Unread is not null));
    }

    [Theory]
    [InlineData(1, null)]
    [InlineData(2, Severity.Warning)]
    [InlineData(1000, Severity.Error)]
    public void Statics_finds_moments_that_do_not_follow_from_the_shears(double factor, Severity? severity)
    {
        var rows = Enumerable
            .Range(0, 6)
            .Select(x => FormattableString.Invariant($"1\t{x}\tU\tCombination\t0\t-3\t{3 * x * factor}\n"));

        var tables = Forces(Sap + string.Concat(rows));

        Assert.Equal(severity, tables.Problems.SingleOrDefault(problem => problem.Code == "statics")?.Severity);
        Assert.Equal(severity == Severity.Error, tables.Elements[0].Unread is not null);
    }

    [Theory]
    [InlineData("Bar/Node/Case;FX (kN)\n1/1/101 (C);900", null, true)]
    [InlineData("Member;Combination;N (kN)\n1;101 (C);900", null, true)]
    [InlineData("Member;Combination;N (kN)\n1;101 (C);-900", null, false)]
    [InlineData("Member;Combination;N (kN)\n1;U;900", "robot", true)]
    [InlineData(Lira + "1;1;-900;0;0;1", null, false)]
    public void The_switch_never_spoils_a_programs_known_sign(string text, string? program, bool warns)
    {
        var tables = Forces(
            text,
            new()
            {
                Program = program,
                Sheet = new() { CompressionNegative = true },
            }
        );

        Assert.Equal(900, Assert.Single(tables.Lines).Row.Forces.N);
        Assert.Equal(warns, tables.Problems.Any(problem => problem.Code == "sign-switch-ignored"));
    }

    [Theory]
    [InlineData("Mark;N;My;Q\nK1;5;6;3")]
    [InlineData("Mark;N;M1;M2\nK1;5;6;3")]
    [InlineData("Mark;Nmax\nK1;5")]
    public void A_plain_column_whose_meaning_is_open_stays_unread(string text) =>
        Assert.True(Assert.Single(Forces(text).Rows).Has(Fields.UnreadForces));

    [ReferenceFact]
    public void Every_expected_row_of_the_real_exports_is_read()
    {
        var folder = Path.Combine(Folders.Reference, "forces");
        var expected = File.ReadLines(Path.Combine(folder, "expected.csv"))
            .Skip(1)
            .Select(line => System.Text.RegularExpressions.Regex.Split(line, ",(?! )"))
            .ToList();
        Assert.True(expected.Count > 30);
        foreach (var file in expected.GroupBy(cells => Path.Combine(folder, "files", cells[0])))
        {
            if (file.First()[2] == "all")
            {
                Assert.Equal(
                    "plate-stresses",
                    Assert.Throws<InputException>(() => ForceTables.Read([file.Key])).Problem.Code
                );
                continue;
            }

            var tables = ForceTables.Read([file.Key]);
            Assert.DoesNotContain(tables.Problems, problem =>
                problem.Severity == Severity.Error || problem.Code == "statics"
            );
            Assert.All(file, cells => Compare(cells, tables));
        }
    }

    private static void Compare(string[] cells, ForceTables tables)
    {
        static double Number(string cell) => cell == "" ? 0 : double.Parse(cell, CultureInfo.InvariantCulture);
        var line = Assert.Single(tables.Lines, each =>
            each.Row.Row == Number(cells[2]) && (cells[1] is "" or "(a space)" || each.Row.Table.Sheet == cells[1])
        );
        var kind = cells[6].Trim('"').Split(' ')[0] switch
        {
            "design" or "combination" => CombinationKind.Design,
            "normative" or "serviceability" => CombinationKind.Service,
            "load" => CombinationKind.LoadCase,
            "mode" => CombinationKind.Mode,
            _ => CombinationKind.Envelope,
        };
        var forces = line.Row.Forces;
        double[] read = [forces.N, forces.Mx, Math.Abs(forces.My), Math.Abs(forces.Q), Math.Abs(forces.Qy)];

        Assert.Contains(line.Member, cells[3].Split(" / "));
        Assert.Equal((cells[5], kind), (line.Row.Case.Name, line.Row.Case.Kind));
        Assert.All(read.Zip(cells.Skip(7)), each => Assert.Equal(Number(each.Second), each.First, 0.001));
    }

    private static string Digest(ForceTables tables) => string.Join(" / ", tables.Lines.Select(Digest));

    private static string Digest(ForceLine line)
    {
        var (n, mx, my, q, qy, t) = line.Row.Forces;
        object?[] parts =
        [
            line.Member,
            line.Level,
            line.Station,
            line.Row.Case.Name,
            line.Row.Case.Kind,
            .. new[] { n, mx, my, q, qy, t }.Select(each => Math.Round(each, 2) + 0.0),
        ];
        return string.Join(
            " ",
            parts.OfType<object>().Select(part => Convert.ToString(part, CultureInfo.InvariantCulture))
        );
    }

    private ForceTables Forces(string text, ForceOptions? options = null) =>
        ForceTables.Read([Save(Encoding.UTF8.GetBytes(text))], options);
}
