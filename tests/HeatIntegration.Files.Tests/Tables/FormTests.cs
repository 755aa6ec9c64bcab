using System.Globalization;
using System.Text;
using HeatIntegration.Benchmarks.Inputs;
using static HeatIntegration.Files.Tests.Reading;

namespace HeatIntegration.Files.Tests.Tables;

/// <summary>One table, written in many forms and saved in many ways, must always give the same problem.</summary>
internal sealed class FormTests
{
    private const string Clean = "Name|Type|Supply [C]|Target [C]|CP [kW/K]|Price [$/kW year]";
    private const double Btu = 3412.141633;

    private const string Expected = """
        Summer x1: Réacteur 249.5>100 1577.22 kW; H2 259>128 196500 kW; C1 0>170 1554.48 kW
        Winter x1: Réacteur 229>120 766.488 kW; H2 239>148 0 kW; C1 -5>170 1600.2 kW
        Hot utility Steam 380>379 at 175.2
        Cold utility Water 15>25 at 0
        """;

    private static readonly Row[] Rows =
    [
        new("Summer", "Réacteur", "hot", 249.5, 100, 10.54997), new("Summer", "H2", "hot", 259, 128, 1500), new("Summer", "C1", "cold", 0, 170, 9.144),
        new("Winter", "Réacteur", "hot", 229, 120, 7.032), new("Winter", "H2", "hot", 239, 148, 0), new("Winter", "C1", "cold", -5, 170, 9.144),
        new("all", "Steam", "hot utility", 380, 379, null, 175.2), new("all", "Water", "cold utility", 15, 25, null, 0),
    ];

    private static readonly Dictionary<string, Func<List<object?[]>>> Forms = new()
    {
        ["clean"] = () => Table(Clean),
        ["long headings"] = () => Table("Stream|Type [H, C, HU or CU]|Supply Temperature T_in [C]|Target Temperature T_out [C]|Heat Capacity mCp [kW/C or kW/K]|Cost [$/kW]"),
        ["short headings"] = () => Table("ID|Kind|TS|TT|mCp|Cost"),
        ["small letters"] = () => Table("name|type|tin|tout|fcp|price"),
        ["capitals"] = () => Table("STREAM NAME|TYPE|INLET TEMP (DEG C)|OUTLET TEMP (DEG C)|CP (KW/K)|PRICE"),
        ["reversed columns"] = () => Table(Clean).ConvertAll(row => Enumerable.Reverse(row).ToArray()),
        ["unit row"] = () => [.. Table("Name|Type|Ts|Tt|CP|Price").Take(1), ["", "", "", "°C", "°C", "kW/°C", "€/kW.a"], .. Table(Clean).Skip(1)],
        ["Fahrenheit"] = () => Table("Name|Type|Ts (°F)|Tt (°F)|CP (Btu/h°F)|Price", row => [(row.Supply * 1.8) + 32, (row.Target * 1.8) + 32, row.Flow * Btu / 1.8, row.Price]),
        ["kelvin beside Celsius"] = () => Table("Name|Type|Ts [K]|Tt [C]|CP [W/K]|Price", row => [row.Supply + 273.15, row.Target, row.Flow * 1000, row.Price]),
        ["signed duty in MW"] = () => Table("Name|Type|Ts|Tt|Heat load [MW]|Price", row => [row.Supply, row.Target, row.Flow * (row.Target - row.Supply) / 1000, row.Price]),
        ["duty in MJ per hour"] = () => Table("Name|Type|Ts|Tt|Enthalpy, MJ/h|Price", row => [row.Supply, row.Target, row.Duty * 3.6, row.Price]),
        ["duty in Btu per hour"] = () => Table("Name|Type|Ts|Tt|Q (Btu/h)|Price", row => [row.Supply, row.Target, row.Duty * Btu, row.Price]),
        ["flow and duty"] = () => Table("Name|Type|Ts|Tt|CP|Duty [W]|Price", row => [row.Supply, row.Target, row.Flow, row.Duty * 1001, row.Price]),
        ["mass flow"] = () => Table("Name|Type|Ts|Tt|Mass flow [t/h]|Cp [kJ/kg K]|Price", row => [row.Supply, row.Target, row.Flow * 3.6 / 2.5, row.Flow is null ? null : 2.5, row.Price]),
        ["price per MWh"] = () => Table("Name|Type|Ts|Tt|CP|Price [$/MWh]", row => [row.Supply, row.Target, row.Flow, row.Price / 8.76]),
        ["titles and notes"] = () => [["Heat recovery study"], ["Date", "2024-03-01"], [], .. Table(Clean), [], ["Note: figures from the 2023 survey"], [], ["Pump", "Head", "Flow", "Power", "Speed", "Cost"], ["P1", 30.0, 12.0, 4.5, 1450.0, 900.0]],
        ["blank rows and margin"] = () => [.. Table(Clean).SelectMany(row => new object?[][] { [], ["", .. row] })],
        ["extra columns"] = () => [.. Table(Clean).Select((row, index) => (object?[])[.. row, index == 0 ? "Pressure [bar]" : 3.0, index == 0 ? "Remarks" : "checked, twice"])],
        ["groups of columns"] = () =>
        [
            ["", "Summer", "", "", "Winter"], ["Name", "Ts", "Tt", "CP", "Ts", "Tt", "CP"],
            .. Rows[..3].Zip(Rows[3..6], (summer, winter) => (object?[])[summer.Name, summer.Supply, summer.Target, summer.Flow, winter.Supply, winter.Target, winter.Flow]), [], .. Utilities(),
        ],
        ["stacked tables"] = () => [["Summer"], .. Streams("Summer"), [], ["Winter"], .. Streams("Winter"), [], .. Utilities()],
    };

    private static readonly Dictionary<string, Func<List<object?[]>, byte[]>> Savers = new()
    {
        ["CSV"] = table => Encoding.UTF8.GetBytes(Text(table, ',')),
        ["CSV with a mark and CRLF"] = table => Marked(Encoding.UTF8, Text(table, ',').ReplaceLineEndings("\r\n")),
        ["CSV with thousands"] = table => Encoding.UTF8.GetBytes(Text(table, ',', "#,0.##########")),
        ["German CSV in Windows-1252"] = table => CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetBytes(Text(table, ';', "#,0.##########", new() { NumberDecimalSeparator = ",", NumberGroupSeparator = "." })),
        ["French TSV in UTF-16"] = table => Marked(Encoding.Unicode, Text(table, '\t', "#,0.##########", new() { NumberDecimalSeparator = ",", NumberGroupSeparator = "\u202f" })),
        ["xlsx"] = table => Workbooks.Xlsx(("Sheet1", Workbooks.Rows(Cells(table)))),
        ["xlsx of text beside other sheets"] = table => Workbooks.Xlsx(("Read me", Workbooks.Rows([["Revision", "3"]])), ("Data", Workbooks.Rows(Cells(table), numbersAsText: true))),
        ["xls"] = table => Workbooks.Xls(Cells(table).Select(row => Array.ConvertAll(row, cell => cell.Replace('€', '$')))),
    };

    private static IEnumerable<string> FormNames => Forms.Keys;

    private static IEnumerable<string> SaverNames => Savers.Keys;

    [Test]
    public void Every_form_gives_the_same_problem([ValueSource(nameof(FormNames))] string form, [ValueSource(nameof(SaverNames))] string saver) =>
        Assert.That(Describe(Read(Savers[saver](Forms[form]())).Problem), Is.EqualTo(Expected));

    [Test]
    public void Periods_and_utilities_may_each_have_a_sheet() => Assert.That(
        Describe(Read(Workbooks.Xlsx(("Summer", Workbooks.Rows(Cells(Streams("Summer")))), ("Winter", Workbooks.Rows(Cells(Streams("Winter")))), ("Utilities", Workbooks.Rows(Cells(Utilities()))))).Problem),
        Is.EqualTo(Expected));

    [Test]
    public void The_current_culture_changes_nothing([Values("de-DE", "tr-TR", "fr-FR", "ar-SA")] string culture)
    {
        // NUnit puts the culture back after each test.
        CultureInfo.CurrentCulture = new(culture);
        Assert.That(Forms.Values.Select(form => Describe(Read(Savers["CSV"](form())).Problem)), Is.All.EqualTo(Expected));
    }

    private static List<object?[]> Table(string headings, Func<Row, object?[]>? figures = null) =>
        [["Period", .. headings.Split('|')], .. Rows.Select(row => (object?[])[row.Period, row.Name, row.Type, .. figures?.Invoke(row) ?? [row.Supply, row.Target, row.Flow, row.Price]])];

    private static List<object?[]> Streams(string period) =>
        [["Stream", "Ts", "Tt", "CP"], .. Rows.Where(row => row.Period == period).Select(row => (object?[])[row.Name, row.Supply, row.Target, row.Flow])];

    private static List<object?[]> Utilities() => [["Utility", "Ts", "Tt", "Price"], .. Rows[6..].Select(row => (object?[])[row.Name, row.Supply, row.Target, row.Price])];

    private static IEnumerable<string[]> Cells(List<object?[]> table, string format = "G12", NumberFormatInfo? marks = null) =>
        table.Select(row => Array.ConvertAll(row, cell => cell is double number ? number.ToString(format, marks ?? NumberFormatInfo.InvariantInfo) : (string?)cell ?? ""));

    private static string Text(List<object?[]> table, char separator, string format = "G12", NumberFormatInfo? marks = null) =>
        string.Join('\n', Cells(table, format, marks).Select(row => string.Join(separator, row.Select(cell => cell.Contains(separator) ? $"\"{cell}\"" : cell))));

    private static byte[] Marked(Encoding encoding, string text) => [.. encoding.Preamble, .. encoding.GetBytes(text)];

    private sealed record Row(string Period, string Name, string Type, double Supply, double Target, double? Flow, double? Price = null)
    {
        public double? Duty => Flow * Math.Abs(Target - Supply);
    }
}
