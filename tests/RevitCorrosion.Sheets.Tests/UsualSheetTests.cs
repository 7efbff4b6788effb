namespace RevitCorrosion.Sheets.Tests;

/// <summary>Sheets as surveyors and programs lay them out. A tonne-force is 9.80665 kN.</summary>
public class UsualSheetTests : SheetTest
{
    private const string Tonnes = "mark=1 mx_knm=19.6133 n_kn=980.665";

    [Theory]
    [InlineData(
        "Марка;Толщина стенки, мм;;Толщина полки, мм;\n;проектная;фактическая;проект;факт\nК1;9;5,5;13,5;9,5",
        "flange_thickness_mm=9.5 mark=К1 web_thickness_mm=5.5"
    )]
    [InlineData(
        "Марка;По проекту;;По замерам;\n;tw;Толщина полки;tw;Толщина полки\nК1;9;13,5;5,5;9,5",
        "flange_thickness_mm=9.5 mark=К1 web_thickness_mm=5.5"
    )]
    [InlineData(
        "Mark;Nominal web thickness (mm);Measured web thickness (mm)\nK1;9;5.5",
        "mark=K1 web_thickness_mm=5.5"
    )]
    [InlineData("Марка;По проекту;;Потеря сечения\n;Толщина стенки;Толщина полки;\nК1;9;13,5;", "mark=К1")]
    [InlineData("Марка;Замеры толщины, мм;;\nС1;5,9;4,6;4,7", "mark=С1 thickness_mm=5.9; 4.6; 4.7")]
    [InlineData(
        "Марка;Толщина, мм;Замер 1;Замер 2;Замер №3\nС1;6;4,6;4,8;4,7\nС2;6;;;",
        "mark=С1 thickness_mm=4.6; 4.8; 4.7 / mark=С2"
    )]
    [InlineData("Mark;Thickness, cm;Reading 1;Reading 2\nC1;0.4;0.46;0.48", "mark=C1 thickness_mm=4.6; 4.8; 4")]
    [InlineData("Марка;Толщина, мм;Минимальная толщина, мм\nС1;6;4,6", "mark=С1 thickness_mm=4.6")]
    [InlineData("Марка;Остаточная толщина;Минимально допустимая толщина\nС1;5;4", "mark=С1 thickness_mm=5")]
    [InlineData("Марка;Глубина коррозии, мм;;\n;1;2;3\nК1;0,5;1,2;0,8", "corrosion_depth_mm=1.2 mark=К1")]
    [InlineData("Марка;Глубина коррозии, мм;\n;средняя;макс.\nК1;0,5;1,2", "corrosion_depth_mm=1.2 mark=К1")]
    [InlineData("Марка;Диаметр арматуры, мм;\n;проектный;фактический\nК1;25;22", "bar_diameter_mm=22 mark=К1")]
    [InlineData(
        "Марка;Класс бетона;\n;по проекту;фактический\nК1;B30;B15\nК2;B30;",
        "mark=К1 material=B15 / mark=К2 material=B30"
    )]
    [InlineData(
        "Марка;Пролёт;Отметка;Глубина коррозии\n;м;м;мм\nБ1;6;3,6;0,7",
        "corrosion_depth_mm=0.7 length_m=6 mark=Б1"
    )]
    [InlineData("Марка;N, кН;Потеря сечения, %\n-;-;%\nК1;600;12", "mark=К1 n_kn=600 section_loss_pct=12")]
    [InlineData("Element;Station;N;Mx\n;m;kN;kN-m\n1;3;900;30", "mark=1 mx_knm=30 n_kn=900 station_m=3")]
    [InlineData("Member\tN\tMx\nText\tTonf\tTonf-m\n1\t100\t2", Tonnes)]
    [InlineData(
        "Единицы измерения:\n - Силы: Т\n - Единицы длины для силовых факторов: м\nЭлемент;N;M\n1;100;2",
        Tonnes
    )]
    [InlineData("Силы: Т\nЕдиницы длины для силовых факторов: см\nЭлемент;N;M\n1;100;200", Tonnes)]
    [InlineData("Усилия в тс.\nЭлемент;N;M\n1;100;2", Tonnes)]
    [InlineData("УСИЛИЯ, ТС\nЭлемент;N;M\n1;100;2", Tonnes)]
    [InlineData("Усилия даны в тоннах\nЭлемент;N;M\n1;100;2", Tonnes)]
    [InlineData("Forces in tonnes\nMember;N;M\n1;100;2", Tonnes)]
    [InlineData("Элемент;Усилия, тс;\n;N;M\n1;100;2", Tonnes)]
    [InlineData("Элемент;Усилия (т, т·м);\n;N;M\n1;100;2", Tonnes)]
    [InlineData("Элемент;N, тс;M\n1;100;2", Tonnes)]
    [InlineData("Усилия N, M, T от крана 10 т и т.д.\nЭлемент;N;M\n1;100;2", "mark=1 mx_knm=2 n_kn=100")]
    [InlineData("Усилия в тс\nmark;n_kn;M, кН·м\n1;100;2", "mark=1 mx_knm=2 n_kn=100")]
    [InlineData(
        "Марка\tДлина\tRC Глубина коррозии\n\nЭтаж 1\t\t\nК1\t4200\t0,50 мм\nЭтаж 1: 1\t4200\t\nЭтаж 2\t\t\nК1\t3000\t1 мм\nОбщий итог: 2\t\t",
        "corrosion_depth_mm=0.5 length_m=4.2 level=Этаж 1 mark=К1 / corrosion_depth_mm=1 length_m=3 level=Этаж 2 mark=К1"
    )]
    [InlineData(
        "№ п/п;Марка;Потеря сечения;Исполнитель;Отметка, м;Пусто;# Износ;RC Категория\n1;К1;3;Петров;+3,600;;40;IV аварийное",
        "mark=К1 section_loss_pct=3"
    )]
    [InlineData(
        "Марка;Потеря сечения;Ширина раскрытия трещин;Nmin;Трещины;Характер коррозии;Категория опасности\nК1;3;0;0,00;нет;равномерная;В",
        "crack_width_mm=0 mark=К1 section_loss_pct=3"
    )]
    [InlineData(
        "Марка;Потеря сечения;Рекомендации;Состояние\nК1;3;очистить и окрасить, усиление не требуется;удовлетворительное",
        "mark=К1 section_loss_pct=3"
    )]
    [InlineData(
        "Марка;Толщина элементов, мм;;;\n;стенки;;полки;\n;проект;факт;проект;факт\nК1;9;5,5;13,5;9,5",
        "flange_thickness_mm=9.5 mark=К1 web_thickness_mm=5.5"
    )]
    [InlineData(
        "Марка;Стенка;;Толщина полки;\n;проект;факт;t0;tф\nК1;9;5,5;13,5;9,5",
        "flange_thickness_mm=9.5 mark=К1 web_thickness_mm=5.5"
    )]
    [InlineData(
        "Марка;Ширина раскрытия трещин, мм;Вид трещин;Прогиб, см;Прочность бетона, МПа;Защитный слой, мм;Глубина карбонизации, мм\nБ1;до 0,4;наклонные;1,3;28;20-25;12",
        "carbonation_mm=12 concrete_tests_mpa=28 cover_mm=20 crack_kind=inclined crack_width_mm=0.4 deflection_mm=13 mark=Б1"
    )]
    [InlineData("Марка;Глубина коррозии;;\nК1;0,1;2;0,3", "corrosion_depth_mm=2 mark=К1")]
    [InlineData("Элемент;N;M\nед. изм.;тс;тс·м\n1;100;2", Tonnes)]
    [InlineData("Элемент;N;M\n\n;тс;тс·м\n1;100;2", Tonnes)]
    [InlineData("Элемент;N;M\n1;2;3\n;тс;тс·м\n1;100;2", Tonnes)]
    [InlineData(
        "Марка;Сечение;Потеря сечения\nК1;30К1;2\nто же;-//-;4\n;30К1;6",
        "mark=К1 section=30К1 section_loss_pct=2 / mark=К1 section=30К1 section_loss_pct=4 / mark=К1 section=30К1 section_loss_pct=6"
    )]
    [InlineData("Марка;Усилия по первому предельному состоянию;\n;N;Q\nК1;2600;1", "mark=К1 n_kn=2600 q_kn=1")]
    [InlineData("Марка;Материал;Марка стали\nК1;сталь;С245", "mark=К1 material=сталь + С245")]
    [InlineData("mark;section_loss_pct;category;utilisation\nК1;1;emergency;1,6", "mark=К1 section_loss_pct=1")]
    public void An_ordinary_sheet_is_read_and_holds_nobody_back(string text, string rows)
    {
        var data = Read(text + "\n");
        Assert.Equal(rows, Digest(data.Rows));
        Assert.DoesNotContain(data.Problems, problem => problem.Severity == Severity.Error);
    }

    [Theory]
    [InlineData("corrosion_depth_mm", "до 1", "1")]
    [InlineData("corrosion_depth_mm", "<1", "1")]
    [InlineData("corrosion_depth_mm", "не более 0,2 см", "2")]
    [InlineData("corrosion_depth_mm", "0,5-1", "1")]
    [InlineData("corrosion_depth_mm", "0,5…1 мм", "1")]
    [InlineData("corrosion_depth_mm", "от 0,5 до 1,5", "1.5")]
    [InlineData("corrosion_depth_mm", "1±0,2", "1.2")]
    [InlineData("corrosion_depth_mm", "0,5; 1,1; 0,8", "1.1")]
    [InlineData("corrosion_depth_mm", "нет", "0")]
    [InlineData("corrosion_depth_mm", "не обнаружена", "0")]
    [InlineData("section_loss_pct", "up to 15%", "15")]
    [InlineData("section_loss_pct", "10–15 %", "15")]
    [InlineData("thickness_mm", "4,6-5,1", "4.6")]
    [InlineData("thickness_mm", "не менее 4,6", "4.6")]
    public void A_limit_or_a_range_gives_its_worse_end(string key, string typed, string expected)
    {
        Assert.True(FieldText.TryParse(Fields.ByKey(key)!, typed, out var value, out _));
        Assert.Equal(expected, FieldText.Format(value!));
    }

    [Theory]
    [InlineData("n_kn", "до 100")]
    [InlineData("thickness_mm", "нет")]
    [InlineData("thickness_mm", "<4")]
    [InlineData("section_loss_pct", "90-110")]
    public void A_limit_without_a_worse_end_is_no_value(string key, string typed) =>
        Assert.False(FieldText.TryParse(Fields.ByKey(key)!, typed, out _, out _));
}
