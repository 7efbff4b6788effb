using System.Text.RegularExpressions;

namespace RevitCorrosion.Core.Survey;

/// <summary>Damage that is given by a limit, a range or a word: "до 1", "0.5-1", "none". The worse end is taken.</summary>
internal static class TypedBound
{
    /// <summary>A depth or a loss, where more is worse and 0 is sound.</summary>
    public static bool IsLoss(Field field) =>
        field == Fields.CorrosionDepth
        || field == Fields.SectionLoss
        || field == Fields.DeadDepth
        || field == Fields.StirrupLoss
        || field == Fields.BarLosses
        || field == Fields.Deflection
        || field == Fields.Bow
        || field == Fields.CutOut
        || field == Fields.Hole
        || field == Fields.BacksDepth
        || field == Fields.SecondBranchDepth
        || field == Fields.LacingDepth
        || field == Fields.CrackWidth
        || field == Fields.Carbonation;

    /// <summary>A size that is left, where less is worse.</summary>
    public static bool IsRemainder(Field field) =>
        field == Fields.WebThickness
        || field == Fields.FlangeThickness
        || field == Fields.WallThickness
        || field == Fields.LacingThickness
        || field == Fields.BarDiameters
        || field == Fields.StirrupDiameter
        || field == Fields.Cover;

    /// <summary>The worse end, or null if the text is of no such form or has no worse end.</summary>
    public static double? Read(Field field, string text, TypingHabits habits)
    {
        var isLoss = IsLoss(field);
        if (!isLoss && !IsRemainder(field))
        {
            return null;
        }

        if (isLoss && Patterns.Nothing.IsMatch(text))
        {
            return 0;
        }

        double? Number(string part) => TypedNumber.Read(field, part.Trim(), habits, out _);
        if (Patterns.Range.Match(text) is { Success: true } range)
        {
            var unit = range.Groups["unit"].Value;
            if (
                Number(range.Groups["from"].Value + unit) is not { } from
                || Number(range.Groups["to"].Value + unit) is not { } to
            )
            {
                return null;
            }

            if (range.Groups["tolerance"].Success)
            {
                return TypedNumber.InRange(field, Math.Round(isLoss ? from + to : from - to, 10), 1);
            }

            return isLoss ? Math.Max(from, to) : Math.Min(from, to);
        }

        var limit = (isLoss ? Patterns.AtMost : Patterns.AtLeast).Match(text);
        if (limit.Success)
        {
            return Number(limit.Groups["number"].Value);
        }

        // Several readings of one depth. A list field keeps each of its own.
        var isSeveral = field.Type == FieldType.Number && text.Contains(';');
        var readings = isSeveral ? TypedNumber.ReadList(field, text, habits, out _) : null;
        return isLoss ? readings?.Max() : readings?.Min();
    }

    private static Regex Whole(string pattern) =>
        new($"^({pattern})$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture);

    /// <summary>Kept apart so that a sheet of plain numbers never builds them.</summary>
    private static class Patterns
    {
        private const string Digits = "[0-9]+([.,][0-9]+)?";
        private const string About = @"~|≈|ок\.?|около|примерно|about|approx\.?|ca\.?";

        public static readonly Regex Nothing = Whole(
            @"(коррозии\s)?(нет|отсутствует|отс|не\s?(обнаружен|выявлен)[аоы]?)(\sкоррозии)?\.?|без коррозии|none|nil|no|no (corrosion|loss)"
        );

        public static readonly Regex Range = Whole(
            $@"((от|from)\s*)?(?<from>{Digits})\s*(%|мм|mm)?\s*([-−‐-―…÷]|\.\.\.?|до|to|(?<tolerance>±|\+/?-))\s*(?<to>{Digits})\s*(?<unit>[\p{{L}}%]*)\.?"
        );

        public static readonly Regex AtMost = Whole(
            $@"(до|<=?|≤|не более|не выше|менее|меньше|макс\.?|max\.?|up to|under|less than|at most|{About})\s*(?<number>[0-9.,].*)"
        );

        // "До 4,6" of a thickness is "worn down to 4.6".
        public static readonly Regex AtLeast = Whole(
            $@"(до|от|>=?|≥|не менее|мин\.?|min\.?|down to|at least|[Øø⌀]|{About})\s*(?<number>[0-9.,].*)"
        );

        // Without it the runtime may build the patterns before they are needed.
        static Patterns() { }
    }
}
