using System.Globalization;
using System.Numerics;
using System.Security.Cryptography;
using System.Text;
using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Survey;
using RevitCorrosion.Ifc.Members;
using RevitCorrosion.Ifc.Step;

namespace RevitCorrosion.Ifc.Output;

/// <summary>Stores a member's results and its survey rows on the element. A property is named by its field's key and is in the field's unit.</summary>
internal sealed class PropertySets(Building building, StepEdit edit, Language language)
{
    private const string GuidDigits = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";

    /// <summary>Takes an earlier run's sets from these elements. Another program may since have made elements share sets or properties.</summary>
    public void RemoveEarlier(List<Entity> elements)
    {
        HashSet<int> assessed = [.. elements.Select(element => element.Id)];
        Dictionary<int, Entity> unused = [];
        foreach (var (definition, sets) in elements.SelectMany(building.Relations.DefinitionsOf))
        {
            AssessedFile.SkipDamaged(() =>
            {
                if (StoredProperties.SetsOf(sets) is not [var set] || !StoredProperties.IsOwn(set[2].Words))
                {
                    return;
                }

                if (definition[4].Entities().FindAll(other => !assessed.Contains(other.Id)) is { Count: > 0 } others)
                {
                    edit.Replace(definition[4], StepEdit.List(others.Select(StepEdit.Reference)));
                    return;
                }

                set[4].Entities().Append(set).Append(definition).ToList().ForEach(record => unused[record.Id] = record);
            });
        }

        Keep("IFCRELDEFINESBYPROPERTIES", definition =>
            [.. StoredProperties.SetsOf(definition[5]).Select(set => set.Id)]
        );
        Keep("IFCPROPERTYSET", set => set[4].Select(property => property.ReferencedId));
        unused.Values.ToList().ForEach(edit.Remove);

        void Keep(string holder, Func<Entity, List<int>> held)
        {
            foreach (
                var record in unused.Count > 0
                    ? building.File.All(holder).FindAll(record => !unused.ContainsKey(record.Id))
                    : []
            )
            {
                AssessedFile.SkipDamaged(() => held(record).ForEach(id => unused.Remove(id)));
            }
        }
    }

    public void Add(Entity element, MemberResult result)
    {
        var label = Property(
            "category_label",
            new("Category in words", "Категория словами"),
            result.Category.Label().In(language)
        );
        AddSet(element, StoredProperties.ResultSet, [.. result.ResultFields(language).Cells.Select(Property), label]);
        var number = 0;
        foreach (var row in RowsToStore(result))
        {
            // The row belongs to the element by where it is stored. Its keys would only go stale.
            var cells = row
                .Cells.Where(cell =>
                    cell.Field.Group != FieldGroup.Result
                    && cell.Field != Fields.GlobalId
                    && cell.Field != Fields.ElementId
                )
                .OrderBy(cell => cell.Field.Group)
                .ThenBy(cell => cell.Field.Key, StringComparer.Ordinal);
            var faults = row.Faults.Select(
                (fault, index) =>
                    Property(
                        Numbered(StoredProperties.Rejected, index + 1),
                        fault.Column is null ? null : Text.Verbatim(fault.Column),
                        fault.Message.In(language)
                    )
            );
            if (cells.Select(Property).Concat(faults).ToList() is { Count: > 0 } properties)
            {
                AddSet(element, Numbered(StoredProperties.RowSet, ++number), properties);
            }
        }
    }

    /// <summary>
    /// Forces estimated from the model are found afresh each time. That a member failed under them has to outlive
    /// them, or it would pass next time without the loads.
    /// </summary>
    private IEnumerable<SurveyRow> RowsToStore(MemberResult result)
    {
        var rows = result.Survey.Rows.Where(row =>
            row.Words(Fields.ForcesSource) != "building" || (result.Forces is null && row.Has(Fields.UnreadForces))
        );
        if (result is not { Forces.Source: ForceSource.Building, Utilisation: > 1 })
        {
            return rows;
        }

        var reason = (result.Proposed ?? result.Verdict).Reason.In(language);
        return rows.Append(new([new(Fields.ForcesSource, "building"), new(Fields.UnreadForces, reason)]));
    }

    private static string Numbered(string name, int number) => name + number.ToString(CultureInfo.InvariantCulture);

    // Derived from the owner, so that a set keeps its GlobalId from run to run.
    private static string GlobalId(string seed)
    {
        using var sha = SHA256.Create();
        var bits = new BigInteger([.. sha.ComputeHash(Encoding.UTF8.GetBytes(seed)).Take(16), 0]);
        return $"'{new string([.. Enumerable.Range(0, 22).Select(digit => GuidDigits[(int)((bits >> (6 * (21 - digit))) & 63)])])}'";
    }

    private void AddSet(Entity element, string name, List<string> properties)
    {
        var (seed, history) = (
            $"{element} {element[0].Words} {name}",
            element[1].IsReference ? edit.Raw(element[1]) : "$"
        );
        var set = edit.Add(
            $"IFCPROPERTYSET({GlobalId(seed)},{history},'{name}',$,{StepEdit.List(properties.Select(edit.Add))})"
        );
        edit.Add(
            $"IFCRELDEFINESBYPROPERTIES({GlobalId(seed + " link")},{history},$,$,({StepEdit.Reference(element)}),{set})"
        );
    }

    private string Property(Cell cell) =>
        Property(
            cell.Field.Key,
            cell.Field.Unit == Unit.None
                ? cell.Field.Caption
                : Text.Of($"{cell.Field.Caption}, {cell.Field.Unit.Symbol()}"),
            cell.Value
        );

    private string Property(string name, Text? description, object value)
    {
        var typed =
            value is double number && Math.Abs(number) <= double.MaxValue
                ? $"IFCREAL({StepEdit.Real(number)})"
                : $"IFCTEXT({StepString.Encode(FieldText.Format(value))})";
        return $"IFCPROPERTYSINGLEVALUE('{name}',{(description is null ? "$" : StepString.Encode(description.In(language)))},{typed},$)";
    }
}
