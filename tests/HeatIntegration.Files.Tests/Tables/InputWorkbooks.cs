using HeatIntegration.Benchmarks.Inputs;

namespace HeatIntegration.Files.Tests.Tables;

/// <summary>Makes the workbooks that tests/cases/inputs/expected.csv lists.</summary>
internal static class InputWorkbooks
{
    private const string Plain = "Stream,Tin [C],Tout [C],CP [kW/K]\nH1,200,100,2\nC1,50,150,3\nC2,60,120,1";
    private const string Stamp = "{yyyy-mm-dd hh:mm:ss}";

    public static byte[] Make(string file) => file switch
    {
        "side-by-side.xlsx" => Of("""
            No,Hot Stream,Tin,Tout,CP,,No,Cold Stream,Tin,Tout,CP,,No,Hot Utility,Tin,Tout,Cost,,No,Cold Utility,Tin,Tout,Cost
            1,Kettle vapour,185,55,6,,1,Syrup feed,35,165,7,,1,Steam,270,269,100,,1,Tower water,15,25,10
            2,Rinse return,140,45,9,,2,Wash liquor,75,150,8
            """),
        "percent-format.xlsx" => Of(Plain + "\n\nFixed cost,1000\nCost per area,100\nCost exponent,0.8\nAnnual factor [%],0.2{0%}"),
        "units-in-format.xlsx" => Of("""
            Stream,Tin,Tout,Duty
            H1,392{0" °F"},212{0" °F"},2.5{0.0" MW"}
            C1,122{0" °F"},302{0" °F"},3{0.0" MW"}
            """),
        "thousands-format.xlsx" => Of("""
            Stream,Tin [C],Tout [C],Duty [kW]
            H1,200,100,"2500000{#,##0,}"
            C1,50,150,"3000000{#,##0,}"
            """),
        "hours-as-time.xlsx" => Of("""
            Period,Hours,Stream,Tin [C],Tout [C],CP [kW/K]
            Summer,208.33333333333334{[h]:mm},H1,200,100,2
            Winter,125{[h]:mm},H1,190,100,2
            """),
        "seconds-apart.xlsx" => Of($"""
            Period,Stream,Tin [C],Tout [C],CP [kW/K]
            45292.5{Stamp},H1,200,100,2
            45292.5{Stamp},C1,50,150,3
            45292.500231481485{Stamp},H1,200,100,3
            45292.500231481485{Stamp},C1,50,150,4
            45292.50046296296{Stamp},H1,200,100,4
            45292.50046296296{Stamp},C1,50,150,5
            """),
        "strict.xlsx" => Workbooks.Strict(Of(Plain)),
        "column-without-width.xlsx" =>
            Workbooks.Edited(Of(Plain), "<sheetData>", """<cols><col min="1" max="1" hidden="0"/></cols><sheetData>"""),
        "hidden-row.xlsx" => Workbooks.Edited(Of(Plain), """<row r="4">""", """<row r="4" ht="12.8" hidden="true" customHeight="false">"""),
        _ => throw new ArgumentException($"There is no recipe for {file}."),
    };

    private static byte[] Of(string text) => Workbooks.Formatted(SampleTable.CellsOf(text));
}
