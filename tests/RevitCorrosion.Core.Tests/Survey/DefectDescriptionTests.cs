using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Tests.Survey;

public class DefectDescriptionTests
{
    [Theory]
    [InlineData("Трещина в сварном шве опорного узла, сквозная коррозия стенки", "steel-cracked through-corrosion")]
    [InlineData("Cracked weld at the base; web corroded through", "steel-cracked through-corrosion")]
    [InlineData("Вырез полки 120 мм", "cut-out")]
    [InlineData("оголение и коррозия арматуры", "bars-exposed bars-corroded")]
    [InlineData("Разрушение защитного слоя бетона с оголением рабочей арматуры", "delamination bars-exposed")]
    [InlineData("отслоение защитного слоя на опоре", "delamination-at-support")]
    [InlineData("трещины вдоль арматуры, в опорной зоне", "cracks-along-bars cracks-along-bars-at-support")]
    [InlineData("обрыв двух стержней", "bars-severed")]
    [InlineData("exposed rebar, honeycombing and efflorescence", "bars-exposed voids damp")]
    [InlineData("раковины, высолы", "voids damp")]
    [InlineData("Отслоение и разрушение ЛКП. Поверхностная коррозия полок.", "coating-damaged")]
    [InlineData("paint peeling", "coating-damaged")]
    [InlineData("трещина в полке под краской", "cracks")]
    [InlineData("трещины в краске и в шве", "coating-damaged steel-cracked")]
    [InlineData("отсутствуют болты", "fasteners-missing")]
    [InlineData("2 bolts missing", "fasteners-missing")]
    [InlineData("защитный слой отсутствует", "delamination")]
    [InlineData("погнутость полки, трещин нет", "member-bent")]
    [InlineData("трещина в шве, коррозии нет", "steel-cracked")]
    [InlineData("трещина в шве без смещения", "steel-cracked")]
    [InlineData("нет трещин и вмятина на полке", "dent")]
    [InlineData("коррозия и трещин нет", "corrosion")]
    [InlineData("трещин нет", "none")]
    [InlineData("сколы отсутствуют", "none")]
    [InlineData("прогиб не выявлен", "none")]
    [InlineData("Трещин, сколов и прогибов не обнаружено.", "none")]
    [InlineData("нет трещин, сколов", "none")]
    [InlineData("видимых дефектов и повреждений не выявлено", "none")]
    [InlineData("не обнаружены", "none")]
    [InlineData("no visible cracks or spalling", "none")]
    [InlineData("1.4; 1,5", "cracks-along-bars delamination")]
    public void Everyday_words_are_understood(string text, string keys)
    {
        var described = new DefectDescription(text);
        Assert.Equal(keys, string.Join(" ", described.Keys));
        Assert.Empty(described.Unread);
    }

    [Theory]
    [InlineData("трещина заварена", "")]
    [InlineData("трещина не заварена", "")]
    [InlineData("трещина в шве?", "")]
    [InlineData("трещина в полке коррозии нет", "")]
    [InlineData("прогиб не более 20 мм", "")]
    [InlineData("нет доступа", "")]
    [InlineData("повреждения", "")]
    [InlineData("полка", "")]
    [InlineData("вмятина, следы удара автопогрузчика", "dent")]
    [InlineData("коррозия 1,5", "corrosion")]
    [InlineData("коррозия 30 %", "corrosion")]
    public void A_phrase_with_a_word_or_a_size_that_is_not_accounted_for_stays_unread(string text, string keys)
    {
        var described = new DefectDescription(text);
        Assert.Equal(keys, string.Join(" ", described.Keys));
        Assert.NotEmpty(described.Unread);
    }

    [Fact]
    public void A_size_that_the_readings_cover_is_accounted_for() =>
        Assert.Empty(new DefectDescription("коррозия до 1,5 мм", Typed.Row("corrosion_depth_mm=1.5")).Unread);
}
