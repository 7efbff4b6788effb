using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Frames;

/// <summary>Finds how cracking, creep and corrosion redistribute a plane frame's forces, and checks its members under them.</summary>
public static class FrameAnalysis
{
    /// <summary>The stiffness steps this many times within each segment, since a moment can change sign inside one.</summary>
    private const int SlicesPerSegment = 4;

    /// <summary>Without axial strain, a member is this many times stiffer along its axis.</summary>
    private const double Rigid = 1e5;

    /// <exception cref="InputException">The frame is wrongly given, is a mechanism or does not converge; the message names the place.</exception>
    public static FrameResult Run(Frame frame, AssessmentOptions options, CancellationToken cancellation = default)
    {
        var spans = FrameInput.Spans(frame);
        var solver = new FrameSolver(frame.Nodes, spans);
        solver.RefuseMechanism();
        var sections = Array.ConvertAll(spans, span => new SpanSection(span, frame, options));
        var slices = SlicesPerSegment * frame.Segments;
        var elastic = Solve(Array.ConvertAll(sections, section => section.Elastic(slices)));
        var (lasting, iterations) = Redistribution.Settle(
            spans,
            elastic,
            (i, ends) => sections[i].LongTerm(ends, slices),
            Solve
        );

        var factors = SwayLengths.Factors(
            frame.Nodes,
            spans,
            Array.ConvertAll(sections, section => section.InSway()),
            elastic
        );
        var facts = spans.Select((span, i) => FrameFacts.Of(span, sections[i], factors[i], options)).ToArray();
        var rows = spans
            .Select((span, i) => ForceRows(span, sections[i], facts[i].Row, lasting[i], frame.Segments))
            .ToArray();
        var tips = FreeEnds(frame);
        var assessment = Assessor.AssessAll(
            [.. spans.Select((span, i) => Loaded(span, sections[i], rows[i], facts[i].Note, tips))],
            options,
            null,
            cancellation
        );

        // A prediction may condemn a member, but never pass it.
        var results = new List<MemberResult>();
        var members = new List<FrameMemberResult>();
        for (var i = 0; i < spans.Length; i++)
        {
            var result = assessment.Members[i];
            if (result.Category.IsSafe() && sections[i].MeasuredRows is { } given)
            {
                result = Assessor.Assess(result.Survey with { Rows = [.. given, .. rows[i]] }, options);
            }

            var before = Forces(spans[i], elastic[i], frame.Segments);
            var after = Forces(spans[i], lasting[i], frame.Segments);
            results.Add(result);
            members.Add(new(spans[i].Member, before, after, rows[i], result));
        }

        var plot = MomentDiagram.Of(frame.Nodes, spans, elastic, lasting);
        return new(iterations, members, assessment with { Members = results }, plot, [.. Assumptions(frame, spans)]);

        EndForces[] Solve(SpanStiffness[] stiffnesses)
        {
            cancellation.ThrowIfCancellationRequested();
            return solver.Solve(
                frame.AxialStrain
                    ? stiffnesses
                    : Array.ConvertAll(stiffnesses, each => each with { Axial = Rigid * each.Axial })
            );
        }
    }

    private static IEnumerable<double> Stations(int segments) =>
        Enumerable.Range(0, segments + 1).Select(i => (double)i / segments);

    /// <summary>Drops the rounding noise that would pass for a force, and a negative zero with it.</summary>
    private static double Rounded(double value) => Math.Round(value, 4) is not 0 and var rounded ? rounded : 0;

    private static FrameForces Forces(Span span, EndForces ends, int segments) =>
        new(
            [.. Stations(segments).Select(at => Rounded(span.Moment(ends, at) / 1e6))],
            [.. Stations(segments).Select(at => Rounded(span.Compression(ends, at) / 1e3))],
            [.. Stations(segments).Select(at => Rounded(span.Shear(ends, at) / 1e3))]
        );

    private static SurveyRow[] ForceRows(Span span, SpanSection section, SurveyRow facts, EndForces ends, int segments)
    {
        var rows = new List<SurveyRow>();
        var stations = Stations(segments).Append(span.Peak(ends) ?? 0);
        foreach (
            var place in stations.GroupBy(at => Math.Round(at * span.Length / 1000, 3)).OrderBy(place => place.Key)
        )
        {
            var at = place.First();
            var moment = Rounded(section.Sign * span.Moment(ends, at) / 1e6);
            rows.Add(
                facts
                    .With(Fields.Combination, FormattableString.Invariant($"x = {place.Key:0.###}"))
                    .With(Fields.N, Rounded(span.Compression(ends, at) / 1e3))
                    .With(section.AboutX ? Fields.Mx : Fields.My, moment)
                    .With(Fields.Q, section.AboutX ? Rounded(span.Shear(ends, at) / 1e3) : null)
            );
        }

        return [.. rows];
    }

    /// <summary>The nodes that no support and no second member holds.</summary>
    private static HashSet<string> FreeEnds(Frame frame)
    {
        var ends = frame.Members.SelectMany(member => new[] { member.From, member.To }).ToLookup(name => name);
        return
        [
            .. frame
                .Nodes.Where(node => node.Support == Support.None && ends[node.Name].Count() == 1)
                .Select(node => node.Name),
        ];
    }

    private static MemberSurvey Loaded(
        Span span,
        SpanSection section,
        SurveyRow[] forces,
        Text? onLength,
        HashSet<string> tips
    )
    {
        List<Text> notes = [.. section.Survey.Member.Notes, .. section.Notes];
        if (onLength is not null)
        {
            notes.Add(onLength);
        }

        if (!section.AboutX)
        {
            notes.Add(
                new(
                    "The frame bends it about its y axis; shear in that plane is not checked.",
                    "Рама изгибает элемент относительно оси y; поперечная сила в этой плоскости не проверяется."
                )
            );
        }

        if (span.RunsLeftwards && span.Member.LeftHandFace == SectionFace.Top)
        {
            notes.Add(
                new(
                    "It runs from right to left, so its section's bottom faces upwards. If it does not, swap its two nodes.",
                    "Элемент направлен справа налево, поэтому низ его сечения обращён вверх. Если это не так, поменяйте местами его узлы."
                )
            );
        }

        var member = section.Survey.Member;
        if (
            (tips.Contains(span.Member.From) || tips.Contains(span.Member.To))
            && !member.Data.Has(Fields.Supports)
            && !section.Survey.Rows.Any(row => row.Has(Fields.Supports))
        )
        {
            notes.Add(
                new(
                    "One of its ends is free, so it is checked as a cantilever.",
                    "Один конец элемента свободен, поэтому он проверен как консоль."
                )
            );
            member = member with { Data = member.Data.With(Fields.Supports, "cantilever") };
        }

        return new(member with { Notes = notes }, [.. section.Survey.Rows, .. forces]);
    }

    private static IEnumerable<Text> Assumptions(Frame frame, Span[] spans)
    {
        var humidity = frame.Humidity switch
        {
            Humidity.Humid => "> 75",
            Humidity.Dry => "< 40",
            _ => "40–75",
        };
        yield return Text.Of(
            $"All the loads are lasting; the age in years is {frame.Years}, and the air's humidity {humidity} %.",
            $"Все нагрузки приняты длительными; срок эксплуатации, лет: {frame.Years}; влажность воздуха {humidity} %."
        );
        yield return new(
            "Self-weight counts only as far as the given loads include it.",
            "Собственный вес учтён лишь в той мере, в какой он входит в заданные нагрузки."
        );
        yield return new(
            "The analysis is of the first order. A column's length factor in the frame's plane is found from its drift, unless given.",
            "Расчёт выполнен по недеформированной схеме. Незаданный коэффициент расчётной длины колонны в плоскости рамы определён по её перекосу."
        );
        if (Array.Exists(spans, span => span.Member.Survey.Rows.Any(row => row.HasForces)))
        {
            yield return new(
                "Forces typed on the members are replaced by the frame's.",
                "Усилия, заданные для элементов, заменены усилиями из расчёта рамы."
            );
        }
    }
}
