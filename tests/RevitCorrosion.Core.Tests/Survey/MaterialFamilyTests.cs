using RevitCorrosion.Core.Materials;

namespace RevitCorrosion.Core.Tests.Survey;

public class MaterialFamilyTests
{
    [Theory]
    [InlineData(
        MaterialFamily.Other,
        "Металл - Дюраль|Металл АД31|Металл АМг6|Metal - Copper|Metal 6061-T6|Металл - Латунь|Metal - Zinc"
    )]
    [InlineData(
        MaterialFamily.Other,
        "Газобетон D500|Пенобетон|Керамзитобетон B15|Autoclaved Aerated Concrete|Concrete, Lightweight"
    )]
    [InlineData(
        MaterialFamily.Other,
        "Краска серая|Краска по металлу|Fire protection for steel|Steel fire casing|STEEL/NEOPRENE"
    )]
    [InlineData(
        MaterialFamily.Steel,
        "Steel S355, fire painted|Painted steel|Сталь окрашенная|Metal - Paint Finish - Grey|Сталь С245 с огнезащитой"
    )]
    [InlineData(MaterialFamily.Steel, "Steel, zinc coated|Сталь оцинкованная|С38/23|М16С|Ст3кп")]
    [InlineData(
        MaterialFamily.Concrete,
        "БСТ В15 П4 F100 W4|Stahlbeton|C30/37|М300|Бетон тяжёлый B25|Concrete, painted"
    )]
    public void A_name_tells_the_family(MaterialFamily family, string names) =>
        Assert.All(names.Split('|'), name => Assert.Equal(family, MaterialFamilies.Of(name)));
}
