using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Concrete.Reading;

/// <summary>The unknowns that only concrete members have.</summary>
internal static class ConcreteQuestions
{
    public static Question BarLoss { get; } =
        new(
            Fields.SectionLoss,
            new(
                "How much have the bars lost? The damage reaches them.",
                "Какова потеря сечения стержней? Повреждение бетона доходит до них."
            )
        );

    public static Question StirrupLoss { get; } =
        new(
            Fields.StirrupLoss,
            new(
                "How much have the stirrups lost? The damage reaches them.",
                "Какова потеря сечения хомутов? Повреждение бетона доходит до них."
            )
        );

    public static Question Stirrups { get; } =
        new(
            Fields.Stirrups,
            new(
                "What stirrups are there? The concrete alone does not carry the shear.",
                "Какие установлены хомуты? Один бетон не воспринимает поперечную силу."
            )
        );

    public static Question TallLifts { get; } =
        new(
            Fields.TallLifts,
            new(
                "Were the columns cast upright, in lifts over 1.5 m?",
                "Бетонировались ли колонны вертикально, слоями выше 1,5 м?"
            )
        );

    public static Question LastingFactor { get; } =
        new(
            Fields.GammaB,
            new(
                "Which factor does the given Rb take under lasting load: 0.9, or 1 if it is already in?",
                "Какой коэффициент нужен к заданному Rb при длительной нагрузке: 0,9 или 1, если он уже учтён?"
            )
        );

    public static Question Class { get; } =
        new(
            Fields.Material,
            new(
                "What is the concrete's class? The given Rb is high enough to be a test result.",
                "Каков класс бетона? Заданное Rb так велико, что может быть результатом испытаний."
            )
        );

    public static Question MoreTests { get; } =
        new(
            Fields.ConcreteTests,
            new(
                "What do tests at three or more sites give? Fewer cannot raise the concrete's class.",
                "Что дают испытания не менее чем на трёх участках? По меньшему числу повысить класс бетона нельзя."
            )
        );

    public static Question CrackKind { get; } =
        new(
            Fields.CrackKind,
            new(
                "How does the crack run: normal, inclined or along the bars?",
                "Какая это трещина: нормальная, наклонная или вдоль арматуры?"
            )
        );

    public static Question CrackWidth { get; } =
        new(
            Fields.CrackWidth,
            new(
                "How wide are the cracks? The deflection is over 1/50 of the span.",
                "Какова ширина раскрытия трещин? Прогиб превышает 1/50 пролёта."
            )
        );

    public static Question StruckFace { get; } =
        new(Fields.StruckFace, new("Which face of the column can be struck?", "По какой грани колонны возможен удар?"));
}
