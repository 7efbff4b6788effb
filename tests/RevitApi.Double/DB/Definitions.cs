using System.Collections;

namespace Autodesk.Revit.DB;

public abstract class Definition
{
    internal Definition() { }

    public virtual string Name => Options.Name;

    internal abstract ExternalDefinitionCreationOptions Options { get; }

    public ForgeTypeId GetDataType() => Options.GetDataType();

    public virtual ForgeTypeId GetGroupTypeId() => new("");
}

public class ExternalDefinition : Definition
{
    internal ExternalDefinition(ExternalDefinitionCreationOptions options) => Options = options;

    internal override ExternalDefinitionCreationOptions Options { get; }
}

public class InternalDefinition : Definition
{
    internal InternalDefinition(ParameterElement owner) => Owner = owner;

    public override string Name =>
        Owner.Document.Has(Defect.NamesLoseCyrillic)
            ? new([.. Options.Name.Select(letter => letter < 128 ? letter : '?')])
            : Options.Name;

    public bool VariesAcrossGroups => Owner.Get<bool>(nameof(VariesAcrossGroups));

    internal ParameterElement Owner { get; }

    internal override ExternalDefinitionCreationOptions Options => Owner.Options;

    public override ForgeTypeId GetGroupTypeId() => Owner.Get<ForgeTypeId>("Group");

    public ICollection<ElementId> SetAllowVaryBetweenGroups(Document document, bool allowVaryBetweenGroups)
    {
        Owner.Change(
            nameof(VariesAcrossGroups),
            GetDataType() == SpecTypeId.String.Text
                ? allowVaryBetweenGroups
                : throw new RevitArgumentException("This parameter does not support varying between groups.")
        );
        return [];
    }
}

public class ExternalDefinitionCreationOptions(string name, ForgeTypeId dataType)
{
    public string Name => name;

    public Guid GUID { get; set; } = Guid.NewGuid();

    public string Description { get; set; } = "";

    public bool UserModifiable { get; set; } = true;

    public bool HideWhenNoValue { get; set; }

    public ForgeTypeId GetDataType() => dataType;
}

public class DefinitionFile : APIObject
{
    internal DefinitionFile(string path) => Groups = new(path);

    public DefinitionGroups Groups { get; }
}

public class DefinitionGroups
{
    private readonly string path;

    internal DefinitionGroups(string path) => this.path = path;

    public DefinitionGroup Create(string name) => new(path);
}

public class DefinitionGroup : APIObject
{
    internal DefinitionGroup(string path) => Definitions = new(path);

    public Definitions Definitions { get; }
}

public class Definitions
{
    private readonly string path;
    private readonly HashSet<object> taken = [];

    internal Definitions(string path) => this.path = path;

    /// <summary>Writes to the shared-parameter file at once.</summary>
    public Definition Create(ExternalDefinitionCreationOptions option)
    {
        if (
            !taken.Add(option.Name)
            || !taken.Add(option.GUID)
            || option.Name.IndexOfAny("\\:{}[]|;<>?`~".ToCharArray()) >= 0
            || option.Description.IndexOfAny(['\t', '\n']) >= 0
        )
        {
            throw new RevitInvalidOperationException(
                $"The parameter {option.Name} exists already, or cannot be written to the file."
            );
        }

        System.IO.File.AppendAllText(path, $"PARAM\t{option.GUID}\t{option.Name}\r\n");
        return new ExternalDefinition(option);
    }
}

public class ParameterElement : Element
{
    internal ParameterElement(ExternalDefinitionCreationOptions options) => Options = options;

    internal ExternalDefinitionCreationOptions Options { get; }

    internal ElementBinding Binding => Get<ElementBinding>(nameof(Binding));

    public InternalDefinition GetDefinition() => new(this);
}

public class SharedParameterElement : ParameterElement
{
    internal SharedParameterElement(ExternalDefinitionCreationOptions options)
        : base(options) =>
        Storage =
            options.GetDataType() == SpecTypeId.String.Text ? StorageType.String
            : options.GetDataType() == SpecTypeId.Int.Integer ? StorageType.Integer
            : StorageType.Double;

    public Guid GuidValue => Options.GUID;

    internal StorageType Storage { get; }

    /// <summary>The binding as of the last regeneration.</summary>
    internal ElementBinding Effective { get; set; }

    public static SharedParameterElement Lookup(Document document, Guid guidValue) =>
        document.SharedParameters.TryGetValue(guidValue, out var found) ? found : null;

    internal bool Reaches(Element element) =>
        Effective is not null
        && Effective is TypeBinding == element is ElementType
        && element.Category is not null
        && Effective.Reaches(element.Category);
}

public class CategorySet : APIObject, IEnumerable
{
    private readonly List<Category> categories = [];

    public bool Contains(Category item) => categories.Exists(category => category.Id == item.Id);

    public bool Insert(Category item)
    {
        var isNew = !Contains(item);
        categories.AddRange(isNew ? [item] : []);
        return isNew;
    }

    public IEnumerator GetEnumerator() => categories.GetEnumerator();

    internal CategorySet Copy()
    {
        var copy = new CategorySet();
        copy.categories.AddRange(categories);
        return copy;
    }
}

public abstract class Binding : APIObject
{
    internal Binding() { }
}

public abstract class ElementBinding : Binding
{
    private readonly CategorySet categories;

    internal ElementBinding(CategorySet categories) => this.categories = categories.Copy();

    public CategorySet Categories => categories.Copy();

    public override string ToString() =>
        $"{GetType().Name} {string.Join(",", categories.Cast<Category>().Select(category => category.Id))}";

    internal bool Reaches(Category category) => categories.Contains(category);
}

public class InstanceBinding(CategorySet categorySet) : ElementBinding(categorySet);

public class TypeBinding(CategorySet categorySet) : ElementBinding(categorySet);

public class BindingMap : APIObject
{
    private readonly Document document;

    internal BindingMap(Document document) => this.document = document;

    public Binding get_Item(Definition key) => Find(key)?.Binding;

    /// <summary>False if the parameter is bound already.</summary>
    public bool Insert(Definition key, Binding item, ForgeTypeId groupTypeId) =>
        get_Item(key) is null && Bind(Find(key) ?? Create(key), item, groupTypeId);

    /// <summary>Replaces the categories. False if the parameter is not bound.</summary>
    public bool ReInsert(Definition key, Binding item, ForgeTypeId groupTypeId) =>
        get_Item(key) is not null && Bind(Find(key), item, groupTypeId);

    /// <summary>The elements lose their values; the definition stays in the project.</summary>
    public bool Remove(Definition key)
    {
        foreach (var element in document.Elements.Where(element => element.State.ContainsKey(key.Options.GUID)))
        {
            element.Change(key.Options.GUID, null);
        }

        return Bind(Find(key), null, null);
    }

    private static bool Bind(ParameterElement parameter, Binding binding, ForgeTypeId group)
    {
        parameter.Change(nameof(ParameterElement.Binding), binding);
        parameter.Change("Group", group);
        return true;
    }

    private ParameterElement Find(Definition key) =>
        (key as InternalDefinition)?.Owner ?? SharedParameterElement.Lookup(document, key.Options.GUID);

    private SharedParameterElement Create(Definition key)
    {
        document.Record(null, () => document.SharedParameters.Remove(key.Options.GUID));
        return document.SharedParameters[key.Options.GUID] = document.Add(new SharedParameterElement(key.Options));
    }
}
