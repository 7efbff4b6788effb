namespace RevitCorrosion.Core.Concrete;

[Flags]
internal enum Faces
{
    None = 0,
    Top = 1,
    Bottom = 2,
    Left = 4,
    Right = 8,
    Sides = Left | Right,
    All = Top | Bottom | Sides,
}

/// <summary>How deep each face is damaged, as a share of the deepest: 0 for a sound face.</summary>
internal readonly record struct FaceShares(double Top, double Bottom, double Left, double Right)
{
    public static FaceShares All { get; } = Of(Faces.All);

    public double Sides => Left + Right;

    public int Count => Math.Sign(Top) + Math.Sign(Bottom) + Math.Sign(Left) + Math.Sign(Right);

    public static FaceShares Of(Faces faces, double share = 1)
    {
        return new(On(Faces.Top), On(Faces.Bottom), On(Faces.Left), On(Faces.Right));

        double On(Faces face) => (faces & face) != 0 ? share : 0;
    }

    /// <summary>The top for side 1 and the bottom for side −1.</summary>
    public double OnSide(int side) => side > 0 ? Top : Bottom;

    public bool IsSymmetric(bool aboutX) => aboutX ? Top == Bottom : Left == Right;

    /// <summary>With x and y exchanged, so that the right face is on top.</summary>
    public FaceShares Transposed() => new(Right, Left, Bottom, Top);

    /// <summary>The deeper of the two on each face.</summary>
    public FaceShares Or(FaceShares other) =>
        new(
            Math.Max(Top, other.Top),
            Math.Max(Bottom, other.Bottom),
            Math.Max(Left, other.Left),
            Math.Max(Right, other.Right)
        );
}
