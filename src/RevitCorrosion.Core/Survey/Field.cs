using System.Security.Cryptography;
using System.Text;

namespace RevitCorrosion.Core.Survey;

public enum FieldGroup
{
    Identity,
    Member,
    Reinforcement,
    Strength,
    Inspection,
    Forces,
    Impact,
    Cold,
    Decision,

    /// <summary>Written by the assessment, never read as input.</summary>
    Result,
}

/// <summary>Says which accessor of <see cref="SurveyRow"/> reads the field.</summary>
public enum FieldType
{
    Text,
    Number,
    Date,
    Choice,
    ChoiceList,
    NumberList,
}

/// <summary>One of the values that a field allows. The key is what is stored.</summary>
public sealed record Choice(string Key, Text Caption, params string[] Aliases);

/// <summary>A survey field. Sheets, Revit's parameters, IFC property sets and the field reference all follow from it.</summary>
public sealed class Field
{
    internal Field(string key, FieldGroup group, FieldType type, Text caption, Text help) =>
        (Key, Group, Type, Caption, Help) = (key, group, type, caption, help);

    public string Key { get; }

    public FieldGroup Group { get; }

    public FieldType Type { get; }

    public Text Caption { get; }

    public Text Help { get; }

    public Unit Unit { get; internal init; }

    public double Min { get; internal init; } = double.NegativeInfinity;

    public double Max { get; internal init; } = double.PositiveInfinity;

    /// <summary>Other headings under which people type this field.</summary>
    public IReadOnlyList<string> Aliases { get; internal init; } = [];

    public IReadOnlyList<Choice> Choices { get; internal init; } = [];

    /// <summary>A member counts as surveyed once it has a value in such a field.</summary>
    public bool IsDamageReading { get; internal init; }

    /// <summary>A reading that tells nothing of how much section is lost, such as a crack's width.</summary>
    internal bool IsIndirect { get; set; }

    /// <summary>Needed in few surveys, so schedules and templates keep it out of the way.</summary>
    public bool IsAdvanced { get; internal init; }

    /// <summary>Whether one value can stand for a whole survey. A reading, a force, a decision, a section or a material cannot.</summary>
    public bool CanBeDefault =>
        (
            Group
                is FieldGroup.Member
                    or FieldGroup.Reinforcement
                    or FieldGroup.Strength
                    or FieldGroup.Impact
                    or FieldGroup.Cold
            && this != Fields.Material
            && this != Fields.Section
        )
        || this == Fields.Environment
        || this == Fields.AxialSign;

    /// <summary>The shared parameter's GUID: a name-based UUID of the key, so it is fixed for as long as the key is.</summary>
    public Guid ParameterGuid
    {
        get
        {
            using var sha = SHA256.Create();
            var bytes = sha.ComputeHash(Encoding.UTF8.GetBytes("RevitCorrosion/" + Key)).Take(16).ToArray();
            bytes[7] = (byte)((bytes[7] & 0x0F) | 0x80);
            bytes[8] = (byte)((bytes[8] & 0x3F) | 0x80);
            return new Guid(bytes);
        }
    }

    public override string ToString() => Key;
}
