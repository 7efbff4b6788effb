namespace Autodesk.Revit.DB;

/// <summary>Ways in which a test makes the double unlike what it guesses Revit to be, to see the self-test notice.</summary>
internal enum Defect
{
    None,
    NamesLoseCyrillic,
    ClearValueLeavesZero,
    UpdatersDoNotRun,
    CopiesLoseStorage,
    FiltersPassNothing,
    SchedulesAreEmpty,
    RollbackKeepsChanges,
    PhasesAreIgnored,
}
