namespace Autodesk.Revit.DB.Structure.StructuralSections;

public class StructuralSection
{
    internal StructuralSection() { }
}

public class StructuralSectionRectangular : StructuralSection
{
    internal StructuralSectionRectangular() { }

    public double Width { get; set; }

    public double Height { get; set; }
}

public class StructuralSectionRound : StructuralSection
{
    internal StructuralSectionRound() { }

    public double Diameter { get; set; }
}

public class StructuralSectionHotRolled : StructuralSectionRectangular
{
    internal StructuralSectionHotRolled() { }

    public double FlangeThickness { get; set; }

    public double WebThickness { get; set; }

    public double WebFillet { get; set; }
}

public class StructuralSectionColdFormed : StructuralSectionRectangular
{
    internal StructuralSectionColdFormed() { }

    public double WallDesignThickness { get; set; }

    public double WallNominalThickness { get; set; }

    public double InnerFillet { get; set; }
}

public class StructuralSectionGeneralC : StructuralSectionColdFormed
{
    internal StructuralSectionGeneralC() { }

    public double LipLength { get; set; }
}

public class StructuralSectionGeneralLA : StructuralSectionColdFormed
{
    internal StructuralSectionGeneralLA() { }

    public double LipLength { get; set; }
}

public class StructuralSectionGeneralI : StructuralSectionHotRolled
{
    internal StructuralSectionGeneralI() { }

    public double FlangeFillet { get; set; }

    public double SlopedFlangeAngle { get; set; }
}

public class StructuralSectionIWideFlange : StructuralSectionHotRolled
{
    internal StructuralSectionIWideFlange() { }
}

public class StructuralSectionGeneralU : StructuralSectionHotRolled
{
    internal StructuralSectionGeneralU() { }

    public double FlangeFillet { get; set; }

    public double SlopedFlangeAngle { get; set; }
}

public class StructuralSectionGeneralW : StructuralSectionHotRolled
{
    internal StructuralSectionGeneralW() { }

    public double FlangeFillet { get; set; }
}

public class StructuralSectionGeneralT : StructuralSectionHotRolled
{
    internal StructuralSectionGeneralT() { }
}

public class StructuralSectionIWelded : StructuralSectionRectangular
{
    internal StructuralSectionIWelded() { }

    public double WebThickness { get; set; }

    public double TopFlangeWidth { get; set; }

    public double TopFlangeThickness { get; set; }

    public double BottomFlangeWidth { get; set; }

    public double BottomFlangeThickness { get; set; }
}

public class StructuralSectionGeneralH : StructuralSectionRectangular
{
    internal StructuralSectionGeneralH() { }

    public double WallDesignThickness { get; set; }

    public double WallNominalThickness { get; set; }

    public double OuterFillet { get; set; }
}

public class StructuralSectionGeneralR : StructuralSectionRound
{
    internal StructuralSectionGeneralR() { }

    public double WallDesignThickness { get; set; }

    public double WallNominalThickness { get; set; }
}

public class StructuralSectionGeneralF : StructuralSectionRectangular
{
    internal StructuralSectionGeneralF() { }
}

public class StructuralSectionConcreteRectangle : StructuralSectionRectangular
{
    internal StructuralSectionConcreteRectangle() { }
}

public class StructuralSectionConcreteRectangleCut : StructuralSectionRectangular
{
    internal StructuralSectionConcreteRectangleCut() { }
}

public class StructuralSectionConcreteCross : StructuralSectionRectangular
{
    internal StructuralSectionConcreteCross() { }
}

public class StructuralSectionConcreteT : StructuralSectionRectangular
{
    internal StructuralSectionConcreteT() { }

    public double CantileverLength { get; set; }

    public double CantileverHeight { get; set; }
}

public class StructuralSectionConcreteRound : StructuralSectionRound
{
    internal StructuralSectionConcreteRound() { }
}
