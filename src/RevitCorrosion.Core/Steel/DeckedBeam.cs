using RevitCorrosion.Core.Checks;

namespace RevitCorrosion.Core.Steel;

/// <summary>A deck excuses lateral buckling only where it holds the compression flange (SP 16.13330.2017, 8.4.4), and a hogging moment compresses the bottom one.</summary>
internal static class DeckedBeam
{
    public static void Guard(SteelBar bar, Findings found)
    {
        var loads = bar.Member.Forces;
        if (!bar.IsHeldByDeck || bar.Section.Shape.IsClosed || !loads.Any(load => load.Mx < 0))
        {
            return;
        }

        found.Notes.Add(
            new(
                "A negative Mx compresses the bottom flange, and unbraced_m = 0 takes that flange as held too. If it is not, enter the distance between its braces.",
                "Отрицательный Mx сжимает нижний пояс, а при unbraced_m = 0 он тоже принят раскреплённым. Если это не так, укажите шаг его раскреплений."
            )
        );

        // Over a support the hogging length is short and unknown; along a cantilever it is the whole.
        if (bar.Restraint is { Span: SpanBracing.Cantilever } held)
        {
            var free = bar.Held(held with { Unbraced = held.Length });
            if (
                loads.Where(load => load.Mx < 0).Max(load => LateralBuckling.Utilisation(free, load, null))
                is > 1
                    and var utilisation
            )
            {
                found.Signs.Add(
                    new(
                        SignKind.NotConfirmed,
                        Text.Of(
                            $"Stability is not confirmed: a deck does not hold a cantilever's compressed bottom flange, which unbraced is at {utilisation:0.00}. Enter the distance between its braces in unbraced_m.",
                            $"Устойчивость не подтверждена: настил не раскрепляет сжатый нижний пояс консоли, а без раскреплений коэффициент использования равен {utilisation:0.00}. Укажите шаг раскреплений в unbraced_m."
                        )
                    )
                );
            }
        }
    }
}
