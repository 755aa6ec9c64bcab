namespace HeatIntegration.Files;

/// <summary>Writes a small stream table to fill in. It reads as it stands, and shows periods, segments, a target range and utilities.</summary>
public static class StreamTableTemplate
{
    private const int HeaderRow = 7;

    private static readonly object[][] Rows =
    [
        ["Minimum approach [K]", 10, "", "Carbon price [$/t]", 0, "", "Added area fixed cost", "", "", "Relocation cost"],
        ["Fixed cost", 8000, "", "Split cost", 0, "", "Cost per added area", "", "", "Removal cost"],
        ["Cost per area", 500, "", "Minimum load [kW]", 0, "", "Added area exponent", "", "", "Bypass cost"],
        ["Cost exponent", 0.8, "", "Cycle time [h]", "", "", "Max added area [%]"],
        ["Annual factor", 0.2],
        [],
        [
            "Period", "Duration [h]", "Name", "Type", "Segment", "Supply [C]", "Target [C]", "CP [kW/K]", "Duty [kW]",
            "Film coefficient [kW/m2K]", "Price [$/kW year]", "Fouling [m2K/kW]", "Capacity [kW]", "CO2 [kg/MWh]",
            "Max branches", "Trim [%]", "Temperature limit [C]", "Required match", "Required load [kW]",
        ],
        ["Summer", 5000, "Product", "hot", "", 200, 60, 10, "", 1],
        ["Summer", 5000, "Overhead", "hot", 1, 110, 110, "", 400, 2],
        ["Summer", 5000, "Overhead", "hot", 2, 110, 50, 3, "", 2],
        ["Summer", 5000, "Flue gas", "hot", "", 260, "140 to 260", 2, "", 0.1],
        ["Summer", 5000, "Feed", "cold", "", 40, 220, 9, "", 1],
        ["Winter", 3760, "Product", "hot", "", 200, 60, 8, "", 1],
        ["Winter", 3760, "Flue gas", "hot", "", 260, "140 to 260", 2, "", 0.1],
        ["Winter", 3760, "Feed", "cold", "", 20, 220, 9, "", 1],
        ["all", "", "Steam", "hot utility", "", 250, 250, "", "", 5, 100],
        ["all", "", "Cooling water", "cold utility", "", 15, 25, "", "", 1, 10],
        [],
        [
            "Exchanger type", "Hot", "Cold", "Flow", "Min Ft", "Max shell area [m2]",
            "Fixed cost", "Cost per area", "Cost exponent", "Cost per duty", "Duty exponent",
        ],
        ["# Fired heater", "Steam", "any", "counter-current", "", "", 50000, 0, "", 400, 0.8],
        ["# Shells", "any", "any", "shell and tube", 0.8, 500],
        [],
        [
            "Heat pump", "Evaporating [C]", "Condensing [C]", "Carnot efficiency", "Min lift [K]", "Max lift [K]",
            "Fixed cost", "Cost per kW", "Film coefficient [kW/m2K]",
        ],
        ["# Pump", "40 to 110", "90 to 160", 0.5, 10, 70, 50000, 400, 3],
        [],
        ["Store", "Cold [C]", "Hot [C]", "Loss [%/h]", "Fixed cost", "Cost per kWh", "Film coefficient [kW/m2K]"],
        ["# Tank", "30 to 60", 90, 0.1, 15000, 20, 3],
        [],
        ["Electricity", "Price [$/MWh]", "CO2 [kg/MWh]"],
        ["# all", 20, 200],
        ["# Winter", 30],
        [],
        ["Note: remove the # to use a row. An exchanger has the first type that fits it. A heat pump or store is built only if it pays."],
        ["Note: for a batch plant put 'Start time [h]' and 'End time [h]' in place of the period and its duration."],
        ["Note: list a utility once for each period in which its price or temperatures or capacity differ."],
        ["Note: give each stream a CP or a duty. Only the name and the two temperatures are needed besides."],
        ["Note: change the units in the headings to those of your figures."],
    ];

    internal static TemplateSheet Sheet { get; } = new("Streams", HeaderRow, Rows);

    /// <summary>Writes the template, whole or not at all: as a workbook if the path ends in .xlsx, and as CSV if it ends in .csv.</summary>
    /// <exception cref="ArgumentException">The path ends in neither.</exception>
    public static void Write(string path) => TemplateSheet.Write(path, WriteCsv, WriteExcel);

    /// <summary>Writes the template as CSV in UTF-8 to a stream, which is left open.</summary>
    public static void WriteCsv(Stream stream) => Sheet.WriteCsv(stream);

    /// <summary>Writes the template as an xlsx workbook to a stream, which is left open.</summary>
    public static void WriteExcel(Stream stream) => TemplateSheet.WriteExcel(stream, Sheet);
}
