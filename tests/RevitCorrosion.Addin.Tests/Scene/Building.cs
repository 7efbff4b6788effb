using Autodesk.Revit.DB.Structure;
using Autodesk.Revit.DB.Structure.StructuralSections;
using RevitCorrosion.Core.Sections;

namespace RevitCorrosion.Addin.Tests.Scene;

/// <summary>Builds a model in the double, as Revit would hold it. Sizes are given in mm.</summary>
internal sealed class Building
{
    private readonly Dictionary<string, Element> named = [];

    public Building(Autodesk.Revit.ApplicationServices.Application revit)
    {
        Document = new(revit);
        Associations = Document.Seed(new AnalyticalToPhysicalAssociationManager());
        Add(new FillPatternElement(new() { IsSolidFill = false }), "Solid fill");
        Add(new FillPatternElement(new() { IsSolidFill = true }), "<Сплошная заливка>");
        Add(new ViewFamilyType { ViewFamily = ViewFamily.ThreeDimensional }, "3D");
        Add(new ViewFamilyType { ViewFamily = ViewFamily.Drafting }, "Detail");
        Add(new FilledRegionType(), "Hatch");
        Add(new TextNoteType(), "2.5 mm");
        Plan = Add(new View(), "Plan");
    }

    public Document Document { get; }

    public View Plan { get; }

    public AnalyticalToPhysicalAssociationManager Associations { get; }

    /// <summary>Welded 300x300x10x16: its area is 2·300·16 + 268·10 = 12 280 mm².</summary>
    public FamilySymbol Steel => Once("Steel", () => Type("Welded 300", new(Shape.I, 300, 300, 10, 16)));

    public FamilySymbol Concrete =>
        Once("Concrete", () => Type("300 x 600", new(Shape.Rectangle, 600, 300), StructuralMaterialType.Concrete));

    public static double Feet(double mm) => mm / 304.8;

    public static XYZ At(double x, double y, double z) => new(Feet(x), Feet(y), Feet(z));

    public T Add<T>(T element, string name)
        where T : Element
    {
        element.State[nameof(Element.Name)] = name;
        return Document.Seed(element);
    }

    public Level Level(string name, double elevation = 0) =>
        Once("level " + name, () => Add(new Level { ProjectElevation = Feet(elevation) }, name));

    /// <summary>Adds a phase after the others.</summary>
    public Phase Phase(string name)
    {
        Document.Phases.Items.Add(Add(new Phase(), name));
        return Document.Phases.Items[^1];
    }

    public Material Material(string name) => Once("material " + name, () => Add(new Material(), name));

    public void Grid(string name, double x1, double y1, double x2, double y2) =>
        Add(new Grid { Curve = Line.CreateBound(At(x1, y1, 0), At(x2, y2, 0)) }, name);

    public FamilySymbol Type(
        string name,
        Profile? profile = null,
        StructuralMaterialType material = StructuralMaterialType.Steel,
        string family = "Family"
    )
    {
        var type = Add(
            new FamilySymbol
            {
                FamilyName = family,
                StructuralMaterialType = material,
                Category = new(BuiltInCategory.OST_StructuralColumns),
            },
            name
        );
        if (profile?.Part() is { } part)
        {
            // Revit has no section of two parts: such a family declares one, and names the gap.
            type.FamilyName = part.Shape == Shape.Angle ? "LL-Double Angle" : "Double Channel";
            type.State["@Gap"] = Feet(profile.Gap);
            profile = part;
        }

        if (profile is not null)
        {
            type.State[nameof(StructuralSection)] = Section(profile);
        }

        return type;
    }

    public FamilyInstance Column(
        string mark,
        FamilySymbol? type = null,
        string? material = "С245",
        double x = 0,
        double y = 0,
        double height = 4000
    )
    {
        var column = Instance(mark, type, material, isColumn: true, new LocationPoint { Point = At(x, y, 0) });
        column.LevelId = Level("Ground").Id;
        column.State[BuiltInParameter.FAMILY_BASE_LEVEL_PARAM] = column.LevelId;
        column.State[BuiltInParameter.FAMILY_TOP_LEVEL_PARAM] = Level("First", 3000).Id;
        column.State[BuiltInParameter.FAMILY_BASE_LEVEL_OFFSET_PARAM] = 0.0;
        column.State[BuiltInParameter.FAMILY_TOP_LEVEL_OFFSET_PARAM] = Feet(height - 3000);
        return column;
    }

    /// <summary>Along X unless its ends are given, hanging from its location line as Revit's beams do.</summary>
    public FamilyInstance Beam(
        string mark,
        FamilySymbol? type = null,
        string? material = "С245",
        XYZ? start = null,
        XYZ? end = null
    )
    {
        var beam = Linear(
            mark,
            type,
            material,
            isColumn: false,
            start ?? At(0, 0, 4000),
            end ?? At(6000, 0, 4000),
            XYZ.BasisZ
        );
        beam.State[BuiltInParameter.INSTANCE_REFERENCE_LEVEL_PARAM] = Level("First", 3000).Id;
        beam.State[BuiltInParameter.Z_JUSTIFICATION] = (int)ZJustification.Top;
        return beam;
    }

    /// <summary>A beam or a slanted column.</summary>
    public FamilyInstance Linear(
        string? mark,
        FamilySymbol? type,
        string? material,
        bool isColumn,
        XYZ start,
        XYZ end,
        XYZ top
    )
    {
        var member = Instance(
            mark,
            type,
            material,
            isColumn,
            new LocationCurve { Curve = Line.CreateBound(start, end) }
        );
        var along = (end - start).Normalize();
        member.Transform = isColumn
            ? new()
            {
                BasisX = top.CrossProduct(along),
                BasisY = top,
                BasisZ = along,
            }
            : new()
            {
                BasisX = along,
                BasisY = top.CrossProduct(along),
                BasisZ = top,
            };
        return member;
    }

    /// <summary>A set of bars, each given by its corner points.</summary>
    public Rebar Bars(Element host, string typeName, double diameter, params IEnumerable<XYZ[]> bars)
    {
        var type = Once($"bar {typeName} {diameter}", () =>
            Add(new RebarBarType { BarNominalDiameter = Feet(diameter) }, typeName)
        );
        var rebar = Document.Seed(
            new Rebar
            {
                Category = new(BuiltInCategory.OST_Rebar),
                HostId = host.Id,
                TypeId = type.Id,
                Positions = [.. bars.Select(points => points.Zip(points.Skip(1), Line.CreateBound).ToArray<Curve>())],
            }
        );
        host.State[nameof(Rebar)] = (host.Get<Rebar[]>(nameof(Rebar)) ?? []).Append(rebar).ToArray();
        return rebar;
    }

    /// <summary>Puts each member into an instance of its own of one group type.</summary>
    public void Group(params Element[] members)
    {
        var type = Add(new ElementType(), "Bay");
        foreach (var member in members)
        {
            member.GroupId = Document.Seed(new Group { TypeId = type.Id }).Id;
        }
    }

    /// <summary>Makes one of Revit's trusses of members that are there already.</summary>
    public void Truss(IEnumerable<FamilyInstance> chords, IEnumerable<FamilyInstance> webs)
    {
        var truss = Document.Seed(new Truss());
        foreach (var chord in chords)
        {
            chord.StructuralUsage = StructuralInstanceUsage.TrussChord;
            truss.Kinds[chord.Id] = TrussMemberType.ETK_TrussTopChord;
        }

        foreach (var web in webs)
        {
            web.StructuralUsage = StructuralInstanceUsage.TrussWeb;
            truss.Kinds[web.Id] = TrussMemberType.ETK_TrussDiagWeb;
        }
    }

    public RevitLinkInstance Link(Building linked, double x = 0)
    {
        linked.Document.IsLinked = true;
        return Add(
            new RevitLinkInstance
            {
                Linked = linked.Document,
                Transform = new() { Origin = At(x, 0, 0) },
            },
            "Annex.rvt"
        );
    }

    /// <summary>A member of an IFC file as its author's Revit model would hold it.</summary>
    public FamilyInstance Load(Member member)
    {
        var (data, axis) = (member.Data, member.Placement!);
        var isConcrete = member.Family == Core.Materials.MaterialFamily.Concrete;
        var name = data.Words(Fields.Section) ?? "";
        var type = Once($"type {name} {member.Profile} {isConcrete}", () =>
            Type(name, member.Profile, isConcrete ? StructuralMaterialType.Concrete : StructuralMaterialType.Steel)
        );
        var (start, top) = (At(axis.Start.X, axis.Start.Y, axis.Start.Z), new XYZ(axis.Top.X, axis.Top.Y, axis.Top.Z));
        var (along, length) = (
            (At(axis.End.X, axis.End.Y, axis.End.Z) - start).Normalize(),
            data.Number(Fields.Length)!.Value * 1000
        );
        XYZ In(double x, double y, double z) =>
            start + (along.CrossProduct(top) * Feet(x)) + (top * Feet(y)) + (along * Feet(z));
        var element = Linear(
            data.Words(Fields.Mark),
            type,
            data.Words(Fields.Material),
            data.Words(Fields.Kind) == "column",
            start,
            In(0, 0, length),
            top
        );
        element.State[BuiltInParameter.IFC_GUID] = member.IfcGuid!;
        element.LevelId = Level(data.Words(Fields.Level) ?? "").Id;
        foreach (var bar in member.Reinforcement?.Bars ?? [])
        {
            Bars(
                element,
                member.Reinforcement!.Grade ?? "Bar",
                bar.Diameter,
                [
                    [In(bar.X, bar.Y, 0), In(bar.X, bar.Y, length)],
                ]
            );
        }

        if (member is { Reinforcement.Stirrups: { } ties, Profile: { } profile })
        {
            var (x, y) = ((profile.Width / 2) - 25, (profile.Height / 2) - 25);
            Bars(
                element,
                "Tie",
                ties.Diameter,
                Enumerable
                    .Range(0, (int)(length / ties.Spacing))
                    .Select(i => i * ties.Spacing)
                    .Select(z => new[] { In(-x, -y, z), In(x, -y, z), In(x, y, z), In(-x, y, z), In(-x, -y, z) })
            );
        }

        return element;
    }

    private static StructuralSection Section(Profile profile)
    {
        var (height, width, web, flange, root, toe, slope) = (
            Feet(profile.Height),
            Feet(profile.Width),
            Feet(profile.Web),
            Feet(profile.Flange),
            Feet(profile.RootRadius),
            Feet(profile.ToeRadius),
            Math.Atan(profile.FlangeSlope)
        );
        StructuralSection section = profile.Shape switch
        {
            Shape.I when profile.TopWidth + profile.BottomWidth + profile.BottomFlange > 0 =>
                new StructuralSectionIWelded
                {
                    WebThickness = web,
                    TopFlangeWidth = profile.TopWidth > 0 ? Feet(profile.TopWidth) : width,
                    TopFlangeThickness = flange,
                    BottomFlangeWidth = profile.BottomWidth > 0 ? Feet(profile.BottomWidth) : width,
                    BottomFlangeThickness = profile.BottomFlange > 0 ? Feet(profile.BottomFlange) : flange,
                },
            Shape.Channel when profile.IsBent => new StructuralSectionGeneralC
            {
                WallNominalThickness = web,
                InnerFillet = root,
            },
            Shape.Angle when profile.IsBent => new StructuralSectionGeneralLA
            {
                WallNominalThickness = web,
                InnerFillet = root,
            },
            Shape.I => new StructuralSectionGeneralI { FlangeFillet = toe, SlopedFlangeAngle = slope },
            Shape.Channel => new StructuralSectionGeneralU { FlangeFillet = toe, SlopedFlangeAngle = slope },
            Shape.Angle => new StructuralSectionGeneralW { FlangeFillet = toe },
            Shape.Tee => new StructuralSectionGeneralT(),
            Shape.Box => new StructuralSectionGeneralH { WallNominalThickness = web, OuterFillet = root },
            Shape.Tube => new StructuralSectionGeneralR { WallNominalThickness = web, Diameter = height },
            Shape.Circle => new StructuralSectionConcreteRound { Diameter = height },
            _ => new StructuralSectionConcreteRectangle(),
        };
        if (section is StructuralSectionRectangular box)
        {
            (box.Height, box.Width) = (height, width);
        }

        if (section is StructuralSectionHotRolled rolled)
        {
            (rolled.WebThickness, rolled.FlangeThickness, rolled.WebFillet) = (web, flange, root);
        }

        return section;
    }

    private T Once<T>(string key, Func<T> make)
        where T : Element => (T)(named.TryGetValue(key, out var known) ? known : named[key] = make());

    private FamilyInstance Instance(
        string? mark,
        FamilySymbol? type,
        string? material,
        bool isColumn,
        Location location
    )
    {
        var member = Document.Seed(
            new FamilyInstance
            {
                Category = new(
                    isColumn ? BuiltInCategory.OST_StructuralColumns : BuiltInCategory.OST_StructuralFraming
                ),
                StructuralType = isColumn ? StructuralType.Column : StructuralType.Beam,
                TypeId = (type ?? Steel).Id,
            }
        );
        member.State[nameof(Element.Location)] = location;
        member.State[BuiltInParameter.ALL_MODEL_MARK] = mark ?? "";
        member.State[BuiltInParameter.STRUCTURAL_MATERIAL_PARAM] = material is null
            ? ElementId.InvalidElementId
            : Material(material).Id;
        return member;
    }
}
