using System.Text;

namespace RevitCorrosion.Sheets.Tests;

public class TextFileTests : SheetTest
{
    private const string Clean = "corrosion_depth_mm=1.5 mark=К1 n_kn=1250.5 / corrosion_depth_mm=0 mark=К2 n_kn=-40";

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-8", false)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("windows-1251", false)]
    public void Every_encoding_gives_the_same_rows(string name, bool mark)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        var text = encoding.GetBytes("Марка;Глубина коррозии, мм;N, кН\r\nК1;1,5;1 250,5\r\nК2;0;-40\r\n");
        Assert.Equal(Clean, Digest(SurveyReader.Read(Save(mark ? [.. encoding.GetPreamble(), .. text] : text)).Rows));
    }

    [Theory]
    [InlineData("mark,corrosion_depth_mm,n_kn\nК1,1.5,1250.5\nК2,0,-40")]
    [InlineData("mark\tcorrosion_depth_mm\tn_kn\rК1\t1,5\t1250,5\rК2\t0\t−40\r")]
    [InlineData("Mark\tRC Corrosion depth\tRC Axial force N\nК1\t1.5 mm\t1250.50 kN\nК2\t0 mm\t-40.00 kN\n")]
    [InlineData(
        "sep=;\n\"MARK\"; \"corrosion depth (mm)\" ;Axial force N [kN]\n=\"К1\";\"1,5\";1250.5\nК2 ; 0 ; -40\n"
    )]
    [InlineData("n_kn,mark,corrosion_depth_cm,,\n\"1,250.5\",К1,0.15,,\n,,,,\n-40,К2,0,,\n")]
    [InlineData(
        "Ведомость дефектов, цех 2, м;;\n\nМарка;Глубина коррозии, см;N, МН\nК1;0,15;1,2505\n\nК2;0;-0,04\nИтого:;0,15;1,2105\n"
    )]
    [InlineData("№;Марка;Глубина коррозии;Продольная сила\n;;см;кН\n1;2;3;4\n1;К1;0,15;1250,5\n2;К2;0;-40\n")]
    [InlineData("Элемент;Повреждения, см;Усилия, МН\nМарка;Глубина коррозии;N\nК1;0,15;1,2505\nК2;0;-0,04\n")]
    [InlineData("Марка;Глубина;N\n;коррозии, мм;кН\nК1;1,5;1250,5\nК2;0;-40\n")]
    [InlineData(
        "Марка;\"Глубина\nкоррозии δ, мм\";N, кН\nК1;1,5;1250,5\nМарка;\"Глубина\nкоррозии δ, мм\";N, кН\nК2;0;-40\n"
    )]
    [InlineData(
        "mark,corrosion_depth_mm,n_kn\nК1,1.5,1250.5\n\nn_kn,mark,corrosion_depth_mm,RC Category\n-40,К2,0,emergency\n"
    )]
    public void Every_layout_gives_the_clean_rows_without_a_word(string text)
    {
        var data = Read(text);
        Assert.Equal(Clean, Digest(data.Rows));
        Assert.Empty(data.Problems);
    }

    [Theory]
    [InlineData("Марка;Усилия, тс;\n;N;Q\nК1;100;10\n", "mark=К1 n_kn=980.665 q_kn=98.0665")]
    [InlineData(";Усилия, тс;\nМарка;N;Q\nК1;100;10\n", "mark=К1 n_kn=980.665 q_kn=98.0665")]
    [InlineData("Марка;Толщина, см;\n;стенки;полки\nК1;0,7;1,2\n", "flange_thickness_mm=12 mark=К1 web_thickness_mm=7")]
    [InlineData("Марка;Толщина стенки, мм;;\n;1;2;3\nК1;7,1;6,8;7\n", "mark=К1 web_thickness_mm=7.1; 6.8; 7")]
    [InlineData("mark,tw1,tw 2,tw3\nК1,7.1,6.8,7\n", "mark=К1 web_thickness_mm=7.1; 6.8; 7")]
    [InlineData("mark;n_kn\nК1;1,250\n", "mark=К1 n_kn=1.25")]
    [InlineData("mark,n_kn,q_kn\nК1,\"1,250\",2.5\n", "mark=К1 n_kn=1250 q_kn=2.5")]
    [InlineData("mark,n_kn\nК1,\"1,250\"\n", "mark=К1 !n_kn")]
    [InlineData("mark;n_kn;q_kn\nК1;1.250;2,5\n", "mark=К1 q_kn=2.5 !n_kn")]
    [InlineData(
        "mark,date\nК1,03/04/2025\nК2,25/04/2025\n",
        "mark=К1 survey_date=2025-04-03 / mark=К2 survey_date=2025-04-25"
    )]
    [InlineData("mark,note\nК1,\"a \"\"b\"\",\nc\"\n", "mark=К1 note=a \"b\",\nc")]
    [InlineData("mark,n_kn,note\nК1,1,5,x\n", "mark=К1 n_kn=1 note=5 !extra-cells")]
    [InlineData("mark,n_kn,note\nК1,1,\nК2,1,5,\n", "mark=К1 n_kn=1 / mark=К2 n_kn=1 note=5 !extra-cells")]
    [InlineData("mark,n_kn,q_kn\nК1,100,5\nК2,1", "mark=К1 n_kn=100 q_kn=5 / mark=К2 n_kn=1 !cut-short")]
    [InlineData("mark,n_kn,N\nК1,100,100\nК2,100,200\n", "mark=К1 n_kn=100 / mark=К2 n_kn=100 !n_kn")]
    [InlineData(
        "level,mark,n_kn\nTotal station room,К1,5\n1,Sum 2,6\n,Total_3,7\nTotal for level 1,3,18\n",
        "level=Total station room mark=К1 n_kn=5 / level=1 mark=Sum 2 n_kn=6 / mark=Total_3 n_kn=7"
    )]
    [InlineData("mark,n_kn\nК1\nК2,5\n", "mark=К1 / mark=К2 n_kn=5")]
    public void Headings_and_neighbours_settle_a_cell_or_it_becomes_a_fault(string text, string rows) =>
        Assert.Equal(rows, Digest(Read(text).Rows));

    [Theory]
    [InlineData(
        "mark,corosion_depth_mm\nК1,2\nК2,0\n",
        "mark=К1 unread=corosion_depth_mm: 2 / mark=К2",
        "similar-heading",
        "Corrosion depth, mm"
    )]
    [InlineData(
        "mark;section_loss_pct;N, пуд\nК1;0;500\n",
        "mark=К1 section_loss_pct=0 unread=N, пуд: 500",
        "similar-heading",
        "n_kn"
    )]
    [InlineData(
        "Марка;Сечение;Износ полки\nК1;30К1;12\n",
        "mark=К1 section=30К1 unread=Износ полки: 12",
        "similar-heading",
        "Износ полки"
    )]
    [InlineData(
        "Марка;Глубина коррозии;Причина коррозии\nК1;1;течь\n",
        "corrosion_depth_mm=1 mark=К1",
        "similar-heading",
        "Причина"
    )]
    [InlineData(
        "mark,section_loss_pct,Rust (mm)\nК1,0,2\nК2,0,light\n",
        "mark=К1 section_loss_pct=0 unread=Rust (mm): 2 / mark=К2 section_loss_pct=0",
        "similar-heading",
        "Rust"
    )]
    [InlineData(
        "Марка;N;Коэф. расч. длины\nК1;5;2\n",
        "mark=К1 n_kn=5 unread_forces=Коэф. расч. длины: 2",
        "similar-heading",
        "mu_x"
    )]
    [InlineData(
        "mark,n_kn,lenght_m\nК1,5,6\n",
        "mark=К1 n_kn=5 unread_forces=lenght_m: 6",
        "similar-heading",
        "length_m"
    )]
    [InlineData("mark,n_kn,inspector\nК1,5,AB\n", "mark=К1 n_kn=5", "unknown-column", "inspector")]
    [InlineData(
        "Марка;N;My;Mz\nК1;5;0;0\nК2;5;80;0\n",
        "mark=К1 n_kn=5 / mark=К2 n_kn=5 unread_forces=My: 80",
        "other-axes",
        "strong axis"
    )]
    [InlineData("Единицы измерения усилий: т\nМарка;N\nК1;50\n", "mark=К1 n_kn=490.3325", "unit-borrowed", "9.807 kN")]
    [InlineData("Нагрузки, т\nМарка;N\nК1;50\n", "mark=К1 unread_forces=N: 50", "unit-in-title", "“т”")]
    [InlineData(
        "N;Марка;Потеря сечения\n1;К1;9\n2;К2;0\n",
        "mark=К1 section_loss_pct=9 / mark=К2 section_loss_pct=0",
        "row-numbers",
        "N, kN"
    )]
    [InlineData("Элемент;Марка;N\nКолонна;К1;5\n", "mark=К1 n_kn=5", "repeated-column", "Элемент")]
    [InlineData("mark;n_kn\nК1;5\n;7\n", "mark=К1 n_kn=5 / mark=К1 n_kn=7", "continued-rows", "row 3")]
    [InlineData("mark;n_kn\nКолонны первого этажа;\nК1;5\n", "mark=К1 n_kn=5", "row-skipped", "row 2")]
    [InlineData("mark;n_kn\nК1;5\n```\n", "mark=К1 n_kn=5", "row-skipped", "row 3")]
    [InlineData("mark;n_kn\n01.фев;5\n", "mark=01.фев n_kn=5", "name-as-date", "row 2, column mark")]
    [InlineData(
        "mark;section_loss_pct\nК1;0,12\nК2;0,3\n",
        "mark=К1 section_loss_pct=0.12 / mark=К2 section_loss_pct=0.3",
        "fractions",
        "12 %"
    )]
    [InlineData("Год постройки;1975\nМарка;N\nК1;5\n", "mark=К1 n_kn=5", "above-header", "row 1")]
    public void Nothing_is_dropped_in_silence_and_what_may_matter_stays_on_its_row_as_unread(
        string text,
        string rows,
        string code,
        string words
    )
    {
        var data = Read(text);
        Assert.Equal(rows, Digest(data.Rows));
        Assert.Contains(data.Problems, problem =>
            problem.Code == code && problem.Describe().ToString().Contains(words)
        );
    }

    [Fact]
    public void A_fault_names_the_row_as_a_spreadsheet_shows_it_and_is_not_repeated_in_the_problems()
    {
        var data = Read("Title\n\nmark,note,n_kn\nК1,\"two\nlines\",5\n\nК2,,много\n");
        Assert.StartsWith(
            "survey.csv, row 6, column n_kn: “много”",
            Assert.Single(data.Rows[1].Faults).Describe().ToString()
        );
        Assert.Empty(data.Problems);
    }

    [Fact]
    public void The_switch_for_negative_compression_turns_N_alone() =>
        Assert.Equal(
            "axial_sign=compression-positive mark=К1 mx_knm=-5 n_kn=800 / axial_sign=compression-positive mark=К2 mx_knm=1 n_kn=0",
            Digest(Read("mark,N,Mx\nК1,-800,-5\nК2,0,1\n", new() { CompressionNegative = true }).Rows)
        );

    [Theory]
    [InlineData("", "empty-file")]
    [InlineData("a,b\n1,2\n", "no-header")]
    [InlineData("mark,note\nК1,\"open\nК2,x\n", "unclosed-quote")]
    [InlineData("mark,note\nК1,\"open\nК2,\"x\"\n", "unclosed-quote")]
    [InlineData("<html><table>", "unsupported-format")]
    [InlineData("ISO-10303-21;\nmark,note\n", "unsupported-format")]
    [InlineData("\u0089PNG\0\0\u0001\u0002abcdefgh", "unsupported-format")]
    public void A_file_that_is_no_table_is_refused(string text, string code) =>
        Assert.Equal(code, Assert.Throws<InputException>(() => Read(text)).Problem.Code);

    [Fact]
    public void A_stray_byte_in_UTF8_is_named_rather_than_read_as_another_code_page()
    {
        var problem = Assert
            .Throws<InputException>(() => SurveyReader.Read(Save([.. "mark,n_kn\nКолонна,5\nК"u8, 0xE9, .. "2,6\n"u8])))
            .Problem;
        Assert.Equal(("mixed-encoding", 3), (problem.Code, problem.Source!.Row));
    }

    [Fact]
    public void A_misspelt_mark_is_named_when_it_costs_the_header() =>
        Assert.Contains(
            "Is “Маркка” meant to be “Mark”?",
            Assert.Throws<InputException>(() => Read("Маркка;N\nК1;5\n")).Message
        );

    [Theory]
    [InlineData("\n", 2_000_001, "2,000,000 rows")]
    [InlineData("x,", 1001, "1,000 columns")]
    [InlineData("x", 32_768, "32,767 characters")]
    public void A_file_past_a_limit_is_refused(string piece, int times, string limit) =>
        Assert.Contains(
            limit.Replace(',', '\u00A0'),
            Assert
                .Throws<InputException>(() => Read("mark,n_kn\n" + string.Concat(Enumerable.Repeat(piece, times))))
                .Message
        );

    [Fact]
    public void A_long_read_shows_progress_and_can_be_cancelled()
    {
        using var cancellation = new CancellationTokenSource();
        var text = "mark,n_kn\n" + string.Concat(Enumerable.Repeat("К1,5\n", 20_000));
        Assert.Throws<OperationCanceledException>(() =>
            Read(text, new() { Progress = new CancelOnReport(cancellation), Cancellation = cancellation.Token })
        );
    }

    [Fact]
    public void A_file_that_another_program_is_writing_is_read()
    {
        var path = Save("mark,n_kn\nK1,5\n"u8.ToArray());
        using var excel = File.Open(path, FileMode.Open, FileAccess.ReadWrite, FileShare.Read);
        Assert.Single(SurveyReader.Read(path).Rows);
    }

    [Fact]
    public void Mangled_text_gives_rows_or_a_stated_refusal()
    {
        var clean = Encoding.UTF8.GetBytes(
            "Title\nМарка;Усилия, тс;;Толщина;Дата\n;N;Q;;\nК1;1,250;\"2\";7 8 9;03/04/2025\n;5;6;;\nИтого;1;2;;\n"
        );
        var random = new Random(3);
        var refusals = 0;
        for (var i = 0; i < 1500; i++)
        {
            var bytes = clean
                .Where(_ => random.Next(25) > 0)
                .Select(sign => random.Next(25) > 0 ? sign : ";\n\" ,1"u8[random.Next(6)])
                .ToArray();
            var failure = Record.Exception(() => SurveyReader.Read(Save(bytes)));
            Assert.True(failure is null or InputException, failure?.ToString());
            refusals += failure is null ? 0 : 1;
        }

        Assert.InRange(refusals, 1, 1499);
    }

    private sealed class CancelOnReport(CancellationTokenSource cancellation) : IProgress<int>
    {
        public void Report(int value) => cancellation.Cancel();
    }
}
