using RevitCorrosion.Core.Condition;

namespace RevitCorrosion.Sheets.Tests;

public class UnreadEvidenceTests : SheetTest
{
    /// <summary>A stocky column at about a third of its strength.</summary>
    private const string Headings =
        "Марка;Вид;Сечение;Материал;Длина;mu_x;mu_y;gamma_c;environment;N, кН;Глубина коррозии";
    private const string Sound = "К1;колонна;30К1;С245;3;1;1;1;none;600;0,2";

    [Fact]
    public void A_role_in_the_column_of_kinds_is_a_role() =>
        Assert.Equal(
            "corrosion_depth_mm=1 mark=С1 role=brace",
            Digest(SurveyReader.Read(Save("Марка;Вид;Глубина коррозии\nС1;связь;1\n"u8.ToArray())).Rows)
        );

    [Theory]
    [InlineData("Описание дефекта", "странный звук при простукивании")]
    [InlineData("Дефекты", "коррозия до 3 мм")]
    [InlineData("Примечание", "Обнаружена трещина в сварном шве у базы")]
    [InlineData("Comments", "Flange torn near the splice, see photo")]
    [InlineData("Утонение", "4")]
    [InlineData("Толщина ребра", "0")]
    [InlineData("M2", "70")]
    [InlineData("Nmin, кН", "-1900")]
    [InlineData("Длина трещин, мм", "400")]
    [InlineData("Характер коррозии", "сквозная")]
    [InlineData("Категория опасности", "А")]
    [InlineData("Категория", "аварийное")]
    [InlineData("category", "III")]
    [InlineData("Состояние", "неудовлетворительное")]
    [InlineData("Рекомендации", "усилить накладками")]
    [InlineData("Потеря сечения", "более 3 %")]
    [InlineData("Примечание", "дыра в стенке")]
    [InlineData("Примечание", "отсутствует раскос")]
    [InlineData("Примечание", "утонение полки до 4 мм")]
    [InlineData("Примечание", "требуется усиление")]
    [InlineData("Note", "no damage other than a crack in the weld")]
    [InlineData("Note", "flange rusted away")]
    [InlineData("Примечание", "после пожара")]
    [InlineData("Примечание", "подпёрта временной стойкой")]
    [InlineData("Профиль", "20К1")]
    [InlineData("Зона коррозии, %", "40")]
    [InlineData("Заключение", "III")]
    [InlineData("Отметка о состоянии", "так себе")]
    [InlineData("Коэффициент использования", "1,6")]
    [InlineData("Предельная глубина коррозии", "4")]
    [InlineData("Note", "section loss about 40 %")]
    public void What_was_not_understood_holds_its_member_back_until_the_column_is_ignored(string heading, string cell)
    {
        var text = $"{Headings};{heading}\n{Sound};{cell}\n{Sound.Replace("К1;кол", "К2;кол")};\n";

        Assert.Equal(
            [Category.NotAssessed, Category.Serviceable],
            Assess(Read(text)).Select(member => member.Category)
        );
        Assert.All(Assess(Read(text, new() { IgnoredColumns = [heading.ToUpperInvariant()] })), member =>
            Assert.Equal(Category.Serviceable, member.Category)
        );
    }

    [Theory]
    [InlineData("Трещин и деформаций нет")]
    [InlineData("No cracks or distortion found")]
    [InlineData("Коррозия нижней полки, отслоение краски; доступ с лестницы")]
    [InlineData("Трещины в штукатурке")]
    [InlineData("коррозия на высоте 300 мм от пола, прогиб в пределах нормы")]
    [InlineData("замер после усиления")]
    [InlineData("No drawings, and the bars were not opened up")]
    public void A_note_that_describes_nothing_grave_holds_nobody_back(string note) =>
        Assert.Equal(Category.Serviceable, Assess(Read($"{Headings};Примечание\n{Sound};\"{note}\"\n"))[0].Category);

    [Theory]
    [InlineData("Усилия в тс")]
    [InlineData("трещина")]
    [InlineData("К-1;;;;;;;;;;4")]
    [InlineData("К1 (низ);;;;;;;;;;4")]
    [InlineData("Трещина в сварном шве")]
    [InlineData("\nПримечание: у К1 трещина в шве")]
    [InlineData("\n;;;;;;;;;;4")]
    [InlineData(";;;;м;;;;;тс;мм")]
    public void A_line_of_text_under_a_member_is_not_lost(string line) =>
        Assert.Equal(
            Category.NotAssessed,
            Assess(Read($"{Headings.Replace(", кН", "")}\n{Sound}\n{line}\n"))[0].Category
        );

    [Fact]
    public void A_column_without_a_heading_is_known_by_its_letter()
    {
        var text = $"{Headings};Фото;\n{Sound};;12\n";

        Assert.Equal(Category.NotAssessed, Assess(Read(text))[0].Category);
        Assert.Equal(Category.Serviceable, Assess(Read(text, new() { IgnoredColumns = ["M"] }))[0].Category);
    }

    [Theory]
    [InlineData(Headings + "\nАварийные колонны", Category.NotAssessed)]
    [InlineData("У всех колонн трещины в швах\n" + Headings, Category.NotAssessed)]
    [InlineData("Ведомость трещин и прогибов\n" + Headings, Category.Serviceable)]
    public void A_line_that_condemns_the_rows_under_it_holds_them_back(string top, Category expected) =>
        Assert.Equal(expected, Assess(Read($"{top}\n{Sound}\n"))[0].Category);

    [Fact]
    public void What_was_read_of_the_row_still_counts_and_the_message_says_how_to_ignore_the_rest()
    {
        var data = Read($"{Headings};Дефекты;Абв\n{Sound};трещина в шве, нечто ещё;7\n");

        var member = Assert.Single(Assess(data));
        Assert.Equal(Category.Emergency, member.Category);
        Assert.Contains(member.Notes, note => note.ToString().Contains("Дефекты: нечто ещё | Абв: 7"));
        Assert.Equal(["Дефекты", "Абв"], data.UnreadColumns);
        Assert.Contains(data.Problems, problem => problem.Message.ToString().Contains("--ignore-column \"Абв\""));
    }

    [Fact]
    public void A_sheet_without_a_header_holds_back_the_members_that_it_names()
    {
        var path = Workbook(
            Rows(Headings.Replace(';', '|'), Sound.Replace(';', '|')),
            Rows("Абв|Дефекты", "К1|трещина")
        );

        Assert.Equal(Category.NotAssessed, Assess(SurveyReader.Read(path))[0].Category);
        Assert.Equal(
            Category.Serviceable,
            Assess(SurveyReader.Read(path, new() { IgnoredColumns = ["Sheet2"] }))[0].Category
        );
    }

    [Fact]
    public void A_failing_member_never_passes_when_any_one_heading_is_renamed()
    {
        var random = new Random(12);
        var failing = 0;
        for (var i = 0; i < 60; i++)
        {
            var cells = RandomMember(random);
            if (Assess(Read(Sheet(cells, renamed: -1, "")))[0].Category is not (Category.Limited or Category.Emergency))
            {
                continue;
            }

            failing++;
            for (var column = 0; column < cells.Count; column++)
            {
                var word = string.Concat(Enumerable.Range(0, 6).Select(_ => "бгжзфцшщqwzjx"[random.Next(13)]));
                var text = Sheet(cells, column, word);
                Assert.DoesNotContain(Assess(Read(text)), member =>
                    member.Category is Category.Normative or Category.Serviceable
                );
            }
        }

        Assert.InRange(failing, 25, 60);
    }

    /// <summary>Each member is near its limit, with one thing or another that makes it worse.</summary>
    private static List<(string Heading, string Value)> RandomMember(Random random)
    {
        string Pick(params string[] values) => values[random.Next(values.Length)];
        var cells = Pick(
            $"kind=column|section=30К1|material=С245|length_m=6|n_kn={random.Next(700, 1500)}|mu_x=1|mu_y={Pick("1", "2")}|my_knm={Pick("0", "70")}|corrosion_depth_mm=0.3|web_thickness_mm={Pick("0", "5", "8.5")}|gamma_c={Pick("0.8", "1")}",
            $"kind=beam|section=30Б1|material=С245|length_m=6|mx_knm={random.Next(50, 130)}|q_kn=40|unbraced_m={Pick("0", "6")}|section_loss_pct={Pick("0", "12", "30")}|defects={Pick("нет", "трещина в шве")}|year_built=1960",
            $"kind=column|section=400x400|material=B25|length_m=3.6|rebar=A400|bars=4d20|a_mm=50|stirrups={Pick("нет", "2d8/200")}|n_kn={random.Next(1500, 2600)}|mu_x=1|mu_y=1|corrosion_depth_mm={Pick("0", "30")}|section_loss_pct={Pick("0", "18")}|rb_mpa={Pick("8", "14.5")}"
        );
        return [("mark", "К1"), .. cells.Split('|').Select(cell => cell.Split('=')).Select(cell => (cell[0], cell[1]))];
    }

    private static string Sheet(List<(string Heading, string Value)> cells, int renamed, string word) =>
        string.Join(";", cells.Select((cell, index) => index == renamed ? word : cell.Heading))
        + $"\n{string.Join(";", cells.Select(cell => cell.Value))}\n";

    private static IReadOnlyList<MemberResult> Assess(SheetData data) =>
        Assessor.AssessAll(SurveyMatcher.Group(data.Rows, []).Members, new()).Members;
}
