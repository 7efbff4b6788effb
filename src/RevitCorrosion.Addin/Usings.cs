global using System.IO;
global using Autodesk.Revit.DB;
global using RevitCorrosion.Core.Condition;
global using RevitCorrosion.Core.Survey;
global using RevitCorrosion.Core.Wording;
// Revit has types of these names too.
global using Categories = RevitCorrosion.Core.Condition.Categories;
global using Category = RevitCorrosion.Core.Condition.Category;
global using Field = RevitCorrosion.Core.Survey.Field;
global using Frame = RevitCorrosion.Core.Frames.Frame;
global using Profile = RevitCorrosion.Core.Sections.Profile;
