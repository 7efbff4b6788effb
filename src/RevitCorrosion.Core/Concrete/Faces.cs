namespace RevitCorrosion.Core.Concrete;

[Flags]
internal enum Faces
{
    None = 0,
    Top = 1,
    Bottom = 2,
    Left = 4,
    Right = 8,
    TopAndBottom = Top | Bottom,
    Sides = Left | Right,
    All = TopAndBottom | Sides,
}

internal static class FaceSets
{
    /// <summary>The top for side 1 and the bottom for side −1.</summary>
    public static Faces OnSide(int side) => side > 0 ? Faces.Top : Faces.Bottom;

    public static bool Include(this Faces faces, Faces any) => (faces & any) != 0;

    /// <summary>None, one, or two for any more.</summary>
    public static int CountAmong(this Faces faces, Faces among) =>
        (faces & among) switch
        {
            Faces.None => 0,
            Faces.Top or Faces.Bottom or Faces.Left or Faces.Right => 1,
            _ => 2,
        };
}
