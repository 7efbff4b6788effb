using RevitCorrosion.Sheets.Tables;

namespace RevitCorrosion.Sheets.Forces;

/// <summary>A force's column, and what brings its numbers to the product's unit and sign.</summary>
/// <param name="Factor">Null where the table does not give its unit, or gives an unknown one.</param>
internal sealed record ForceColumn(Field Field, ExportColumn Column, double? Factor);

/// <summary>A header that has been recognised as a program's table of bar forces.</summary>
internal sealed record BarLayout(ForceProgram Program, ForceColumns Names, ExportHeader Header, ExportColumn Element)
{
    /// <summary>Any program's name for the element's column serves once the user has named the program.</summary>
    private static readonly Names AnyElement = "Element|Элемент|№ элем|Elem|Member|Bar|Beam|Frame|Mark|Марка";

    /// <summary>N, Mx, My, Q, Qy and T; null where the table has no such column.</summary>
    public ForceColumn?[] Forces { get; } = ForcesOf(Names, Header);

    /// <param name="named">The program that the user has named, which then needs no mark of its own on the table.</param>
    public static BarLayout? Recognise(ExportHeader header, ForceProgram? named)
    {
        foreach (var program in named is null ? ForcePrograms.All : [named])
        {
            var element = program.HasJointKey
                ? header.Columns.Find(column => column.Name.Count(sign => sign == '/') == 2)
                : header.Find(program.Element) ?? (named is null ? null : header.Find(AnyElement));
            var isOwn = named is not null || header.Has(program.OwnHeadings) || header.HasTitle(program.OwnTitles);
            if (
                element is null
                || !isOwn
                || Array.Find(program.Layouts, each => each.Needs.All(header.Has)) is not { } names
            )
            {
                continue;
            }

            var layout = new BarLayout(program, names, header, element);
            var isPlain = names.MayBeEdited && layout.Forces.Any(force => force is { Factor: null });
            return isPlain || header.Columns.Exists(IsSurveys) ? null : layout;
        }

        return null;
    }

    /// <summary>A survey may borrow a program's headings, and its readings must not be passed over.</summary>
    private static bool IsSurveys(ExportColumn column) =>
        column.Name.Length > 3 && Headings.Read(column.Name) is { Field.IsDamageReading: true };

    private static ForceColumn?[] ForcesOf(ForceColumns names, ExportHeader header)
    {
        var stated = new StatedUnits(header.Titles);
        ForceColumn? Of(Field field, Signed signed)
        {
            if (header.Find(signed.Names) is not { } column)
            {
                return null;
            }

            var titled = stated.DoubtFor(field) is null ? stated.FactorFor(field) : null;
            var factor = column.Unit is { } unit ? FieldText.UnitFactor(field, unit) : titled;
            return new(field, column, signed.Sign * factor);
        }

        return
        [
            Of(Fields.N, names.N),
            Of(Fields.Mx, names.Mx),
            Of(Fields.My, names.My),
            Of(Fields.Q, names.Q),
            Of(Fields.Qy, names.Qy),
            Of(Fields.Torsion, names.T),
        ];
    }
}
