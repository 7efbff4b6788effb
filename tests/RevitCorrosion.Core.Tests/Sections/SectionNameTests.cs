using RevitCorrosion.Core.Sections;

namespace RevitCorrosion.Core.Tests.Sections;

/// <summary>Names as drawings, price lists and models write them. Each expected size is that of the section's standard.</summary>
public class SectionNameTests
{
    [Theory]
    [InlineData(
        "I 200x100x5.2x8.4",
        "I 20|I20|I №20|I № 20|Двутавр 20|двутавр №20 ГОСТ 8239-89|Двут. 20|Дв.20|Балка 20|Балка двутавровая №20|I-20|Ι 20|I 20 ГОСТ 8239-72|ГОСТ 8239-89 I 20|Двутавр 20 ГОСТ 8239-89 / Ст3пс5 ГОСТ 535-2005|I 20 С245|I 20, L=6000|I N20|І20"
    )]
    [InlineData("I 240x125x5.6x9.8", "I 24а|I24a|I 24 А|Двутавр №24а ГОСТ 8239-56|24а ГОСТ 8239-72")]
    [InlineData("I 300x130x9x15", "I 30М|30M|Балка 30М ГОСТ 19425-74|Двутавр монорельсовый 30 М")]
    [InlineData(
        "I 296x140x5.8x8.5",
        "30Б1 ГОСТ 26020-83|Балка 30Б1 по ГОСТ 26020|I 30 Б1 (ГОСТ 26020-83*)|I30б-1 ГОСТ26020|Двутавр нормальный 30Б1 GOST 26020"
    )]
    [InlineData(
        "I 298x149x5.5x8",
        "30Б1 СТО АСЧМ 20-93|Двутавр 30Б1 АСЧМ 20-93|I30B1_20_93|30B1 STO ASChM 20-93|I 30Б1 ГОСТ Р 57837-2017"
    )]
    [InlineData("I 360x145x7.2x12.3", "36ДБ1|I 36ДБ1 ГОСТ 26020-83")]
    [InlineData("I 300x300x11x19", "HEB300|HE 300 B|HE-B 300|HEB-300|HE300-B|heb 300 S235|НЕВ 300|HEB 300 EN 10365")]
    [InlineData("I 300x150x7.1x10.7", "IPE300|IPE 300|IPE-300|Балка IPE 300")]
    [InlineData("I 309.88x164.85x5.84x9.65", "W12x26|W 12 X 26|W310x39|W310X38.7")]
    [InlineData(
        "I 600x250x10x16",
        "I 600х250х10х16|Двутавр сварной 600×250×10×16|BH600*250*10*16|-568x10 + 2-250x16|-250x16 + -568x10 + -250x16|стенка 568x10, полки 250x16|I 568x10+2(250x16)|2-250х16, -568х10|web 10x568, flanges 16x250"
    )]
    [InlineData(
        "I 766x320x8x14/220x12",
        "I 766x320x8x14/220x12|-320x14 + -740x8 + -220x12|I 320х14/740х8/220х12|стенка 740x8, нижний пояс 220x12, верхний пояс 320x14"
    )]
    [InlineData(
        "Channel 200x76x5.2x9",
        "20П|[20П|[ 20 п|Шв. 20П|шв.20П|Швеллер №20П|Швеллер 20П ГОСТ 8240-97|C 20П|[20P_8240_97|20U|[20У|Швеллер 20Y|[20|Шв 20|20 ГОСТ 8240-72|Швеллер г/к 20У"
    )]
    [InlineData("Channel 240x95x5.6x10.7", "[24а|Швеллер 24a ГОСТ 8240-56|Шв. №24А")]
    [InlineData("Channel 65x36x4.4x7.2", "[6,5П|Швеллер 6.5У")]
    [InlineData(
        "bent Channel 160x80x4x4",
        "Гн.[160x80x4|Гн [160х80х4|гн.швеллер 160*80*4|Швеллер гнутый 160х80х4 ГОСТ 8278-83|ГнC160x80x4|160x80x4 ГОСТ 8278|bent channel 160x80x4"
    )]
    [InlineData("bent Angle 100x100x4x4", "Гн.L100x4|ГнL 100х100х4|Уголок гнутый 100х4|100x100x4 ГОСТ 19771-93")]
    [InlineData(
        "Angle 75x75x6x6",
        "L75x6|L 75х75х6|∟75×6|∠ 75*6|Уг. 75х6|уг.75х6|Уголок 75х75х6-В ГОСТ 8509-93|Уголок В-75х75х6 ГОСТ 8509-93|Уголок равнополочный 75 x 6|75x6 ГОСТ 8509-57|└75x6|Сталь угловая 75х6|L75x6 мм|L 75x6 Ст3кп2|Angle 75x75x6|L 75/6|L75X6_8509_93"
    )]
    [InlineData("Angle 100x63x8x8", "L100x63x8|L100x63/8|L 100/63/8|Уголок неравнополочный 100х63х8 ГОСТ 8510-86")]
    [InlineData("Angle 101.6x88.9x12.7x12.7", "L4x3-1/2x1/2|L4X3.5X0.5")]
    [InlineData(
        "DoubleAngle 75x150x6x6",
        "2L75x6|2 L 75х6|2∟75×75×6|2xL75x6|2-L75x6|2 уголка 75х6|2 уг. 75х6|два уголка 75x6|Спаренные уголки 75х6|┘└75x6|Double angle 75x6|Раскос 2L75x6|2L75x6 ГОСТ 8509-72"
    )]
    [InlineData(
        "DoubleAngle 100x126x8x8",
        "2L100x63x8 большими полками вместе|2L100x63x8 LLBB|2L100x63x8 ГОСТ 8510-72 (длинными полками)"
    )]
    [InlineData("DoubleAngle 63x200x8x8", "2L100x63x8 меньшими полками|2L100x63x8 short legs back to back")]
    [InlineData("CrossedAngles 150x150x6x6", "2L75x6 крестом|Крест из уголков 75х6|2L75x6 star")]
    [InlineData("DoubleChannel 200x152x5.2x9", "2[20П|2 [ 20У|2[20|][20П|2 шв. 20П|2 швеллера №20|2х20П|2C20П")]
    [InlineData(
        "boxed DoubleChannel 200x152x5.2x9",
        "[]20П|2[20П коробкой|2[20П в коробку|Короб из двух швеллеров 20П"
    )]
    [InlineData(
        "Tube 219x219x6x6",
        "Труба Ø219х6|Тр. ø219*6|тр.219х6|Труба э/с 219х6 ГОСТ 10704-91|Ф219х6|∅219×6|d=219x6|Pipe 219x6|CHS 219x6.0|219х6 ГОСТ 8732-78|Труба круглая 219х6|PD219*6"
    )]
    [InlineData(
        "Box 120x120x5x5",
        "Труба 120х5 ГОСТ 30245-2003|Труба 120х5 ГОСТ 8639-82|Гн.□120х5|□120x120x5|Гн. 120х5|Труба квадратная 120х5|Тр.кв.120х5|Профтруба 120х120х5|Труба профильная 120х5|SHS 120x5|PK120X5_30245_2003|[]120x5|Гнз 120х5|Профиль 120х120х5 ГОСТ 30245"
    )]
    [InlineData("Box 152.4x152.4x5.91x5.91", "HSS6x6x1/4|HSS 6X6X.250|HSS152.4x152.4x6.35")]
    [InlineData("Tube 168.28x168.28x6.61x6.61", "HSS6.625x0.280")]
    [InlineData(
        "Circle 24x24x0x0",
        "Ø24|ø 24|Ф24|d24|Круг 24|Круг В1-24 ГОСТ 2590-2006|Круг Ø24|Тяж Ø24|Rod 24|24 ГОСТ 2590"
    )]
    [InlineData(
        "Rectangle 200x10x0x0",
        "-200x10|—200×10|– 10х200|Полоса 10х200 ГОСТ 103-76|Лист 200x10|PL200*10|Flat 200x10"
    )]
    [InlineData("Rectangle 20x20x0x0", "Квадрат 20|кв. 20")]
    [InlineData("Tee 150x200x8x12", "T 150x200x8x12|Тавр 150х200х8х12")]
    [InlineData("two I 400x155x8.3x13", "2I40|2 I №40|2 двутавра 40|I40 + I40|I 40 + [40П")]
    public void Each_spelling_gives_its_section(string expected, string spellings) =>
        Assert.All(spellings.Split('|'), name =>
            Assert.Equal(
                $"{name}: {expected}",
                $"{name}: {string.Join("; ", SteelNotation.Read(name).Select(Sizes).Distinct())}"
            )
        );

    [Theory]
    [InlineData("I 20а", "I 200x110x5.2x8.6; I 200x100x7x11.4")]
    [InlineData("Труба 120х5", "Tube 120x120x5x5; Box 120x120x5x5")]
    [InlineData("2L100x63x8", "DoubleAngle 100x126x8x8; DoubleAngle 63x200x8x8")]
    public void A_name_that_fits_two_sizes_gives_both(string name, string expected) =>
        Assert.Equal(expected, string.Join("; ", SteelNotation.Read(name).Select(Sizes)));

    [Theory]
    [InlineData(
        "I 36а|I 30 ОСТ 10016-39|I 21|4L100x8|3[20|Труба Ø57|Ø400|200x10|L75|L100x63|Труба 100х40|□100x40|[20 + L75x6|I 2 0|Z 200x60x2|-200x10 + -300x8|30Б1 + 2-200x10|Труба Ду 50|L 75x6 + -100x8"
    )]
    public void What_is_not_understood_in_full_gives_nothing(string names) =>
        Assert.All(names.Split('|'), name => Assert.True(SteelNotation.Read(name).Length == 0, name));

    [Theory]
    [InlineData("Раскос фермы Ф1: 2L75x6", "DoubleAngle 75x150x6x6")]
    [InlineData("Тип 2 L75x6", "Angle 75x75x6x6")]
    [InlineData("ADSK_Швеллер_ГОСТ 8240-97: 20П", "Channel 200x76x5.2x9")]
    [InlineData("Связь Ø24", "Circle 24x24x0x0")]
    [InlineData("Труба Ø57", "")]
    [InlineData("Балка 20", "")]
    [InlineData("Колонна C-12", "")]
    [InlineData("Ферма Ф-24", "")]
    public void A_type_name_gives_only_the_section_that_it_spells_out(string type, string expected) =>
        Assert.Equal(expected, string.Join("; ", SteelNotation.Find(type).Select(Sizes).Distinct()));

    private static string Sizes(NamedProfile named)
    {
        var p = named.Profile;
        var how = (p.IsBent ? "bent " : "") + (p.ToeToToe ? "boxed " : "") + (named.SecondBranch is null ? "" : "two ");
        var bottom = p.BottomWidth > 0 ? FormattableString.Invariant($"/{p.BottomWidth}x{p.BottomFlange}") : "";
        return FormattableString.Invariant(
            $"{how}{p.Shape} {p.Height:0.##}x{p.Width:0.##}x{p.Web:0.##}x{p.Flange:0.##}{bottom}"
        );
    }
}
