using RevitCorrosion.Ifc.Step;

namespace RevitCorrosion.Ifc.Members;

/// <summary>The records that make one member.</summary>
/// <param name="Element">Gives its identity, and gets its results.</param>
internal sealed record MemberSource(Entity Element)
{
    /// <summary>The plates of a welded member, whose bodies are its own.</summary>
    public List<Entity> Plates { get; init; } = [];

    /// <summary>A column or beam without a body, of which this is a part. It lends its mark.</summary>
    public Entity? Parent { get; init; }

    /// <summary>The other elements that a survey may name for it.</summary>
    public IEnumerable<Entity> Others => Parent is { } parent ? Plates.Append(parent) : Plates;

    /// <summary>The products whose bodies it has.</summary>
    public List<Entity> Products(Relations relations) => Plates.Count > 0 ? Plates : relations.ProductsOf(Element);
}
