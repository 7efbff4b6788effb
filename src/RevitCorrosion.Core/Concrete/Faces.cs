namespace RevitCorrosion.Core.Concrete;

[Flags]
internal enum Faces
{
    None = 0,
    Top = 1,
    Bottom = 2,
    Left = 4,
    Right = 8,
    All = Top | Bottom | Left | Right,
}

internal static class FaceKeys
{
    public static Faces Parse(string key) =>
        key switch
        {
            "top" => Faces.Top,
            "bottom" => Faces.Bottom,
            "left" => Faces.Left,
            "right" => Faces.Right,
            _ => Faces.All,
        };
}
