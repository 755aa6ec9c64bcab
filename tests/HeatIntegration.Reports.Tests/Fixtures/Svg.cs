using System.Globalization;
using System.Xml.Linq;

namespace HeatIntegration.Reports.Tests.Fixtures;

/// <summary>Reads a picture back, which also proves that it is well-formed XML.</summary>
internal static class Svg
{
    public static IEnumerable<XElement> All(this XElement picture, string element) => picture.Descendants(picture.Name.Namespace + element);

    public static string[] Texts(string svg) => [.. XElement.Parse(svg).All("text").Select(text => text.Value)];

    public static XElement[] Units(this XElement diagram) => [.. diagram.All("g").Where(group => group.Attribute("data-unit") is not null)];

    public static (double X, double Y)[] Circles(this XElement unit) => [.. unit.All("circle").Select(circle => ((double)circle.Attribute("cx")!, (double)circle.Attribute("cy")!))];

    /// <summary>The points of each line of one colour.</summary>
    public static (double X, double Y)[][] Lines(this XElement picture, string colour) =>
        [.. picture.All("polyline").Where(line => (string?)line.Attribute("stroke") == colour).Select(line => PointsOf((string)line.Attribute("points")!))];

    private static (double X, double Y)[] PointsOf(string points) =>
        [.. points.Split([' ', ','], StringSplitOptions.RemoveEmptyEntries).Select(number => double.Parse(number, CultureInfo.InvariantCulture)).Chunk(2).Select(pair => (pair[0], pair[1]))];
}
