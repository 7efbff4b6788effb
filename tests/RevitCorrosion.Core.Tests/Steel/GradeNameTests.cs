using RevitCorrosion.Core.Materials;

namespace RevitCorrosion.Core.Tests.Steel;

/// <summary>Grades as drawings and certificates write them, against their row of SP 13-102 table В.3 and their class today.</summary>
public class GradeNameTests
{
    [Theory]
    [InlineData(null, "С245", "С245|C245|с245|С 245|С-245|Сталь С245 ГОСТ 27772-88|С245-4|18пс|Steel C245")]
    [InlineData(null, "С345", "С345-3|C345 ГОСТ 27772|12Г2С|17ГС|17Г1С-У|14ХГС")]
    [InlineData(
        "Ст3кп",
        "С235",
        "Ст3|Ст.3|Ст 3|ст3|Сталь 3|Cт3|Ст3кп|ВСт3кп2|ВСт3кп2-1|ВКСт3кп|МСт3кп|БСт3|Ст-3|Ст.3 кп ГОСТ 380-60|St3|St3kp|VSt3kp2"
    )]
    [InlineData("Ст3сп", "С245", "ВМСт3сп|Ст3сп|ВСт3пс6|ВСт3пс6-1|Ст3пс5 ГОСТ 535-2005|В Ст3 пс 6|St3ps5|BCт3пc6")]
    [InlineData("Ст3сп", "С255", "ВСт3сп5|ВСт3сп5-1|ВСт3Гпс5|Ст3сп5 по ГОСТ 380-71*|VSt3sp5")]
    [InlineData("Ст3 мостовая", null, "Ст3 мостовая|Ст3мост")]
    [InlineData("Ст0", null, "Ст0|Ст.0|Ст 0с")]
    [InlineData("Ст5", null, "Ст5|ВСт5сп2")]
    [InlineData("С38/23", null, "С38/23|C38/23|С 38/23|С-38/23|класс С38/23")]
    [InlineData("С46/33", null, "С46/33|Сталь класса С 46/33")]
    [InlineData("С70/60", null, "С70/60")]
    [InlineData("М16С", null, "М16С|M16C|м16с")]
    [InlineData("09Г2С", "С345", "09Г2С|09Г2С-12|09г2с-6|09Г2C-15 ГОСТ 19281-89|09G2S|Сталь 09Г2С")]
    [InlineData("09Г2", null, "09Г2|09Г2-12")]
    [InlineData("10Г2С1", null, "10Г2С1|10Г2С1-6|10G2S1")]
    [InlineData("14Г2", "С345", "14Г2|14Г2-6|14G2")]
    [InlineData("15ХСНД", "С345", "15ХСНД|15XCHД-12|15KhSND|СХЛ-1")]
    [InlineData("10ХСНД", "С390", "10ХСНД|10HSND")]
    [InlineData("НЛ-2", null, "НЛ-2|НЛ2|HЛ 2")]
    [InlineData(null, "С235", "18кп|16Д")]
    [InlineData(null, "С255", "18сп|18Гпс")]
    [InlineData(null, "С345К", "10ХНДП")]
    [InlineData(null, "С440", "16Г2АФ|18Г2АФпс")]
    [InlineData(null, "Ст20", "Ст20|Сталь 20")]
    [InlineData(null, "S235", "S235JR|S 235|St37|St 37-2|RSt37-2|Fe360B")]
    [InlineData(null, "S355", "S355J2+N|St52-3|Fe 510")]
    [InlineData(null, "A572-50", "A572 Gr.50|ASTM A572 Grade 50|A572-50")]
    [InlineData(null, "A572-42", "A572|A572 Gr 42")]
    [InlineData(null, "A500-B", "ASTM A500 Gr. B|A500 Grade C")]
    public void Each_spelling_is_steel_of_its_grade(string? oldRow, string? today, string spellings) =>
        Assert.All(spellings.Split('|'), name =>
        {
            var grade = Assert.Single(SteelGrade.In(name));
            Assert.Equal((oldRow, today, MaterialFamily.Steel), (grade.OldRow, grade.Class, MaterialFamilies.Of(name)));
        });

    [Theory]
    [InlineData("A500")]
    [InlineData("C30/37")]
    [InlineData("М300")]
    [InlineData("Post 3")]
    public void Bars_concrete_and_plain_words_are_no_grade(string name) => Assert.Empty(SteelGrade.In(name));
}
