using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Tying;

/// <summary>
/// The six forces of a section, in kN and kN·m and in the signs of their fields. Each shear is the slope of its moment
/// along the element.
/// </summary>
public readonly record struct SectionForces(double N, double Mx, double My, double Q, double Qy, double T)
{
    public SectionForces Plus(SectionForces other, double factor) =>
        new(
            N + (factor * other.N),
            Mx + (factor * other.Mx),
            My + (factor * other.My),
            Q + (factor * other.Q),
            Qy + (factor * other.Qy),
            T + (factor * other.T)
        );
}

/// <summary>A combination, a load case or a mode of an analysis program.</summary>
public sealed record ExportedCase(string? Name, CombinationKind Kind)
{
    /// <inheritdoc cref="Forces.CanConfirm"/>
    public bool CanConfirm => Kind is CombinationKind.Design or CombinationKind.Envelope;
}

/// <summary>One section of one element under one case.</summary>
/// <param name="At">Metres from the element's start, or the section's number: see <see cref="ExportedElement.Sections"/>.</param>
/// <param name="Table">The file and the sheet.</param>
/// <param name="Row">As the user sees it.</param>
public readonly record struct ExportedRow(ExportedCase Case, double At, SectionForces Forces, RowSource Table, int Row);

/// <summary>A bar of an analysis model, with its forces in its own axes.</summary>
/// <param name="id">The program's number or unique name for it.</param>
public sealed class ExportedElement(string id)
{
    public string Id => id;

    /// <summary>A name that may be a member's mark.</summary>
    public string? Label { get; set; }

    public string? Storey { get; set; }

    public string? GlobalId { get; set; }

    /// <summary>In the analysis model's coordinates, where the export has them.</summary>
    public Placement? Axis { get; set; }

    /// <summary>How many sections stand evenly along it, numbered from 1 at its start; 0 where its rows give distances.</summary>
    public int Sections { get; set; }

    /// <summary>Whether the table says where along it each row stands.</summary>
    public bool HasStations { get; set; } = true;

    /// <summary>Whether the table has a column for the axial force.</summary>
    public bool HasAxialForce { get; set; } = true;

    /// <summary>Whether the table looks edited by hand, so that its program's sign of N may have been changed.</summary>
    public bool IsSignInDoubt { get; set; }

    /// <summary>What could not be read of its rows.</summary>
    public string? Unread { get; set; }

    public List<ExportedRow> Rows { get; } = [];

    /// <summary>The rows of a plain table that names it by a bare number.</summary>
    public List<SurveyRow> PlainRows { get; } = [];

    public bool HasForces => Rows.Count > 0 || PlainRows.Count > 0 || Unread is not null;

    /// <summary>In metres, by its nodes or its last station; null where the export gives neither.</summary>
    public double? Length
    {
        get
        {
            if (Axis is { } axis)
            {
                return new Line(axis).Length / 1000;
            }

            return HasStations && Sections == 0 && Rows.Count > 0 ? Rows.Max(row => row.At) : null;
        }
    }

    /// <summary>A row's distance from the start, on an element of this length.</summary>
    public double DistanceOf(ExportedRow row, double length) =>
        Sections == 0 ? row.At : length * (row.At - 1) / Math.Max(1, Sections - 1);
}
