using System.IO.Compression;
using System.Xml;
using ClosedXML.Excel;
using HeatIntegration.Files.Input;

namespace HeatIntegration.Files.Tables.Sheets;

/// <summary>Works out formulas that were saved without their values, as scripts save them.</summary>
internal static class Formulas
{
    private const int MostBytesCalculated = 4 * Limits.Megabyte;

    /// <summary>The formula parser recurses, so a long formula could overflow the stack.</summary>
    private const int LongestCalculated = 500;

    private const string Uncalculated = "The workbook has formulas that were saved without their values and cannot be worked out here. Open it in a spreadsheet program and save it again.";

    /// <summary>The workbook with every value in it: the same one if none is missing.</summary>
    public static MemoryStream WithValues(MemoryStream content, IEnumerable<ZipArchiveEntry> sheets, double unpackedBytes, Findings findings)
    {
        var formulas = sheets.Select(Inspect).ToList();
        if (!formulas.Exists(found => found.LackValues))
        {
            return content;
        }

        findings.Warn("", "The workbook has formulas that were saved without their values. They were worked out on reading.");
        content.Position = 0;
        return unpackedBytes <= MostBytesCalculated && formulas.Max(found => found.Longest) <= LongestCalculated ? Calculate(content) : throw new InputFileException(Uncalculated);
    }

    private static (bool LackValues, int Longest) Inspect(ZipArchiveEntry entry)
    {
        (bool lackValues, int longest, bool awaitsValue, bool mayBeEmpty, string element) = (false, 0, false, false, "");
        using Stream part = entry.Open();
        using var xml = XmlReader.Create(part);
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                element = xml.LocalName;
                mayBeEmpty = element == "c" ? xml.GetAttribute("t") == "str" : mayBeEmpty;
                awaitsValue = element == "f" || (awaitsValue && !(element == "v" && mayBeEmpty));
            }
            else if (xml.NodeType == XmlNodeType.Text)
            {
                longest = element == "f" ? Math.Max(longest, xml.Value.Length) : longest;
                awaitsValue &= element == "f";
            }
            else if (xml.NodeType == XmlNodeType.EndElement && xml.LocalName == "c")
            {
                lackValues |= awaitsValue;
            }
        }

        return (lackValues, longest);
    }

    private static MemoryStream Calculate(MemoryStream content)
    {
        try
        {
            using var workbook = new XLWorkbook(content);
            List<IXLCell> cells = [.. workbook.Worksheets.SelectMany(sheet => sheet.CellsUsed(cell => cell.HasFormula))];

            // All first: a formula that is not marked as stale would pass for a blank in those that use it.
            cells.ForEach(cell => cell.InvalidateFormula());
            workbook.RecalculateAllFormulas();
            cells.ConvertAll(cell => (Cell: cell, cell.Value)).ForEach(worked => worked.Cell.SetValue(worked.Value));

            var calculated = new MemoryStream();
            workbook.SaveAs(calculated);
            return new(calculated.ToArray());
        }
        catch (Exception error)
        {
            throw new InputFileException(Uncalculated, error);
        }
    }
}
