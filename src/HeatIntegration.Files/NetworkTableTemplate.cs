namespace HeatIntegration.Files;

/// <summary>
/// Writes a small table of exchangers to fill in. It reads as it stands, with the streams of <see cref="StreamTableTemplate"/>.
/// </summary>
public static class NetworkTableTemplate
{
    private static readonly TemplateSheet Sheet = new("Network", 1,
    [
        [
            "Exchanger", "Hot stream", "Hot place", "Cold stream", "Cold place", "Area [m2]", "U [kW/m2K]", "Period", "Duty [kW]",
            "Hot share [%]", "Cold share [%]", "Hot in [C]", "Hot out [C]", "Cold in [C]", "Cold out [C]",
            "Type", "Shells", "Bypass side", "Locked",
        ],
        ["E1", "Product", 1, "Feed", "1a", 40, "", "Summer", 500, "", 65, "", "", "", "", "", "", "hot"],
        ["E1", "", "", "", "", "", "", "Winter", 700, "", 100],
        ["E2", "Overhead", 1, "Feed", "1b", "", "", "Summer", 180],
        ["E3", "Flue gas", 1, "Feed", 2, 60, "", "all", 200, "", "", "", "", "", "", "", "", "cold"],
        ["H1", "Steam", "", "Feed", 3, 25, "", "", "", "", "", "", "", "", "", "", "", "", "yes"],
        ["C1", "Product", 2, "Cooling water", "", 30],
        ["C2", "Overhead", 2, "Cooling water", "", 15],
        [],
        ["Note: count places from each stream's supply. 1a and 1b are branches of one split; 1b1 and 1b2 follow each other on a branch."],
        ["Note: give each exchanger an area or a duty. A heater or cooler without a duty takes what is left of its stream."],
        ["Note: measured inlets and outlets can stand in for places and duties. With an area they also give U."],
        ["Note: repeat an exchanger's name for each period in which its duty or temperatures are known."],
    ]);

    /// <summary>
    /// Writes the template, whole or not at all: as CSV for a path in .csv, and as a workbook with the streams too for one in .xlsx.
    /// </summary>
    /// <exception cref="ArgumentException">The path ends in neither.</exception>
    public static void Write(string path) => TemplateSheet.Write(path, WriteCsv, WriteExcel);

    /// <summary>Writes the template as CSV in UTF-8 to a stream, which is left open.</summary>
    public static void WriteCsv(Stream stream) => Sheet.WriteCsv(stream);

    /// <summary>Writes a workbook with a sheet of streams and a sheet of exchangers to a stream, which is left open.</summary>
    public static void WriteExcel(Stream stream) => TemplateSheet.WriteExcel(stream, StreamTableTemplate.Sheet, Sheet);
}
