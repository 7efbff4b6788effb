using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Ifc.Members;

/// <summary>A file's members: each is read alone, then corrected by what its neighbours show.</summary>
internal sealed record MemberList(List<MemberSource> Sources, Member[] Members, List<SurveyRow> StoredRows)
{
    private const int ProgressStep = 256;

    /// <param name="progress">Gets the share that is read, from any thread.</param>
    public static MemberList Read(Building building, List<Problem> problems, Action<double>? progress)
    {
        var readers = WeldedMembers.Join(
            building,
            [.. ReadEach(building, MemberChoice.Of(building, problems), progress)]
        );
        if (readers.Count == 0 && new AnalysisModel(building, problems).Read() is { } analysed)
        {
            return analysed;
        }

        FillJoints(building, readers);
        problems.AddRange(readers.SelectMany(reader => reader.Problems));

        Member[] members = [.. readers.Select(reader => reader.Member)];
        foreach (
            var truss in Enumerable
                .Range(0, members.Length)
                .Where(i => readers[i].Truss is not null)
                .GroupBy(i => readers[i].Truss)
        )
        {
            Trusses.Describe(members, truss);
        }

        ColumnPieces.Join(building, members);
        problems.AddRange(ModelWarnings.Of(building.File, members));
        return new(
            readers.ConvertAll(reader => reader.Source),
            members,
            [.. readers.SelectMany(reader => reader.StoredRows)]
        );
    }

    private static MemberReader[] ReadEach(Building building, List<MemberSource> sources, Action<double>? progress)
    {
        var readers = new MemberReader[sources.Count];
        var done = 0;
        Parallel.For(0, readers.Length, new() { MaxDegreeOfParallelism = Environment.ProcessorCount }, index =>
        {
            readers[index] = new(building, sources[index]);
            if (Interlocked.Increment(ref done) % ProgressStep == 0 && progress is not null)
            {
                lock (readers)
                {
                    progress((double)Volatile.Read(ref done) / readers.Length);
                }
            }
        });
        return readers;
    }

    /// <summary>A concrete member whose notches other members fill is read again without them.</summary>
    private static void FillJoints(Building building, List<MemberReader> readers)
    {
        if (!readers.Exists(reader => reader.Notches.Count > 0))
        {
            return;
        }

        var joints = new FilledJoints(readers.Select(reader => reader.Member));
        for (var i = 0; i < readers.Count; i++)
        {
            var notched = readers[i].Member;
            if (readers[i].Notches.Exists(notch => joints.IsFilled(notch, notched)))
            {
                readers[i] = new(building, readers[i].Source, point => joints.IsFilled(point, notched));
            }
        }
    }
}
