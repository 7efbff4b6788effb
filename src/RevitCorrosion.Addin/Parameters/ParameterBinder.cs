using RevitCorrosion.Addin.Host;

namespace RevitCorrosion.Addin.Parameters;

/// <summary>Adds the add-in's parameters to a project.</summary>
internal static class ParameterBinder
{
    /// <summary>Refuses a model in which users could type into a look-alike that the add-in never reads.</summary>
    public static void Check(Document document)
    {
        var ours = MemberParameters
            .All.Concat(SurveySettings.All)
            .Concat(Loads.LevelTable.Parameters)
            .SelectMany(parameter =>
                new[] { Language.English, Language.Russian }.Select(language =>
                    (Name: parameter.Name(language), Parameter: parameter)
                )
            )
            .ToLookup(each => each.Name, each => each.Parameter.Guid, StringComparer.OrdinalIgnoreCase);
        foreach (
            var element in new FilteredElementCollector(document)
                .OfClass(typeof(ParameterElement))
                .Cast<ParameterElement>()
        )
        {
            if (
                element.GetDefinition() is { } definition
                && ours.Contains(definition.Name)
                && !(element is SharedParameterElement shared && ours[definition.Name].Contains(shared.GuidValue))
                && document.ParameterBindings.get_Item(definition) is not null
            )
            {
                throw new RefusalException(
                    Text.Of(
                        $"The project already has a parameter “{definition.Name}” that is not RevitCorrosion's: its GUID differs. Values typed there would be ignored. Rename or remove it under Manage > Project Parameters.",
                        $"В проекте уже есть параметр «{definition.Name}», не принадлежащий RevitCorrosion: у него другой GUID. Введённые в него значения не учитывались бы. Переименуйте или удалите его в окне «Управление > Параметры проекта»."
                    )
                );
            }
        }
    }

    /// <summary>Binds whatever is missing. Needs an open transaction.</summary>
    public static void Bind(Session session)
    {
        var (document, language) = (session.Document, session.Language);
        List<(SharedParameter Parameter, IReadOnlyList<BuiltInCategory> Categories)> wanted =
        [
            .. MemberParameters.All.Select(parameter => (parameter, MemberParameters.Categories)),
            .. SurveySettings.All.Select(setting =>
                (setting, (IReadOnlyList<BuiltInCategory>)[BuiltInCategory.OST_ProjectInformation])
            ),
            .. Loads.LevelTable.Parameters.Select(load =>
                (load, (IReadOnlyList<BuiltInCategory>)[BuiltInCategory.OST_Levels])
            ),
        ];
        var missing = wanted.Where(each => !Extend(document, each.Parameter, each.Categories)).ToList();
        if (missing.Count > 0)
        {
            WithOwnFile(document.Application, definitions =>
            {
                foreach (var (parameter, categories) in missing)
                {
                    Insert(document, definitions.Create(Options(parameter, language)), parameter, categories);
                }
            });
        }

        document.Regenerate();
        foreach (var (parameter, _) in missing)
        {
            // The names pass through a text file, whose encoding is Revit's choice. The add-in itself goes by GUID.
            var bound = SharedParameterElement.Lookup(document, parameter.Guid).GetDefinition().Name;
            if (bound != parameter.Name(language))
            {
                session.Notices.Add(
                    new(
                        "Parameters that have another name in this project; they work all the same",
                        "Параметры, получившие в проекте другое имя; на работу это не влияет"
                    ),
                    Text.Verbatim($"{parameter.Name(language)} → {bound}")
                );
            }
        }

        foreach (
            var definition in MemberParameters
                .All.Where(parameter => parameter.IsText)
                .Select(parameter => SharedParameterElement.Lookup(document, parameter.Guid).GetDefinition())
        )
        {
            if (!definition.VariesAcrossGroups)
            {
                definition.SetAllowVaryBetweenGroups(document, true);
            }
        }
    }

    public static ElementId IdOf(Document document, SharedParameter parameter) =>
        SharedParameterElement.Lookup(document, parameter.Guid).Id;

    /// <summary>Adds the categories that an existing binding lacks, keeping the user's own. False if there is no binding.</summary>
    private static bool Extend(Document document, SharedParameter parameter, IReadOnlyList<BuiltInCategory> categories)
    {
        if (
            SharedParameterElement.Lookup(document, parameter.Guid)?.GetDefinition() is not { } definition
            || document.ParameterBindings.get_Item(definition) is not { } existing
        )
        {
            return false;
        }

        if (existing is not InstanceBinding binding)
        {
            throw new RefusalException(
                Text.Of(
                    $"“{definition.Name}” is a type parameter in this project, but each member needs its own value. Remove it under Manage > Project Parameters.",
                    $"«{definition.Name}» в этом проекте — параметр типа, а каждому элементу нужно своё значение. Удалите его в окне «Управление > Параметры проекта»."
                )
            );
        }

        var bound = binding.Categories;
        if (
            categories.Count(category => Add(bound, document, category)) is not 0 and var added
            && !document.ParameterBindings.ReInsert(definition, new InstanceBinding(bound), definition.GetGroupTypeId())
        )
        {
            throw new InvalidOperationException($"Revit did not add {added} categories to {definition.Name}.");
        }

        return true;
    }

    private static void Insert(
        Document document,
        Definition definition,
        SharedParameter parameter,
        IReadOnlyList<BuiltInCategory> categories
    )
    {
        var set = new CategorySet();
        foreach (var category in categories)
        {
            Add(set, document, category);
        }

        var group = parameter.IsOutput
            ? GroupTypeId.AnalysisResults
            : parameter.Field?.Group switch
            {
                FieldGroup.Inspection or FieldGroup.Decision or null => GroupTypeId.Data,
                FieldGroup.Forces => GroupTypeId.Forces,
                _ => GroupTypeId.StructuralAnalysis,
            };
        if (!document.ParameterBindings.Insert(definition, new InstanceBinding(set), group))
        {
            throw new InvalidOperationException($"Revit did not bind {definition.Name}.");
        }
    }

    private static bool Add(CategorySet set, Document document, BuiltInCategory id) =>
        Autodesk.Revit.DB.Category.GetCategory(document, id) is var category
        && !set.Contains(category)
        && set.Insert(category);

    private static ExternalDefinitionCreationOptions Options(SharedParameter parameter, Language language) =>
        new(parameter.Name(language), parameter.Spec)
        {
            GUID = parameter.Guid,
            Description = parameter.Description(language),
            UserModifiable = !parameter.IsOutput,
            HideWhenNoValue = parameter.HidesWhenEmpty,
        };

    /// <summary>Definitions can be made only in a shared-parameter file, so a temporary one stands in for the user's.</summary>
    private static void WithOwnFile(Autodesk.Revit.ApplicationServices.Application revit, Action<Definitions> define)
    {
        var (theirs, ours) = (
            revit.SharedParametersFilename,
            Path.Combine(Path.GetTempPath(), $"RevitCorrosion-{Guid.NewGuid():N}.txt")
        );
        File.WriteAllBytes(ours, []);
        try
        {
            revit.SharedParametersFilename = ours;
            define(revit.OpenSharedParameterFile().Groups.Create(Session.Product).Definitions);
        }
        finally
        {
            revit.SharedParametersFilename = theirs ?? "";
            File.Delete(ours);
        }
    }
}
