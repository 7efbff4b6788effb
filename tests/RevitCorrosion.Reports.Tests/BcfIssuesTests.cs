using System.Xml.Linq;

namespace RevitCorrosion.Reports.Tests;

public class BcfIssuesTests
{
    [Fact]
    public void Each_member_in_category_III_or_IV_has_a_topic_that_points_at_it()
    {
        var parts = Example.Parts(Example.Bytes(BcfIssues.Write, Example.Survey));
        Assert.Equal("2.1", parts["bcf.version"].Attribute("VersionId")!.Value);
        var topics = parts
            .Where(part => part.Key.EndsWith("/markup.bcf", StringComparison.Ordinal))
            .Select(part =>
            {
                var topic = part.Value.Element("Topic")!;
                var view = parts[
                    $"{topic.Attribute("Guid")!.Value}/{part.Value.Element("Viewpoints")!.Element("Viewpoint")!.Value}"
                ];

                // The order of markup.xsd in BCF 2.1.
                Assert.Equal(
                    ["Title", "Priority", "Labels", "CreationDate", "CreationAuthor", "Description"],
                    topic.Elements().Select(element => element.Name.LocalName)
                );
                return (
                    topic.Element("Title")!.Value,
                    view.Descendants("Selection").Elements().Single().Attribute("IfcGuid")!.Value
                );
            });
        Assert.Equal(
            [
                ("Crushed: IV emergency", "1AbCdEfGhIjKlMnOpQrS$_"),
                ("Overloaded: III limited", "0AbCdEfGhIjKlMnOpQrS$_"),
            ],
            topics
        );
    }

    [Fact]
    public void The_camera_looks_at_the_middle_of_the_member()
    {
        var camera = Example
            .Parts(Example.Bytes(BcfIssues.Write, Example.Survey))
            .Values.SelectMany(part => part.Descendants("PerspectiveCamera"))
            .First();
        double[] Vector(string name) => [.. camera.Element(name)!.Elements().Select(part => (double)part)];
        var (eye, direction) = (Vector("CameraViewPoint"), Vector("CameraDirection"));
        var reach = (2 - eye[2]) / direction[2];

        // The fourth member stands at x = 18 m and is 4 m tall.
        Assert.True(reach > 4);
        Assert.Equal([18, 0], eye.Zip(direction, (from, along) => Math.Round(from + (reach * along), 1) + 0).Take(2));
    }

    [Fact]
    public void A_topic_keeps_its_guid_when_the_category_changes_and_twins_do_not_share_one()
    {
        static List<string> Topics(params string[] loads) =>
            [
                .. Example
                    .Parts(
                        Example.Bytes(
                            BcfIssues.Write,
                            Example.Assess([
                                .. loads.Select(load =>
                                    $"mark=K1 | {Example.Steel} | corrosion_depth_mm=1 | n_kn={load}"
                                ),
                            ])
                        )
                    )
                    .Keys.Skip(1),
            ];
        Assert.Equal(Topics("2500"), Topics("9000"));
        Assert.Equal(2, Topics("2500", "2500").Count);
    }
}
