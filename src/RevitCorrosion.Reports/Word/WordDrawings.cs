using System.Text;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Reports.Content;
using RevitCorrosion.Reports.Figures;
using static System.FormattableString;
using static RevitCorrosion.Sheets.Writing.Package;

namespace RevitCorrosion.Reports.Word;

/// <summary>Figures as Word's own vector shapes, which print sharply and need no imaging library, and photos as pictures.</summary>
internal sealed class WordDrawings
{
    public const string Namespaces =
        "xmlns:wp='http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing' xmlns:a='http://schemas.openxmlformats.org/drawingml/2006/main' "
        + $"xmlns:pic='{Pictures}' xmlns:wpg='{Groups}' xmlns:wps='http://schemas.microsoft.com/office/word/2010/wordprocessingShape'";

    private const string Pictures = "http://schemas.openxmlformats.org/drawingml/2006/picture";
    private const string Groups = "http://schemas.microsoft.com/office/word/2010/wordprocessingGroup";
    private const double EmuPerTwip = 635;
    private const double EmuPerHalfPoint = 6350;

    private int drawings;

    /// <summary>In the order of their links, which follow the document's own.</summary>
    public List<Photo> Photos { get; } = [];

    /// <summary>The figure as a run, no wider than the given twentieths of a point.</summary>
    public string Run(Figure figure, int width) =>
        figure.Photo is { } photo
            ? Picture(photo, figure.Caption, width * EmuPerTwip)
            : Group(figure.Sketch!, figure.Caption, width * EmuPerTwip / figure.Sketch!.Width);

    private string Picture(Photo photo, string caption, double room)
    {
        if (!Photos.Contains(photo))
        {
            Photos.Add(photo);
        }

        // The extent is the picture's before it is turned; the margins make up the difference.
        var scale = room / Math.Max(photo.Width, photo.Height);
        var (width, height) = (photo.Width * scale, photo.Height * scale);
        var overhang = photo.Turn % 180 == 0 ? 0 : (width - height) / 2;
        return Inline(
            width,
            height,
            overhang,
            caption,
            Pictures,
            Invariant(
                $"<pic:pic><pic:nvPicPr><pic:cNvPr id='0' name='{Escape(caption)}'/><pic:cNvPicPr/></pic:nvPicPr><pic:blipFill><a:blip r:embed='rId{DocxReport.OwnLinks + Photos.IndexOf(photo) + 1}'/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>"
            )
                + Invariant(
                    $"<pic:spPr><a:xfrm rot='{photo.Turn * 60_000}'>{Frame(width, height)}</a:xfrm><a:prstGeom prst='rect'/></pic:spPr></pic:pic>"
                )
        );
    }

    private string Group(Sketch sketch, string caption, double scale)
    {
        var (width, height) = (sketch.Width * scale, sketch.Height * scale);
        var shapes = new StringBuilder(
            Invariant(
                $"<wpg:wgp><wpg:cNvGrpSpPr/><wpg:grpSpPr><a:xfrm>{Frame(width, height)}<a:chOff x='0' y='0'/><a:chExt cx='{(long)width}' cy='{(long)height}'/></a:xfrm></wpg:grpSpPr>"
            )
        );
        foreach (var stroke in sketch.Strokes)
        {
            AppendStroke(shapes, stroke, scale, width, height);
        }

        foreach (var labels in sketch.Labels.GroupBy(label => (label.At.X, label.Anchor)))
        {
            shapes.Append(TextBox([.. labels.OrderBy(label => label.At.Y)], sketch.Width, scale));
        }

        return Inline(width, height, 0, caption, Groups, shapes.Append("</wpg:wgp>").ToString());
    }

    private static void AppendStroke(StringBuilder shapes, Stroke stroke, double scale, double width, double height)
    {
        // Nothing lies left of or above a sketch, so no locale's minus sign can get in.
        void Point(string verb, Point2 point) =>
            shapes
                .Append("<a:")
                .Append(verb)
                .Append("><a:pt x='")
                .Append((ulong)Math.Max(0, point.X * scale))
                .Append("' y='")
                .Append((ulong)Math.Max(0, point.Y * scale))
                .Append("'/></a:")
                .Append(verb)
                .Append('>');

        var path = Invariant(
            $"<a:path w='{(long)width}' h='{(long)height}' fill='{(stroke.Fill is null ? "none" : "norm")}'>"
        );
        shapes
            .Append("<wps:wsp><wps:cNvSpPr/><wps:spPr><a:xfrm>")
            .Append(Frame(width, height))
            .Append("</a:xfrm><a:custGeom><a:pathLst>")
            .Append(path);
        var between = "";
        foreach (var line in stroke.Lines.Where(line => line.Count > 0))
        {
            // Within one path, rings that overlap cancel out, which only holes should do.
            shapes.Append(between);
            between = stroke.Fill is null || stroke.HasHoles ? "" : "</a:path>" + path;
            for (var at = 0; at < line.Count; at++)
            {
                Point(at == 0 ? "moveTo" : "lnTo", line[at]);
            }

            shapes.Append(stroke.Fill is null ? "" : "<a:close/>");
        }

        shapes.Append(
            Invariant(
                $"</a:path></a:pathLst></a:custGeom>{Paint(stroke.Fill)}<a:ln w='{(long)(stroke.Width * scale)}'>{Paint(stroke.Colour)}{(stroke.IsDashed ? "<a:prstDash val='dash'/>" : "")}<a:round/></a:ln></wps:spPr><wps:bodyPr/></wps:wsp>"
            )
        );
    }

    /// <summary>Labels that stand one under another share a box, since text boxes are what makes a long document slow to lay out.</summary>
    private static string TextBox(List<Label> labels, double width, double scale)
    {
        int Twips(double pixels) => (int)Math.Round(pixels * scale / EmuPerTwip);
        var (x, room) = (labels[0].At.X, labels.Max(label => Label.WidthOf(label.Text)) + 10);
        var (left, right, align) = labels[0].Anchor switch
        {
            Anchor.Start => (x, Math.Min(width, x + room), "left"),
            Anchor.End => (Math.Max(0, x - room), x, "right"),
            _ => (x - (room / 2), x + (room / 2), "center"),
        };
        var paragraphs = labels.Select(
            (label, index) =>
                WordBody.Styled(
                    "FigureText",
                    WordBody.Text(
                        label.Text,
                        Invariant(
                            $"<w:rFonts w:ascii='Arial' w:hAnsi='Arial'/><w:color w:val='{label.Colour}'/><w:sz w:val='{(int)(Label.Size * scale / EmuPerHalfPoint)}'/>"
                        )
                    ),
                    Invariant(
                        $"<w:spacing w:before='{(index == 0 ? 0 : Twips(Math.Max(0, label.At.Y - labels[index - 1].At.Y - Label.Height)))}' w:line='{Twips(Label.Height)}' w:lineRule='exact'/><w:jc w:val='{align}'/>"
                    )
                )
        );
        var (top, bottom) = (
            labels[0].At.Y - (Label.Height / 2),
            labels[labels.Count - 1].At.Y + (Label.Height / 2) + 2
        );
        return $"<wps:wsp><wps:cNvSpPr txBox='1'/><wps:spPr><a:xfrm>{Frame((right - left) * scale, (bottom - top) * scale, left * scale, top * scale)}</a:xfrm><a:prstGeom prst='rect'/><a:noFill/><a:ln><a:noFill/></a:ln></wps:spPr>"
            + $"<wps:txbx><w:txbxContent>{string.Concat(paragraphs)}</w:txbxContent></wps:txbx><wps:bodyPr lIns='0' tIns='0' rIns='0' bIns='0' anchor='t'/></wps:wsp>";
    }

    private string Inline(double width, double height, double overhang, string caption, string kind, string content) =>
        Invariant(
            $"<w:r><w:drawing><wp:inline><wp:extent cx='{(long)width}' cy='{(long)height}'/><wp:effectExtent l='{(long)-overhang}' t='{(long)overhang}' r='{(long)-overhang}' b='{(long)overhang}'/>"
        )
        + Invariant(
            $"<wp:docPr id='{++drawings}' name='Figure {drawings}' descr='{Escape(caption)}'/><a:graphic><a:graphicData uri='{kind}'>{content}</a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
        );

    private static string Frame(double width, double height, double left = 0, double top = 0) =>
        Invariant($"<a:off x='{(long)left}' y='{(long)top}'/><a:ext cx='{(long)width}' cy='{(long)height}'/>");

    private static string Paint(string? colour) =>
        colour is null ? "<a:noFill/>" : $"<a:solidFill><a:srgbClr val='{colour}'/></a:solidFill>";
}
